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
 * An alpha engine on a Ross yoke with half base b1, height b2 and crank r, after Urieli: {@code y =
 * r (sin θ ± (b2 / b1) cos θ) + √(b1² - (r cos θ)²)}, plus for the hot piston, and {@code V =
 * clearance + A (y - y0)} with {@code y0 = √((√(b1² + b2²) - r)² - b2²)}.
 *
 * <p>His y0 lies a little below the lowest y, so the least volume is a little above the clearance.
 */
@Component
public final class RossYokeDrive implements DriveType {
  private static final Parameter CRANK_RADIUS = Keys.length("crank-radius", "Radius of the crank");
  private static final Parameter YOKE_HALF_BASE =
      Keys.length("yoke.half-base", "Half the distance between the pistons' pins");
  private static final Parameter YOKE_HEIGHT =
      Keys.length("yoke.height", "From the line of those pins to the crank pin");
  private static final Parameter EXPANSION_BORE = Keys.bore("expansion");
  private static final Parameter EXPANSION_CLEARANCE = Keys.clearance("expansion");
  private static final Parameter COMPRESSION_BORE = Keys.bore("compression");
  private static final Parameter COMPRESSION_CLEARANCE = Keys.clearance("compression");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("ross-yoke", "Ross yoke")
          .summary("An alpha engine whose two parallel pistons hang on a triangular yoke.")
          .reference("I. Urieli, the SEA program")
          .parameter(CRANK_RADIUS)
          .parameter(YOKE_HALF_BASE)
          .parameter(YOKE_HEIGHT)
          .parameter(EXPANSION_BORE)
          .parameter(EXPANSION_CLEARANCE)
          .parameter(COMPRESSION_BORE)
          .parameter(COMPRESSION_CLEARANCE)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public CrankDrive create(Settings settings) throws SettingException {
    double radius = settings.quantity(CRANK_RADIUS);
    double height = settings.quantity(YOKE_HEIGHT);
    Keys.requireLonger(
        settings,
        YOKE_HALF_BASE,
        Math.sqrt(radius * (radius + 2 * height)),
        "√(r² + 2 r × height) for crank radius r");
    double halfBase = settings.quantity(YOKE_HALF_BASE);
    double reach = Math.hypot(halfBase, height) - radius;
    double datum = Math.sqrt(reach * reach - height * height);
    Curve rise = Curve.rise(halfBase, new Sinusoid(0, radius, 0));
    double rocking = radius * height / halfBase;
    Curve hot = rise.plus(Curve.of(new Sinusoid(-datum, rocking, radius)));
    Curve cold = rise.plus(Curve.of(new Sinusoid(-datum, -rocking, radius)));
    double hotBore = settings.quantity(EXPANSION_BORE);
    double coldBore = settings.quantity(COMPRESSION_BORE);
    List<MovingSpace> spaces =
        List.of(
            Space.compression(
                cold.times(Keys.area(coldBore)).plus(settings.quantity(COMPRESSION_CLEARANCE)),
                OptionalDouble.of(coldBore)),
            Space.expansion(
                hot.times(Keys.area(hotBore)).plus(settings.quantity(EXPANSION_CLEARANCE)),
                OptionalDouble.of(hotBore)));
    return new Linkage(
        spaces,
        Optional.of(Piston.of(hotBore, hot.span())),
        Optional.of(Piston.of(coldBore, cold.span())),
        false,
        scene -> Optional.of(new RossYokeSketch(radius, halfBase, height, spaces).draw(scene)));
  }
}
