package org.stirlab.pumps.internal;

import org.stirlab.api.plant.Size;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;

/** The keys that several pumps share. */
final class PumpKeys {
  static final Dimension HEAD = Dimension.LENGTH.shownIn("m");
  static final Parameter GEAR_RATIO =
      Parameter.quantity("gear-ratio", Dimension.NUMBER, "Turns of the engine to one of the pump")
          .atLeast(1e-3)
          .atMost(1e4)
          .byDefault(1);
  static final Parameter SUCTION_HEAD =
      Parameter.quantity("suction-head", HEAD, "Needed above the vapour pressure (NPSH)")
          .atLeast(0)
          .byDefault(2);

  private PumpKeys() {}

  /** The gears that bring an engine's highest speed to this one. */
  static Size gearing(double pumpSpeed) {
    return Size.of(GEAR_RATIO)
        .asGearing()
        .guessed(need -> need.speed().orElse(pumpSpeed) / pumpSpeed);
  }

  static Parameter efficiency(String name, String help) {
    return Parameter.quantity(name, Dimension.FRACTION, help).atLeast(0.001).atMost(1);
  }
}
