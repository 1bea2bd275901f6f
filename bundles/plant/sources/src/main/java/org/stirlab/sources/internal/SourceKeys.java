package org.stirlab.sources.internal;

import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** The keys that several sources share. */
final class SourceKeys {
  /** In W/(m² K⁴). */
  static final double STEFAN_BOLTZMANN = 5.670374419e-8;

  static final Parameter AREA =
      Parameter.quantity("area", Dimension.AREA.shownIn("m2"), "Aperture that gathers the sun")
          .above(0)
          .atMost(1e6);
  static final Parameter HIGHEST_TEMPERATURE =
      Parameter.quantity(
              "highest-temperature", Dimension.TEMPERATURE, "Hottest wall that it may make")
          .above(273.15)
          .atMost(2000);

  static final Parameter SOILING =
      Parameter.quantity(
              "soiling", Dimension.FRACTION, "Light lost to dirt, as a mean between cleanings")
          .atLeast(0)
          .below(1)
          .byDefault(0);

  private SourceKeys() {}

  /** The share of the light that dirt leaves. */
  static double clean(Settings settings) {
    return 1 - settings.quantity(SOILING);
  }

  static Parameter share(String name, String help) {
    return Parameter.quantity(name, Dimension.FRACTION, help).above(0).atMost(1);
  }

  static Parameter power(String help) {
    return Parameter.quantity("power", Dimension.POWER.shownIn("kW"), help).above(0).atMost(1e9);
  }

  /** How much hotter the absorber is than the engine's wall. */
  static Parameter approach(double usual) {
    return Parameter.quantity(
            "approach", Dimension.TEMPERATURE_DIFFERENCE, "Absorber's excess over the hot wall")
        .atLeast(0)
        .atMost(500)
        .byDefault(usual);
  }

  /** A black body's net emission, in W/m². */
  static double emission(double surface, double surroundings) {
    return STEFAN_BOLTZMANN
        * (surface * surface * surface * surface
            - surroundings * surroundings * surroundings * surroundings);
  }
}
