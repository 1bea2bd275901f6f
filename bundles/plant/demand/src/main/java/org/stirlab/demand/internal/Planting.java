package org.stirlab.demand.internal;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * One crop on one area, sown on the same date each year, with FAO-56's single crop coefficient.
 *
 * @param stages the days of the initial, development, mid-season and late stages
 * @param coefficients Kc at the start, at mid-season and at the end
 */
record Planting(double area, MonthDay sown, List<Double> stages, List<Double> coefficients) {
  /**
   * FAO-56, tables 11 and 12: tomato in an arid region; maize for dry grain and wheat in East
   * Africa. Four stages in days, then three coefficients.
   */
  private static final Map<String, double[]> CROPS =
      Map.of(
          "tomato", new double[] {30, 40, 40, 25, 0.6, 1.15, 0.8},
          "maize", new double[] {30, 50, 60, 40, 0.3, 1.2, 0.35},
          "wheat", new double[] {15, 30, 65, 40, 0.3, 1.15, 0.25});

  private static final Parameter CROP =
      Parameter.choice(
              "crop",
              "Gives FAO-56's stages and coefficients; leave it out to give your own",
              CROPS.keySet().stream().sorted().toArray(String[]::new))
          .optional();
  private static final Parameter AREA =
      Parameter.quantity("area", Dimension.AREA.shownIn("ha"), "Planted").above(0).atMost(1e9);
  private static final List<Parameter> STAGES =
      Stream.of("initial-stage", "development-stage", "mid-stage", "late-stage")
          .map(
              stage ->
                  Parameter.quantity(stage, Dimension.TIME.shownIn("d"), "Length of this stage")
                      .atLeast(0)
                      .optional())
          .toList();
  private static final List<Parameter> COEFFICIENTS =
      Stream.of("kc-initial", "kc-mid", "kc-end")
          .map(
              name ->
                  Parameter.quantity(name, Dimension.NUMBER, "Crop's evapotranspiration over ET0")
                      .atLeast(0)
                      .atMost(2)
                      .suchAs("1.15")
                      .optional())
          .toList();

  static Parameter[] columns() {
    return Stream.of(List.of(CROP, AREA, YearlyDate.MONTH, YearlyDate.DAY), STAGES, COEFFICIENTS)
        .flatMap(List::stream)
        .toArray(Parameter[]::new);
  }

  static Planting of(Settings row, String key) throws SettingException {
    List<Double> stages = numbers(row, key, STAGES, 0, Window.DAY);
    if (stages.stream().mapToDouble(days -> days).sum() > 366) {
      throw new SettingException(key, "has stages that last over a year; shorten them");
    }
    return new Planting(
        row.quantity(AREA),
        YearlyDate.of(row, key),
        stages,
        numbers(row, key, COEFFICIENTS, STAGES.size(), 1));
  }

  private static List<Double> numbers(
      Settings row, String key, List<Parameter> columns, int first, double unit)
      throws SettingException {
    double[] usual = row.has(CROP) ? CROPS.get(row.choice(CROP)) : null;
    List<Double> numbers = new ArrayList<>();
    for (Parameter column : columns) {
      if (row.has(column)) {
        numbers.add(row.quantity(column) / unit);
      } else if (usual != null) {
        numbers.add(usual[first + numbers.size()]);
      } else {
        throw new SettingException(key + "." + column.name(), "is missing; add it, or name a crop");
      }
    }
    return List.copyOf(numbers);
  }

  /** Kc on a date (FAO-56, equation 66); empty outside the season. */
  OptionalDouble coefficient(LocalDate date) {
    LocalDate sowing = sown.atYear(date.getYear());
    sowing = sowing.isAfter(date) ? sown.atYear(date.getYear() - 1) : sowing;
    double day = (double) (date.toEpochDay() - sowing.toEpochDay() + 1);
    for (int stage = 0; stage < stages.size(); stage++) {
      if (day <= stages.get(stage)) {
        double from = coefficients.get(stage / 2);
        double to = coefficients.get((stage + 1) / 2);
        return OptionalDouble.of(from + (to - from) * day / stages.get(stage));
      }
      day -= stages.get(stage);
    }
    return OptionalDouble.empty();
  }
}
