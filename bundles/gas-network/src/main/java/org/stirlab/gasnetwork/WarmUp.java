package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.stirlab.numerics.MatrixShortcut;

/**
 * Skips the warm-up of matrix and cooling water, by moving each to the temperature at which it
 * would gain no heat; see {@link MatrixShortcut}.
 */
final class WarmUp {
  private final Grid grid;
  private final Section matrix;
  private final double cold;
  private final Optional<Coolant> coolant;
  private final Transfer transfer;
  private final State blow;

  WarmUp(Machine machine, Optional<Coolant> coolant) {
    this.coolant = coolant;
    grid = machine.grid;
    matrix = grid.regenerator;
    cold = machine.surroundings.cold;
    transfer = new Transfer(grid, machine.surroundings);
    blow = new State(grid);
  }

  /**
   * Changes temperatures in {@code end}, but not its masses.
   *
   * @param share how much of the way to go
   */
  void skip(State start, State end, double duration, double share) {
    double flow = end.total(Total.THROUGHPUT) / duration;
    blow.copy(end);
    Arrays.fill(blow.flow, flow);
    transfer.update(blow);
    if (grid.hasMatrix()) {
      double[] moves = shortcut(flow).moves(gains(start, end, duration), cold);
      move(end, index -> share * moves[index]);
    }
    coolant.ifPresent(water -> settle(water, start, end, share / duration));
  }

  /** Tilts the matrix with the cooler's wall and the heater's, which it would follow in time. */
  void follow(State end, double[] before, double[] after) {
    double coldMove = after[matrix.lining.cold()] - before[matrix.lining.cold()];
    double hotMove = after[matrix.lining.hot()] - before[matrix.lining.hot()];
    move(end, index -> coldMove + (hotMove - coldMove) * (index + 0.5) / matrix.count());
  }

  private void move(State end, IntToDoubleFunction moves) {
    for (int index = 0; index < matrix.count(); index++) {
      double move = moves.applyAsDouble(index);
      end.wall[matrix.first + index] += move;
      end.temperature[matrix.first + index] += move;
    }
  }

  private MatrixShortcut shortcut(double flow) {
    double[] links = new double[matrix.count() - 1];
    Arrays.setAll(links, index -> grid.matrixConductance + transfer.axial[matrix.first + index]);
    return new MatrixShortcut(
        grid.physics.slopedFaces() ? MatrixShortcut.Faces.SLOPED : MatrixShortcut.Faces.UPSTREAM,
        flow * grid.gas.isobaric(),
        Arrays.copyOfRange(transfer.conductance, matrix.first, matrix.end),
        links,
        grid.endConductance);
  }

  /**
   * The heat that each cell of the matrix gained, in W, without what it owes to the gas's not
   * having returned to its first pressure and place: that part will not recur.
   */
  private double[] gains(State start, State end, double duration) {
    double[] gains = new double[matrix.count()];
    double passed = 0;
    for (int cell = grid.last; cell >= matrix.first; cell--) {
      double kept = end.mass[cell] - start.mass[cell];
      if (cell < matrix.end) {
        double compression = matrix.cellVolume * (end.pressure[cell] - start.pressure[cell]);
        double blown =
            (passed + kept / 2) * grid.gas.isobaric() * 2 * grid.halfRise(end.wall, matrix, cell);
        gains[cell - matrix.first] =
            (grid.matrixCapacity * (end.wall[cell] - start.wall[cell]) - compression + blown)
                / duration;
      }
      passed += kept;
    }
    return gains;
  }

  private void settle(Coolant water, State start, State end, double rate) {
    Section cooler = water.cooler();
    double inletMove = 0;
    for (int cell = cooler.first; cell < cooler.end; cell++) {
      // The gas takes back part of a rise, which matters when the water only trickles.
      double carried = water.conductance() + transfer.conductance[cell];
      double gain = water.capacity() / cooler.count() * (end.wall[cell] - start.wall[cell]) * rate;
      double move = (inletMove * water.conductance() + gain) / carried;
      end.wall[cell] += move;
      inletMove = water.outlet(inletMove, move);
    }
  }
}
