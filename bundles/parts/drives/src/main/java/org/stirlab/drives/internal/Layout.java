package org.stirlab.drives.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** Arranges two pistons a phase apart as an alpha, beta or gamma engine. */
final class Layout {
  private static final Parameter LAYOUT =
      Parameter.choice(
          "layout",
          "Two pistons (alpha), or a displacer and a piston in one cylinder (beta) or in two (gamma)",
          "alpha",
          "beta",
          "gamma");
  private static final Parameter PHASE =
      Parameter.quantity(
              "phase", Dimension.ANGLE, "Lead of the displacer or hot piston over the other piston")
          .atLeast(-2 * Math.PI)
          .atMost(2 * Math.PI)
          .suchAs("90 deg");
  private static final Parameter EXPANSION_CLEARANCE = Keys.clearance("expansion");
  private static final Parameter COMPRESSION_CLEARANCE = Keys.clearance("compression");
  private static final Parameter POWER_CLEARANCE = Keys.clearance("power").optional();

  static final List<Parameter> PARAMETERS =
      List.of(
          LAYOUT,
          PHASE,
          EXPANSION_CLEARANCE,
          COMPRESSION_CLEARANCE,
          POWER_CLEARANCE,
          Keys.POWER_END,
          Keys.DISPLACER_ROD);

  /**
   * The volume that a piston has uncovered, from zero at top dead centre to its sweep.
   *
   * @param rod the length of its connecting rod, if it has one
   */
  record Sweep(Curve uncovered, double swept, OptionalDouble bore, OptionalDouble rod) {
    Optional<Piston> piston() {
      return bore.isPresent()
          ? Optional.of(Piston.of(bore.getAsDouble(), swept / Keys.area(bore.getAsDouble())))
          : Optional.empty();
    }
  }

  /** Reads the piston of one section. */
  interface SweepReader {
    /** The piston is at top dead centre when the crank angle equals the lag. */
    Sweep read(Settings settings, String section, double lag) throws SettingException;
  }

  private Layout() {}

  /**
   * Builds the drive.
   *
   * @param pistonKeys the keys, within a section, that its piston cannot do without
   */
  static CrankDrive assemble(Settings settings, List<Parameter> pistonKeys, SweepReader reader)
      throws SettingException {
    String section = pistonSection(settings, pistonKeys);
    Sweep hot = reader.read(settings, "expansion", 0);
    Sweep piston = reader.read(settings, section, settings.quantity(PHASE));
    Space expansion =
        Space.expansion(hot.uncovered.plus(settings.quantity(EXPANSION_CLEARANCE)), hot.bore);
    double clearance = settings.quantity(COMPRESSION_CLEARANCE);
    List<MovingSpace> spaces;
    if (section.equals("power")) {
      Curve volume = piston.uncovered.plus(settings.optionalQuantity(POWER_CLEARANCE).orElse(0));
      spaces =
          Linkage.chain(
              Space.compression(belowDisplacer(settings, hot).plus(clearance), hot.bore),
              expansion,
              new Space("power", Keys.powerEnd(settings), volume, piston.bore));
    } else {
      spaces = List.of(compression(settings, hot, piston, clearance), expansion);
    }
    String layout = settings.choice(LAYOUT);
    double phase = settings.quantity(PHASE);
    double rod = settings.quantity(Keys.DISPLACER_ROD);
    return new Linkage(
        spaces,
        hot.piston(),
        piston.piston(),
        !isLayout(settings, "alpha"),
        scene ->
            Optional.of(new LayoutSketch(layout, hot, piston, phase, rod, spaces).draw(scene)));
  }

  private static Space compression(Settings settings, Sweep hot, Sweep piston, double clearance)
      throws SettingException {
    if (isLayout(settings, "alpha")) {
      if (settings.quantity(Keys.DISPLACER_ROD) > 0) {
        throw new SettingException(
            Keys.DISPLACER_ROD.name(), "an alpha engine has no displacer; remove this key");
      }
      return Space.compression(piston.uncovered.plus(clearance), piston.bore);
    }
    Curve both = belowDisplacer(settings, hot).plus(piston.uncovered);
    // In one cylinder the strokes overlap until only the clearance is left between the two.
    return Space.compression(
        isLayout(settings, "beta") ? both.downTo(clearance) : both.plus(clearance), hot.bore);
  }

  private static Curve belowDisplacer(Settings settings, Sweep displacer) throws SettingException {
    double share = 1;
    if (displacer.bore.isPresent()) {
      share = Keys.shareBesideRod(settings, displacer.bore.getAsDouble());
    } else if (settings.quantity(Keys.DISPLACER_ROD) > 0) {
      throw new SettingException("expansion.bore", "is missing; give it, or remove displacer-rod");
    }
    return displacer.uncovered.times(-share).plus(share * displacer.swept);
  }

  /** The section that describes the power piston. */
  private static String pistonSection(Settings settings, List<Parameter> pistonKeys)
      throws SettingException {
    boolean separate =
        settings.has(POWER_CLEARANCE)
            || settings.has(Keys.bore("power"))
            || Keys.powerEnd(settings) == End.HOT
            || pistonKeys.stream().anyMatch(key -> settings.has(key.under("power")));
    if (separate && !isLayout(settings, "gamma")) {
      throw new SettingException(
          "layout",
          "only a gamma engine has a power section; write gamma, or describe the piston under compression");
    }
    String section = separate ? "power" : "compression";
    for (Parameter key : pistonKeys) {
      if (!settings.has(key.under(section))) {
        throw new SettingException(
            key.under(section).name(),
            "is missing; the power piston needs "
                + pistonKeys.stream().map(Parameter::name).collect(Collectors.joining(", ")));
      }
      if (separate && settings.has(key.under("compression"))) {
        throw new SettingException(
            key.under("compression").name(),
            "the power section describes the piston; leave only the clearance under compression");
      }
    }
    return section;
  }

  private static boolean isLayout(Settings settings, String layout) {
    return settings.choice(LAYOUT).equals(layout);
  }
}
