package org.stirlab.weather.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Observations.Quantity;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.Weather;

/** Equal steps of weather while they are being repaired; NaN marks what is still missing. */
final class Draft {
  static final int HOUR = 3600;
  static final int DAY = 86_400;

  final Site site;
  final int step;

  /** Local standard time, in seconds since 1970. */
  final long[] starts;

  /** The file's line for each step, or that of the row after a gap. */
  final int[] lines;

  final Sun[] suns;
  final List<String> warnings = new ArrayList<>();
  private final Map<Quantity, double[]> columns = new EnumMap<>(Quantity.class);

  Draft(Site site, int step, int size) {
    this.site = site;
    this.step = step;
    starts = new long[size];
    lines = new int[size];
    suns = new Sun[size];
    for (Quantity quantity : Quantity.values()) {
      double[] values = new double[size];
      Arrays.fill(values, Double.NaN);
      columns.put(quantity, values);
    }
  }

  int size() {
    return starts.length;
  }

  /** The values themselves, to read or change. Wind is at 10 m. */
  double[] column(Quantity quantity) {
    return requireNonNull(columns.get(quantity));
  }

  boolean has(Quantity quantity) {
    return Arrays.stream(column(quantity)).anyMatch(value -> !Double.isNaN(value));
  }

  LocalDateTime start(int index) {
    return LocalDateTime.ofEpochSecond(starts[index], 0, ZoneOffset.UTC);
  }

  int dayOfYear(int index) {
    return start(index).getDayOfYear();
  }

  /** Sun and temperature must be complete by now. */
  Weather finish() {
    double[] evapotranspiration = Evapotranspiration.rates(this);
    double[] global = column(Quantity.GLOBAL_HORIZONTAL);
    double[] direct = column(Quantity.DIRECT_NORMAL);
    double[] diffuse = column(Quantity.DIFFUSE_HORIZONTAL);
    double[] wind = column(Quantity.WIND_SPEED);
    double[] rain = column(Quantity.RAIN);
    List<Conditions> steps = new ArrayList<>(size());
    Conditions.Builder builder = Conditions.builder().site(site);
    for (int i = 0; i < size(); i++) {
      steps.add(
          builder
              .start(start(i))
              .sun(suns[i].zenith(), suns[i].azimuth())
              .irradiance(global[i], direct[i], diffuse[i])
              .airTemperature(column(Quantity.AIR_TEMPERATURE)[i])
              .dewPoint(column(Quantity.DEW_POINT)[i])
              .windSpeed(Double.isNaN(wind[i]) ? Evapotranspiration.USUAL_WIND : wind[i])
              .rain(Double.isNaN(rain[i]) ? 0 : rain[i] / step)
              .evapotranspiration(evapotranspiration[i])
              .build());
    }
    warnings.addAll(RainCheck.doubts(steps, step));
    return Weather.builder(step, steps).hasRain(has(Quantity.RAIN)).warnings(warnings).build();
  }
}
