package org.stirlab.composer;

import org.stirlab.api.model.SolveException;

/**
 * An engine under load, cooled at one temperature: the wall that a power needs, and the reverse.
 */
final class Dynamometer {
  /** A lift so small that no engine works there, and the cycle is still defined. */
  static final double LEAST_LIFT = 1e-3;

  /** In W, so that a balance at no power can be met too. */
  static final double NO_POWER = 1e-12;

  /** As a share of the top lift. Starting between the ends spares the model solves at both. */
  private static final double FIRST_TRIAL = 0.7;

  /** The search for a cooler wall keeps between these shares of the lift at each stride. */
  private static final double LONGEST_STRIDE = 0.5;

  private static final double SHORTEST_STRIDE = 0.9;

  /** The charge rises from its lowest to full as the wall warms through this share of its limit. */
  private static final double CONTROL_BAND = 0.03;

  private record Reading(double unknown, double residual, EnginePoint engine)
      implements Root.Sample {}

  /** A little beyond the hottest wall, so that the wall's margin is negative there. */
  final double topLift;

  final double hottest;
  private final EngineMap map;
  private final EngineCoupling.Limits limits;
  private final double sink;

  Dynamometer(EngineMap map, EngineCoupling.Limits limits, double sink, double hottest) {
    this.limits = limits;
    this.map = map;
    this.sink = sink;
    this.hottest = hottest;
    topLift = Math.log(hottest / sink) + LEAST_LIFT;
  }

  EnginePoint at(double lift, double speed) throws SolveException {
    EnginePoint point = map.at(lift, speed, sink, 1);
    double spare = Math.min(1, (1 - point.hot() / hottest) / CONTROL_BAND);
    if (spare > 0 && limits.lowestCharge() < 1) {
      point = map.at(lift, speed, sink, 1 - spare * (1 - limits.lowestCharge()));
    }
    return point.times(limits.scale());
  }

  /** Whether the hottest wall is far enough above the coolant for an engine to be solved. */
  boolean hasLift() {
    return topLift > 2 * LEAST_LIFT;
  }

  /** The point at this speed that gives this power, or the nearest to it. */
  EnginePoint giving(double power, double speed) throws SolveException {
    Root.Sampler<Reading> surplus =
        lift -> {
          EnginePoint engine = at(lift, speed);
          return new Reading(lift, engine.brakePower() - power, engine);
        };
    double accuracy = map.tolerance() * power + NO_POWER;
    Reading above = surplus.at(FIRST_TRIAL * topLift);
    if (above.residual() < 0) {
      Reading top = surplus.at(topLift);
      return (top.residual() <= 0 ? top : Root.between(surplus, top, above, accuracy)).engine();
    }
    while (above.residual() > accuracy && above.unknown() > LEAST_LIFT) {
      double kept =
          Math.max(LONGEST_STRIDE, Math.min(SHORTEST_STRIDE, power / above.engine().brakePower()));
      Reading below = surplus.at(Math.max(LEAST_LIFT, kept * above.unknown()));
      if (below.residual() <= 0) {
        return Root.between(surplus, above, below, accuracy).engine();
      }
      above = below;
    }
    return above.engine();
  }

  /** The engine at this speed with its hottest wall and its full charge. */
  EnginePoint flatOut(double speed) throws SolveException {
    // The cold wall is above the coolant, which leaves less lift below the hottest wall.
    double lift = Math.max(LEAST_LIFT, Math.log(hottest / at(topLift, speed).cold()));
    return map.at(lift, speed, sink, 1).times(limits.scale());
  }
}
