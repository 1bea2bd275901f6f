package org.stirlab.weather.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * One month's means, in SI.
 *
 * @param range of the temperature within a day
 * @param wind at a height of 10 m
 * @param dewPoint NaN if the humidity is not known
 */
record Month(
    double global,
    OptionalDouble direct,
    double air,
    double range,
    double dewPoint,
    OptionalDouble wind,
    OptionalDouble rain) {
  static final Dimension DAILY_LIGHT = Dimension.IRRADIANCE.shownIn("kWh/(m2 d)");
  private static final Parameter NUMBER =
      Parameter.count("month", "1 for January").atLeast(1).atMost(12).optional();
  static final Parameter GLOBAL =
      Parameter.quantity("global-horizontal", DAILY_LIGHT, "Mean light on level ground")
          .atLeast(0)
          .suchAs("5.6 kWh/m2/d");
  private static final Parameter DIRECT =
      Parameter.quantity("direct-normal", DAILY_LIGHT, "Mean beam; estimated if left out")
          .atLeast(0)
          .optional();
  private static final Parameter AIR =
      temperature("air-temperature", "Mean of the air; or give the highest and lowest")
          .atLeast(203.15)
          .atMost(323.15);
  private static final Parameter RANGE =
      Parameter.quantity(
              "temperature-range",
              Dimension.TEMPERATURE_DIFFERENCE,
              "Mean of each day's highest less its lowest")
          .atLeast(0)
          .atMost(40)
          .byDefault(10);
  private static final Parameter DEW_POINT =
      temperature("dew-point", "Mean; with no humidity, ET0 is Hargreaves's").atMost(313.15);
  private static final Parameter WIND =
      Parameter.quantity("wind-speed", Dimension.VELOCITY, "Mean at a height of 10 m")
          .atLeast(0)
          .atMost(30)
          .optional();
  private static final Parameter LOW_WIND =
      Parameter.quantity("wind-speed-2m", Dimension.VELOCITY, "The same, at a height of 2 m")
          .atLeast(0)
          .atMost(30)
          .optional();
  private static final Parameter VAPOUR =
      Parameter.quantity(
              "vapour-pressure", Dimension.PRESSURE_DIFFERENCE, "Mean, in place of the dew point")
          .above(0)
          .atMost(7000)
          .optional();
  private static final Parameter WARMEST =
      temperature("highest-temperature", "Mean of each day's highest");
  private static final Parameter COLDEST =
      temperature("lowest-temperature", "Mean of each day's lowest");
  private static final Parameter HUMIDITY =
      Parameter.quantity("relative-humidity", Dimension.FRACTION, "Mean, in place of the dew point")
          .above(0)
          .atMost(1)
          .optional();
  private static final Parameter RAIN =
      Parameter.quantity("rain", Dimension.LENGTH, "The month's total")
          .atLeast(0)
          .atMost(10)
          .optional();

  static Parameter[] columns() {
    return new Parameter[] {
      NUMBER, GLOBAL, DIRECT, AIR, RANGE, DEW_POINT, WIND, WARMEST, COLDEST, HUMIDITY, VAPOUR,
      LOW_WIND, RAIN
    };
  }

  private static Parameter temperature(String name, String help) {
    return Parameter.quantity(name, Dimension.TEMPERATURE, help)
        .atLeast(193.15)
        .atMost(333.15)
        .optional();
  }

  /** The twelve months of a plant file, January first. */
  static List<Month> all(Settings settings) throws SettingException {
    String key = WeatherKeys.MONTHS.name();
    List<Settings> rows = settings.rows(WeatherKeys.MONTHS);
    if (rows.size() != 12) {
      throw new SettingException(key, "has " + rows.size() + " rows; give twelve, January first");
    }
    List<Month> months = new ArrayList<>();
    for (Settings row : rows) {
      if (row.has(NUMBER) && row.count(NUMBER) != months.size() + 1) {
        throw new SettingException(key, "is out of order; put January first");
      }
      if (row.has(RAIN) != rows.get(0).has(RAIN)) {
        throw new SettingException(key, "has rain for some months only; write 0 for a dry one");
      }
      months.add(of(row, key + "." + (months.size() + 1)));
    }
    return months;
  }

  private static Month of(Settings row, String key) throws SettingException {
    boolean extremes = row.has(WARMEST);
    if (extremes != row.has(COLDEST) || !(extremes || row.has(AIR))) {
      throw new SettingException(
          key, "needs air-temperature, or both highest-temperature and lowest-temperature");
    }
    double range = extremes ? row.quantity(WARMEST) - row.quantity(COLDEST) : row.quantity(RANGE);
    if (range < 0) {
      throw new SettingException(key, "has its highest temperature below its lowest; swap them");
    }
    double air = row.has(AIR) ? row.quantity(AIR) : row.quantity(COLDEST) + range / 2;
    double vapour = Humidity.share(row.optionalQuantity(HUMIDITY).orElse(Double.NaN), air);
    return new Month(
        row.quantity(GLOBAL),
        row.optionalQuantity(DIRECT),
        air,
        range,
        row.optionalQuantity(DEW_POINT)
            .orElse(Fao56.dewPoint(row.optionalQuantity(VAPOUR).orElse(vapour))),
        row.has(LOW_WIND) && !row.has(WIND)
            ? OptionalDouble.of(row.quantity(LOW_WIND) / Fao56.windProfile(10))
            : row.optionalQuantity(WIND),
        row.optionalQuantity(RAIN));
  }
}
