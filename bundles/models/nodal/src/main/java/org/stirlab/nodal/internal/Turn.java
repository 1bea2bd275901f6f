package org.stirlab.nodal.internal;

import java.util.Arrays;

/** What one revolution recorded. Means are over the revolution. */
final class Turn {
  final double[] pressure;

  /** Mass flow × R, by step and then by face. */
  final double[][] flows;

  /** By moving space, then by step. */
  final double[][] spaceTemperatures;

  final double[] meanTemperature;

  /** From each wall to its gas, in W. */
  final double[] meanHeat;

  /** From each node's gas to its wall, and through the gas across each face, in W/K. */
  final double[] meanFilm;

  final double[] meanAlongGas;

  double meanPower;

  private final Grid grid;

  Turn(Grid grid) {
    this.grid = grid;
    int steps = grid.table.steps();
    pressure = new double[steps];
    flows = new double[steps][grid.size + 1];
    spaceTemperatures = new double[grid.table.spaces().size()][steps];
    meanTemperature = new double[grid.size];
    meanHeat = new double[grid.size];
    meanFilm = new double[grid.size];
    meanAlongGas = new double[grid.size];
  }

  void clear() {
    Arrays.fill(meanTemperature, 0);
    Arrays.fill(meanHeat, 0);
    Arrays.fill(meanFilm, 0);
    Arrays.fill(meanAlongGas, 0);
    meanPower = 0;
  }

  void record(int step, Stepper stepper) {
    Level level = stepper.now;
    double weight = 1.0 / pressure.length;
    pressure[step] = level.pressure;
    System.arraycopy(level.flow, 0, flows[step], 0, level.flow.length);
    for (int space = 0; space < spaceTemperatures.length; space++) {
      spaceTemperatures[space][step] = level.gas[grid.nodeOf(space)];
    }
    for (int node = 0; node < meanHeat.length; node++) {
      meanTemperature[node] += weight * level.gas[node];
      meanHeat[node] += weight * stepper.heat[node];
      meanFilm[node] += weight * stepper.toWall[node];
      meanAlongGas[node] += weight * stepper.alongGas[node];
    }
    meanPower += weight * stepper.power;
  }

  /** From the walls of a run of nodes to their gas, in W. */
  double heat(int from, int to) {
    double sum = 0;
    for (int node = from; node < to; node++) {
      sum += meanHeat[node];
    }
    return sum;
  }

  /** The mass flow × R through a face, either way. */
  double meanFlow(int face) {
    double sum = 0;
    for (double[] atStep : flows) {
      sum += Math.abs(atStep[face]);
    }
    return sum / flows.length;
  }
}
