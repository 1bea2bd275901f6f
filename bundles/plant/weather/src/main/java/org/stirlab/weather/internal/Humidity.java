package org.stirlab.weather.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.TableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Site;

/** The dew point from whichever forms of humidity a table has, after chapter 3 of FAO-56. */
final class Humidity {
  static final Parameter DEW_POINT = Parameter.quantity("dew-point", Dimension.TEMPERATURE, "");
  static final Parameter RELATIVE = Parameter.quantity("relative-humidity", Dimension.FRACTION, "");
  private static final Parameter HIGHEST =
      Parameter.quantity("highest-humidity", Dimension.FRACTION, "");
  private static final Parameter LOWEST =
      Parameter.quantity("lowest-humidity", Dimension.FRACTION, "");
  private static final Parameter VAPOUR =
      Parameter.quantity("vapour-pressure", Dimension.PRESSURE_DIFFERENCE, "");
  private static final Parameter DEFICIT =
      Parameter.quantity("vapour-pressure-deficit", Dimension.PRESSURE_DIFFERENCE, "");
  private static final Parameter WET_BULB =
      Parameter.quantity("wet-bulb", Dimension.TEMPERATURE, "");
  private static final Parameter SPECIFIC =
      Parameter.quantity("specific-humidity", Dimension.NUMBER.shownIn("g/kg"), "");
  static final List<Parameter> COLUMNS =
      List.of(DEW_POINT, RELATIVE, HIGHEST, LOWEST, VAPOUR, DEFICIT, WET_BULB, SPECIFIC);

  /** A ventilated psychrometer's constant, in 1/K (equation 16). */
  private static final double PSYCHROMETER = 0.000662;

  /** The molar mass of water over that of dry air. */
  private static final double MASS_RATIO = 0.622;

  /** Sensors read a little above saturation. */
  static final double MOST_RELATIVE = 1.1;

  private final Columns columns;
  private final double[] air;
  private final double[] ranges;
  private final double pressure;
  private final double[] relative;

  /**
   * @param ranges of the temperature within each row; empty if they are not known
   */
  Humidity(Columns columns, double[] air, double[] ranges, Site site) throws TableException {
    this.columns = columns;
    this.air = air;
    this.ranges = ranges;
    pressure = site.airPressure();
    relative = fractions(RELATIVE);
  }

  /** Under a heading with no unit, the values show whether they are percentages. */
  private double[] fractions(Parameter column) throws TableException {
    double[] values = columns.read(column);
    long above = Arrays.stream(values).filter(value -> value > MOST_RELATIVE).count();
    return above > Arrays.stream(values).filter(value -> value <= MOST_RELATIVE).count()
        ? Arrays.stream(values).map(value -> value / 100).toArray()
        : values;
  }

  /** Empty if the table has none. */
  double[] relative() {
    return relative;
  }

  /** In each row, from the surest form that it has. */
  double[] dewPoints() throws TableException {
    double[] given = columns.read(DEW_POINT);
    double[] dewPoints = new double[air.length];
    Arrays.setAll(dewPoints, row -> given.length > 0 ? given[row] : Double.NaN);
    double[] vapour = columns.read(VAPOUR);
    fill(dewPoints, vapour, row -> vapour[row]);
    double[] wet = columns.read(WET_BULB);
    fill(
        dewPoints,
        wet,
        row ->
            Fao56.saturationPressure(wet[row]) - PSYCHROMETER * pressure * (air[row] - wet[row]));
    if (ranges.length > 0) {
      double[] highest = fractions(HIGHEST);
      double[] lowest = fractions(LOWEST);
      // Equations 17 and 18: the air is dampest when it is coldest.
      IntToDoubleFunction atDawn = row -> share(highest[row], air[row] - ranges[row] / 2);
      IntToDoubleFunction atNoon = row -> share(lowest[row], air[row] + ranges[row] / 2);
      fill(
          dewPoints,
          highest.length > 0 ? lowest : highest,
          row -> (atDawn.applyAsDouble(row) + atNoon.applyAsDouble(row)) / 2);
      fill(dewPoints, highest, atDawn);
      fill(dewPoints, lowest, atNoon);
    }
    fill(dewPoints, relative, row -> share(relative[row], air[row]));
    double[] specific = columns.read(SPECIFIC);
    fill(
        dewPoints,
        specific,
        row -> specific[row] * pressure / (MASS_RATIO + (1 - MASS_RATIO) * specific[row]));
    double[] deficit = columns.read(DEFICIT);
    fill(dewPoints, deficit, row -> Fao56.saturationPressure(air[row]) - deficit[row]);
    return dewPoints;
  }

  /** The vapour pressure at a relative humidity; NaN if that is impossible. */
  static double share(double relative, double temperature) {
    return relative <= MOST_RELATIVE
        ? Math.min(1, relative) * Fao56.saturationPressure(temperature)
        : Double.NaN;
  }

  private static void fill(double[] dewPoints, double[] form, IntToDoubleFunction vapourPressure) {
    for (int row = 0; row < form.length; row++) {
      if (Double.isNaN(dewPoints[row])) {
        dewPoints[row] = Fao56.dewPoint(vapourPressure.applyAsDouble(row));
      }
    }
  }
}
