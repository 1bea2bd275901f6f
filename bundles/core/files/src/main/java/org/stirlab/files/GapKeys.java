package org.stirlab.files;

import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.Material;
import org.stirlab.api.engine.RodSeal;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** The keys of an engine file for gaps, seals and the spaces behind the pistons. */
final class GapKeys {
  private static final Clearance DISPLACER =
      Clearance.of(
          "displacer",
          "Radial gap around the displacer; its gas counts in the expansion space's clearance");
  private static final Clearance PISTON =
      Clearance.of(
          "piston",
          "Radial gap around the piston above its seal; its gas counts in its space's clearance");
  private static final Clearance SEAL =
      Clearance.of("seal", "Radial clearance of a piston that has no rings, for leakage");
  private static final Clearance ROD =
      Clearance.of("rod-seal", "Radial clearance of the seal on the displacer's rod");

  private static final Parameter DISPLACER_OPEN =
      Parameter.flag("displacer.open", "Whether gas flows through that gap, for want of a seal")
          .byDefault(false);
  private static final Parameter PISTON_OPEN =
      Parameter.flag(
              "piston.open", "Whether that gap leads on to the crankcase, for want of a seal")
          .byDefault(false);
  private static final Parameter ORIFICE =
      size(
          "seal.orifice",
          Dimension.AREA.shownIn("mm2"),
          "Effective area through which piston rings leak");
  private static final Parameter ROD_DIAMETER =
      size("rod-seal.diameter", Dimension.LENGTH, "Diameter of that rod");
  private static final Parameter CRANKCASE =
      size(
          "crankcase.volume",
          Dimension.VOLUME,
          "Mean volume of a closed crankcase; without it the pressure there is constant");
  private static final Parameter CRANKCASE_AREA =
      size(
          "crankcase.wall-area",
          Dimension.AREA,
          "Wetted area of the crankcase, or of a free piston's back space");
  private static final Parameter SPRING_AREA =
      size("displacer.spring-area", Dimension.AREA, "Wetted area of a free displacer's gas spring");

  private static final Parameter DENSITY =
      size("displacer.solid.density", Dimension.DENSITY, "Density of the displacer's material");
  private static final Parameter SPECIFIC_HEAT =
      size("displacer.solid.specific-heat", Dimension.SPECIFIC_HEAT, "Its specific heat");
  private static final Parameter CONDUCTIVITY =
      size("displacer.solid.conductivity", Dimension.CONDUCTIVITY, "Its conductivity");

  static final List<Parameter> PARAMETERS =
      List.of(
          DISPLACER.width,
          DISPLACER.length,
          DISPLACER_OPEN,
          SPRING_AREA,
          DENSITY,
          SPECIFIC_HEAT,
          CONDUCTIVITY,
          PISTON.width,
          PISTON.length,
          PISTON_OPEN,
          SEAL.width,
          SEAL.length,
          ORIFICE,
          ROD.width,
          ROD.length,
          ROD_DIAMETER,
          CRANKCASE,
          CRANKCASE_AREA);

  /** The two keys of an annular gap. */
  private record Clearance(Parameter width, Parameter length) {
    static Clearance of(String section, String help) {
      return new Clearance(
          size(section + ".gap", Dimension.LENGTH, help),
          size(section + ".length", Dimension.LENGTH, "Length of that gap"));
    }

    Optional<Gap> read(Settings settings) throws SettingException {
      if (settings.has(width) != settings.has(length)) {
        throw new SettingException(
            (settings.has(width) ? length : width).name(),
            "is missing; give both the gap and its length, or neither");
      }
      return settings.has(width)
          ? Optional.of(Gap.of(settings.quantity(width), settings.quantity(length)))
          : Optional.empty();
    }

    Optional<Gap> read(Settings settings, Parameter open) throws SettingException {
      if (settings.flag(open) && !settings.has(width)) {
        throw new SettingException(width.name(), "is missing; " + open.name() + " needs it");
      }
      return read(settings).map(gap -> settings.flag(open) ? gap.opened() : gap);
    }
  }

  private GapKeys() {}

  private static Parameter size(String name, Dimension dimension, String help) {
    return Parameter.quantity(name, dimension, help).above(0).optional();
  }

  static void read(Settings settings, Drive drive, Engine.Builder engine) throws SettingException {
    if (settings.flag(DISPLACER_OPEN)
        && drive instanceof CrankDrive crank
        && !crank.hasDisplacer()) {
      throw new SettingException(
          DISPLACER_OPEN.name(), "an alpha engine's hot piston must seal; remove this key");
    }
    if (settings.flag(PISTON_OPEN) && (settings.has(SEAL.width) || settings.has(ORIFICE))) {
      throw new SettingException(
          PISTON_OPEN.name(), "says that the piston has no seal; remove it, or the seal section");
    }
    EngineKeys.require(settings, ROD.width, ROD_DIAMETER);
    EngineKeys.require(settings, ROD_DIAMETER, ROD.width);
    DISPLACER.read(settings, DISPLACER_OPEN).ifPresent(engine::displacerGap);
    PISTON.read(settings, PISTON_OPEN).ifPresent(engine::pistonGap);
    SEAL.read(settings).ifPresent(engine::sealGap);
    ROD.read(settings)
        .ifPresent(gap -> engine.rodSeal(RodSeal.of(settings.quantity(ROD_DIAMETER), gap)));
    settings.optionalQuantity(ORIFICE).ifPresent(engine::sealOrifice);
    material(settings).ifPresent(engine::displacerMaterial);
    checkBuffers(settings, drive);
    settings.optionalQuantity(CRANKCASE).ifPresent(engine::crankcaseVolume);
    settings.optionalQuantity(CRANKCASE_AREA).ifPresent(engine::crankcaseArea);
    settings.optionalQuantity(SPRING_AREA).ifPresent(engine::displacerSpringArea);
  }

  private static Optional<Material> material(Settings settings) throws SettingException {
    EngineKeys.require(settings, DENSITY, SPECIFIC_HEAT);
    EngineKeys.require(settings, SPECIFIC_HEAT, CONDUCTIVITY);
    EngineKeys.require(settings, CONDUCTIVITY, DENSITY);
    return settings.has(DENSITY)
        ? Optional.of(
            Material.of(
                settings.quantity(DENSITY),
                settings.quantity(SPECIFIC_HEAT),
                settings.quantity(CONDUCTIVITY)))
        : Optional.empty();
  }

  private static void checkBuffers(Settings settings, Drive drive) throws SettingException {
    if (settings.has(CRANKCASE) && drive instanceof CrankDrive crank && crank.isDoubleActing()) {
      throw new SettingException(
          CRANKCASE.name(), "is not pumped by double-acting pistons; remove it");
    }
    if (!(drive instanceof FreePistonDrive)) {
      EngineKeys.require(settings, CRANKCASE_AREA, CRANKCASE);
    } else if (settings.has(CRANKCASE)) {
      throw new SettingException(CRANKCASE.name(), "is drive.back.volume in a free-piston engine");
    }
    boolean spring =
        drive instanceof FreePistonDrive free && free.displacerSpringVolume().isPresent();
    if (settings.has(SPRING_AREA) && !spring) {
      throw new SettingException(
          SPRING_AREA.name(), "is for a free displacer that has a drive.displacer.gas-spring");
    }
  }
}
