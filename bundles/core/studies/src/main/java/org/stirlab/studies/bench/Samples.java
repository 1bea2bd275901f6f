package org.stirlab.studies.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Heading;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.table.Times;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/**
 * The columns of a logged trace, in SI. One that the log lacks is empty.
 *
 * @param clock the time of each row if the log is timed, and else its number
 * @param pressure absolute
 * @param angle rising, without wraps or steps
 * @param pulses a crank sensor's output, in any unit
 */
record Samples(
    double[] clock,
    boolean timed,
    double[] pressure,
    double[] volume,
    double[] angle,
    double[] pulses) {
  static final int FEWEST_A_CYCLE = 8;
  static final Parameter TIME = Parameter.quantity("time", Dimension.TIME, "");
  static final Parameter ANGLE = Parameter.quantity("angle", Dimension.ANGLE, "");
  static final Parameter PRESSURE =
      Parameter.quantity("pressure", Dimension.PRESSURE, "or pressure [psig] for a gauge");
  static final Parameter VOLUME = Parameter.quantity("volume", Dimension.VOLUME, "");
  static final Parameter CRANK = Parameter.quantity("crank", Dimension.of("signal", "V", "V"), "");
  static final List<Parameter> COLUMNS =
      List.of(
          TIME,
          ANGLE,
          PRESSURE,
          VOLUME,
          CRANK,
          Parameter.quantity(CRANK.name(), Dimension.NUMBER, ""),
          Parameter.text("date", ""));

  private static final double[] ABSENT = {};

  /**
   * @param gauge whether a pressure in an absolute unit is really above the ambient
   */
  static Samples read(Table table, boolean gauge, double ambient, Consumer<String> warn)
      throws TableException {
    double[] pressure = pressure(table, gauge, ambient);
    int angleColumn = table.has(ANGLE) ? table.column(ANGLE.name()) : crankAsAngle(table, warn);
    boolean timed = table.has(TIME);
    if (!timed && angleColumn < 0 && !table.has(VOLUME)) {
      throw table.fault(TIME.name(), "no column has this heading; add time [s], or angle [deg]");
    }
    if (table.size() < FEWEST_A_CYCLE) {
      throw table.fault("", "has too few rows for one cycle");
    }
    double[] clock =
        timed ? time(table) : IntStream.range(0, table.size()).asDoubleStream().toArray();
    return new Samples(
        clock,
        timed,
        pressure,
        table.has(VOLUME) ? table.complete(VOLUME) : ABSENT,
        angleColumn < 0
            ? ABSENT
            : CrankAngle.rising(
                table, angleColumn, table.complete(angleColumn, ANGLE), clock, warn),
        angleColumn < 0 && table.has(CRANK) ? signal(table) : ABSENT);
  }

  private static double[] pressure(Table table, boolean gauge, double ambient)
      throws TableException {
    String unit = table.headings().get(table.require(PRESSURE)).unit();
    boolean gaugeUnit = unit.toLowerCase(Locale.ROOT).matches(".*g\\)?");
    double shift = gaugeUnit ? ambient - Units.ATMOSPHERE : gauge ? ambient : 0;
    double[] pressure = Arrays.stream(table.complete(PRESSURE)).map(each -> each + shift).toArray();
    if (StatUtils.min(pressure) <= 0) {
      throw table.fault(
          PRESSURE.name(),
          "falls to zero or below, so it is not absolute; add --gauge, or use a gauge unit such as psig");
    }
    return pressure;
  }

  /** In seconds, or as a clock shows it. */
  private static double[] time(Table table) throws TableException {
    int column = table.column(TIME.name());
    double[] time;
    if (table.text(0, column).contains(":")) {
      Times times = Times.of(table);
      time =
          IntStream.range(0, table.size())
              .mapToDouble(row -> times.seconds(row) - times.seconds(0))
              .toArray();
    } else {
      time = table.complete(TIME);
    }
    for (int row = 1; row < time.length; row++) {
      if (time[row] <= time[row - 1]) {
        throw table.fault(
            row,
            column,
            "does not rise from the row before; sort the log, or save it with more digits");
      }
    }
    return time;
  }

  /** The crank's column, if it holds an angle and not pulses; else -1. */
  private static int crankAsAngle(Table table, Consumer<String> warn) throws TableException {
    int column = table.column(CRANK.name());
    if (column < 0 || table.headings().get(column).measures(Dimension.ANGLE)) {
      return column;
    }
    double[] signal = signal(table);
    double lowest = StatUtils.min(signal);
    double swing = StatUtils.max(signal) - lowest;
    long midway =
        Arrays.stream(signal)
            .filter(each -> Math.abs((each - lowest) / swing - 0.5) < 0.25)
            .count();
    // Pulses are either high or low, while a ramp spends half its time in between.
    if (midway < 0.4 * signal.length) {
      return -1;
    }
    if (!table.headings().get(column).unit().isEmpty() || swing < 300 || swing > 360) {
      throw table.fault(
          CRANK.name(), "is a ramp and not pulses; give it as an angle, headed angle [deg]");
    }
    warn.accept("the crank column is taken as an angle in degrees; head it angle [deg] to say so");
    table.setUnit(column, "deg");
    return column;
  }

  private static double[] signal(Table table) throws TableException {
    int column = table.column(CRANK.name());
    Heading heading = table.headings().get(column);
    return table.complete(
        column,
        Parameter.quantity("", Dimension.of("crank signal", heading.unit(), heading.unit()), ""));
  }
}
