package org.stirlab.pumps.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.ElectricPump;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * A generator on the engine, wired to a pump. Its controller holds the torque, which keeps the hot
 * wall near one temperature while the speed follows the heat.
 */
@Component
public final class ElectricDriveType implements PumpType {
  private static final Parameter TORQUE =
      Parameter.quantity("torque", Dimension.TORQUE, "That the generator takes")
          .above(0)
          .suchAs("8 N m");
  private static final Parameter EFFICIENCY =
      PumpKeys.efficiency("efficiency", "Of the generator and the cable").byDefault(0.88);
  private static final Parameter PUMP =
      Parameter.part("pump", PumpType.class, "An electric pump, or one to give a motor");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("electric-drive", "Generator and cable between the engine and a pump")
          .summary("The engine starts unloaded, and the pump may hang deep in a well.")
          .parameter(TORQUE)
          .parameter(EFFICIENCY)
          .parameter(PUMP)
          .parameter(Motor.EFFICIENCY)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<Size> sizes(Settings settings) {
    return List.of(
        Size.of(TORQUE)
            .asGearing()
            .guessed(need -> need.power() / (2 * Math.PI * need.speed().orElse(1))));
  }

  @Override
  public Pump create(Settings settings) throws SettingException {
    Pump pump = settings.part(PUMP, Pump.class);
    if (pump instanceof ShaftPump turned) {
      pump = new Motor(turned, settings.quantity(Motor.EFFICIENCY), Double.POSITIVE_INFINITY);
    }
    if (!(pump instanceof ElectricPump electric)) {
      throw new SettingException(
          "pump", "needs the engine's gas, which no cable can carry; use it directly");
    }
    double torque = settings.quantity(TORQUE);
    return new Generator(electric, torque, 2 * Math.PI * torque * settings.quantity(EFFICIENCY));
  }

  private record Generator(ElectricPump pump, double heldTorque, double energyPerTurn)
      implements ShaftPump {
    @Override
    public double flow(double speed, double head) {
      return pump.flow(speed * energyPerTurn, head);
    }

    @Override
    public double torque(double speed, double head) {
      return heldTorque;
    }

    @Override
    public double startingTorque(double head) {
      return 0;
    }

    @Override
    public double highestSpeed(double head) {
      return pump.highestPower(head) / energyPerTurn;
    }

    @Override
    public double requiredSuctionHead() {
      return pump.requiredSuctionHead();
    }

    @Override
    public List<String> warnings(double highestHead) {
      return pump.warnings(highestHead);
    }
  }
}
