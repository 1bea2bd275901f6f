package org.stirlab.api.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.units.UnitException;

/** Reads single dates and times of day. */
final class Stamps {
  static final int DAY = 86_400;

  /** The year of a date that gives none. */
  static final int ANY_YEAR = 2001;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:^|[t_, ] *+)(\\d{1,4}):(\\d\\d)(?::(\\d\\d)|(?=[.,]\\d))?([.,]\\d++)? ?(am|pm)?"
              + " ?(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern PACKED =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[:t ]?(\\d\\d)(\\d\\d)?(\\d\\d)?(z)?)?");

  /** A spreadsheet's count of days, from 1954 to 2091. */
  private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}([.,]\\d{1,20})?");

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern IN_DIGITS =
      Pattern.compile("(\\d{1,4})([-/.]) ?(\\d\\d?)\\2 ?(\\d{1,4})z?");
  private static final Pattern WITH_NAME =
      Pattern.compile(
          "(?:(\\d{1,4})(?:st|nd|rd|th)?[-/. ]*)?(\\p{L}{3,9})[-/. ]*"
              + "(?:(\\d\\d?)(?:st|nd|rd|th)?(?:[-/., ]+|$))?(\\d{4}|\\d\\d)?");

  /** Which of the first two numbers of a date such as 03/04/2023 is the day. */
  enum Order {
    UNKNOWN,
    DAY_FIRST,
    MONTH_FIRST
  }

  /**
   * A cell's date, still as text, and its time of day.
   *
   * @param seconds since midnight; NaN if it has no time of day
   * @param zone in seconds ahead of UTC; NaN if it names none
   */
  record Stamp(String date, double seconds, double zone) {}

  private Stamps() {}

  static Stamp split(String cell) throws UnitException {
    String text = cell.toLowerCase(Locale.ROOT);
    Matcher clock = CLOCK.matcher(text);
    if (clock.find()) {
      return new Stamp(
          text.substring(0, clock.start()), seconds(clock), zone(clock.group(6), cell));
    }
    if (SERIAL.matcher(text).matches()) {
      double days = Double.parseDouble(text.replace(',', '.'));
      // Saved with few decimals, a serial time is right only to the minute.
      return new Stamp(
          SERIAL_ZERO.plusDays((long) days).toString(),
          days % 1 == 0 ? Double.NaN : 60 * Math.rint(days % 1 * DAY / 60),
          Double.NaN);
    }
    Matcher packed = PACKED.matcher(text);
    if (packed.matches() && packed.group(4) != null) {
      return new Stamp(
          text.substring(0, 8),
          timeOfDay(number(packed, 4), number(packed, 5)) + number(packed, 6),
          zone(packed.group(7), cell));
    }
    return new Stamp(text, Double.NaN, Double.NaN);
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  private static double seconds(Matcher clock) throws UnitException {
    double fraction =
        clock.group(4) == null ? 0 : Double.parseDouble(clock.group(4).replace(',', '.'));
    int hour = number(clock, 1);
    if (clock.group(3) == null && clock.group(4) != null) {
      // A stopwatch's 01:23.4 is in minutes and seconds.
      return 60.0 * hour + number(clock, 2) + fraction;
    }
    if (clock.group(5) != null) {
      hour = hour % 12 + (clock.group(5).equals("pm") ? 12 : 0);
    }
    return timeOfDay(hour, number(clock, 2)) + number(clock, 3) + fraction;
  }

  /** Hours run to 24 and minutes to 60, since formats mark the end of a step. */
  static double timeOfDay(int hour, int minute) throws UnitException {
    if (hour < 0 || hour > 24 || minute < 0 || minute > 60) {
      throw new UnitException(
          "hour " + hour + ", minute " + minute + " is no time of day; correct it");
    }
    return 3600.0 * hour + 60 * minute;
  }

  private static double zone(@Nullable String zone, String cell) throws UnitException {
    try {
      return zone == null
          ? Double.NaN
          : Character.isLetter(zone.charAt(0)) ? 0 : ZoneOffset.of(zone).getTotalSeconds();
    } catch (DateTimeException e) {
      throw new UnitException("the zone of " + Cells.quote(cell) + " does not exist; correct it");
    }
  }

  /** The order that a date proves, by a number above twelve. */
  static Order order(String date) {
    Matcher parts = IN_DIGITS.matcher(date);
    if (!parts.matches() || parts.group(1).length() > 2) {
      return Order.UNKNOWN;
    }
    return number(parts, 1) > 12
        ? Order.DAY_FIRST
        : number(parts, 3) > 12 ? Order.MONTH_FIRST : Order.UNKNOWN;
  }

  static LocalDate date(String text, Order order) throws UnitException {
    Matcher parts = IN_DIGITS.matcher(text);
    if (parts.matches()) {
      int first = number(parts, 1);
      int second = number(parts, 3);
      if (parts.group(1).length() == 4) {
        return date(first, second, number(parts, 4));
      }
      // Nobody writes the month first between points.
      if (order == Order.UNKNOWN && !parts.group(2).equals(".") && first != second) {
        throw new UnitException(
            Cells.quote(text)
                + " may put the day or the month first, and no row shows which; write it as"
                + " 2024-01-31, or add (dd/mm/yyyy) or (mm/dd/yyyy) to the heading");
      }
      return order == Order.MONTH_FIRST
          ? date(year(parts.group(4)), first, second)
          : date(year(parts.group(4)), second, first);
    }
    parts = PACKED.matcher(text);
    return parts.matches()
        ? date(number(parts, 1), number(parts, 2), number(parts, 3))
        : named(text);
  }

  private static LocalDate named(String text) throws UnitException {
    Matcher parts = WITH_NAME.matcher(text);
    int month = parts.matches() ? monthNamed(parts.group(2)) : 0;
    if (month == 0 || (parts.group(1) == null && parts.group(3) == null)) {
      throw new UnitException(
          Cells.quote(text) + " cannot be read as a date; write it as 2024-01-31 13:00");
    }
    if (parts.group(1) != null && parts.group(1).length() == 4) {
      return date(number(parts, 1), month, number(parts, 3));
    }
    boolean dayFirst = parts.group(1) != null;
    String year = dayFirst && parts.group(3) != null ? parts.group(3) : parts.group(4);
    return date(year == null ? ANY_YEAR : year(year), month, number(parts, dayFirst ? 1 : 3));
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < 60 ? 2000 : 1900);
  }

  static LocalDate date(int year, int month, int day) throws UnitException {
    if (year < 1900 || year > 2200) {
      throw new UnitException("the year is " + year + "; expected 1900 to 2200");
    }
    // A typical year can take a leap day from one year and the rest of February from another.
    int known = month == 2 && day == 29 && !Year.isLeap(year) ? 2000 : year;
    try {
      return LocalDate.of(known, month, day);
    } catch (DateTimeException e) {
      throw new UnitException("month " + month + ", day " + day + " is no date; correct it");
    }
  }

  /** The month of a cell such as Jan, March 2023, Mar-23 or 2023-03-01; zero if it names none. */
  static int month(String cell) {
    Matcher parts =
        Pattern.compile("(\\p{L}+)[-/. ]*\\d{0,4}|\\d{4}[-/](\\d\\d?)([-/]\\d\\d?)?").matcher(cell);
    if (!parts.matches()) {
      return 0;
    }
    return parts.group(1) == null ? number(parts, 2) : monthNamed(parts.group(1));
  }

  private static int monthNamed(String word) {
    String start = word.toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> start.length() >= 3 && month.name().startsWith(start))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }
}
