package org.stirlab.pumps.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;

/** A piston pump behind gears. */
@Component
public final class PistonPumpType implements PumpType {
  private static final String SINGLE = "single";
  private static final Parameter ACTION =
      Parameter.choice(
              "action",
              "A single-acting piston lifts on one stroke, and needs π times its mean torque to start",
              SINGLE,
              "double")
          .byDefault("double");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("piston", "Piston pump with gearing")
          .summary("Its torque follows the head, and its flow the speed.")
          .parameters(DisplacementPump.parameters(0.6, 1.5, 2.5))
          .parameter(ACTION)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<Size> sizes(Settings settings) {
    return DisplacementPump.sizes(settings);
  }

  @Override
  public Pump create(Settings settings) {
    // Half a sine wave peaks at π times its mean over the whole turn.
    return new DisplacementPump(
        settings, Double.POSITIVE_INFINITY, settings.choice(ACTION).equals(SINGLE) ? Math.PI : 1);
  }
}
