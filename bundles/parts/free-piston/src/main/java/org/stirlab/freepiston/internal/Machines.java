package org.stirlab.freepiston.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.engine.Alternator;
import org.stirlab.api.engine.Load;
import org.stirlab.api.engine.Motor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** The keys of the piston's load and the displacer's motor. */
final class Machines {
  private static final Dimension RESISTANCE = Dimension.of("resistance", "ohm", "ohm");

  private static final Parameter LOAD_INDUCTANCE =
      Parameter.quantity(
              "load.inductance",
              Dimension.of("inductance", "H", "mH"),
              "The alternator's inductance")
          .atLeast(0)
          .optional();
  private static final Parameter LOAD_CAPACITOR =
      Parameter.quantity(
              "load.capacitor",
              Dimension.of("capacitance", "F", "uF"),
              "A tuning capacitor in series")
          .above(0)
          .optional();
  private static final Parameter MOTOR_DURATION =
      Parameter.quantity(
              "motor.duration",
              Dimension.TIME,
              "How long a starter runs; without it the motor stays on")
          .above(0)
          .optional();
  private static final Parameter LOAD_DAMPING =
      Parameter.quantity(
              "load.damping",
              Dimension.DAMPING,
              "A damper on the piston, whose power is the output")
          .atLeast(0)
          .optional();

  private static final Parameter LOAD_FORCE_CONSTANT =
      Parameter.quantity(
              "load.force-constant",
              Dimension.of("force constant", "N/A", "N/A"),
              "An alternator's force per current; replaces load.damping")
          .above(0)
          .optional();
  private static final Parameter LOAD_RESISTANCE =
      Parameter.quantity("load.resistance", RESISTANCE, "The resistance that the alternator feeds")
          .atLeast(0)
          .optional();
  private static final Parameter LOAD_COIL_RESISTANCE =
      Parameter.quantity("load.coil-resistance", RESISTANCE, "The alternator's own resistance")
          .above(0)
          .optional();
  private static final Parameter MOTOR_FORCE =
      Parameter.quantity(
              "motor.force", Dimension.FORCE, "Amplitude of a motor's force on the displacer")
          .above(0)
          .optional();
  private static final Parameter MOTOR_FREQUENCY =
      Parameter.quantity(
              "motor.frequency", Dimension.SPEED.shownIn("Hz"), "Frequency of that force")
          .above(0)
          .optional();
  private static final List<Parameter> ALTERNATOR =
      List.of(
          LOAD_FORCE_CONSTANT,
          LOAD_RESISTANCE,
          LOAD_COIL_RESISTANCE,
          LOAD_INDUCTANCE,
          LOAD_CAPACITOR);

  private static final List<Parameter> MOTOR =
      List.of(MOTOR_FORCE, MOTOR_FREQUENCY, MOTOR_DURATION);

  static final List<Parameter> PARAMETERS =
      Stream.of(List.of(LOAD_DAMPING), ALTERNATOR, MOTOR).flatMap(List::stream).toList();

  private Machines() {}

  static Load load(Settings settings) throws SettingException {
    boolean electric = anyOf(settings, ALTERNATOR);
    if (electric && settings.optionalQuantity(LOAD_DAMPING).orElse(0) > 0) {
      throw new SettingException(
          "load.damping",
          "an alternator replaces the damper; leave this out, or set it to 0 N s/m");
    }
    if (!electric) {
      return Load.damper(needed(settings, LOAD_DAMPING, "a load without an alternator"));
    }
    Alternator alternator =
        Alternator.of(
                needed(settings, LOAD_FORCE_CONSTANT, "an alternator"),
                needed(settings, LOAD_COIL_RESISTANCE, "an alternator"),
                needed(settings, LOAD_RESISTANCE, "an alternator"))
            .withInductance(settings.optionalQuantity(LOAD_INDUCTANCE).orElse(0));
    return Load.of(
        settings.has(LOAD_CAPACITOR)
            ? alternator.withCapacitor(settings.quantity(LOAD_CAPACITOR))
            : alternator);
  }

  static Optional<Motor> motor(Settings settings) throws SettingException {
    if (!anyOf(settings, MOTOR)) {
      return Optional.empty();
    }
    double force = needed(settings, MOTOR_FORCE, "a motor");
    double frequency = needed(settings, MOTOR_FREQUENCY, "a motor");
    return Optional.of(
        settings.has(MOTOR_DURATION)
            ? Motor.starting(force, frequency, settings.quantity(MOTOR_DURATION))
            : Motor.driving(force, frequency));
  }

  private static boolean anyOf(Settings settings, List<Parameter> parameters) {
    return parameters.stream().anyMatch(settings::has);
  }

  static double needed(Settings settings, Parameter key, String owner) throws SettingException {
    if (!settings.has(key)) {
      throw new SettingException(key.name(), "is missing; " + owner + " needs it");
    }
    return settings.quantity(key);
  }
}
