package org.stirlab.drives.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.DriveType;
import org.stirlab.api.engine.Sinusoid;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;

/**
 * Each piston on a crank r and a connecting rod L. It lies {@code r (1 - cos θ) + L - √(L² - (r sin
 * θ)²)} below top dead centre.
 */
@Component
public final class SliderCrankDrive implements DriveType {
  private static final Parameter BORE = Keys.length("bore", "Diameter of the cylinder");
  private static final Parameter RADIUS = Keys.length("crank-radius", "Half the stroke");
  private static final Parameter ROD = Keys.length("rod-length", "Connecting rod, between centres");
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("slider-crank", "Cranks and connecting rods")
          .summary(
              "Alpha, beta or gamma. Describe the power piston under compression, or under power to make a gamma engine's power cylinder a space of its own.")
          .parameters(Layout.PARAMETERS)
          .parameters(crank("expansion"))
          .parameters(crank("compression").stream().map(Parameter::optional).toList())
          .parameters(crank("power").stream().map(Parameter::optional).toList())
          .build();

  private static List<Parameter> crank(String section) {
    return List.of(BORE.under(section), RADIUS.under(section), ROD.under(section));
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public CrankDrive create(Settings settings) throws SettingException {
    return Layout.assemble(settings, List.of(BORE, RADIUS, ROD), SliderCrankDrive::sweep);
  }

  private static Layout.Sweep sweep(Settings settings, String section, double lag)
      throws SettingException {
    double radius = settings.quantity(RADIUS.under(section));
    Keys.requireLonger(settings, ROD.under(section), radius, "the crank radius");
    OptionalDouble rod = settings.optionalQuantity(ROD.under(section));
    Curve travel = travel(radius, rod, lag);
    double bore = settings.quantity(BORE.under(section));
    double area = Keys.area(bore);
    return new Layout.Sweep(travel.times(area), 2 * radius * area, OptionalDouble.of(bore), rod);
  }

  /** Below top dead centre, which comes at the lag; a sinusoid if the rod is endless. */
  static Curve travel(double radius, OptionalDouble rod, double lag) {
    Curve crank =
        Curve.of(
            new Sinusoid(radius + rod.orElse(0), -radius * Math.cos(lag), -radius * Math.sin(lag)));
    return rod.isEmpty()
        ? crank
        : crank.plus(
            Curve.rise(
                    rod.getAsDouble(),
                    new Sinusoid(0, -radius * Math.sin(lag), radius * Math.cos(lag)))
                .times(-1));
  }
}
