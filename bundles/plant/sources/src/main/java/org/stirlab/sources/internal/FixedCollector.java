package org.stirlab.sources.internal;

import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/**
 * A collector by its test curve: {@code q = η0 G − a1 ΔT − a2 ΔT²}, with G the light that passes
 * its cover.
 */
final class FixedCollector implements HeatSource {
  private static final Parameter OPTICAL_EFFICIENCY =
      SourceKeys.share("optical-efficiency", "η0, with the sun straight ahead");
  private static final Parameter LINEAR_LOSS =
      Parameter.quantity("linear-loss", Dimension.HEAT_TRANSFER_COEFFICIENT, "The curve's a1")
          .atLeast(0);
  private static final Parameter QUADRATIC_LOSS =
      Parameter.quantity(
              "quadratic-loss",
              Dimension.of("quadratic loss coefficient", "W/(m2 K2)", "W/(m2 K2)"),
              "The curve's a2")
          .atLeast(0);
  private static final Parameter APPROACH = SourceKeys.approach(5);

  private final double area;
  private final Plane plane;
  private final Incidence cover;
  private final double opticalEfficiency;
  private final double linearLoss;
  private final double quadraticLoss;
  private final double approach;
  private final double highestTemperature;

  FixedCollector(Settings settings) {
    area = settings.quantity(SourceKeys.AREA);
    plane = Plane.of(settings);
    cover = new Incidence.Ashrae(settings.quantity(Incidence.Ashrae.COEFFICIENT));
    opticalEfficiency = settings.quantity(OPTICAL_EFFICIENCY) * SourceKeys.clean(settings);
    linearLoss = settings.quantity(LINEAR_LOSS);
    quadraticLoss = settings.quantity(QUADRATIC_LOSS);
    approach = settings.quantity(APPROACH);
    highestTemperature = settings.quantity(SourceKeys.HIGHEST_TEMPERATURE);
  }

  static Descriptor describe(
      String id,
      String title,
      double optical,
      double incidence,
      double linear,
      double quadratic,
      double highest) {
    return Descriptor.builder(id, title)
        .summary("Takes a data sheet's efficiency curve. The defaults are assumed, typical values.")
        .parameter(SourceKeys.AREA)
        .parameters(Plane.PARAMETERS)
        .parameter(OPTICAL_EFFICIENCY.byDefault(optical))
        .parameter(Incidence.Ashrae.COEFFICIENT.byDefault(incidence))
        .parameter(SourceKeys.SOILING)
        .parameter(LINEAR_LOSS.byDefault(linear))
        .parameter(QUADRATIC_LOSS.byDefault(quadratic))
        .parameter(APPROACH)
        .parameter(SourceKeys.HIGHEST_TEMPERATURE.byDefault(highest))
        .build();
  }

  @Override
  public double heat(Conditions weather, double wallTemperature) {
    double excess = Math.max(0, wallTemperature + approach - weather.airTemperature());
    return area * plane.transmitted(weather, cover) * opticalEfficiency
        - area * (linearLoss + quadraticLoss * excess) * excess;
  }

  @Override
  public double sunlight(Conditions weather) {
    return area * plane.irradiance(weather);
  }

  @Override
  public double highestTemperature() {
    return highestTemperature;
  }

  @Override
  public double area() {
    return area;
  }
}
