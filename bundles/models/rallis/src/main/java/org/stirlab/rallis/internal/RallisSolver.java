package org.stirlab.rallis.internal;

import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Phasing;
import org.stirlab.numerics.Results;
import org.stirlab.numerics.VolumeTable;

/**
 * Rallis's cycle for one engine. It has no crank, so its trace and its mean pressure take the
 * volume to move as a sinusoid, with the regeneration at the dead centres.
 */
final class RallisSolver implements Solver {
  private static final int STEPS = 180;

  private final Engine engine;
  private final RallisCycle ideal;
  private final Phasing phasing;
  private final double least;
  private final double[] angles = new double[STEPS];
  private final double[] volumes = new double[STEPS];

  /** The gas's temperature over that at the start of its stroke. */
  private final double[] warming = new double[STEPS];

  RallisSolver(Engine engine, RallisCycle ideal, VolumeTable table) {
    double greatest = table.greatest();
    phasing = new Phasing(table);
    this.engine = engine;
    this.ideal = ideal;
    least = greatest / ideal.ratio();
    for (int step = 0; step < STEPS; step++) {
      // Half a step off the dead centres, where the pressure jumps.
      angles[step] = 2 * Math.PI * (step + 0.5) / STEPS;
      volumes[step] = least + (greatest - least) / 2 * (1 - Math.cos(angles[step]));
      warming[step] =
          Math.pow((expands(step) ? least : greatest) / volumes[step], ideal.index() - 1);
    }
  }

  private static boolean expands(int step) {
    return step < STEPS / 2;
  }

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    progress.checkpoint();
    double speed = Results.speed(point);
    double hot = point.hot();
    double cold = point.cold();
    double[] temperatures = new double[STEPS];
    double[] unitPressure = new double[STEPS];
    for (int step = 0; step < STEPS; step++) {
      temperatures[step] = (expands(step) ? hot : cold) * warming[step];
      unitPressure[step] = temperatures[step] / volumes[step];
    }
    Gas gas = engine.gas();
    double mass = point.gasMassFor(Periodic.mean(unitPressure) * gas.gasConstant());
    double charge = mass * gas.gasConstant();
    double[] pressure = Periodic.times(unitPressure, charge);
    double meanPressure = Periodic.mean(pressure);
    double strokeWarming = Math.pow(ideal.ratio(), ideal.index() - 1);
    double highest = charge * Math.max(hot, cold * strokeWarming) / least;
    double lowest = charge * Math.min(cold, hot / strokeWarming) / (least * ideal.ratio());
    double power = ideal.work(hot, cold) * charge * speed;
    double heatIn = ideal.heatIn(hot, cold) * charge * speed;

    Cycle.Builder cycle =
        phasing.cycle().heatIn(heatIn).heatOut(heatIn - power).warning(Results.IDEAL);
    if (ideal.effectiveness() < 1) {
      cycle.loss(Loss.ofHeat("regenerator", ideal.regeneratorLoss(hot, cold) * charge * speed));
    }
    Results.power(cycle, engine.mechanism(), power, speed, meanPressure);
    Results.gasWarnings(cycle, gas, point, highest);
    return cycle
        .gasMass(mass)
        .pressure(meanPressure, lowest, highest)
        .value("volume-ratio", Dimension.NUMBER, ideal.ratio())
        .value("dimensionless-work", Dimension.NUMBER, ideal.work(hot, cold) / cold)
        .trace(
            Trace.builder(Trace.CYCLE)
                .column("angle", Dimension.ANGLE, angles)
                .column("volume", Dimension.VOLUME, volumes)
                .column("pressure", Dimension.PRESSURE, pressure)
                .column("temperature", Dimension.TEMPERATURE, temperatures)
                .build())
        .build();
  }
}
