package org.stirlab.drives.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.DriveType;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.engine.Sinusoid;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;

/**
 * A beta engine on a symmetric rhombic drive with crank r, rods L and eccentricity e. With {@code b
 * = √(L² - (e + r cos θ)²)}, the displacer lies at {@code b - r sin θ}, and the gap between it and
 * the piston varies as {@code -2 b}.
 */
@Component
public final class RhombicDrive implements DriveType {
  private static final Parameter BORE = Keys.length("bore", "Diameter of the cylinder");
  private static final Parameter CRANK_RADIUS = Keys.length("crank-radius", "Radius of each crank");
  private static final Parameter ROD_LENGTH =
      Keys.length("rod-length", "Each connecting rod, between centres");
  private static final Parameter ECCENTRICITY =
      Keys.length("eccentricity", "Sideways distance from a crankshaft to its yoke pin");
  private static final Parameter EXPANSION_CLEARANCE = Keys.clearance("expansion");
  private static final Parameter COMPRESSION_CLEARANCE = Keys.clearance("compression");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("rhombic", "Rhombic drive")
          .summary("A beta engine with two geared cranks and four rods of equal length.")
          .reference("Urieli and Berchowitz, Stirling Cycle Engine Analysis (1984)")
          .parameter(BORE)
          .parameter(CRANK_RADIUS)
          .parameter(ROD_LENGTH)
          .parameter(ECCENTRICITY)
          .parameter(Keys.DISPLACER_ROD)
          .parameter(EXPANSION_CLEARANCE)
          .parameter(COMPRESSION_CLEARANCE)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public CrankDrive create(Settings settings) throws SettingException {
    double bore = settings.quantity(BORE);
    double radius = settings.quantity(CRANK_RADIUS);
    double eccentricity = settings.quantity(ECCENTRICITY);
    Keys.requireLonger(
        settings, ROD_LENGTH, radius + eccentricity, "the crank radius plus the eccentricity");
    Curve rise = Curve.rise(settings.quantity(ROD_LENGTH), new Sinusoid(eccentricity, radius, 0));
    Curve displacer = rise.plus(Curve.of(new Sinusoid(0, 0, -radius)));
    double area = Keys.area(bore);
    Curve expansion = displacer.times(area).downTo(settings.quantity(EXPANSION_CLEARANCE));
    Curve compression =
        rise.times(-2 * area * Keys.shareBesideRod(settings, bore))
            .downTo(settings.quantity(COMPRESSION_CLEARANCE));
    Optional<Piston> either = Optional.of(Piston.of(bore, displacer.span()));
    List<MovingSpace> spaces =
        List.of(
            Space.compression(compression, OptionalDouble.of(bore)),
            Space.expansion(expansion, OptionalDouble.of(bore)));
    double length = settings.quantity(ROD_LENGTH);
    double rod = settings.quantity(Keys.DISPLACER_ROD);
    return new Linkage(
        spaces,
        either,
        either,
        true,
        scene ->
            Optional.of(
                new RhombicSketch(bore, radius, length, eccentricity, rod, spaces).draw(scene)));
  }
}
