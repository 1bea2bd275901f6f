package org.stirlab.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.Duty;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.machine.Shaft;

/** The keys of an engine file for what the machine is for, its cylinders and its flywheel. */
final class ShaftKeys {
  static final Parameter DUTY =
      Parameter.choice(
              "duty",
              "A cooler or a heat pump is driven, and its heater is the exchanger at the cold temperature",
              "engine",
              "cooler",
              "heat-pump")
          .byDefault("engine");
  private static final Parameter CYLINDERS =
      Parameter.count(
              "cylinders",
              "Like cycles at equal angles on one shaft. The other keys describe one; results are totals")
          .atLeast(1)
          .atMost(24)
          .optional();
  private static final Parameter RIPPLE =
      Parameter.quantity(
              "flywheel.speed-ripple",
              Dimension.FRACTION,
              "Range of the speed in a turn that sizes the flywheel; 2 % if left out")
          .above(0)
          .atMost(0.5)
          .optional();
  private static final Parameter INERTIA =
      Parameter.quantity(
              "flywheel.inertia",
              CycleKeys.FLYWHEEL_INERTIA.dimension(),
              "Of the flywheel that is fitted")
          .above(0)
          .optional();
  private static final double USUAL_RIPPLE = 0.02;

  static final List<Parameter> PARAMETERS = List.of(DUTY, CYLINDERS, RIPPLE, INERTIA);

  private ShaftKeys() {}

  static Duty duty(Settings settings) {
    return Duty.valueOf(settings.choice(DUTY).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Empty unless the file speaks of cylinders or a flywheel. */
  static Optional<Shaft> shaft(Settings settings) {
    return Stream.of(CYLINDERS, RIPPLE, INERTIA).anyMatch(settings::has)
        ? Optional.of(
            new Shaft(
                cylinders(settings),
                settings.optionalQuantity(RIPPLE).orElse(USUAL_RIPPLE),
                settings.optionalQuantity(INERTIA)))
        : Optional.empty();
  }

  private static int cylinders(Settings settings) {
    return settings.has(CYLINDERS) ? settings.count(CYLINDERS) : 1;
  }

  /** The drive of one of the machine's cycles. */
  static Drive drive(Settings settings, Drive drive) throws SettingException {
    if (drive instanceof CrankDrive crank) {
      return crank.amongCylinders(cylinders(settings));
    }
    if (shaft(settings).isPresent()) {
      throw new SettingException(
          settings.has(CYLINDERS) ? CYLINDERS.name() : "flywheel",
          "is for a crank; free pistons have no shaft");
    }
    if (duty(settings) != Duty.ENGINE) {
      throw new SettingException(
          DUTY.name(), "free pistons must be driven to lift heat; give them a drive.motion");
    }
    return drive;
  }
}
