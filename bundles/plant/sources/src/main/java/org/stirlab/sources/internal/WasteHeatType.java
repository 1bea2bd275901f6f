package org.stirlab.sources.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/** A hot stream past an isothermal wall: {@code Q = ε ṁ cp (Ts − Tw)}. */
@Component
public final class WasteHeatType implements HeatSourceType {
  private static final Parameter TEMPERATURE =
      Parameter.quantity("temperature", Dimension.TEMPERATURE, "Of the arriving stream")
          .above(273.15)
          .atMost(2500)
          .suchAs("450 °C");
  private static final Parameter MASS_FLOW =
      Parameter.quantity("mass-flow", Dimension.MASS_FLOW, "Of the stream")
          .above(0)
          .atMost(1e4)
          .suchAs("0.1 kg/s");
  private static final Parameter SPECIFIC_HEAT =
      Parameter.quantity("specific-heat", Dimension.SPECIFIC_HEAT, "Of the stream")
          .above(0)
          .atMost(20_000)
          .byDefault(1100);
  private static final Parameter EFFECTIVENESS =
      SourceKeys.share("effectiveness", "Of the exchanger at the hot wall").byDefault(0.7);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("waste-heat", "Steady stream of hot gas or liquid")
          .parameter(TEMPERATURE)
          .parameter(MASS_FLOW)
          .parameter(SPECIFIC_HEAT)
          .parameter(EFFECTIVENESS)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    return new HotStream(
        settings.quantity(TEMPERATURE),
        settings.quantity(EFFECTIVENESS)
            * settings.quantity(MASS_FLOW)
            * settings.quantity(SPECIFIC_HEAT));
  }

  private record HotStream(double highestTemperature, double conductance) implements HeatSource {
    @Override
    public double heat(Conditions weather, double wallTemperature) {
      return conductance * (highestTemperature - wallTemperature);
    }
  }
}
