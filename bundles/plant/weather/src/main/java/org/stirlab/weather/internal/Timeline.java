package org.stirlab.weather.internal;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Quantity;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.WeatherException;

/** Lays a file's rows on equal steps of local standard time, and finds the sun in each. */
final class Timeline {
  private static final int COMMON_YEAR = 2001;
  private static final int LEAP_YEAR = 2000;

  private final Observations rows;
  private final Clock clock;
  private final int step;

  /** How many steps each row becomes: more than one if rows are over an hour apart. */
  private final int parts;

  /** Each row's start on the file's clock, in seconds since 1970, in its own year. */
  private final long[] starts;

  private Timeline(Observations rows, Clock clock) throws WeatherException {
    this.rows = rows;
    this.clock = clock;
    boolean oneDay = rows.size() == 1 && !Double.isNaN(rows.temperatureRange(0));
    if (rows.size() < 2 && !oneDay) {
      throw new WeatherException(
          rows.size() == 0 ? 1 : rows.line(0), "holds fewer than two rows of weather");
    }
    starts = IntStream.range(0, rows.size()).mapToLong(row -> seconds(rows.time(row))).toArray();
    step = oneDay ? Draft.DAY : usualStep();
    parts =
        IntStream.iterate((step + Draft.HOUR - 1) / Draft.HOUR, count -> count + 1)
            .filter(count -> step % count == 0)
            .findFirst()
            .orElseThrow();
    for (int row = 0; row < starts.length; row++) {
      starts[row] -=
          switch (rows.stamp()) {
            case START -> 0;
            case END -> step;
            case INSTANT -> Math.floorMod(starts[row], step);
          };
    }
  }

  static Draft lay(Observations rows, Clock clock) throws WeatherException {
    return new Timeline(rows, clock).lay();
  }

  /** The median time from one stamp to the next, in s; zero if they are all the same. */
  static long usualGap(long[] starts) {
    long[] gaps =
        IntStream.range(1, starts.length)
            .mapToLong(row -> Math.abs(starts[row] - starts[row - 1]))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 0 : gaps[(gaps.length - 1) / 2];
  }

  private int usualStep() throws WeatherException {
    long median = usualGap(starts);
    if (median < 60 || median > Draft.DAY) {
      throw new WeatherException(
          rows.line(1),
          "the rows are " + span(median) + " apart; expected a step from a minute to a day");
    }
    return (int) median;
  }

  private Draft lay() throws WeatherException {
    long[] calendar = isTypicalYear() ? inNominalYear() : starts;
    int[] slots = slots(calendar);
    int size = (slots[slots.length - 1] + 1) * parts;
    Draft draft = new Draft(rows.site(), step / parts, size);
    draft.warnings.addAll(rows.warnings());
    long shift = Math.round(rows.site().utcOffset() - clock.offset());
    // A whole year in UTC is turned into the whole local year, by moving hours from end to end.
    long yearStart = seconds(time(calendar[0]).toLocalDate().withDayOfYear(1).atStartOfDay());
    long yearLength = (long) time(calendar[0]).toLocalDate().lengthOfYear() * Draft.DAY;
    boolean wraps =
        calendar[0] == yearStart && calendar[calendar.length - 1] + step == yearStart + yearLength;
    int turn = wraps ? (int) Math.floorDiv(shift, draft.step) : 0;
    for (int row = 0; row < slots.length; row++) {
      int first = row == 0 ? 0 : (slots[row - 1] + 1) * parts;
      for (int index = first; index < (slots[row] + 1) * parts; index++) {
        long ahead = (long) (index - slots[row] * parts) * draft.step;
        long local = calendar[row] + ahead + shift;
        int at = Math.floorMod(index + turn, size);
        draft.starts[at] = wraps ? yearStart + Math.floorMod(local - yearStart, yearLength) : local;
        draft.lines[at] = rows.line(row);
        draft.suns[at] =
            Sun.at(
                rows.site(),
                sunMoment(row) + ahead + Math.round(clock.sunDelay() - clock.offset()));
      }
    }
    for (Quantity quantity : Quantity.values()) {
      double[] values = rows.column(quantity);
      for (int row = 0; row < slots.length; row++) {
        place(draft, quantity, values[row], slots[row] * parts + turn);
      }
    }
    if (step == Draft.DAY) {
      swing(draft, slots, turn);
    }
    if (parts > 1) {
      draft.warnings.add(
          "Rows %s apart were split into steps of %s that follow the sun; passing cloud is lost."
              .formatted(span(step), span(draft.step)));
    }
    return draft;
  }

  /** Gives each day's air its range, as a cosine whose extremes fall on whole steps. */
  private void swing(Draft draft, int[] slots, int turn) {
    Tally flat = new Tally(draft);
    for (int row = 0; row < slots.length; row++) {
      double range = rows.temperatureRange(row);
      for (int hour = 0; hour < parts; hour++) {
        int at = Math.floorMod(slots[row] * parts + turn + hour, draft.size());
        if (Double.isNaN(range)) {
          flat.add(at);
        } else {
          draft.column(Quantity.AIR_TEMPERATURE)[at] +=
              range / 2 * Generator.warmth(draft.start(at).getHour());
        }
      }
    }
    flat.warn(
        "The daily range of temperature is missing %s, so ET0 is several percent too low; add the"
            + " columns highest-temperature and lowest-temperature.");
  }

  /** The moment of the sun in a row's first part, on the file's clock. */
  private long sunMoment(int row) {
    if (parts > 1 || (rows.sunOffset().isEmpty() && rows.stamp() != Stamp.INSTANT)) {
      return starts[row] + step / parts / 2;
    }
    return seconds(rows.time(row)) + Math.round(rows.sunOffset().orElse(0));
  }

  /** Shares a row's value among its parts, keeping the mean of light and the sum of rain. */
  private void place(Draft draft, Quantity quantity, double value, int first) {
    double total = 0;
    for (int part = 0; parts > 1 && part < parts; part++) {
      total += weight(quantity, draft.suns[Math.floorMod(first + part, draft.size())]);
    }
    double scale =
        switch (quantity) {
          case RAIN -> 1.0 / parts;
          case WIND_SPEED -> Fao56.windProfile(rows.windHeight()) / Fao56.windProfile(10);
          default -> 1;
        };
    for (int part = 0; part < parts; part++) {
      int at = Math.floorMod(first + part, draft.size());
      double share = total > 0 ? parts * weight(quantity, draft.suns[at]) / total : 1;
      draft.column(quantity)[at] = value * scale * share;
    }
  }

  private static double weight(Quantity quantity, Sun sun) {
    return switch (quantity) {
      case GLOBAL_HORIZONTAL, DIFFUSE_HORIZONTAL -> Math.max(0, sun.cosZenith());
      case DIRECT_NORMAL -> Math.sqrt(Math.max(0, sun.cosZenith()));
      default -> 1;
    };
  }

  /** Whether the months come from different years. */
  private boolean isTypicalYear() {
    return IntStream.range(1, starts.length)
        .anyMatch(
            row ->
                Math.abs(starts[row] - starts[row - 1]) > 300L * Draft.DAY
                    && time(starts[row]).getYear() != time(starts[row - 1]).getYear());
  }

  private long[] inNominalYear() {
    // One stamp alone on 29 February is the end of the 28th, written as 1 March 00:00.
    long leapRows = Arrays.stream(starts).filter(Timeline::isLeapDay).count();
    int year = leapRows > (step < Draft.DAY ? 1 : 0) ? LEAP_YEAR : COMMON_YEAR;
    long[] nominal = new long[starts.length];
    for (int row = 0; row < starts.length; row++) {
      LocalDateTime time = time(starts[row]);
      if (row > 0 && time.getMonthValue() == 1 && time(starts[row - 1]).getMonthValue() == 12) {
        year++;
      }
      nominal[row] = seconds(time.withYear(year));
    }
    return nominal;
  }

  /** Each row's place among the steps, which leaves room for missing rows. */
  private int[] slots(long[] calendar) throws WeatherException {
    int[] slots = new int[calendar.length];
    for (int row = 1; row < calendar.length; row++) {
      long gap = calendar[row] - calendar[row - 1];
      if (gap == step + Draft.DAY && isLeapDay(calendar[row - 1] + step)) {
        gap = step;
      }
      if (gap <= 0 || gap % step != 0 || gap - step > Repairs.LONGEST_GAP) {
        throw new WeatherException(rows.line(row), explain(gap));
      }
      slots[row] = slots[row - 1] + (int) (gap / step);
      if ((slots[row] + 1L) * parts > Observations.MOST_ROWS) {
        throw new WeatherException(
            rows.line(row), "more than " + Observations.MOST_ROWS + " steps; split the file");
      }
    }
    return slots;
  }

  private String explain(long gap) {
    if (gap <= 0) {
      return "the time %s the row before; sort the rows, and use no summer time"
          .formatted(gap == 0 ? "repeats that of" : "is " + span(-gap) + " earlier than");
    }
    return gap % step != 0
        ? "the row comes %s after the one before, where the step is %s; make the steps equal"
            .formatted(span(gap), span(step))
        : "%s of rows are missing before this one, and only gaps up to %s are filled; add them"
            .formatted(span(gap - step), span(Repairs.LONGEST_GAP));
  }

  static String span(long seconds) {
    return Units.format(
        (double) seconds,
        Dimension.TIME.shownIn(seconds < Draft.HOUR ? "min" : seconds > 2 * Draft.DAY ? "d" : "h"));
  }

  private static boolean isLeapDay(long seconds) {
    return time(seconds).getMonthValue() == 2 && time(seconds).getDayOfMonth() == 29;
  }

  private static LocalDateTime time(long seconds) {
    return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
  }

  private static long seconds(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC);
  }
}
