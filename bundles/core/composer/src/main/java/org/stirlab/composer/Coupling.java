package org.stirlab.composer;

import org.stirlab.api.model.SolveException;

/** Finds the point at which source, engine and pump agree. One coupling serves one run. */
interface Coupling {
  /**
   * @param atRest whether the plant stood still at the end of the step before
   */
  Duty settle(Supply supply, Load load, boolean atRest) throws SolveException;

  /** A source of electricity gives the pump all that the pump and the well can take. */
  static Duty direct(Supply supply, Load load, boolean atRest) throws SolveException {
    double offer = supply.offer(supply.weather().airTemperature()) - load.parasitic();
    Load.Delivery delivery = load.atPower(offer);
    if (delivery.headroom() >= 0) {
      return Duty.of(null, offer + load.parasitic(), delivery, false);
    }
    double power =
        Root.between(
            trial -> load.atPower(trial).headroom(), 0, 1, offer, delivery.headroom(), 1e-9);
    return Duty.of(null, power + load.parasitic(), load.atPower(power), true);
  }
}
