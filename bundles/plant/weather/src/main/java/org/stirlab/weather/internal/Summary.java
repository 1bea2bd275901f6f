package org.stirlab.weather.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.Weather;

/** What weather holds: its totals, and its monthly means in the form that the generator takes. */
record Summary(List<Value> values, List<Trace> traces, List<String> warnings) implements Findings {
  private static final Dimension IRRADIATION = Dimension.of("irradiation", "J/m2", "kWh/m2");

  static Summary of(Weather weather) {
    Site site = weather.site();
    double duration = weather.step() * weather.steps().size();
    List<Value> values =
        new ArrayList<>(
            List.of(
                Value.of("latitude", WeatherKeys.DEGREES, site.latitude()),
                Value.of("longitude", WeatherKeys.DEGREES, site.longitude()),
                Value.of("elevation", Dimension.LENGTH.shownIn("m"), site.elevation()),
                Value.of("utc-offset", Dimension.TIME.shownIn("h"), site.utcOffset()),
                Value.of("rows", Dimension.NUMBER, weather.steps().size()),
                Value.of("step", Dimension.TIME.shownIn("min"), weather.step()),
                Value.of("duration", Dimension.TIME.shownIn("d"), duration),
                Value.of(
                    "global-horizontal", IRRADIATION, weather.total(Conditions::globalHorizontal)),
                Value.of("direct-normal", IRRADIATION, weather.total(Conditions::directNormal)),
                Value.of(
                    "diffuse-horizontal",
                    IRRADIATION,
                    weather.total(Conditions::diffuseHorizontal)),
                Value.of("beam-on-trough", IRRADIATION, weather.total(Conditions::beamOnTrough)),
                Value.of(
                    "air-temperature",
                    Dimension.TEMPERATURE,
                    weather.total(Conditions::airTemperature) / duration),
                Value.of(
                    "wind-speed",
                    Dimension.VELOCITY,
                    weather.total(Conditions::windSpeed) / duration),
                Value.of(
                    "reference-evapotranspiration",
                    Dimension.LENGTH,
                    weather.total(Conditions::evapotranspiration))));
    List<String> warnings = new ArrayList<>(weather.warnings());
    if (weather.hasRain()) {
      values.add(Value.of("rain", Dimension.LENGTH, weather.total(Conditions::rain)));
    } else {
      warnings.add(
          "The file gives no rain that can be used; for a crop, give each month's as weather.rain in the plant"
              + " file.");
    }
    return new Summary(List.copyOf(values), List.of(months(weather)), List.copyOf(warnings));
  }

  private static Trace months(Weather weather) {
    Map<Integer, List<List<Conditions>>> months = new TreeMap<>();
    int[] starts = weather.dayStarts();
    for (int day = 0; day + 1 < starts.length; day++) {
      List<Conditions> steps = weather.steps().subList(starts[day], starts[day + 1]);
      months
          .computeIfAbsent(steps.get(0).start().getMonthValue(), key -> new ArrayList<>())
          .add(steps);
    }
    Collection<List<List<Conditions>>> days = months.values();
    Trace.Builder trace =
        Trace.builder("months")
            .column(
                "month", Dimension.NUMBER, months.keySet().stream().mapToDouble(n -> n).toArray())
            .column(
                "global-horizontal", Month.DAILY_LIGHT, means(days, Conditions::globalHorizontal))
            .column("direct-normal", Month.DAILY_LIGHT, means(days, Conditions::beamOnTracker))
            .column(
                "air-temperature", Dimension.TEMPERATURE, means(days, Conditions::airTemperature))
            .column(
                "temperature-range",
                Dimension.TEMPERATURE_DIFFERENCE,
                days.stream()
                    .mapToDouble(
                        month -> month.stream().mapToDouble(Summary::range).average().orElseThrow())
                    .toArray());
    if (weather.steps().stream().allMatch(step -> step.dewPoint().isPresent())) {
      trace.column(
          "dew-point", Dimension.TEMPERATURE, means(days, step -> step.dewPoint().orElseThrow()));
    }
    return trace
        .column("wind-speed", Dimension.VELOCITY, means(days, Conditions::windSpeed))
        .build();
  }

  private static double range(List<Conditions> day) {
    var air = day.stream().mapToDouble(Conditions::airTemperature).summaryStatistics();
    return air.getMax() - air.getMin();
  }

  private static double[] means(
      Collection<List<List<Conditions>>> months, ToDoubleFunction<Conditions> quantity) {
    return months.stream()
        .mapToDouble(
            days ->
                days.stream().flatMap(List::stream).mapToDouble(quantity).average().orElseThrow())
        .toArray();
  }

  @Override
  public List<Loss> losses() {
    return List.of();
  }
}
