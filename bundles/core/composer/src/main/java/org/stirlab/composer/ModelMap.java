package org.stirlab.composer;

import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;

/** The model itself, solved afresh at every call. */
final class ModelMap implements EngineMap {
  static final int BRAKE_POWER = 0;
  static final int HEAT_IN = 1;
  static final int HEAT_OUT = 2;
  static final int FREQUENCY = 3;
  static final int SWING = 4;
  static final int COMPLIANCE = 5;
  static final int COOLER_RISE = 6;
  static final int OUTPUTS = 7;

  private static final int MOST_PASSES = 100;

  /** In K: a ten-thousandth of an engine's power. */
  private static final double COLD_TOLERANCE = 0.02;

  final double sinkConductance;
  private final PreparedEngine prepared;
  private final Progress progress;
  private double lastRise;

  ModelMap(PreparedEngine prepared, double sinkConductance, Progress progress) {
    this.prepared = prepared;
    this.sinkConductance = sinkConductance;
    // A model reports its own share of one point, which says nothing of the year's.
    this.progress = () -> progress.checkpoint();
  }

  Cycle solve(double hot, double cold, double speed, double charge) throws SolveException {
    OperatingPoint point = prepared.point().withWalls(hot, cold);
    point =
        point.meanPressure().isPresent()
            ? point.withMeanPressure(charge * point.meanPressure().getAsDouble())
            : point.withGasMass(charge * point.gasMass().orElseThrow());
    return prepared
        .solver()
        .solve(point.speed().isPresent() ? point.withSpeed(speed) : point, progress);
  }

  double[] outputs(double lift, double cold, double speed, double charge) throws SolveException {
    Cycle cycle = solve(cold * Math.exp(lift), cold, speed, charge);
    double[] outputs = new double[OUTPUTS];
    outputs[BRAKE_POWER] = cycle.brakePower();
    outputs[HEAT_IN] = cycle.heatIn();
    outputs[HEAT_OUT] = cycle.heatOut();
    outputs[COOLER_RISE] = CoolingWater.wall(prepared.engine(), cold, cycle) - cold;
    outputs[FREQUENCY] = cycle.frequency();
    outputs[SWING] =
        cycle.value(CycleKeys.PRESSURE_MAX).orElse(0)
            - cycle.value(CycleKeys.PRESSURE_MIN).orElse(0);
    // From p = m R / Σ(V/T), with the added volume at the cold wall's temperature.
    double mean = cycle.value(CycleKeys.PRESSURE_MEAN).orElse(1);
    outputs[COMPLIANCE] =
        cycle.value(CycleKeys.GAS_MASS).orElse(0)
            * prepared.engine().gas().gasConstant()
            * cold
            / (mean * mean);
    return outputs;
  }

  static EnginePoint point(double lift, double cold, double charge, double[] outputs) {
    return new EnginePoint(
        cold * Math.exp(lift),
        cold,
        Math.max(0, outputs[FREQUENCY]),
        charge,
        cold + outputs[COOLER_RISE],
        outputs[BRAKE_POWER],
        outputs[HEAT_IN],
        outputs[SWING],
        outputs[COMPLIANCE]);
  }

  @Override
  public EnginePoint at(double lift, double speed, double sink, double charge)
      throws SolveException {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double cold = sink + lastRise;
      double[] outputs = outputs(lift, cold, speed, charge);
      lastRise = Math.max(0, outputs[HEAT_OUT]) / sinkConductance;
      if (Math.abs(sink + lastRise - cold) < COLD_TOLERANCE) {
        return point(lift, cold, charge, outputs);
      }
    }
    throw new SolveException(
        "the cold wall's temperature does not settle; raise engine.sink-conductance");
  }

  @Override
  public double tolerance() {
    return 1e-4;
  }
}
