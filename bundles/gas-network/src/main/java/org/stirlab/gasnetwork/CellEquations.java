package org.stirlab.gasnetwork;

import java.util.Arrays;

/**
 * The mass and energy balances of the cells, linear in each cell's change of pressure and of
 * temperature. The tree of faces is solved by elimination from its leaves, in linear time. A face
 * that closes a loop is then added by Woodbury's identity.
 *
 * <p>Across a face the mass flow changes by {@code mobility (δp[from] − δp[to])}, and the energy
 * flow by {@code enthalpy} times that, plus {@code forward δT[from] − backward δT[to]}.
 */
final class CellEquations {
  final double[] mobility;
  final double[] forward;
  final double[] backward;

  // Each cell's own terms, without its faces'. Factoring replaces them with the pivot's inverse.
  final double[] massByPressure;
  final double[] massByTemperature;
  final double[] energyByPressure;
  final double[] energyByTemperature;

  private final double[] enthalpy;
  private final Grid grid;
  private final int[] onward;
  private final int last;

  /** The tree's answer to a unit of mass, and of energy, that passes the loop's face. */
  private final double[][] loopPressure;

  private final double[][] loopTemperature;

  /** The enthalpies at the faces are read at each solve, not copied. */
  CellEquations(Grid grid, double[] enthalpy) {
    this.grid = grid;
    this.enthalpy = enthalpy;
    onward = grid.to;
    last = grid.last;
    mobility = new double[grid.faces];
    forward = new double[grid.faces];
    backward = new double[grid.faces];
    massByPressure = new double[grid.cells];
    massByTemperature = new double[grid.cells];
    energyByPressure = new double[grid.cells];
    energyByTemperature = new double[grid.cells];
    int answers = grid.faces > last ? 2 : 0;
    loopPressure = new double[answers][grid.cells];
    loopTemperature = new double[answers][grid.cells];
  }

  void factor() {
    // What the cell before adds to this one's block. Along a chain it need not pass through memory.
    double mp = 0;
    double mt = 0;
    double ep = 0;
    double et = 0;
    for (int cell = 0; cell <= last; cell++) {
      double mass = cell < last ? mobility[cell] : 0;
      double energy = cell < last ? mass * enthalpy[cell] : 0;
      double out = cell < last ? forward[cell] : 0;
      double back = cell < last ? backward[cell] : 0;
      mp += massByPressure[cell] + mass;
      mt += massByTemperature[cell];
      ep += energyByPressure[cell] + energy;
      et += energyByTemperature[cell] + out;
      double scale = 1 / (mp * et - mt * ep);
      massByPressure[cell] = et * scale;
      massByTemperature[cell] = -mt * scale;
      energyByPressure[cell] = -ep * scale;
      energyByTemperature[cell] = mp * scale;
      // This cell's answer to the next one's pressure and temperature, but for the scale.
      double pressureByPressure = et * mass - mt * energy;
      double pressureByTemperature = -mt * back;
      double temperatureByPressure = mp * energy - ep * mass;
      double temperatureByTemperature = mp * back;
      mp = mass - mass * pressureByPressure * scale;
      mt = -mass * pressureByTemperature * scale;
      ep = energy - (energy * pressureByPressure + out * temperatureByPressure) * scale;
      et = back - (energy * pressureByTemperature + out * temperatureByTemperature) * scale;
      if (endsBranch(cell)) {
        massByPressure[onward[cell]] += mp;
        massByTemperature[onward[cell]] += mt;
        energyByPressure[onward[cell]] += ep;
        energyByTemperature[onward[cell]] += et;
        mp = mt = ep = et = 0;
      }
    }
    for (int answer = 0; answer < loopPressure.length; answer++) {
      Arrays.fill(loopPressure[answer], 0);
      Arrays.fill(loopTemperature[answer], 0);
      double[] surplus = answer == 0 ? loopPressure[answer] : loopTemperature[answer];
      surplus[grid.from[last]] = -1;
      surplus[grid.to[last]] = 1;
      solveTree(loopPressure[answer], loopTemperature[answer]);
    }
  }

  /** Turns the surpluses of mass and energy into the changes of pressure and temperature. */
  void solve(double[] pressure, double[] temperature) {
    solveTree(pressure, temperature);
    if (loopPressure.length > 0) {
      closeLoop(pressure, temperature);
    }
  }

  private boolean endsBranch(int cell) {
    return cell < grid.pathStart && onward[cell] != cell + 1;
  }

  private void solveTree(double[] pressure, double[] temperature) {
    double mass = 0;
    double energy = 0;
    for (int cell = 0; cell <= last; cell++) {
      mass += pressure[cell];
      energy += temperature[cell];
      double ownPressure = massByPressure[cell] * mass + massByTemperature[cell] * energy;
      double ownTemperature = energyByPressure[cell] * mass + energyByTemperature[cell] * energy;
      pressure[cell] = ownPressure;
      temperature[cell] = ownTemperature;
      if (cell < last) {
        mass = mobility[cell] * ownPressure;
        energy = mobility[cell] * enthalpy[cell] * ownPressure + forward[cell] * ownTemperature;
      }
      if (endsBranch(cell)) {
        pressure[onward[cell]] += mass;
        temperature[onward[cell]] += energy;
        mass = energy = 0;
      }
    }
    double nextPressure = pressure[last];
    double nextTemperature = temperature[last];
    for (int cell = last - 1; cell >= 0; cell--) {
      if (endsBranch(cell)) {
        nextPressure = pressure[onward[cell]];
        nextTemperature = temperature[onward[cell]];
      }
      mass = mobility[cell] * nextPressure;
      energy = mobility[cell] * enthalpy[cell] * nextPressure + backward[cell] * nextTemperature;
      nextPressure =
          pressure[cell] + massByPressure[cell] * mass + massByTemperature[cell] * energy;
      nextTemperature =
          temperature[cell] + energyByPressure[cell] * mass + energyByTemperature[cell] * energy;
      pressure[cell] = nextPressure;
      temperature[cell] = nextTemperature;
    }
  }

  /** Finds the mass and energy that pass the loop's face, given how the tree answers each. */
  private void closeLoop(double[] pressure, double[] temperature) {
    double mm = 1 - massFlow(last, loopPressure[0]);
    double me = -massFlow(last, loopPressure[1]);
    double em = -energyFlow(last, loopPressure[0], loopTemperature[0]);
    double ee = 1 - energyFlow(last, loopPressure[1], loopTemperature[1]);
    double openMass = massFlow(last, pressure);
    double openEnergy = energyFlow(last, pressure, temperature);
    double scale = 1 / (mm * ee - me * em);
    double mass = (ee * openMass - me * openEnergy) * scale;
    double energy = (mm * openEnergy - em * openMass) * scale;
    for (int cell = 0; cell <= last; cell++) {
      pressure[cell] += mass * loopPressure[0][cell] + energy * loopPressure[1][cell];
      temperature[cell] += mass * loopTemperature[0][cell] + energy * loopTemperature[1][cell];
    }
  }

  /** The change of the mass flow across a face. */
  double massFlow(int face, double[] pressure) {
    return mobility[face] * (pressure[grid.from[face]] - pressure[onward[face]]);
  }

  /** The change of the energy flow across a face. */
  double energyFlow(int face, double[] pressure, double[] temperature) {
    return massFlow(face, pressure) * enthalpy[face]
        + forward[face] * temperature[grid.from[face]]
        - backward[face] * temperature[onward[face]];
  }
}
