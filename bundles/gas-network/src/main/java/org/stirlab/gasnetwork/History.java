package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;

/** A transient run at equal steps of time: a fixed number of rows, however long the run. */
final class History implements Consumer<State> {
  static final int ROWS = 4001;

  private static final List<Probe> CRANK =
      List.of(
          Probe.TIME,
          Probe.PRESSURE,
          Probe.EXPANSION_TEMPERATURE,
          Probe.COMPRESSION_TEMPERATURE,
          Probe.MATRIX_TEMPERATURE);
  private static final List<Probe> FREE =
      List.of(Probe.TIME, Probe.PISTON, Probe.DISPLACER, Probe.PRESSURE, Probe.MATRIX_TEMPERATURE);

  private final boolean free;
  private final Probe[] probes;
  private final double duration;
  private final Progress progress;
  private final double[][] columns;
  private final double[] previous;

  // Means over the cycle that each row lies in.
  private final double[] power = new double[ROWS];
  private final double[] amplitude = new double[ROWS];
  private final double[] frequency = new double[ROWS];
  private int rows;
  private int rowsWithMeans;

  History(boolean free, double duration, State start, Progress progress) {
    this.free = free;
    this.duration = duration;
    this.progress = progress;
    probes = (free ? FREE : CRANK).toArray(Probe[]::new);
    columns = new double[probes.length][ROWS];
    previous = new double[probes.length];
    Arrays.setAll(previous, column -> probes[column].read(start));
    Arrays.setAll(columns, column -> Arrays.copyOf(new double[] {previous[column]}, ROWS));
    rows = 1;
  }

  /** The time between rows. */
  double spacing() {
    return duration / (ROWS - 1);
  }

  @Override
  public void accept(State state) {
    while (rows < ROWS && (rows - 1e-3) * spacing() <= state.time) {
      double share = (rows * spacing() - previous[0]) / (state.time - previous[0]);
      for (int column = 0; column < probes.length; column++) {
        columns[column][rows] =
            previous[column] + share * (probes[column].read(state) - previous[column]);
      }
      progress.report((double) rows++ / (ROWS - 1));
    }
    // Reading is dear beside an explicit step, so it waits until a row may fall in the next one.
    if (2 * state.time - previous[0] >= (rows - 0.5) * spacing()) {
      for (int column = 0; column < probes.length; column++) {
        previous[column] = probes[column].read(state);
      }
    }
  }

  /** Gives the rows so far the means of the cycle that has just ended. */
  void endLap(Simulation simulation) {
    Lap lap = simulation.lap;
    Arrays.fill(
        power,
        rowsWithMeans,
        ROWS,
        simulation.state().total(free ? Total.OUTPUT : Total.WORK) / lap.duration());
    Arrays.fill(amplitude, rowsWithMeans, ROWS, lap.amplitude(Probe.PISTON));
    Arrays.fill(frequency, rowsWithMeans, ROWS, simulation.turned() ? 1 / lap.duration() : 0);
    rowsWithMeans = rows;
  }

  Trace trace() {
    Trace.Builder trace = Trace.builder(Trace.HISTORY);
    for (int column = 0; column < probes.length; column++) {
      trace.column(
          probes[column].key, probes[column].dimension, Arrays.copyOf(columns[column], rows));
    }
    trace.column(
        free ? "output-power" : "indicated-power", Dimension.POWER, Arrays.copyOf(power, rows));
    if (free) {
      trace.column("piston-amplitude", Dimension.LENGTH, Arrays.copyOf(amplitude, rows));
      trace.column("frequency", Report.HERTZ, Arrays.copyOf(frequency, rows));
    }
    return trace.build();
  }
}
