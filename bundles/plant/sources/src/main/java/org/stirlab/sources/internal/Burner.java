package org.stirlab.sources.internal;

import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/**
 * A flame whose gas leaves the heater at the wall's temperature, and gives back a share of what it
 * still holds to the incoming air: {@code η = ηc (1 − (1 − r) (Tw − Ta) / (Tf − Ta))}.
 */
record Burner(
    double rating, double combustion, double flame, double recuperation, double highestTemperature)
    implements HeatSource {
  private static final Parameter POWER =
      SourceKeys.power("Greatest rate of fuel, by its lower heating value");
  private static final Parameter EFFICIENCY =
      SourceKeys.share("efficiency", "After unburnt fuel and the casing's loss");
  private static final Parameter FLAME_TEMPERATURE =
      Parameter.quantity("flame-temperature", Dimension.TEMPERATURE, "With unheated air")
          .atLeast(600)
          .atMost(3500);
  private static final Parameter RECUPERATION =
      Parameter.quantity("recuperation", Dimension.FRACTION, "Share of the flue's heat regained")
          .atLeast(0)
          .atMost(1);

  static Descriptor describe(
      String id, String title, double combustion, double flame, double recuperation) {
    return Descriptor.builder(id, title)
        .summary("Burns only what the engine takes. The defaults are assumed, typical values.")
        .parameter(POWER)
        .parameter(EFFICIENCY.byDefault(combustion))
        .parameter(FLAME_TEMPERATURE.byDefault(flame))
        .parameter(RECUPERATION.byDefault(recuperation))
        .parameter(SourceKeys.HIGHEST_TEMPERATURE.byDefault(1023.15))
        .build();
  }

  static Burner of(Settings settings) {
    double flame = settings.quantity(FLAME_TEMPERATURE);
    return new Burner(
        settings.quantity(POWER),
        settings.quantity(EFFICIENCY),
        flame,
        settings.quantity(RECUPERATION),
        Math.min(0.95 * flame, settings.quantity(SourceKeys.HIGHEST_TEMPERATURE)));
  }

  private double efficiency(Conditions weather, double wallTemperature) {
    double air = weather.airTemperature();
    return combustion
        * (1 - (1 - recuperation) * Math.max(0, wallTemperature - air) / (flame - air));
  }

  @Override
  public double heat(Conditions weather, double wallTemperature) {
    return rating * efficiency(weather, wallTemperature);
  }

  @Override
  public double fuel(Conditions weather, double wallTemperature, double heat) {
    return heat / efficiency(weather, wallTemperature);
  }
}
