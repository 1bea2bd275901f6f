package org.stirlab.api.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** The laws that every cycle must keep. Stirlab reports a cycle that breaks one as a failure. */
public final class Laws {
  /** The imbalance allowed, as a share of the largest energy flow. */
  public static final double TOLERANCE = 0.01;

  /**
   * The value in which a run through time gives the relative change of its power over its last
   * cycle. Above {@link #SETTLED} it may be living on stored heat and motion, so that neither
   * Carnot nor the indicated power limits it.
   */
  public static final String CYCLE_CHANGE = "cycle-change";

  public static final double SETTLED = 1e-3;

  /**
   * The value in which it gives the heat that it gains, in W. Beyond the tolerance it is not
   * settled.
   */
  public static final String HEAT_STORED = "heat-stored";

  /** The value in which a run through time gives its hot temperature, if that has changed. */
  public static final String FINAL_HOT = "final-hot";

  /** By how much, as a share, a reversible cycle may pass Carnot's limit through its quadrature. */
  private static final double CARNOT_TOLERANCE = 1e-3;

  /** Below this many watts an imbalance is rounding, as in an engine at rest. */
  private static final double NEGLIGIBLE = 1e-9;

  private Laws() {}

  /** What is wrong with the cycle, if anything is. */
  public static Optional<String> breach(Cycle cycle, OperatingPoint point) {
    return firstLawBreach(cycle).or(() -> carnotBreach(cycle, point));
  }

  /** Heat in less heat out must be the power, and the shaft cannot give more than the gas. */
  public static Optional<String> firstLawBreach(Cycle cycle) {
    double power = power(cycle);
    double difference = cycle.heatIn() - cycle.heatOut();
    if (Math.abs(difference - power) > allowance(cycle)) {
      return Optional.of(
          "breaks the first law: heat in less heat out is "
              + watts(difference)
              + ", but the power is "
              + watts(power));
    }
    if (isSettled(cycle) && cycle.brakePower() > power + allowance(cycle)) {
      return Optional.of(
          "breaks the first law: the brake power, "
              + watts(cycle.brakePower())
              + ", is above the indicated power, "
              + watts(power));
    }
    return Optional.empty();
  }

  /**
   * The cycle cannot destroy entropy: {@code heatOut/cold − heatIn/hot ≥ 0}. With the first law
   * that is {@code power ≤ heatIn (1 − cold/hot)}, in which every term keeps its sign. It holds an
   * engine to Carnot's efficiency, and a heat pump or a cooler to Carnot's coefficient of
   * performance, whichever wall is the warmer.
   */
  public static Optional<String> carnotBreach(Cycle cycle, OperatingPoint point) {
    double hot = ofRun(cycle, FINAL_HOT).orElse(point.hot());
    double limit = cycle.heatIn() * (1 - point.cold() / hot);
    double power = Math.max(power(cycle), cycle.brakePower());
    if (!isSettled(cycle) || power <= limit + Math.abs(limit) * CARNOT_TOLERANCE + NEGLIGIBLE) {
      return Optional.empty();
    }
    String heat = watts(Math.abs(cycle.heatIn()));
    return Optional.of(
        limit < 0
            ? "beats Carnot: it takes "
                + watts(-power)
                + " where pumping "
                + heat
                + " of heat needs at least "
                + watts(-limit)
            : "beats Carnot: it gives "
                + watts(power)
                + " where "
                + heat
                + " of heat can give at most "
                + watts(limit));
  }

  private static boolean isSettled(Cycle cycle) {
    return ofRun(cycle, CYCLE_CHANGE).orElse(0) <= SETTLED
        && Math.abs(ofRun(cycle, HEAT_STORED).orElse(0)) <= allowance(cycle);
  }

  private static OptionalDouble ofRun(Cycle cycle, String name) {
    return cycle.trace(Trace.HISTORY).isPresent() ? cycle.value(name) : OptionalDouble.empty();
  }

  private static double power(Cycle cycle) {
    return cycle.indicatedPower().orElse(cycle.brakePower());
  }

  private static double allowance(Cycle cycle) {
    return NEGLIGIBLE + TOLERANCE * Math.max(Math.abs(cycle.heatIn()), Math.abs(cycle.heatOut()));
  }

  private static String watts(double power) {
    return Units.format(power, Dimension.POWER);
  }
}
