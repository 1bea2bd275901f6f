package org.stirlab.api.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Stamps.Order;
import org.stirlab.api.table.Stamps.Stamp;
import org.stirlab.api.units.UnitException;

/**
 * When each row of a table was taken: from one column of stamps, from a date beside a time, or from
 * columns for the year, month, day, hour and minute.
 */
public final class Times {
  private static final Parameter TIME = Parameter.text("time", "A stamp, or a time of day");
  private static final Parameter DATE = Parameter.text("date", "A date, or a whole stamp");
  private static final Parameter YEAR = Parameter.count("year", "");
  private static final Parameter MONTH = Parameter.count("month", "");
  private static final Parameter DAY = Parameter.count("day", "");
  private static final Parameter DAY_OF_YEAR =
      Parameter.count("day-of-year", "").atLeast(1).atMost(366);
  private static final Parameter HOUR = Parameter.count("hour", "");
  private static final Parameter MINUTE = Parameter.count("minute", "");

  /** The columns to ask a table for, so that its times can be read. */
  public static final List<Parameter> COLUMNS =
      List.of(TIME, DATE, YEAR, MONTH, DAY, DAY_OF_YEAR, HOUR, MINUTE);

  private final Table table;

  /** Days since 1970, seconds since midnight and seconds ahead of UTC; NaN where not given. */
  private final double[] days;

  private final double[] clocks;
  private final double[] zones;

  private Times(Table table) {
    this.table = table;
    days = new double[table.size()];
    Arrays.fill(days, Double.NaN);
    clocks = days.clone();
    zones = days.clone();
  }

  public static Times of(Table table) throws TableException {
    Times times = new Times(table);
    for (Parameter stamps : List.of(DATE, TIME)) {
      if (table.has(stamps)) {
        times.readStamps(table.column(stamps.name()));
      }
    }
    if (!times.hasDates()) {
      times.readCalendar();
    }
    if (!times.hasTimesOfDay() && table.has(HOUR)) {
      times.readHours();
    }
    return times;
  }

  private void readStamps(int column) throws TableException {
    table.use(column);
    Order order = order(column);
    String lastDate = "";
    double lastDay = Double.NaN;
    for (int row = 0; row < days.length; row++) {
      try {
        Stamp stamp = stamp(row, column);
        if (!stamp.date().isEmpty()) {
          if (!stamp.date().equals(lastDate)) {
            lastDate = stamp.date();
            lastDay = (double) Stamps.date(lastDate, order).toEpochDay();
          }
          days[row] = lastDay;
        }
        if (!Double.isNaN(stamp.seconds())) {
          clocks[row] = stamp.seconds();
          zones[row] = stamp.zone();
        }
      } catch (UnitException e) {
        throw table.fault(row, column, String.valueOf(e.getMessage()));
      }
    }
  }

  private Stamp stamp(int row, int column) throws UnitException {
    String cell = table.text(row, column);
    if (cell.isEmpty()) {
      throw new UnitException("is empty; fill it in, or remove the row");
    }
    // Beside a date, a bare 7 or 0730 is a time of day.
    if (cell.length() <= 4 && cell.chars().allMatch(Character::isDigit)) {
      int number = Integer.parseInt(cell);
      int hour = cell.length() > 2 ? number / 100 : number;
      return new Stamp(
          "", Stamps.timeOfDay(hour, cell.length() > 2 ? number % 100 : 0), Double.NaN);
    }
    return Stamps.split(cell);
  }

  /** From a heading such as Date (MM/DD/YYYY), or else from the first row that proves it. */
  private Order order(int column) {
    String pattern = table.headings().get(column).unit().toLowerCase(Locale.ROOT);
    if (pattern.matches("(dd?.mm?|mm?.dd?).y.*")) {
      return pattern.startsWith("d") ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }
    for (int row = 0; row < days.length; row++) {
      String date = table.text(row, column).split("[ T_,]", 2)[0];
      Order order = Stamps.order(date);
      if (order != Order.UNKNOWN || date.indexOf('-') == 4 || date.indexOf(':') >= 0) {
        return order;
      }
    }
    return Order.UNKNOWN;
  }

  private void readCalendar() throws TableException {
    boolean byMonth = table.has(MONTH) && table.has(DAY);
    if (!byMonth && !table.has(DAY_OF_YEAR)) {
      return;
    }
    double[] years = table.has(YEAR) ? table.complete(YEAR) : new double[0];
    double[] months = byMonth ? table.complete(MONTH) : new double[0];
    double[] counted = table.complete(byMonth ? DAY : DAY_OF_YEAR);
    for (int row = 0; row < days.length; row++) {
      int year = years.length == 0 ? Stamps.ANY_YEAR : (int) years[row];
      try {
        LocalDate date =
            byMonth
                ? Stamps.date(year, (int) months[row], (int) counted[row])
                : Stamps.date(year, 1, 1).plusDays((long) counted[row] - 1);
        days[row] = (double) date.toEpochDay();
      } catch (UnitException e) {
        throw new TableException(table.line(row), "", String.valueOf(e.getMessage()));
      }
    }
  }

  private void readHours() throws TableException {
    if (table.text(0, table.column(HOUR.name())).contains(":")) {
      readStamps(table.column(HOUR.name()));
      return;
    }
    double[] hours = table.complete(HOUR);
    double[] minutes = table.has(MINUTE) ? table.complete(MINUTE) : new double[hours.length];
    for (int row = 0; row < hours.length; row++) {
      try {
        clocks[row] = Stamps.timeOfDay((int) hours[row], (int) minutes[row]);
      } catch (UnitException e) {
        throw new TableException(table.line(row), "", String.valueOf(e.getMessage()));
      }
    }
  }

  /** Whether every row has a date. */
  public boolean hasDates() {
    return Arrays.stream(days).noneMatch(Double::isNaN);
  }

  /** Whether any row has a time of day. One without is then at midnight. */
  public boolean hasTimesOfDay() {
    return Arrays.stream(clocks).anyMatch(clock -> !Double.isNaN(clock));
  }

  /** Since midnight, up to a whole day for a stamp of 24:00. */
  public double timeOfDay(int row) {
    return Double.isNaN(clocks[row]) ? 0 : clocks[row];
  }

  /** Since 1970 on the table's own clock, or since midnight if it has no dates. */
  public double seconds(int row) {
    return (Double.isNaN(days[row]) ? 0 : days[row] * Stamps.DAY) + timeOfDay(row);
  }

  /** To the nearest second. */
  public LocalDateTime at(int row) {
    return LocalDateTime.ofEpochSecond(Math.round(seconds(row)), 0, ZoneOffset.UTC);
  }

  /** How far a row's stamp is ahead of UTC, in s, if it says so. */
  public OptionalDouble zone(int row) {
    return Double.isNaN(zones[row]) ? OptionalDouble.empty() : OptionalDouble.of(zones[row]);
  }
}
