package org.stirlab.numerics;

import org.stirlab.api.engine.Duty;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.Mechanism;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.result.Loss;

/** The parts of a result that crank-engine models fill in alike. */
public final class Results {
  /** What every ideal model has to say of an engine. */
  public static final String IDEAL =
      "This is an ideal cycle: a real engine gives far less, usually under half of this power.";

  private Results() {}

  /** The warning of an ideal model that also solves coolers and heat pumps. */
  public static String ideal(Engine engine) {
    return engine.duty() == Duty.ENGINE
        ? IDEAL
        : "This is an ideal cycle: a real machine needs more power to move the same heat.";
  }

  /** The speed in Hz, which a crank engine needs as an input. */
  public static double speed(OperatingPoint point) throws SolveException {
    return point
        .speed()
        .orElseThrow(
            () -> new SolveException("a crank engine needs a speed; give operating.speed"));
  }

  /** Adds the indicated power, the mechanism's friction as the last loss, and the brake power. */
  public static void power(
      Cycle.Builder cycle,
      Mechanism mechanism,
      double indicated,
      double speed,
      double meanPressure) {
    double friction = mechanism.friction(indicated, speed, meanPressure);
    cycle.frequency(speed).indicatedPower(indicated).brakePower(indicated - friction);
    if (friction != 0) {
      cycle.loss(Loss.ofPower("mechanical-friction", friction));
    }
  }

  /** Adds the gas mass, the pressures over one cycle, and any warning that the gas has for them. */
  public static void gas(
      Cycle.Builder cycle, Gas gas, OperatingPoint point, double mass, double[] pressure) {
    double highest = Periodic.highest(pressure);
    cycle.gasMass(mass).pressure(Periodic.mean(pressure), Periodic.lowest(pressure), highest);
    gasWarnings(cycle, gas, point, highest);
  }

  /** Adds any warning that the gas has for either wall at this pressure. */
  public static void gasWarnings(
      Cycle.Builder cycle, Gas gas, OperatingPoint point, double pressure) {
    gas.rangeWarning(point.cold(), pressure).ifPresent(cycle::warning);
    gas.rangeWarning(point.hot(), pressure).ifPresent(cycle::warning);
  }
}
