package org.stirlab.sources.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;

/** Strips of mirror that turn half as far as the sun, under a fixed tube. */
@Component
public final class FresnelType implements HeatSourceType {
  private static final Parameter GROUND_COVER =
      SourceKeys.share("ground-cover", "Mirror over the ground that it spans").byDefault(0.7);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("fresnel", "Linear Fresnel mirrors on a north–south axis")
          .summary(
              "The strips shade each other in a low sun. The defaults are assumed, typical values.")
          .parameters(LineFocus.parameters(0.64))
          .parameter(GROUND_COVER)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    double cover = settings.quantity(GROUND_COVER);
    // A strip meets the sun at half its angle, and all together catch no more than their ground.
    return new LineFocus(settings, across -> Math.min(Math.sqrt((1 + across) / 2), across / cover));
  }
}
