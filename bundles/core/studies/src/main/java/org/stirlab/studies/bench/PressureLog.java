package org.stirlab.studies.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.stat.StatUtils;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/**
 * A logged pressure, cut into whole cycles and resampled at each degree.
 *
 * @param cycles absolute pressures in Pa, by cycle and then by degree from the log's own zero
 * @param volumes in m³, in the same way; empty if the log has none
 * @param speeds of each cycle, in Hz; empty if the log has no time
 * @param marks the angles from the log's zero, in radians, at which the crank's position is marked;
 *     empty if the zero is just a feature of a wave
 */
record PressureLog(List<double[]> cycles, List<double[]> volumes, double[] speeds, double[] marks) {
  static final int DEGREES = 360;
  private static final double TURN = 2 * Math.PI;

  /** A cycle this much longer or shorter than the one before is a missed or a doubled mark. */
  private static final double LARGEST_JUMP = 1.5;

  /**
   * @param table for the place of a fault
   */
  static PressureLog cut(Samples samples, Table table, Consumer<String> warn)
      throws TableException {
    if (samples.angle().length > 0) {
      return byAngle(samples, samples.angle(), new double[] {0}, table);
    }
    double[] clock = samples.clock();
    if (samples.pulses().length > 0) {
      double[] pulses = Crossings.ofPulses(clock, samples.pulses());
      int each = marksATurn(pulses, Crossings.ofWave(clock, samples.pressure()));
      double[] turns =
          IntStream.iterate(0, i -> i < pulses.length, i -> i + each)
              .mapToDouble(i -> pulses[i])
              .toArray();
      requireCycles(samples, turns, Samples.CRANK.name(), table);
      checkEdges(samples, turns, warn);
      return byTurns(samples, turns, markAngles(pulses, each, turns));
    }
    boolean byVolume = samples.volume().length > 0;
    double[] turns = Crossings.ofWave(clock, byVolume ? samples.volume() : samples.pressure());
    if (byVolume && turns.length < 2 && isOneLoop(samples.volume())) {
      double step = TURN / (clock[clock.length - 1] - 2 * clock[0] + clock[1]);
      return byAngle(
          samples, Arrays.stream(clock).map(at -> at * step).toArray(), new double[0], table);
    }
    requireCycles(samples, turns, (byVolume ? Samples.VOLUME : Samples.PRESSURE).name(), table);
    return byTurns(samples, turns, new double[0]);
  }

  /** An edge lies anywhere between two samples, which averages out unless they keep in step. */
  private static void checkEdges(Samples samples, double[] turns, Consumer<String> warn) {
    double[] clock = samples.clock();
    double sample = (clock[clock.length - 1] - clock[0]) / (clock.length - 1);
    double[] counts = new double[turns.length - 1];
    Arrays.setAll(counts, i -> (turns[i + 1] - turns[i]) / sample);
    double doubt = Math.PI / StatUtils.mean(counts);
    if (doubt > Math.toRadians(1) && StatUtils.max(counts) - StatUtils.min(counts) < 0.5) {
      warn.accept(
          "the crank's edge is put midway between two samples, so the phase may be out by "
              + Units.format(doubt, Dimension.ANGLE)
              + "; see work-per-degree-of-phase, or log faster");
    }
  }

  /** Whether the volume ends within a step of where it began, and moving the same way. */
  private static boolean isOneLoop(double[] volume) {
    int last = volume.length - 1;
    double step =
        IntStream.range(0, last)
            .mapToDouble(i -> Math.abs(volume[i + 1] - volume[i]))
            .max()
            .orElse(0);
    double travel =
        IntStream.range(0, last).mapToDouble(i -> Math.abs(volume[i + 1] - volume[i])).sum();
    double swing = StatUtils.max(volume) - StatUtils.min(volume);
    return swing > 0
        && Math.abs(volume[last] - volume[0]) <= 1.1 * step
        && Math.abs(travel + Math.abs(volume[last] - volume[0]) - 2 * swing) < 0.2 * swing;
  }

  /**
   * The pressure swings once a turn, so the usual count of marks in one swing is that of a turn.
   */
  private static int marksATurn(double[] pulses, double[] waves) {
    if (waves.length < 2) {
      return 1;
    }
    double[] counts = new double[waves.length - 1];
    Arrays.setAll(counts, i -> position(pulses, waves[i + 1]) - position(pulses, waves[i]));
    return (int) Math.max(1, Math.round(StatUtils.percentile(counts, 50)));
  }

  /** How many pulses have passed at a moment, with the share of the way to the next. */
  private static double position(double[] pulses, double moment) {
    if (pulses.length < 2) {
      return 0;
    }
    int found = Arrays.binarySearch(pulses, moment);
    int before = Math.max(0, Math.min(pulses.length - 2, found >= 0 ? found : -found - 2));
    return before + (moment - pulses[before]) / (pulses[before + 1] - pulses[before]);
  }

  private static double[] markAngles(double[] pulses, int each, double[] turns) {
    return IntStream.range(0, each)
        .mapToDouble(
            mark ->
                IntStream.range(0, turns.length - 1)
                    .mapToDouble(
                        i ->
                            TURN * (pulses[i * each + mark] - turns[i]) / (turns[i + 1] - turns[i]))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private static void requireCycles(Samples samples, double[] turns, String column, Table table)
      throws TableException {
    if (turns.length < 2) {
      throw table.fault(column, "shows no whole cycle; log at least three");
    }
    requireSamples(
        table,
        Arrays.stream(samples.clock())
            .filter(at -> at >= turns[0] && at <= turns[turns.length - 1])
            .count(),
        turns.length - 1);
    for (int i = 2; i < turns.length; i++) {
      double ratio = (turns[i] - turns[i - 1]) / (turns[i - 1] - turns[i - 2]);
      if (Math.abs(Math.log(ratio)) > Math.log(LARGEST_JUMP)) {
        throw table.fault(
            column,
            "has a missed or a doubled cycle near "
                + (samples.timed()
                    ? Units.format(turns[i - 1], Dimension.TIME)
                    : "line " + table.line((int) turns[i - 1]))
                + "; cut the log to a clean stretch");
      }
    }
  }

  private static PressureLog byTurns(Samples samples, double[] turns, double[] marks) {
    double[] time = samples.clock();
    int count = turns.length - 1;
    // A smooth clock through the turns follows the speed's drift inside each cycle.
    UnivariateFunction clock =
        curve(IntStream.rangeClosed(0, count).asDoubleStream().toArray(), turns);
    DoubleUnaryOperator moment =
        at -> Math.max(time[0], Math.min(time[time.length - 1], clock.value(at)));
    return new PressureLog(
        resample(count, time, samples.pressure(), moment),
        resample(count, time, samples.volume(), moment),
        IntStream.range(0, samples.timed() ? count : 0)
            .mapToDouble(i -> 1 / (turns[i + 1] - turns[i]))
            .toArray(),
        marks);
  }

  private static PressureLog byAngle(Samples samples, double[] angle, double[] marks, Table table)
      throws TableException {
    int last = angle.length - 1;
    double step = (angle[last] - angle[0]) / last;
    int count = (int) ((angle[last] - angle[0] + 1.01 * step) / TURN);
    if (count < 1) {
      throw table.fault(Samples.ANGLE.name(), "covers no whole revolution; check its unit");
    }
    requireSamples(table, angle.length, count);
    double[] angles = appended(angle, angle[last] + 1.02 * step);
    DoubleUnaryOperator withinLog =
        turns -> {
          double share = turns % 1 - angle[0] / TURN;
          return Math.min(
              angles[last + 1], angle[0] + TURN * (Math.floor(turns) + share - Math.floor(share)));
        };
    double[] speeds = new double[samples.timed() ? count : 0];
    UnivariateFunction clock = curve(angle, samples.clock());
    for (int i = 0; i < speeds.length; i++) {
      double from = angle[0] + i * TURN;
      double to = Math.min(angle[last], from + TURN);
      speeds[i] = (to - from) / TURN / (clock.value(to) - clock.value(from));
    }
    return new PressureLog(
        resample(count, angles, closed(angles, samples.pressure()), withinLog),
        resample(count, angles, closed(angles, samples.volume()), withinLog),
        speeds,
        marks);
  }

  /**
   * One more sample, from a turn earlier, closes a log that stops a step short of the full turn.
   */
  private static double[] closed(double[] angles, double[] values) {
    return values.length == 0
        ? values
        : appended(
            values,
            curve(Arrays.copyOf(angles, values.length), values)
                .value(Math.max(angles[0], angles[values.length] - TURN)));
  }

  private static double[] appended(double[] values, double last) {
    return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(last)).toArray();
  }

  /**
   * @param place where along the log the crank has made so many turns
   */
  private static List<double[]> resample(
      int count, double[] along, double[] values, DoubleUnaryOperator place) {
    if (values.length == 0) {
      return List.of();
    }
    UnivariateFunction logged = curve(along, values);
    return IntStream.range(0, count)
        .mapToObj(
            cycle ->
                IntStream.range(0, DEGREES)
                    .mapToDouble(degree -> place.applyAsDouble(cycle + (double) degree / DEGREES))
                    .map(logged::value)
                    .toArray())
        .toList();
  }

  private static void requireSamples(Table table, long samples, int cycles) throws TableException {
    if (samples < (long) Samples.FEWEST_A_CYCLE * cycles) {
      throw table.fault(
          Samples.PRESSURE.name(),
          "has fewer than "
              + Samples.FEWEST_A_CYCLE
              + " samples a cycle, or is mostly noise; log it faster");
    }
  }

  private static UnivariateFunction curve(double[] across, double[] up) {
    return across.length >= 5
        ? new AkimaSplineInterpolator().interpolate(across, up)
        : new LinearInterpolator().interpolate(across, up);
  }

  /** The mean of some cycles, degree by degree. */
  static double[] mean(List<double[]> cycles) {
    return IntStream.range(0, DEGREES)
        .mapToDouble(
            degree -> cycles.stream().mapToDouble(cycle -> cycle[degree]).average().orElseThrow())
        .toArray();
  }
}
