package org.stirlab.numerics;

import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.model.NotApplicableException;

/** The cooler's wall, where a resistance lies between it and its coolant. */
public final class CoolerWall {

  private CoolerWall() {}

  /**
   * In K/W, and zero if there is none. Refuses one on another exchanger, where it would do nothing.
   */
  public static double resistance(Engine engine) throws NotApplicableException {
    if (resistance(engine.heater()) > 0 || resistance(engine.regenerator()) > 0) {
      throw new NotApplicableException(
          (resistance(engine.heater()) > 0 ? "heater" : "regenerator") + ".coolant-conductance",
          "is for the cooler alone; remove it");
    }
    return resistance(engine.cooler());
  }

  private static double resistance(HeatExchanger exchanger) {
    return exchanger.passage().map(Passage::coolantResistance).orElse(0.0);
  }
}
