package org.stirlab.gasnetwork;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * How a circuit is to be solved.
 *
 * @param section the model's key in an engine file, for messages that say what to change
 * @param steps in a cycle of the implicit scheme
 * @param explicit the explicit scheme's, if it is to be used
 * @param tolerance the change from cycle to cycle that counts as periodic
 * @param nudge the swing that a tap gives free pistons at rest, in m
 */
public record Options(
    String section,
    Mode mode,
    int steps,
    Optional<Explicit> explicit,
    double tolerance,
    int mostCycles,
    double nudge,
    Water water,
    Experiment experiment) {
  /** What is computed. */
  public enum Mode {
    PERIODIC,
    TRANSIENT,
    STABILITY
  }

  /** The explicit scheme; without a step, in s, it takes nearly the longest that is stable. */
  public record Explicit(OptionalDouble timeStep) {}

  /** The flow and the volume of a {@link Lining#WATER}; without a flow it does not warm. */
  public record Water(OptionalDouble flow, double volume) {}

  /** What happens in a transient run. */
  public record Experiment(
      double duration,
      boolean fromPeriodic,
      OptionalDouble stepTime,
      OptionalDouble stepLoad,
      OptionalDouble stepHot) {}

  public static final Parameter STEPS =
      Parameter.count("steps", "Steps in a cycle of the implicit scheme")
          .atLeast(24)
          .atMost(1_000_000)
          .byDefault(160);

  public static final Parameter TOLERANCE =
      Parameter.quantity(
              "tolerance", Dimension.NUMBER, "Change from cycle to cycle that counts as periodic")
          .atLeast(1e-9)
          .atMost(1e-2)
          .byDefault(1e-4);

  public static final Parameter MOST_CYCLES =
      Parameter.count("most-cycles", "Cycles after which the search for a periodic state ends")
          .atLeast(8)
          .byDefault(400);

  public static final double USUAL_NUDGE = 1e-3;

  /** The periodic state by the implicit scheme, from settings that hold the three keys above. */
  public static Options periodic(String section, Settings settings) {
    OptionalDouble none = OptionalDouble.empty();
    return new Options(
        section,
        Mode.PERIODIC,
        settings.count(STEPS),
        Optional.empty(),
        settings.quantity(TOLERANCE),
        settings.count(MOST_CYCLES),
        USUAL_NUDGE,
        new Water(none, 0),
        new Experiment(0, false, none, none, none));
  }

  /** A setting's full key. */
  String key(Parameter setting) {
    return setting.under(section).name();
  }
}
