package org.stirlab.sources.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/** A generating set whose fuel rises in a straight line with its load (Willans's line). */
@Component
public final class DieselType implements HeatSourceType {
  /** In W. Assumed: smaller sets run on petrol. */
  private static final double SMALLEST = 2000;

  private static final Parameter POWER = SourceKeys.power("Rated electric power");
  private static final Parameter EFFICIENCY =
      SourceKeys.share("efficiency", "From fuel to electricity at full load").byDefault(0.25);
  private static final Parameter IDLE_FUEL =
      Parameter.quantity("idle-fuel", Dimension.FRACTION, "Fuel at no load over that at full")
          .atLeast(0)
          .below(1)
          .byDefault(0.25);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("diesel", "Diesel generating set (a baseline, with no Stirling engine)")
          .summary(
              "Runs whenever the tank has room. It needs an electric pump. The defaults are"
                  + " assumed, typical values.")
          .parameter(POWER)
          .parameter(EFFICIENCY)
          .parameter(IDLE_FUEL)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    return new GeneratingSet(
        settings.quantity(POWER), settings.quantity(EFFICIENCY), settings.quantity(IDLE_FUEL));
  }

  @Override
  public List<Size> sizes(Settings settings) {
    return List.of(Size.of(POWER).atLeast(SMALLEST));
  }

  private record GeneratingSet(double rating, double efficiency, double idleFuel)
      implements HeatSource {
    @Override
    public double heat(Conditions weather, double wallTemperature) {
      return rating;
    }

    @Override
    public double fuel(Conditions weather, double wallTemperature, double heat) {
      return (idleFuel * rating + (1 - idleFuel) * heat) / efficiency;
    }

    @Override
    public Output output() {
      return Output.ELECTRICITY;
    }
  }
}
