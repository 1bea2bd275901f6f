package org.stirlab.gasnetwork;

import java.util.Arrays;

/** Everything that changes, at one instant, in SI. */
@SuppressWarnings("EnumOrdinal") // Arrays in place of maps, which would box every number.
final class State {
  /** Indices of {@link #volume}: the compression space and the expansion space. */
  static final int COLD = 0;

  static final int HOT = 1;

  /** Indices of {@link #position} and {@link #velocity}. */
  static final int DISPLACER = 0;

  static final int PISTON = 1;

  /** Indices of {@link #circuit}. */
  static final int CURRENT = 0;

  static final int CAPACITOR_VOLTAGE = 1;

  double time;
  final double[] mass;
  final double[] energy;
  final double[] pressure;
  final double[] temperature;

  /** Mass flow at each face. */
  final double[] flow;

  /** The temperature beside each cell: of its wall, matrix or cooling water. */
  final double[] wall;

  /** Of each cylinder. */
  final double[] volume;

  final double[] position = new double[2];
  final double[] velocity = new double[2];
  final double[] circuit = new double[2];

  /** The heat that each solid node has given gas and matrix in this cycle. */
  final double[] given;

  /** The gas that has leaked into each buffer in this cycle. */
  final double[] leaked = new double[Buffers.MOST];

  /** Each seal's offset, integrated over this cycle. */
  final double[] offset;

  private final Grid grid;
  private final double[] totals = new double[Total.COUNT];
  // What a step starts from, what it predicts, and what it adds up.
  private final double[][] conserved;
  private final double[][] predicted;
  private final double[][] sums;

  State(Grid grid) {
    this.grid = grid;
    mass = new double[grid.cells];
    energy = new double[grid.cells];
    pressure = new double[grid.cells];
    temperature = new double[grid.cells];
    flow = new double[grid.faces];
    wall = new double[grid.cells];
    volume = new double[grid.cylinders.size()];
    offset = new double[grid.circuit.seals.size()];
    given = new double[grid.solids.size()];
    conserved = new double[][] {mass, energy, flow, wall, volume, position, velocity, circuit};
    predicted = new double[][] {pressure, temperature, flow, wall, position, velocity};
    sums = new double[][] {totals, given, leaked, offset};
  }

  /**
   * Becomes the base of a step: {@code now + weight × (now − before)} in all that is integrated.
   */
  void carryOn(State before, State now, double weight) {
    extrapolate(conserved, before.conserved, now.conserved, weight);
    extrapolate(sums, before.sums, now.sums, weight);
  }

  /** Becomes the guess about which a step is linearised, with its base's sums. */
  void predict(State before, State now, double weight, State base) {
    extrapolate(predicted, before.predicted, now.predicted, weight);
    copy(sums, base.sums);
    System.arraycopy(base.mass, 0, mass, 0, mass.length);
    System.arraycopy(base.energy, 0, energy, 0, energy.length);
  }

  private static void extrapolate(
      double[][] into, double[][] before, double[][] now, double weight) {
    for (int part = 0; part < into.length; part++) {
      double[] target = into[part];
      double[] newer = now[part];
      double[] older = before[part];
      for (int index = 0; index < target.length; index++) {
        target[index] = newer[index] + weight * (newer[index] - older[index]);
      }
    }
  }

  void copy(State other) {
    copy(conserved, other.conserved);
    copy(predicted, other.predicted);
    copy(sums, other.sums);
    time = other.time;
  }

  private static void copy(double[][] into, double[][] from) {
    for (int part = 0; part < into.length; part++) {
      System.arraycopy(from[part], 0, into[part], 0, into[part].length);
    }
  }

  /** Sets an ideal gas's pressures and temperatures from masses and energies. */
  void derivePressures() {
    for (int cell = 0; cell < grid.cells; cell++) {
      pressure[cell] = (grid.gas.gamma() - 1) * energy[cell] / grid.volume(this, cell);
      temperature[cell] = energy[cell] / (mass[cell] * grid.gas.isochoric());
    }
  }

  /** Sets masses and energies from pressures and temperatures. */
  void deriveMasses(GasLaw law) {
    GasLaw.Content content = new GasLaw.Content();
    for (int cell = 0; cell < grid.cells; cell++) {
      law.fill(content, pressure[cell], temperature[cell]);
      energy[cell] = content.energy * grid.volume(this, cell);
      mass[cell] = content.mass * grid.volume(this, cell);
    }
  }

  /** Multiplies the pressure everywhere, at the same temperatures. */
  void scaleGas(GasLaw law, double factor) {
    for (int cell = 0; cell < grid.cells; cell++) {
      pressure[cell] *= factor;
    }
    deriveMasses(law);
  }

  double gasMass() {
    return sum(mass, 0, grid.cells);
  }

  double movingVolume() {
    return sum(volume, 0, volume.length);
  }

  /** The working gas's. */
  double totalVolume() {
    return grid.fixedVolume + movingVolume();
  }

  double leakedGas() {
    return sum(leaked, 0, leaked.length);
  }

  double pressureIn(int cylinder) {
    return pressure[grid.cylinderCell[cylinder]];
  }

  double temperatureIn(int cylinder) {
    return temperature[grid.cylinderCell[cylinder]];
  }

  double sensedPressure() {
    return pressure[grid.sensor];
  }

  /** Halfway through the regenerator. */
  double matrixTemperature() {
    return wall[grid.middle + 1];
  }

  /** The heat in gas and matrix. */
  double storedEnergy() {
    return sum(energy, 0, grid.cells)
        + grid.matrixCapacity * sum(wall, grid.regenerator.first, grid.regenerator.end);
  }

  /** False once a scheme has gone unstable. */
  boolean isPhysical() {
    return isPhysicalBut(Grid.NONE);
  }

  /** Whether the gas outside the compression space is. */
  boolean isPhysicalBeyondCompression() {
    return isPhysicalBut(grid.cylinderCell[COLD]);
  }

  private boolean isPhysicalBut(int skipped) {
    for (int cell = 0; cell < grid.cells; cell++) {
      if (cell != skipped && !(pressure[cell] > 0 && temperature[cell] > 0 && wall[cell] > 0)) {
        return false;
      }
    }
    return true;
  }

  double total(Total total) {
    return totals[total.ordinal()];
  }

  void add(Total total, double amount) {
    totals[total.ordinal()] += amount;
  }

  void clearTotals() {
    for (double[] sum : sums) {
      Arrays.fill(sum, 0);
    }
  }

  private static double sum(double[] values, int first, int end) {
    double sum = 0;
    for (int index = first; index < end; index++) {
      sum += values[index];
    }
    return sum;
  }
}
