package org.stirlab.tanks.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Tank;
import org.stirlab.api.plant.TankType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** A tank or lined pond that is open to the sky. */
@Component
public final class OpenTankType implements TankType {
  private static final Parameter EVAPORATION =
      Parameter.quantity("evaporation", Dimension.NUMBER, "From its surface, over ET0")
          .atLeast(0)
          .atMost(3)
          .byDefault(1.05);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("open", "Open tank or lined pond")
          .summary("Loses water by evaporation. Rain on its surface is not counted.")
          .parameters(UprightTank.PARAMETERS)
          .parameter(EVAPORATION)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Tank create(Settings settings) {
    return UprightTank.of(settings, settings.quantity(EVAPORATION));
  }
}
