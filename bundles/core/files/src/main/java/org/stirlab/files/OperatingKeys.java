package org.stirlab.files;

import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Duty;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.machine.Charge;
import org.stirlab.files.machine.Load;
import org.stirlab.files.machine.Refrigeration;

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
      Parameter.quantity("speed", Dimension.SPEED, "Speed of a crank engine; or give its load")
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
  private static final Parameter LOAD =
      load(
          "torque",
          Dimension.TORQUE,
          "A torque on the shaft, 0 N m for none, under which the engine finds its own speed");
  private static final Parameter LOAD_PER_SPEED =
      load(
          "per-speed",
          Dimension.of("torque per speed", "N m/Hz", "N m/Hz"),
          "Its rise for each unit of speed");
  private static final Parameter LOAD_PER_SQUARE =
      load(
          "per-speed-squared",
          Dimension.of("torque per squared speed", "N m/Hz2", "N m/Hz2"),
          "Its rise for each unit of the speed squared, as a fan's");
  private static final List<Parameter> LOADS = List.of(LOAD, LOAD_PER_SPEED, LOAD_PER_SQUARE);
  private static final Parameter COOLING_LOAD =
      Parameter.quantity(
              "cooling-load",
              Dimension.POWER,
              "A cooler's load, for which the temperature reached is found as well")
          .atLeast(0)
          .optional();
  private static final double ROOM = 293.15;

  /** The ways to give the gas, of which a file takes one. */
  static final List<Parameter> GAS = List.of(MEAN_PRESSURE, GAS_MASS, CHARGE_PRESSURE);

  static final List<Parameter> PARAMETERS =
      List.of(
          HOT,
          COLD,
          SPEED,
          MEAN_PRESSURE,
          GAS_MASS,
          CHARGE_PRESSURE,
          CHARGE_TEMPERATURE,
          LOAD,
          LOAD_PER_SPEED,
          LOAD_PER_SQUARE,
          COOLING_LOAD);

  private final Settings settings;

  private OperatingKeys(Settings settings) {
    this.settings = settings;
  }

  private static Parameter load(String name, Dimension dimension, String help) {
    return Parameter.quantity("load." + name, dimension, help).atLeast(0).optional();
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
              + "; raise it, or check the units of both. For a machine that lifts heat, write duty: cooler, with hot the warmer");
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

  /** Refuses a way of running that does not suit the machine. */
  void checkAgainst(Engine engine) throws SettingException {
    boolean cranked = engine.drive() instanceof CrankDrive;
    boolean driven = engine.duty() != Duty.ENGINE;
    if (settings.has(COOLING_LOAD) && !driven) {
      throw new SettingException(
          COOLING_LOAD.name(), "is for duty: cooler or heat-pump; remove it");
    }
    if (load().isPresent() && (driven || !cranked || settings.has(SPEED))) {
      throw new SettingException(
          "load",
          "lets a crank engine find its own speed; "
              + (cranked && !driven ? "remove it or the speed" : "remove it"));
    }
    if (cranked != (settings.has(SPEED) || load().isPresent())) {
      throw new SettingException(
          SPEED.name(),
          cranked
              ? "is missing; a crank engine needs a speed such as 3000 rpm, or a load.torque"
              : "a free-piston engine finds its own speed; remove this key");
    }
  }

  Optional<Load> load() {
    return LOADS.stream().anyMatch(settings::has)
        ? Optional.of(
            new Load(
                settings.optionalQuantity(LOAD).orElse(0),
                settings.optionalQuantity(LOAD_PER_SPEED).orElse(0),
                settings.optionalQuantity(LOAD_PER_SQUARE).orElse(0)))
        : Optional.empty();
  }

  Optional<Refrigeration> refrigeration(Engine engine) {
    return engine.duty() == Duty.ENGINE
        ? Optional.empty()
        : Optional.of(new Refrigeration(engine.duty(), settings.optionalQuantity(COOLING_LOAD)));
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

  /** Its gas mass is that of all the cylinders. */
  OperatingPoint point(Engine engine, int cylinders) {
    double hot = settings.quantity(HOT);
    double cold = settings.quantity(COLD);
    OperatingPoint point =
        settings.has(MEAN_PRESSURE)
            ? OperatingPoint.atMeanPressure(hot, cold, settings.quantity(MEAN_PRESSURE))
            : OperatingPoint.atGasMass(
                hot,
                cold,
                charge(engine)
                    .map(charge -> cylinders * charge.workingMass())
                    .orElseGet(() -> settings.quantity(GAS_MASS)));
    return settings.has(SPEED) ? point.withSpeed(settings.quantity(SPEED)) : point;
  }
}
