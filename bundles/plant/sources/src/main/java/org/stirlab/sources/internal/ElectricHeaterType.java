package org.stirlab.sources.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/** A resistance heater, as on a test bench. */
@Component
public final class ElectricHeaterType implements HeatSourceType {
  private static final Parameter POWER = SourceKeys.power("Greatest electric power");
  private static final Parameter CONDUCTANCE =
      Parameter.quantity("conductance", Dimension.CONDUCTANCE, "Loss to the air")
          .atLeast(0)
          .byDefault(0);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("electric-heater", "Electric heater with a thermostat")
          .summary("Its electricity is counted and priced as fuel.")
          .parameter(POWER)
          .parameter(CONDUCTANCE)
          .parameter(SourceKeys.HIGHEST_TEMPERATURE.byDefault(1023.15))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    return new Heater(
        settings.quantity(POWER),
        settings.quantity(CONDUCTANCE),
        settings.quantity(SourceKeys.HIGHEST_TEMPERATURE));
  }

  private record Heater(double rating, double conductance, double highestTemperature)
      implements HeatSource {
    @Override
    public double heat(Conditions weather, double wallTemperature) {
      return rating - loss(weather, wallTemperature);
    }

    @Override
    public double fuel(Conditions weather, double wallTemperature, double heat) {
      return heat + loss(weather, wallTemperature);
    }

    private double loss(Conditions weather, double wallTemperature) {
      return conductance * Math.max(0, wallTemperature - weather.airTemperature());
    }
  }
}
