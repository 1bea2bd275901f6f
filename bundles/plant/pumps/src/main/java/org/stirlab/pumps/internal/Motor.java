package org.stirlab.pumps.internal;

import org.stirlab.api.plant.ElectricPump;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plugin.Parameter;

/** An electric motor whose controller turns a pump as fast as the power allows. */
record Motor(ShaftPump pump, double efficiency, double rating) implements ElectricPump {
  static final Parameter EFFICIENCY =
      PumpKeys.efficiency("motor-efficiency", "Of the motor and its controller").byDefault(0.85);

  private double power(double speed, double head) {
    return 2 * Math.PI * speed * pump.torque(speed, head) / efficiency;
  }

  @Override
  public double flow(double power, double head) {
    double speed =
        Rising.reach(
            trial -> power(trial, head), Math.min(power, rating), 50, pump.highestSpeed(head));
    return pump.flow(speed, head);
  }

  @Override
  public double highestPower(double head) {
    double fastest = pump.highestSpeed(head);
    return Double.isFinite(fastest) ? Math.min(rating, power(fastest, head)) : rating;
  }

  @Override
  public double requiredSuctionHead() {
    return pump.requiredSuctionHead();
  }
}
