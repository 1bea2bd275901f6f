package org.stirlab.gasnetwork;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.numerics.Periodic;

/** What instruments on the engine would read: pressures, and temperatures along the gas path. */
final class Readings {
  private Readings() {}

  /**
   * @param pressure in the power cylinder, at equal steps through a cycle
   * @param volume of all the gas, at the same steps
   */
  static void addPressures(
      Cycle.Builder cycle, Audit audit, double frequency, double[] pressure, double[] volume) {
    double lag = Periodic.phase(volume) + Math.PI - Periodic.phase(pressure);
    cycle
        .value(CycleKeys.PRESSURE_AMPLITUDE, Periodic.amplitude(pressure))
        .value(CycleKeys.PRESSURE_PHASE, Math.IEEEremainder(lag, 2 * Math.PI))
        .value(CycleKeys.PRESSURE_DROP_MAX, audit.greatestDrop)
        .value(CycleKeys.SENSOR_WORK, frequency > 0 ? audit.sensorPower() / frequency : 0);
  }

  static void addTemperatures(Cycle.Builder cycle, Grid grid, Audit audit, Solids solids) {
    Map<String, double[]> sums = new LinkedHashMap<>();
    for (int cell = grid.last; cell >= grid.pathStart; cell--) {
      double[] sum = sums.computeIfAbsent(grid.names[cell], name -> new double[2]);
      sum[0] += audit.meanVolume(cell) * audit.meanGasTemperature(cell);
      sum[1] += audit.meanVolume(cell);
    }
    sums.forEach(
        (name, sum) ->
            cycle.value(name + "-gas-temperature", Dimension.TEMPERATURE, sum[0] / sum[1]));
    Lining ends = grid.regenerator.lining;
    cycle
        .value(CycleKeys.HEATER_WALL_TEMPERATURE, solids.temperature[ends.hot()])
        .value(CycleKeys.COOLER_WALL_TEMPERATURE, solids.temperature[ends.cold()])
        .trace(path(grid, audit))
        .trace(alongRegenerator(grid, audit));
  }

  /** The mean temperature of the gas in each of the regenerator's like cells, from its cold end. */
  private static Trace alongRegenerator(Grid grid, Audit audit) {
    int count = grid.regenerator.count();
    return Trace.builder("regenerator")
        .column(
            "position",
            Dimension.FRACTION,
            IntStream.range(0, count).mapToDouble(cell -> (cell + 0.5) / count).toArray())
        .column(
            "gas-temperature",
            Dimension.TEMPERATURE,
            IntStream.range(grid.regenerator.first, grid.regenerator.end)
                .mapToDouble(audit::meanGasTemperature)
                .toArray())
        .build();
  }

  private static Trace path(Grid grid, Audit audit) {
    double[] passed = new double[grid.cells];
    double before = 0;
    for (int cell = grid.pathStart; cell < grid.cells; cell++) {
      passed[cell] = before + audit.meanVolume(cell) / 2;
      before += audit.meanVolume(cell);
    }
    Function<IntToDoubleFunction, double[]> along =
        value -> IntStream.range(grid.pathStart, grid.cells).mapToDouble(value).toArray();
    return Trace.builder(Trace.PATH)
        .column(Trace.VOLUME, along.apply(cell -> passed[cell]))
        .column("gas-temperature", Dimension.TEMPERATURE, along.apply(audit::meanGasTemperature))
        .column(
            "gas-temperature-min",
            Dimension.TEMPERATURE,
            along.apply(cell -> audit.lowestTemperature[cell]))
        .column(
            "gas-temperature-max",
            Dimension.TEMPERATURE,
            along.apply(cell -> audit.highestTemperature[cell]))
        .column(
            "wall-temperature",
            Dimension.TEMPERATURE,
            along.apply(
                cell ->
                    grid.isWalled(cell)
                        ? audit.meanWallTemperature(cell)
                        : audit.meanGasTemperature(cell)))
        .build();
  }
}
