package org.stirlab.pumps.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Need;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** Any shaft pump with an electric motor. */
@Component
public final class MotorPumpType implements PumpType {
  private static final Parameter PUMP =
      Parameter.part("pump", PumpType.class, "The pump that the motor turns");
  private static final Parameter POWER =
      Parameter.quantity("power", Dimension.POWER, "Most that the motor may draw")
          .above(0)
          .optional();

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("motor", "A shaft pump with a variable-speed electric motor")
          .summary("For a photovoltaic array, a diesel set or a free-piston engine.")
          .parameter(PUMP)
          .parameter(Motor.EFFICIENCY)
          .parameter(POWER)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<Size> sizes(Settings settings) {
    return List.of(Size.of(POWER).guessed(Need::power));
  }

  @Override
  public Pump create(Settings settings) throws SettingException {
    if (!(settings.part(PUMP, Pump.class) instanceof ShaftPump pump)) {
      throw new SettingException(
          "pump", "has no shaft for a motor to turn; use it directly, or choose one that has");
    }
    return new Motor(
        pump,
        settings.quantity(Motor.EFFICIENCY),
        settings.optionalQuantity(POWER).orElse(Double.POSITIVE_INFINITY));
  }
}
