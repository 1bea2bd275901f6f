package org.stirlab.composer;

import java.util.OptionalDouble;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.ElectricPump;
import org.stirlab.api.plant.PressurePump;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Water;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/**
 * A pump in its well and pipe, at one standing head.
 *
 * @param parasitic what the rest of the plant takes while the pump runs, in W
 */
record Load(Pump pump, Waterway waterway, double standingHead, double parasitic) {
  private static final int MOST_DOUBLINGS = 60;

  /**
   * What a pump does.
   *
   * @param power what it takes, in W
   * @param headroom the share left before the well's yield or the pump's own limit; negative beyond
   * @param braked what the engine gives and the pump cannot take, in W
   */
  record Delivery(double flow, double head, double power, double headroom, double braked) {
    static final Delivery NONE = new Delivery(0, 0, 0, 1, 0);

    Delivery braking(double surplus) {
      return new Delivery(flow, head, power, headroom, surplus);
    }
  }

  Delivery atSpeed(ShaftPump turned, double speed) throws SolveException {
    Waterway.Crossing crossing = waterway.cross(head -> turned.flow(speed, head), standingHead);
    return delivery(
        crossing,
        2 * Math.PI * speed * turned.torque(speed, crossing.head()),
        1 - speed / turned.highestSpeed(crossing.head()));
  }

  /** A shaft pump turns at whatever speed takes this power. */
  Delivery atPower(double power) throws SolveException {
    if (power <= 0) {
      return Delivery.NONE;
    }
    if (pump instanceof ElectricPump electric) {
      Waterway.Crossing crossing = waterway.cross(head -> electric.flow(power, head), standingHead);
      return delivery(crossing, power, 1 - power / electric.highestPower(crossing.head()));
    }
    ShaftPump turned = (ShaftPump) pump;
    Root.Residual spare = speed -> power - atSpeed(turned, speed).power();
    double fast = Math.min(1, turned.highestSpeed(standingHead));
    for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
      double atFast = spare.at(fast);
      if (atFast <= 0) {
        return atSpeed(turned, Root.between(spare, 0, power, fast, atFast, 1e-10 * power));
      }
      fast *= 2;
    }
    return Delivery.NONE;
  }

  /** A pump on the gas takes what its stroke can use of the engine's power. */
  Delivery drivenBy(EnginePoint engine) throws SolveException {
    double spare = engine.brakePower() - parasitic;
    if (!(pump instanceof PressurePump pressure) || spare <= 0) {
      return atPower(spare);
    }
    Root.Residual curve =
        head -> {
          double flow =
              engine.speed()
                  * pressure.stroke(engine.speed(), engine.swing(), engine.compliance(), head);
          return flow * Math.min(1, spare / Math.max(1e-300, pressure.power(flow, head)));
        };
    Waterway.Crossing crossing = waterway.cross(curve, standingHead);
    double taken = Math.min(spare, pressure.power(crossing.flow(), crossing.head()));
    return delivery(crossing, taken, 1).braking(spare - taken);
  }

  /** What the pump takes at its highest speed or power, in W; empty if it has none. */
  OptionalDouble rating() {
    double power = Double.NaN;
    if (pump instanceof ElectricPump electric) {
      power = electric.highestPower(standingHead);
    } else if (pump instanceof ShaftPump turned) {
      double speed = turned.highestSpeed(standingHead);
      power =
          Double.isFinite(speed) ? 2 * Math.PI * speed * turned.torque(speed, standingHead) : speed;
    }
    return Double.isFinite(power) ? OptionalDouble.of(power) : OptionalDouble.empty();
  }

  private Delivery delivery(Waterway.Crossing crossing, double power, double headroom)
      throws SolveException {
    if (!(power >= (1 - 1e-6) * Water.hydraulicPower(crossing.flow(), crossing.head()))) {
      throw new SolveException(
          "the pump gives the water more than the %s that it takes"
              .formatted(Units.format(power, Dimension.POWER)));
    }
    return new Delivery(
        crossing.flow(),
        crossing.head(),
        power,
        Math.min(headroom, waterway.headroom(crossing.flow())),
        0);
  }
}
