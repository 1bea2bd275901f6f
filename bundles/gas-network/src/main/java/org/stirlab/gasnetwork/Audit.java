package org.stirlab.gasnetwork;

import java.util.function.Consumer;

/**
 * Watches whole cycles for what the search does not need: the entropy that each part makes, the
 * temperatures along the path, and the work as one pressure sensor sees it.
 *
 * <p>Entropy is counted where it is made: across each film, in friction, in conduction, and where
 * gas joins a cell of another temperature. With {@code φ(r) = r − 1 − ln r}, the last is {@code ṁ
 * cp φ(T_face / T)} for gas that enters, less the same for gas that leaves at a face's temperature.
 */
final class Audit implements Consumer<State> {
  private final Machine machine;
  private final Grid grid;
  private final Transfer transfer;

  // Integrals over the time watched; the first four are by cell.
  private final double[] entropy;
  private final double[] gasTemperature;
  private final double[] wallTemperature;
  private final double[] volume;
  private double leakEntropy;
  private double sensorWork;
  private double forcedWork;
  private double elapsed;

  final double[] lowestTemperature;
  final double[] highestTemperature;
  double greatestDrop;

  private final State last;

  /** Starts watching at this state, which a cycle is about to leave. */
  Audit(Machine machine, State start) {
    this.machine = machine;
    grid = machine.grid;
    transfer = machine.transfer;
    entropy = new double[grid.cells];
    gasTemperature = new double[grid.cells];
    wallTemperature = new double[grid.cells];
    volume = new double[grid.cells];
    lowestTemperature = start.temperature.clone();
    highestTemperature = start.temperature.clone();
    last = new State(grid);
    last.copy(start);
  }

  @Override
  public void accept(State state) {
    double step = state.time - last.time;
    elapsed += step;

    watchCells(state, step);
    watchFaces(state, step);
    watchSolid(state, step);
    for (Leak leak : machine.leaks) {
      double ratio = state.temperature[leak.cell] / machine.surroundings.solid[leak.wall];
      leakEntropy +=
          step
              * Math.abs(leak.flow)
              * grid.gas.isobaric()
              * mixing(leak.flow > 0 ? ratio : 1 / ratio);
    }
    watchWork(state);
    double drop =
        state.pressure[grid.cylinderCell[State.COLD]]
            - state.pressure[grid.cylinderCell[State.HOT]];
    greatestDrop = Math.max(greatestDrop, Math.abs(drop));
    last.copy(state);
  }

  /** The flywheel is forced to give work wherever gas and crankcase together take it. */
  private void watchWork(State state) {
    double back = machine.surroundings.backPressure;
    double sensed = (state.sensedPressure() + last.sensedPressure()) / 2;
    sensorWork += (sensed - back) * (state.movingVolume() - last.movingVolume());
    double behind =
        back
            + (machine.buffers.rise(0, machine.motion, state)
                    + machine.buffers.rise(0, machine.motion, last))
                / 2;
    double work = 0;
    for (int cylinder = 0; cylinder < state.volume.length; cylinder++) {
      double pressure = (state.pressureIn(cylinder) + last.pressureIn(cylinder)) / 2;
      work += (pressure - behind) * (state.volume[cylinder] - last.volume[cylinder]);
    }
    forcedWork += Math.max(0, -work);
  }

  private void watchCells(State state, double step) {
    for (int cell = 0; cell < grid.cells; cell++) {
      double temperature = state.temperature[cell];
      double heat = machine.linings.heat[cell];
      if (heat != 0) {
        entropy[cell] +=
            step * heat * heat / (transfer.conductance[cell] * temperature * state.wall[cell]);
      }
      gasTemperature[cell] += step * temperature;
      wallTemperature[cell] += step * state.wall[cell];
      volume[cell] += step * grid.volume(state, cell);
      lowestTemperature[cell] = Math.min(lowestTemperature[cell], temperature);
      highestTemperature[cell] = Math.max(highestTemperature[cell], temperature);
    }
  }

  private void watchFaces(State state, double step) {
    GasLaw law = machine.surroundings.law;
    double[] temperature = state.temperature;
    for (int face = 0; face < grid.faces; face++) {
      int from = grid.from[face];
      int to = grid.to[face];
      double flow = state.flow[face];
      double crossing = transfer.crossing[face];
      double pressure = state.pressure[from];
      double carried =
          step
              * flow
              * (law.enthalpy(pressure, crossing + 0.5) - law.enthalpy(pressure, crossing - 0.5));
      double rubbing = step * flow * flow * law.specificVolume(pressure, crossing) / crossing;
      entropy[from] +=
          rubbing * transfer.halfResistance[from]
              - carried * mixing(crossing / temperature[from])
              + step * conduction(transfer.axial[face], temperature[from], temperature[to]);
      entropy[to] +=
          rubbing * transfer.halfResistance[to] + carried * mixing(crossing / temperature[to]);
    }
  }

  /** Conduction through the matrix, and along graded walls to the nodes at their ends. */
  private void watchSolid(State state, double step) {
    double[] wall = state.wall;
    double[] solid = machine.surroundings.solid;
    Section matrix = grid.regenerator;
    double made =
        conduction(grid.endConductance, solid[matrix.lining.cold()], wall[matrix.first])
            + conduction(grid.endConductance, solid[matrix.lining.hot()], wall[matrix.end - 1]);
    for (int cell = matrix.first + 1; cell < matrix.end; cell++) {
      made += conduction(grid.matrixConductance, wall[cell - 1], wall[cell]);
    }
    entropy[matrix.first] += step * made;
    for (Grid.Stretch stretch : grid.stretches) {
      Lining lining = stretch.lining();
      for (int cell = stretch.first();
          cell < stretch.end() && lining.hot() != lining.cold();
          cell++) {
        double place = stretch.place(cell);
        double atNodes = (1 - place) / solid[lining.cold()] + place / solid[lining.hot()];
        entropy[cell] += step * machine.linings.heat[cell] * (1 / wall[cell] - atNodes);
      }
    }
  }

  private static double mixing(double ratio) {
    return ratio - 1 - Math.log(ratio);
  }

  /** The entropy that a conductance makes between two temperatures, in W/K. */
  static double conduction(double conductance, double one, double other) {
    return conductance * (one - other) * (one - other) / (one * other);
  }

  /** In W/K. */
  double entropyRate(int cell) {
    return entropy[cell] / elapsed;
  }

  /** What leaking gas makes by its temperature alone, in W/K. */
  double leakEntropyRate() {
    return leakEntropy / elapsed;
  }

  double meanGasTemperature(int cell) {
    return gasTemperature[cell] / elapsed;
  }

  double meanWallTemperature(int cell) {
    return wallTemperature[cell] / elapsed;
  }

  double meanVolume(int cell) {
    return volume[cell] / elapsed;
  }

  /** The power cylinder's pressure integrated over the whole volume, in W. */
  double sensorPower() {
    return sensorWork / elapsed;
  }

  /** Senft's forced work, in W. */
  double forcedPower() {
    return forcedWork / elapsed;
  }
}
