package org.stirlab.drives.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.DriveType;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * Siemens's ring of N like pistons. Each cycle lies between the top of one piston and the underside
 * of the next, so that its expansion space leads by 180° − 360°/N.
 */
@Component
public final class DoubleActingDrive implements DriveType {
  private static final Parameter BORE = Keys.length("bore", "Diameter of each cylinder");
  private static final Parameter RADIUS = Keys.length("crank-radius", "Half the stroke");
  private static final Parameter ROD =
      Keys.length("rod-length", "Connecting rod; without it the motion is a swash plate's sinusoid")
          .optional();
  private static final Parameter PISTON_ROD =
      Parameter.quantity(
              "piston-rod", Dimension.LENGTH, "Diameter of the rod through each compression space")
          .atLeast(0)
          .byDefault(0);
  private static final Parameter EXPANSION = Keys.clearance("expansion");
  private static final Parameter COMPRESSION = Keys.clearance("compression");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("double-acting", "Double-acting pistons in a ring")
          .summary(
              "Each piston serves two cycles. Give the engine three or more cylinders; their number sets the phase.")
          .parameters(List.of(BORE, RADIUS, ROD, PISTON_ROD, EXPANSION, COMPRESSION))
          .build();

  private static final int FEWEST = 3;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public CrankDrive create(Settings settings) throws SettingException {
    if (settings.has(ROD)) {
      Keys.requireLonger(settings, ROD, settings.quantity(RADIUS), "the crank radius");
    }
    if (settings.quantity(PISTON_ROD) >= settings.quantity(BORE)) {
      throw new SettingException(
          PISTON_ROD.name(), "fills the cylinder; make it thinner than the bore");
    }
    return Ring.of(settings, FEWEST);
  }

  /** One cycle of the ring. */
  private record Ring(
      Settings settings, int cylinders, List<MovingSpace> spaces, Optional<Piston> displacer)
      implements CrankDrive {
    static Ring of(Settings settings, int cylinders) {
      double bore = settings.quantity(BORE);
      double radius = settings.quantity(RADIUS);
      OptionalDouble rod = settings.optionalQuantity(ROD);
      double underside = Keys.area(bore) - Keys.area(settings.quantity(PISTON_ROD));
      Curve above = SliderCrankDrive.travel(radius, rod, 0).times(Keys.area(bore));
      Curve below =
          SliderCrankDrive.travel(radius, rod, -2 * Math.PI / cylinders).times(-underside);
      return new Ring(
          settings,
          cylinders,
          List.of(
              Space.compression(
                  below.downTo(settings.quantity(COMPRESSION)), OptionalDouble.of(bore)),
              Space.expansion(above.plus(settings.quantity(EXPANSION)), OptionalDouble.of(bore))),
          Optional.of(Piston.of(bore, 2 * radius)));
    }

    @Override
    public Optional<Piston> powerPiston() {
      return displacer;
    }

    @Override
    public boolean hasDisplacer() {
      return false;
    }

    @Override
    public boolean isDoubleActing() {
      return true;
    }

    @Override
    public Optional<Sketch> sketch(Scene scene) {
      Crank crank = new Crank(settings.quantity(RADIUS), settings.optionalQuantity(ROD), 0);
      return Optional.of(
          new RingSketch(
                  cylinders, settings.quantity(BORE), crank, settings.quantity(PISTON_ROD), spaces)
              .draw(scene));
    }

    @Override
    public CrankDrive amongCylinders(int cylinders) throws SettingException {
      if (cylinders < FEWEST) {
        throw new SettingException(
            "cylinders", "must be 3 or more for a double-acting drive; write, say, cylinders: 4");
      }
      return of(settings, cylinders);
    }
  }
}
