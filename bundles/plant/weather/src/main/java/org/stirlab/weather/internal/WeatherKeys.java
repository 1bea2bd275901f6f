package org.stirlab.weather.internal;

import java.util.List;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;

/** The keys of a plant file's {@code weather} section. */
final class WeatherKeys {
  /** Places are kept in degrees, as every map and weather file gives them. */
  static final Dimension DEGREES = Dimension.of("latitude or longitude", "deg", "deg");

  static final Parameter FILE =
      Parameter.file("weather.file", "A weather file, in place of monthly means").optional();
  static final Parameter CLOCK_SHIFT =
      Parameter.quantity(
              "weather.clock-shift",
              Dimension.TIME.shownIn("h"),
              "Added to each stamp of the file, to mend its clock")
          .atLeast(-Draft.DAY)
          .atMost(Draft.DAY)
          .suchAs("3 h")
          .optional();
  static final Parameter LATITUDE =
      Parameter.quantity("weather.latitude", DEGREES, "North of the equator")
          .atLeast(-90)
          .atMost(90)
          .suchAs("8.98 deg")
          .optional();
  static final Parameter LONGITUDE =
      Parameter.quantity("weather.longitude", DEGREES, "East of Greenwich")
          .atLeast(-180)
          .atMost(180)
          .suchAs("38.8 deg")
          .optional();
  static final Parameter ELEVATION =
      Parameter.quantity("weather.elevation", Dimension.LENGTH.shownIn("m"), "Height above the sea")
          .atLeast(-500)
          .atMost(9000)
          .byDefault(0);
  static final Parameter UTC_OFFSET =
      Parameter.quantity(
              "weather.utc-offset",
              Dimension.TIME.shownIn("h"),
              "Local standard time less UTC; from the longitude if left out")
          .atLeast(-12 * Draft.HOUR)
          .atMost(14 * Draft.HOUR)
          .optional();
  static final Parameter MONTHS =
      Parameter.rows("weather.months", "Twelve monthly means", Month.columns()).optional();
  static final Parameter RAIN =
      Parameter.quantities("weather.rain", Dimension.LENGTH, "Each month's rain, January first")
          .atLeast(0)
          .atMost(10)
          .optional();
  static final Parameter SEED =
      Parameter.count("weather.seed", "Picks one of the years that fit the means").byDefault(1);
  static final Parameter YEARS =
      Parameter.count("weather.years", "How many years to generate")
          .atLeast(1)
          .atMost(30)
          .byDefault(1);

  static final List<Parameter> ALL =
      List.of(
          FILE, CLOCK_SHIFT, LATITUDE, LONGITUDE, ELEVATION, UTC_OFFSET, MONTHS, RAIN, SEED, YEARS);

  private WeatherKeys() {}
}
