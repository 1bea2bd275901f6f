package org.stirlab.weather.internal;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.Heading;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.table.Times;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Quantity;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;

/** Reads the weather in a table's columns, whichever format the table came in. */
final class Columns {
  private static final Dimension IRRADIATION = Dimension.of("irradiation", "J/m2", "Wh/m2");

  static final Parameter GLOBAL = column("global-horizontal", Dimension.IRRADIANCE);
  static final Parameter DIRECT = column("direct-normal", Dimension.IRRADIANCE);
  static final Parameter DIFFUSE = column("diffuse-horizontal", Dimension.IRRADIANCE);
  static final Parameter AIR = column("air-temperature", Dimension.TEMPERATURE);
  static final Parameter WIND = column("wind-speed", Dimension.VELOCITY);
  static final Parameter RAIN = column("rain", Dimension.LENGTH);
  private static final Parameter SUNSHINE = column("sunshine", Dimension.TIME.shownIn("h"));
  private static final Parameter WARMEST = column("highest-temperature", Dimension.TEMPERATURE);
  private static final Parameter COLDEST = column("lowest-temperature", Dimension.TEMPERATURE);
  private static final Parameter RANGE =
      column("temperature-range", Dimension.TEMPERATURE_DIFFERENCE);
  private static final Parameter LOW_WIND = column("wind-speed-2m", Dimension.VELOCITY);
  private static final Parameter HIGH_WIND = column("wind-speed-10m", Dimension.VELOCITY);

  /** It is not read, but must not be offered as a slip for the vapour's pressure. */
  private static final Parameter AIR_PRESSURE = column("air-pressure", Dimension.PRESSURE);

  /** Light may also be the sum over a step, and rain a rate. */
  static final List<Parameter> ALL =
      Stream.of(
              List.of(GLOBAL, DIRECT, DIFFUSE, AIR, WIND, RAIN),
              Humidity.COLUMNS,
              List.of(SUNSHINE, WARMEST, COLDEST, RANGE, LOW_WIND, HIGH_WIND, AIR_PRESSURE),
              Stream.of(GLOBAL, DIRECT, DIFFUSE)
                  .map(each -> column(each.name(), IRRADIATION))
                  .toList(),
              List.of(column(RAIN.name(), Dimension.VELOCITY)),
              Times.COLUMNS)
          .flatMap(List::stream)
          .toList();

  private final Table table;
  private final Site site;
  private final long[] stamps;
  private final double step;
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
  private final Map<String, Double> missingFrom = new HashMap<>();

  /**
   * @param time each row's stamp, on the file's clock
   */
  Columns(Table table, Site site, IntFunction<LocalDateTime> time) {
    this.table = table;
    this.site = site;
    stamps =
        IntStream.range(0, table.size())
            .mapToLong(row -> time.apply(row).toEpochSecond(ZoneOffset.UTC))
            .toArray();
    step = stamps.length == 1 ? Draft.DAY : Timeline.usualGap(stamps);
  }

  static Parameter column(String name, Dimension dimension) {
    return Parameter.quantity(name, dimension, "");
  }

  static String label(Quantity quantity) {
    return quantity.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** W/m2, °C, %, m/s or mm. */
  static String usualUnit(String name) {
    return ALL.stream()
        .filter(column -> column.name().equals(name))
        .map(column -> column.dimension().displayUnit())
        .findFirst()
        .orElse("");
  }

  /** The table from a row of headings on, with the usual unit for each column that states none. */
  static Table inUsualUnits(Grid grid, int headingRow) throws TableException {
    Table table = Table.of(grid.rows(headingRow, grid.size()), ALL);
    List<Heading> headings = table.headings();
    for (int column = 0; column < headings.size(); column++) {
      if (headings.get(column).isKnown() && headings.get(column).unit().isEmpty()) {
        table.setUnit(column, usualUnit(headings.get(column).name()));
      }
    }
    return table;
  }

  /** The times of a table whose rows must have dates. */
  static Times times(Table table) throws TableException {
    Times times = Times.of(table);
    if (!times.hasDates()) {
      throw table.fault(
          "",
          table.column("month") >= 0 && table.column("day") < 0
              ? "holds monthly means; name it in a plant file as weather.months"
              : "not every row has a date; add a column headed time, as in 2024-01-31 13:00");
    }
    return times;
  }

  /** Passes over the columns that every file of a format has, and that Stirlab has no use for. */
  static void passOver(Table table, String headings) {
    List<Heading> all = table.headings();
    IntStream.range(0, all.size())
        .filter(column -> all.get(column).text().matches(headings))
        .forEach(table::use);
  }

  /** Takes a column's values from this one up, in SI, as missing. */
  Columns missingFrom(Parameter column, double si) {
    missingFrom.put(column.name(), si);
    return this;
  }

  /** Takes a quantity that the reader has worked out for each row. */
  void with(Quantity quantity, double[] column) {
    values.put(quantity, column);
  }

  /** Adds the rows, and the table's warnings. */
  Observations into(Observations.Builder rows) throws TableException, WeatherException {
    fill(rows);
    table.warnings().forEach(warning -> rows.warning(sentence(warning)));
    return rows.build();
  }

  private static String sentence(String words) {
    boolean named = !words.matches("(th|line |\\d).*");
    return (named ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1))
        + (words.endsWith("?") ? "" : ".");
  }

  /** Adds the rows alone. */
  void fill(Observations.Builder rows) throws TableException, WeatherException {
    values.putIfAbsent(Quantity.GLOBAL_HORIZONTAL, global(rows));
    values.put(Quantity.DIRECT_NORMAL, light(DIRECT));
    values.putIfAbsent(Quantity.DIFFUSE_HORIZONTAL, light(DIFFUSE));
    values.put(Quantity.WIND_SPEED, wind(rows));
    values.put(Quantity.RAIN, rain());
    double[] ranges = air();
    for (int row = 0; row < stamps.length; row++) {
      rows.row(table.line(row), time(row));
      for (Map.Entry<Quantity, double[]> column : values.entrySet()) {
        if (column.getValue().length > 0) {
          rows.set(column.getKey(), column.getValue()[row]);
        }
      }
      if (ranges.length > 0) {
        rows.temperatureRange(ranges[row]);
      }
    }
  }

  private LocalDateTime time(int row) {
    return LocalDateTime.ofEpochSecond(stamps[row], 0, ZoneOffset.UTC);
  }

  /** Empty if the table lacks the column. */
  double[] read(Parameter column) throws TableException {
    if (!table.has(column)) {
      return new double[0];
    }
    double limit = missingFrom.getOrDefault(column.name(), Double.POSITIVE_INFINITY);
    return map(table.numbers(column), value -> value < limit ? value : Double.NaN);
  }

  private static double[] map(double[] values, DoubleUnaryOperator change) {
    Arrays.setAll(values, row -> change.applyAsDouble(values[row]));
    return values;
  }

  private boolean measures(Parameter column, Dimension dimension) {
    return table.has(column)
        && table.headings().get(table.column(column.name())).measures(dimension);
  }

  private double[] light(Parameter column) throws TableException {
    return measures(column, IRRADIATION)
        ? map(read(column(column.name(), IRRADIATION)), sum -> sum / step)
        : read(column);
  }

  private double[] global(Observations.Builder rows) throws TableException {
    if (table.has(GLOBAL) || !table.has(SUNSHINE) || step != Draft.DAY) {
      return light(GLOBAL);
    }
    rows.warning("The light is estimated from the hours of sunshine, by Angstrom's formula.");
    Fao56 fao = new Fao56(site);
    double[] light = table.numbers(SUNSHINE.atLeast(0).atMost(Draft.DAY));
    Arrays.setAll(light, row -> fao.fromSunshine(light[row], time(row).getDayOfYear()) / step);
    return light;
  }

  private double[] rain() throws TableException {
    if (measures(RAIN, Dimension.VELOCITY)) {
      return map(read(column(RAIN.name(), Dimension.VELOCITY)), rate -> rate * step);
    }
    // Beside heavy rain these marks do not stand out, and a day's 999.9 mm is just possible.
    return map(read(RAIN), depth -> isNines(1e3 * depth) ? Double.NaN : depth);
  }

  private static boolean isNines(double millimetres) {
    return Math.abs(millimetres - 999.5) < 0.501 || Math.abs(millimetres - 99.945) < 0.046;
  }

  private double[] wind(Observations.Builder rows) throws TableException {
    if (table.has(WIND) || !(table.has(LOW_WIND) || table.has(HIGH_WIND))) {
      return read(WIND);
    }
    rows.windHeight(table.has(LOW_WIND) ? 2 : 10);
    return read(table.has(LOW_WIND) ? LOW_WIND : HIGH_WIND);
  }

  /** Reads the temperature and the humidity, and returns each day's range if the rows give it. */
  private double[] air() throws TableException {
    boolean daily = step == Draft.DAY;
    double[] air;
    double[] ranges;
    // FAO-56 takes a day's mean as midway between its extremes, even where a true mean is known.
    if (table.has(WARMEST) && table.has(COLDEST) && (daily || !table.has(AIR))) {
      air = read(COLDEST);
      ranges = read(WARMEST);
      for (int row = 0; row < air.length; row++) {
        ranges[row] -= air[row];
        air[row] += ranges[row] / 2;
        if (ranges[row] < 0) {
          throw table.fault(
              row, table.column(WARMEST.name()), "is below the lowest; correct one of them");
        }
      }
    } else {
      air = read(AIR);
      ranges = daily && table.has(RANGE) ? table.numbers(RANGE.atLeast(0)) : new double[0];
    }
    values.put(Quantity.AIR_TEMPERATURE, air);
    if (air.length > 0) {
      Humidity humidity = new Humidity(this, air, ranges, site);
      values.put(Quantity.DEW_POINT, humidity.dewPoints());
      // A day's mean humidity does not hold in each of its hours.
      values.put(Quantity.RELATIVE_HUMIDITY, daily ? new double[0] : humidity.relative());
    }
    return daily ? ranges : new double[0];
  }
}
