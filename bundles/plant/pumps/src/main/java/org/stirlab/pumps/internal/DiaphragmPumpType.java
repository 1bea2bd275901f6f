package org.stirlab.pumps.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;

/** A diaphragm pump, whose stroke shrinks as the head stretches the diaphragm. */
@Component
public final class DiaphragmPumpType implements PumpType {
  private static final Parameter STALL_HEAD =
      Parameter.quantity("stall-head", PumpKeys.HEAD, "At which the flow would be nothing")
          .above(0)
          .byDefault(250);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("diaphragm", "Diaphragm pump with gearing")
          .summary("Faster and easier to start than a piston; its flow falls with the head.")
          .parameters(DisplacementPump.parameters(0.55, 1.2, 30))
          .parameter(STALL_HEAD)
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
    return new DisplacementPump(settings, settings.quantity(STALL_HEAD), 1);
  }
}
