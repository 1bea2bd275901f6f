package org.stirlab.files;

import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** The {@code operating} section of an engine file. */
final class OperatingKeys {
  private static final Parameter HOT =
      Parameter.quantity(
              "hot",
              Dimension.TEMPERATURE,
              "Temperature of the heater wall, or of the source behind walls.source-conductance")
          .above(0)
          .atMost(3273.15)
          .suchAs("650 °C");
  private static final Parameter COLD =
      Parameter.quantity("cold", Dimension.TEMPERATURE, "Temperature of the cooler wall")
          .above(0)
          .suchAs("300 K");
  private static final Parameter SPEED =
      Parameter.quantity("speed", Dimension.SPEED, "Speed of a crank engine")
          .above(0)
          .atMost(1e4)
          .optional()
          .suchAs("3000 rpm");
  private static final Parameter MEAN_PRESSURE =
      pressure(
          "mean-pressure", "Mean pressure over the cycle; or give gas-mass or charge-pressure");
  private static final Parameter GAS_MASS =
      Parameter.quantity(
              "gas-mass", Dimension.MASS, "Mass of the working gas; replaces mean-pressure")
          .above(0)
          .optional()
          .suchAs("1.1 g");
  private static final Parameter CHARGE_PRESSURE =
      pressure(
          "charge-pressure", "Absolute pressure of the engine at rest; replaces mean-pressure");
  private static final Parameter CHARGE_TEMPERATURE =
      Parameter.quantity(
              "charge-temperature",
              Dimension.TEMPERATURE,
              "The engine's temperature at that pressure; 20 °C if left out")
          .above(0)
          .optional()
          .suchAs("20 °C");
  private static final double ROOM = 293.15;

  /** The ways to give the gas, of which a file takes one. */
  static final List<Parameter> GAS = List.of(MEAN_PRESSURE, GAS_MASS, CHARGE_PRESSURE);

  static final List<Parameter> PARAMETERS =
      List.of(HOT, COLD, SPEED, MEAN_PRESSURE, GAS_MASS, CHARGE_PRESSURE, CHARGE_TEMPERATURE);

  private final Settings settings;

  private OperatingKeys(Settings settings) {
    this.settings = settings;
  }

  private static Parameter pressure(String name, String help) {
    return Parameter.quantity(name, Dimension.PRESSURE, help)
        .atLeast(100)
        .atMost(1e9)
        .optional()
        .suchAs("2 bar");
  }

  static Optional<OperatingKeys> bind(Node section, Binder binder) {
    Optional<OperatingKeys> keys =
        binder.bind(section, "operating", PARAMETERS).map(OperatingKeys::new);
    try {
      if (keys.isPresent()) {
        keys.get().check(section, binder);
      }
      return keys;
    } catch (SettingException e) {
      binder.report(section, "operating", e);
      return Optional.empty();
    }
  }

  private void check(Node section, Binder binder) throws SettingException {
    double hot = settings.quantity(HOT);
    double cold = settings.quantity(COLD);
    if (hot <= cold) {
      throw new SettingException(
          HOT.name(),
          Units.format(hot, Dimension.TEMPERATURE)
              + " is not above the cold wall's "
              + Units.format(cold, Dimension.TEMPERATURE)
              + "; raise it, or check the units of both");
    }
    List<String> given = GAS.stream().filter(settings::has).map(Parameter::name).toList();
    if (given.isEmpty()) {
      throw new SettingException(
          MEAN_PRESSURE.name(),
          "is missing; add a pressure such as 2 bar, or a gas-mass or a charge-pressure");
    }
    if (given.size() > 1) {
      throw new SettingException(
          given.get(0), "is given together with " + given.get(1) + "; keep one of them");
    }
    if (settings.has(CHARGE_TEMPERATURE) && !settings.has(CHARGE_PRESSURE)) {
      binder.warn(
          section
              .locate(CHARGE_TEMPERATURE.name())
              .problem("operating.charge-temperature", "is not used without a charge-pressure")
              .toString());
    }
  }

  Optional<Charge> charge(Engine engine) {
    return settings.has(CHARGE_PRESSURE)
        ? Optional.of(
            Charge.of(
                engine,
                settings.quantity(CHARGE_PRESSURE),
                settings.optionalQuantity(CHARGE_TEMPERATURE).orElse(ROOM)))
        : Optional.empty();
  }

  OperatingPoint point(Engine engine) {
    double hot = settings.quantity(HOT);
    double cold = settings.quantity(COLD);
    OperatingPoint point =
        settings.has(MEAN_PRESSURE)
            ? OperatingPoint.atMeanPressure(hot, cold, settings.quantity(MEAN_PRESSURE))
            : OperatingPoint.atGasMass(
                hot,
                cold,
                charge(engine)
                    .map(Charge::workingMass)
                    .orElseGet(() -> settings.quantity(GAS_MASS)));
    return settings.has(SPEED) ? point.withSpeed(settings.quantity(SPEED)) : point;
  }
}
