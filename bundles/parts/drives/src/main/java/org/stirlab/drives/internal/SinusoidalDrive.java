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
import org.stirlab.api.units.Dimension;

/** Pistons in simple harmonic motion: {@code V = clearance + swept / 2 (1 - cos(θ - lag))}. */
@Component
public final class SinusoidalDrive implements DriveType {
  private static final Parameter PISTON_SWEPT = swept("Volume that the power piston sweeps");
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("sinusoidal", "Sinusoidal volumes")
          .summary(
              "Alpha, beta or gamma, from swept volumes. Describe the power piston under compression, or under power to make a gamma engine's power cylinder a space of its own.")
          .parameters(Layout.PARAMETERS)
          .parameter(swept("Volume that the displacer or hot piston sweeps").under("expansion"))
          .parameter(Keys.bore("expansion").optional())
          .parameter(PISTON_SWEPT.under("compression").optional())
          .parameter(Keys.bore("compression").optional())
          .parameter(swept("Volume swept in a separate power cylinder").under("power").optional())
          .parameter(Keys.bore("power").optional())
          .build();

  private static Parameter swept(String help) {
    return Parameter.quantity("swept", Dimension.VOLUME, help).above(0).suchAs("61 cm3");
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public CrankDrive create(Settings settings) throws SettingException {
    return Layout.assemble(settings, List.of(PISTON_SWEPT), SinusoidalDrive::sweep);
  }

  private static Layout.Sweep sweep(Settings settings, String section, double lag) {
    double swept = settings.quantity(PISTON_SWEPT.under(section));
    Curve uncovered = Curve.of(new Sinusoid(1, -Math.cos(lag), -Math.sin(lag))).times(swept / 2);
    return new Layout.Sweep(
        uncovered, swept, settings.optionalQuantity(Keys.bore(section)), OptionalDouble.empty());
  }
}
