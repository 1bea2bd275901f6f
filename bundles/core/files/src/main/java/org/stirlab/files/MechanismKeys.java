package org.stirlab.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.Mechanism;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** The {@code mechanism} section of an engine file. */
final class MechanismKeys {
  private static final Parameter EFFICIENCY =
      share("efficiency", "Share of the indicated power that the mechanism passes on");
  private static final Parameter EFFECTIVENESS =
      share(
          "effectiveness",
          "Senft's share of each transfer of work between pistons and flywheel that arrives");
  private static final Parameter TORQUE =
      friction("friction-torque", Dimension.TORQUE, "Constant friction torque");
  private static final Parameter TORQUE_PER_PRESSURE =
      friction(
          "friction-per-pressure",
          Dimension.of("torque per pressure", "N m/Pa", "N m/MPa"),
          "Friction torque for each unit of mean pressure");
  private static final Parameter TORQUE_PER_SPEED =
      friction(
          "friction-per-speed",
          Dimension.of("torque per speed", "N m/Hz", "N m/Hz"),
          "Friction torque for each unit of speed");
  private static final Parameter PRESSURE =
      friction(
              "friction-pressure.constant",
              Dimension.PRESSURE_DIFFERENCE.shownIn("bar"),
              "Friction work in a turn over the piston's swept volume")
          .suchAs("2 bar");
  private static final Parameter PRESSURE_PER_PRESSURE =
      friction(
          "friction-pressure.per-pressure",
          Dimension.NUMBER,
          "Its rise for each unit of mean pressure");
  private static final Parameter PRESSURE_PER_VELOCITY =
      friction(
          "friction-pressure.per-velocity",
          Dimension.of("pressure per velocity", "Pa s/m", "bar s/m"),
          "Its rise for each unit of the piston's peak velocity");
  private static final Parameter PRESSURE_PER_SQUARE =
      friction(
          "friction-pressure.per-velocity-squared",
          Dimension.of("pressure per squared velocity", "Pa s2/m2", "bar s2/m2"),
          "Its rise for each unit of that velocity squared");

  private static final List<Parameter> OF_PRESSURE =
      List.of(PRESSURE, PRESSURE_PER_PRESSURE, PRESSURE_PER_VELOCITY, PRESSURE_PER_SQUARE);

  static final List<Parameter> PARAMETERS =
      Stream.concat(
              Stream.of(EFFICIENCY, TORQUE, TORQUE_PER_PRESSURE, TORQUE_PER_SPEED, EFFECTIVENESS),
              OF_PRESSURE.stream())
          .toList();

  private static final int ANGLES = 360;

  private MechanismKeys() {}

  private static Parameter share(String name, String help) {
    return Parameter.quantity("mechanism." + name, Dimension.FRACTION, help)
        .above(0)
        .atMost(1)
        .byDefault(1);
  }

  private static Parameter friction(String name, Dimension dimension, String help) {
    return Parameter.quantity("mechanism." + name, dimension, help).atLeast(0).byDefault(0);
  }

  static Mechanism read(Settings settings, Drive drive) throws SettingException {
    Mechanism mechanism =
        Mechanism.FRICTIONLESS
            .withEfficiency(settings.quantity(EFFICIENCY))
            .withEffectiveness(settings.quantity(EFFECTIVENESS))
            .withFrictionTorque(
                settings.quantity(TORQUE),
                settings.quantity(TORQUE_PER_PRESSURE),
                settings.quantity(TORQUE_PER_SPEED));
    boolean scaled = OF_PRESSURE.stream().anyMatch(key -> settings.quantity(key) > 0);
    if (!(drive instanceof CrankDrive crank)) {
      if (scaled || settings.quantity(EFFECTIVENESS) < 1) {
        throw new SettingException(
            scaled ? "mechanism.friction-pressure" : EFFECTIVENESS.name(),
            "is for a crank; give free pistons a drive.piston.drag");
      }
      return mechanism;
    }
    return scaled ? withFrictionPressure(mechanism, settings, crank) : mechanism;
  }

  private static Mechanism withFrictionPressure(
      Mechanism mechanism, Settings settings, CrankDrive drive) throws SettingException {
    Optional<Piston> piston = drive.powerPiston();
    for (Parameter key : List.of(PRESSURE_PER_VELOCITY, PRESSURE_PER_SQUARE)) {
      if (piston.isEmpty() && settings.quantity(key) > 0) {
        throw new SettingException(
            key.name(), "needs the piston's stroke; give the drive the power piston's bore");
      }
    }
    double swept =
        piston
            .map(size -> Math.PI / 4 * size.bore() * size.bore() * size.stroke())
            .orElseGet(() -> sweptByAll(drive));
    return mechanism.withFrictionPressure(
        swept,
        piston.map(Piston::stroke).orElse(0.0),
        settings.quantity(PRESSURE),
        settings.quantity(PRESSURE_PER_PRESSURE),
        settings.quantity(PRESSURE_PER_VELOCITY),
        settings.quantity(PRESSURE_PER_SQUARE));
  }

  private static double sweptByAll(CrankDrive drive) {
    double[] volumes = new double[ANGLES];
    for (MovingSpace space : drive.spaces()) {
      Arrays.setAll(volumes, step -> volumes[step] + space.volume(2 * Math.PI * step / ANGLES));
    }
    Arrays.sort(volumes);
    return volumes[ANGLES - 1] - volumes[0];
  }
}
