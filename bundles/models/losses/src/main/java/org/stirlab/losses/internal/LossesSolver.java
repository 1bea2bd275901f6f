package org.stirlab.losses.internal;

import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.numerics.AdiabaticCycle;
import org.stirlab.numerics.Anderson;
import org.stirlab.numerics.CoolerWall;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;
import org.stirlab.numerics.VolumeTable;
import org.stirlab.numerics.losses.BaseCycle;
import org.stirlab.numerics.losses.CommonLosses;

/** The adiabatic cycle between the gas's own temperatures, less each loss in turn. */
final class LossesSolver implements Solver {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_ITERATIONS = 60;

  /** The cycle need be periodic only to this share of the error left in the gas temperatures. */
  private static final double INNER_SHARE = 3e-3;

  /** The most that the logarithm of a gas temperature moves in one iteration. */
  private static final double LONGEST_STEP = 0.3;

  /** Beyond this share of the walls' difference, the exchangers are nothing like isothermal. */
  private static final double LARGEST_DROP = 0.5;

  private final Engine engine;
  private final Gas gas;
  private final VolumeTable table;
  private final CommonLosses common;
  private final boolean temperatureDrop;
  private final double coolantResistance;
  private final @Nullable Matrix matrix;
  private final @Nullable Hysteresis hysteresis;

  LossesSolver(Engine engine, Settings settings) throws NotApplicableException {
    this.engine = engine;
    gas = engine.gas();
    table = VolumeTable.of(engine, settings.count(VolumeTable.STEPS));
    temperatureDrop = settings.flag(LossesModel.TEMPERATURE_DROP);
    coolantResistance = CoolerWall.resistance(engine);
    if (temperatureDrop) {
      Needs.passage(engine.heater(), "heater");
      Needs.passage(engine.cooler(), "cooler");
    }
    matrix = settings.flag(LossesModel.REGENERATOR) ? CommonLosses.matrix(engine) : null;
    hysteresis = settings.flag(LossesModel.HYSTERESIS) ? new Hysteresis(engine, table) : null;
    if (temperatureDrop || matrix != null) {
      Needs.transport(engine);
    }
    common = new CommonLosses(engine, settings);
  }

  /** The cycle at one pair of gas temperatures; powers are in W. */
  private record Trial(
      double hot,
      double cold,
      double mass,
      Flows flows,
      double heatIn,
      double heatOut,
      double regeneratorLoss) {}

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    AdiabaticCycle adiabatic = new AdiabaticCycle(table, gas.gamma());
    Trial ideal = trial(adiabatic, point, point.hot(), point.cold(), 0, progress);
    Trial real = temperatureDrop ? settle(adiabatic, point, ideal, progress) : ideal;
    double idealPower = ideal.heatIn - ideal.heatOut;
    double power = real.heatIn - real.heatOut;

    double[] pressure = adiabatic.pressure(real.mass * gas.gasConstant());
    BaseCycle cycle =
        new BaseCycle(table, point, pressure, adiabatic.temperatures(), real.flows.stretches());
    cycle.startFrom(real.heatIn, real.heatOut, power);
    Cycle.Builder result = cycle.result();
    result.value("ideal-power", Dimension.POWER, idealPower);
    result.value("heater-gas-temperature", Dimension.TEMPERATURE, real.hot);
    result.value("cooler-gas-temperature", Dimension.TEMPERATURE, real.cold);
    if (temperatureDrop) {
      result.loss(Loss.ofPower("temperature-drop", idealPower - power));
      if (coolantResistance > 0) {
        cycle.coolerWall(point.cold() + coolantResistance * (real.heatOut + real.regeneratorLoss));
      }
      if (real.hot - real.cold < (1 - LARGEST_DROP) * (point.hot() - point.cold())) {
        result.warning(
            "Over half the difference in temperature is lost between the walls and the gas; the nodal model is sounder here.");
      }
    }
    if (matrix != null) {
      cycle.loseHeat("regenerator", real.regeneratorLoss);
    }
    if (hysteresis != null) {
      cycle.leak(
          "hysteresis",
          hysteresis.conductance(
              real.hot, real.cold, Periodic.mean(pressure), Results.speed(point)),
          gas.gamma());
    }
    gas.transport().ifPresent(transport -> common.checkRanges(cycle, transport));
    return common.finish(cycle, real.mass);
  }

  private Trial trial(
      AdiabaticCycle adiabatic,
      OperatingPoint point,
      double hot,
      double cold,
      double tolerance,
      Progress progress)
      throws SolveException {
    double speed = Results.speed(point);
    adiabatic.solve(hot, cold, tolerance, progress);
    double mass = point.gasMassFor(adiabatic.meanPressure() * gas.gasConstant());
    double scale = mass * gas.gasConstant() * speed;
    Flows flows = new Flows(engine, adiabatic, hot, cold, mass, speed);
    double regeneratorLoss =
        matrix == null ? 0 : flows.regenerator().regeneratorLeak(matrix, speed) * (hot - cold);
    return new Trial(
        hot,
        cold,
        mass,
        flows,
        adiabatic.work(End.HOT) * scale,
        -adiabatic.work(End.COLD) * scale,
        regeneratorLoss);
  }

  /** Finds the gas temperatures at which each film passes the heat that the cycle moves. */
  private Trial settle(
      AdiabaticCycle adiabatic, OperatingPoint point, Trial first, Progress progress)
      throws SolveException {
    Anderson anderson = new Anderson(2, 2);
    double[] guess = new double[2];
    double[] image = new double[2];
    Trial trial = first;
    double residual = Double.NaN;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double hotStep =
          step(point.hot(), trial.hot, trial.flows.heater(), trial.heatIn + trial.regeneratorLoss);
      double coldStep =
          step(
              point.cold(),
              trial.cold,
              trial.flows.cooler(),
              -trial.heatOut - trial.regeneratorLoss);
      residual = Math.max(Math.abs(hotStep), Math.abs(coldStep));
      if (residual < TOLERANCE) {
        return trial;
      }
      double hot = Math.log(trial.hot);
      double cold = Math.log(trial.cold);
      guess[0] = hot;
      guess[1] = cold;
      image[0] = hot + hotStep;
      image[1] = cold + coldStep;
      anderson.advance(guess, image);
      double shortening =
          Math.min(1, LONGEST_STEP / Math.max(Math.abs(guess[0] - hot), Math.abs(guess[1] - cold)));
      trial =
          trial(
              adiabatic,
              point,
              trial.hot * Math.exp(shortening * (guess[0] - hot)),
              trial.cold * Math.exp(shortening * (guess[1] - cold)),
              INNER_SHARE * residual,
              progress);
    }
    throw new SolveException(
        "the heater and cooler cannot pass the cycle's heat: their gas temperatures are still off by "
            + Units.format(residual, Dimension.FRACTION)
            + "; lower the speed or the pressure, or use the nodal model");
  }

  /** The relative change of a gas temperature that would let its film pass the heat to the gas. */
  private static double step(double wall, double temperature, Channel channel, double heat) {
    double conductance = channel.outletConductance();
    return (conductance * (wall - temperature) - heat)
        / (conductance * temperature + Math.abs(heat));
  }
}
