package org.stirlab.composer;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/** Gathers a run's steps into its traces by hour, by day and by month. */
final class Journal {
  static final String DAILY = "daily";
  static final String MONTHLY = "monthly";

  private static final double HOUR = 3600;
  private static final Dimension FLOW = Dimension.VOLUME_FLOW.shownIn("m3/h");

  /** A day goes short if it lacks more than this share of its demand. */
  private static final double SHORT = 0.01;

  /** The hourly columns after the time. Those from the hot wall on are states, not means. */
  private enum Column {
    SUNLIGHT(Dimension.POWER),
    FUEL(Dimension.POWER),
    HEAT_IN(Dimension.POWER),
    SHAFT_POWER(Dimension.POWER),
    PUMPED(FLOW),
    DEMAND(FLOW),
    DELIVERED(FLOW),
    HOT(Dimension.TEMPERATURE),
    COLD(Dimension.TEMPERATURE),
    SPEED(Dimension.SPEED),
    HEAD(PlantParameters.METRES),
    TANK_VOLUME(PlantParameters.CUBIC_METRES),
    STORE_TEMPERATURE(Dimension.TEMPERATURE);

    @SuppressWarnings("ImmutableEnumChecker") // A dimension is immutable.
    private final Dimension dimension;

    Column(Dimension dimension) {
      this.dimension = dimension;
    }
  }

  private static final class Period {
    final Ledger ledger = new Ledger();
    final LocalDateTime start;
    double lowestVolume = Double.POSITIVE_INFINITY;

    Period(LocalDateTime start) {
      this.start = start;
    }
  }

  private final Weather weather;
  private final boolean hasStore;
  private final int stepsInRow;
  private final double[][] hourly;
  private final int[] dayStarts;
  private final List<Period> days = new ArrayList<>();
  private boolean hasEngine;

  Journal(Weather weather, boolean hasStore) {
    this.weather = weather;
    this.hasStore = hasStore;
    stepsInRow = (int) Math.round(HOUR / weather.step());
    hourly = new double[Column.values().length][(weather.steps().size() - 1) / stepsInRow + 1];
    dayStarts = weather.dayStarts();
  }

  void add(int index, Duty duty, Ledger step, double volume, double storeTemperature) {
    Conditions now = weather.steps().get(index);
    if (index == dayStarts[days.size()]) {
      days.add(new Period(now.start()));
    }
    Period day = days.get(days.size() - 1);
    day.ledger.add(step);
    day.lowestVolume = Math.min(day.lowestVolume, volume);

    int row = index / stepsInRow;
    double span = weather.step() * Math.min(stepsInRow, weather.steps().size() - row * stepsInRow);
    column(Column.SUNLIGHT)[row] += step.get(Account.SOLAR_ENERGY) / span;
    column(Column.FUEL)[row] += step.get(Account.FUEL_ENERGY) / span;
    column(Column.HEAT_IN)[row] += step.get(Account.HEAT_ENERGY) / span;
    column(Column.SHAFT_POWER)[row] += step.get(Account.SHAFT_ENERGY) / span;
    column(Column.PUMPED)[row] += step.get(Account.WATER_PUMPED) / span;
    column(Column.DEMAND)[row] += step.get(Account.WATER_DEMAND) / span;
    column(Column.DELIVERED)[row] += step.get(Account.WATER_DELIVERED) / span;
    column(Column.TANK_VOLUME)[row] = volume;
    column(Column.STORE_TEMPERATURE)[row] = storeTemperature;
    if (duty.isRunning() || index % stepsInRow == 0) {
      EnginePoint engine = duty.engine();
      hasEngine |= engine != null;
      column(Column.HOT)[row] = engine == null ? now.airTemperature() : engine.hot();
      column(Column.COLD)[row] = engine == null ? now.airTemperature() : engine.cold();
      column(Column.SPEED)[row] = engine == null ? 0 : engine.speed();
      column(Column.HEAD)[row] = duty.delivery().head();
    }
  }

  @SuppressWarnings("EnumOrdinal") // An array, since every step writes to every column.
  private double[] column(Column column) {
    return hourly[column.ordinal()];
  }

  long shortDays() {
    return days.stream()
        .map(day -> day.ledger)
        .filter(
            day -> day.get(Account.WATER_DELIVERED) < (1 - SHORT) * day.get(Account.WATER_DEMAND))
        .count();
  }

  List<Trace> traces() {
    List<Period> months = new ArrayList<>();
    Period month = null;
    for (Period day : days) {
      if (month == null || month.start.getMonth() != day.start.getMonth()) {
        month = new Period(day.start);
        months.add(month);
      }
      month.ledger.add(day.ledger);
      month.lowestVolume = Math.min(month.lowestVolume, day.lowestVolume);
    }
    return List.of(history(), periods(DAILY, days), periods(MONTHLY, months));
  }

  private Trace history() {
    int rows = hourly[0].length;
    double[][] calendar = new double[4][rows];
    for (int row = 0; row < rows; row++) {
      LocalDateTime start = weather.steps().get(row * stepsInRow).start();
      calendar[0][row] = weather.step() * stepsInRow * row;
      calendar[1][row] = start.getMonthValue();
      calendar[2][row] = start.getDayOfMonth();
      calendar[3][row] = start.getHour() + start.getMinute() / 60.0;
    }
    Trace.Builder trace =
        Trace.builder(Trace.HISTORY)
            .column("time", Dimension.TIME.shownIn("h"), calendar[0])
            .column("month", Dimension.NUMBER, calendar[1])
            .column("day", Dimension.NUMBER, calendar[2])
            .column("hour", Dimension.NUMBER, calendar[3]);
    for (Column column : Column.values()) {
      if (switch (column) {
        case STORE_TEMPERATURE -> hasStore;
        case HEAT_IN, HOT, COLD, SPEED -> hasEngine;
        default -> true;
      }) {
        trace.column(
            column.name().toLowerCase(Locale.ROOT).replace('_', '-'),
            column.dimension,
            column(column));
      }
    }
    return trace.build();
  }

  private static Trace periods(String name, List<Period> periods) {
    Trace.Builder trace =
        Trace.builder(name)
            .column(
                "number",
                Dimension.NUMBER,
                IntStream.rangeClosed(1, periods.size()).asDoubleStream().toArray())
            .column(
                "month", Dimension.NUMBER, each(periods, period -> period.start.getMonthValue()))
            .column("day", Dimension.NUMBER, each(periods, period -> period.start.getDayOfMonth()));
    for (Account account :
        List.of(
            Account.SOLAR_ENERGY,
            Account.WATER_PUMPED,
            Account.WATER_DEMAND,
            Account.WATER_DELIVERED)) {
      trace.column(account.key, each(periods, period -> period.ledger.get(account)));
    }
    return trace
        .column(
            "tank-lowest",
            PlantParameters.CUBIC_METRES,
            each(periods, period -> period.lowestVolume))
        .build();
  }

  private static double[] each(List<Period> periods, ToDoubleFunction<Period> number) {
    return periods.stream().mapToDouble(number).toArray();
  }
}
