package org.stirlab.weather.internal;

import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Site;

/**
 * Reference evapotranspiration after Allen and others, FAO Irrigation and Drainage Paper 56, whose
 * equation numbers these are. All in SI: K, Pa, m/s, radiation in J/m², and ET0 in m of depth.
 */
final class Fao56 {
  private static final double FREEZING = 273.15;
  private static final double STEFAN_BOLTZMANN = 4.903e-3 / Draft.DAY;
  private static final double GRASS_ABSORPTANCE = 0.77;

  /** The depth that a J/m² evaporates, in m. */
  private static final double DEPTH_PER_ENERGY = 0.408e-9;

  private final Site site;
  private final double psychrometricConstant;

  Fao56(Site site) {
    this.site = site;
    psychrometricConstant = 0.665e-3 * site.airPressure();
  }

  /** Equation 11. */
  static double saturationPressure(double temperature) {
    return 610.8 * Math.exp(17.27 * (temperature - FREEZING) / (temperature - FREEZING + 237.3));
  }

  /** The inverse of equation 11. */
  static double dewPoint(double vapourPressure) {
    double logarithm = Math.log(vapourPressure / 610.8);
    return FREEZING + 237.3 * logarithm / (17.27 - logarithm);
  }

  /** The wind at 2 m over that at this height (equation 47). */
  static double windProfile(double height) {
    return height == 2 ? 1 : 4.87 / Math.log(67.8 * height - 5.42);
  }

  /** A day's radiation on level ground above the atmosphere (equation 21). */
  double extraterrestrial(int dayOfYear) {
    double latitude = Math.toRadians(site.latitude());
    double declination = declination(dayOfYear);
    double sunset = sunset(dayOfYear);
    return Draft.DAY
        / Math.PI
        * Conditions.extraterrestrial(dayOfYear)
        * (sunset * Math.sin(latitude) * Math.sin(declination)
            + Math.cos(latitude) * Math.cos(declination) * Math.sin(sunset));
  }

  /** Equation 24. */
  private static double declination(int dayOfYear) {
    return 0.409 * Math.sin(2 * Math.PI * dayOfYear / 365 - 1.39);
  }

  /** The sun's hour angle as it sets (equation 25). */
  private double sunset(int dayOfYear) {
    double cosine = -Math.tan(Math.toRadians(site.latitude())) * Math.tan(declination(dayOfYear));
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }

  /** A day's radiation from how long the sun shone, in s, by Angstrom's formula (equation 35). */
  double fromSunshine(double sunshine, int dayOfYear) {
    double daylight = Math.max(1, Draft.DAY * sunset(dayOfYear) / Math.PI);
    return (0.25 + 0.5 * Math.min(1, sunshine / daylight)) * extraterrestrial(dayOfYear);
  }

  /** A day's radiation over that of a clear day (equation 37), kept from 0.3 to 1. */
  double relativeSun(double radiation, int dayOfYear) {
    double clear = (0.75 + 2e-5 * site.elevation()) * extraterrestrial(dayOfYear);
    return clear > 0 ? Math.max(0.3, Math.min(1, radiation / clear)) : 0.3;
  }

  /**
   * The state of the air: its extremes over the period, its vapour pressure and its wind at 2 m.
   */
  record Air(double coldest, double warmest, double vapourPressure, double wind) {}

  /**
   * Penman-Monteith for a day (equation 6).
   *
   * @param soilHeat the heat that goes into the ground; none for a single day
   */
  double daily(Air air, double radiation, int dayOfYear, double soilHeat) {
    double net = netRadiation(air, radiation, relativeSun(radiation, dayOfYear), Draft.DAY);
    return penmanMonteith(air, net - soilHeat, Draft.DAY);
  }

  /** Penman-Monteith for an hour or less (equations 45, 46 and 53). */
  double hourly(Air air, double radiation, double relativeSun, double duration) {
    double net = netRadiation(air, radiation, relativeSun, duration);
    return penmanMonteith(air, net * (radiation > 0 ? 0.9 : 0.5), duration);
  }

  /** Hargreaves's equation (52) for a day, which needs temperatures alone. */
  double hargreaves(double coldest, double warmest, int dayOfYear) {
    return 0.0023
        * ((coldest + warmest) / 2 - FREEZING + 17.8)
        * Math.sqrt(warmest - coldest)
        * DEPTH_PER_ENERGY
        * extraterrestrial(dayOfYear);
  }

  /** Equations 38 to 40. */
  private static double netRadiation(
      Air air, double radiation, double relativeSun, double duration) {
    double emitted = STEFAN_BOLTZMANN * duration * (fourth(air.coldest) + fourth(air.warmest)) / 2;
    return GRASS_ABSORPTANCE * radiation
        - emitted
            * (0.34 - 0.14 * Math.sqrt(air.vapourPressure / 1e3))
            * (1.35 * relativeSun - 0.35);
  }

  private double penmanMonteith(Air air, double energy, double duration) {
    double mean = (air.coldest + air.warmest) / 2;
    double atMean = saturationPressure(mean);
    double saturation =
        air.coldest == air.warmest
            ? atMean
            : (saturationPressure(air.coldest) + saturationPressure(air.warmest)) / 2;
    double slope = 4098 * atMean / ((mean - FREEZING + 237.3) * (mean - FREEZING + 237.3));
    double drying =
        900e-6 * duration / Draft.DAY / mean * air.wind * (saturation - air.vapourPressure);
    return (DEPTH_PER_ENERGY * slope * energy + psychrometricConstant * drying)
        / (slope + psychrometricConstant * (1 + 0.34 * air.wind));
  }

  private static double fourth(double number) {
    return number * number * number * number;
  }
}
