package org.stirlab.sources.internal;

import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.weather.Conditions;

/** A dish's optics and its receiver's losses, by the relations of NREL's SAM. */
final class Dish implements HeatSource {
  /** From the housing to the air, in W/(m² K), over 1.5 times the cavity's area. */
  private static final double HOUSING = 1.5 * 20;

  private final double area;
  private final double absorbed;
  private final double opening;
  private final double cavityArea;
  private final double conductance;
  private final double openingFactor;
  private final double approach;
  private final double highestTemperature;
  private final double cutIn;
  private final double stowWind;

  Dish(Settings settings) {
    area = settings.quantity(SourceKeys.AREA);
    opening = area / settings.quantity(DishType.CONCENTRATION);
    cavityArea = opening * settings.quantity(DishType.CAVITY_AREA_RATIO);
    double surface = settings.quantity(DishType.ABSORPTANCE);
    absorbed =
        settings.quantity(DishType.REFLECTIVITY)
            * SourceKeys.clean(settings)
            * settings.quantity(DishType.UNSHADED)
            * settings.quantity(DishType.INTERCEPT)
            * surface
            / (surface + (1 - surface) * opening / cavityArea);
    conductance = cavityArea / (1 / settings.quantity(DishType.INSULATION) + 1 / HOUSING);
    double ratio = 1 / settings.quantity(DishType.CAVITY_RATIO);
    openingFactor = Math.pow(ratio, 1.12 - 0.982 * ratio);
    approach = settings.quantity(DishType.APPROACH);
    highestTemperature = settings.quantity(SourceKeys.HIGHEST_TEMPERATURE);
    cutIn = settings.quantity(DishType.CUT_IN);
    stowWind = settings.quantity(DishType.STOW_WIND);
  }

  @Override
  public double heat(Conditions weather, double wallTemperature) {
    double beam = weather.beamOnTracker();
    if (beam <= 0 || beam < cutIn || weather.windSpeed() > stowWind) {
      return 0;
    }
    double air = weather.airTemperature();
    double receiver = wallTemperature + approach;
    double convection =
        stineAndMcDonald(weather, receiver) + 0.1967 * Math.pow(weather.windSpeed(), 1.849);
    return beam * area * absorbed
        - opening * SourceKeys.emission(receiver, air)
        - (conductance + convection * cavityArea) * (receiver - air);
  }

  /**
   * Natural convection from the cavity, in W/(m² K): {@code Nu = 0.088 Gr^⅓ (Tr/Ta)^0.18
   * cos(elevation)^2.47 (d/D)^s}. The cavity's diameter cancels between Nu and Gr^⅓.
   */
  private double stineAndMcDonald(Conditions weather, double receiver) {
    double air = weather.airTemperature();
    // Sutherland's laws for air.
    double power = air * Math.sqrt(air);
    double conductivity = 2.495e-3 * power / (air + 194);
    double kinematic =
        1.458e-6 * power / (air + 110.4) * 287.05 * air / weather.site().airPressure();
    double buoyancy = 9.80665 * Math.max(0, receiver - air) / (air * kinematic * kinematic);
    double level = 1 - weather.cosZenith() * weather.cosZenith();
    return 0.088
        * conductivity
        * Math.cbrt(buoyancy)
        * Math.pow(receiver / air, 0.18)
        * Math.pow(level, 2.47 / 2)
        * openingFactor;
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
