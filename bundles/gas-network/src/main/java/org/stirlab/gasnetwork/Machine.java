package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The parts of one solve, on which either scheme works. */
final class Machine {
  final Grid grid;
  final Surroundings surroundings;
  final Buffers buffers;
  final Motion motion;
  final Transfer transfer;
  final Linings linings;
  final Leak[] leaks;

  Machine(
      Grid grid,
      Surroundings surroundings,
      Function<Buffers, Motion> drive,
      Optional<Coolant> coolant) {
    this.grid = grid;
    this.surroundings = surroundings;
    buffers = new Buffers(grid, surroundings);
    motion = drive.apply(buffers);
    transfer = new Transfer(grid, surroundings);
    linings = new Linings(grid, surroundings, transfer, coolant.orElse(null));
    leaks =
        IntStream.range(0, grid.circuit.seals.size())
            .mapToObj(seal -> new Leak(seal, grid, surroundings, buffers, motion))
            .toArray(Leak[]::new);
  }

  void beginLap() {
    transfer.forgetPeaks();
    linings.forgetMeans();
    buffers.tune();
  }

  /** Books one step's work in a cylinder, from its mean pressure and its growth. */
  void bookWork(State next, double pressure, double growth) {
    next.add(Total.WORK, (pressure - surroundings.backPressure) * growth);
  }

  /**
   * Lets the seals leak for one step, and books what is averaged over a cycle.
   *
   * @param pressure of each cell through the step
   */
  void leak(State next, double step, IntToDoubleFunction pressure) {
    double sensed = pressure.applyAsDouble(grid.sensor);
    for (Leak leak : leaks) {
      leak.book(next, step, pressure.applyAsDouble(leak.cell));
    }
    for (Leak leak : leaks) {
      leak.bookOffset(next, step, pressure.applyAsDouble(leak.cell) - sensed);
    }
    next.add(Total.PRESSURE, step * sensed);
    next.add(Total.ABSENT_GAS, step * next.leakedGas());
  }

  /** Moves one step's gas and energy across a face, and books what passes the regenerator. */
  void pass(State next, double step, int face, double energyFlow) {
    double mass = step * next.flow[face];
    double energy = step * energyFlow;
    next.mass[grid.from[face]] -= mass;
    next.mass[grid.to[face]] += mass;
    next.energy[grid.from[face]] -= energy;
    next.energy[grid.to[face]] += energy;
    if (face == grid.middle) {
      // A real gas's enthalpy follows its pressure too, and that part is no heat.
      double heat = surroundings.law.enthalpy(surroundings.backPressure, transfer.crossing[face]);
      next.add(Total.REGENERATOR, mass * (transfer.enthalpy[face] - heat) - energy);
      next.add(Total.THROUGHPUT, Math.abs(mass));
    }
  }

  /** Tunes the linear laws of the next cycle to the one that ended in this state. */
  void tune(Surroundings next, State end, double duration) {
    if (grid.physics.stokesLayers() || grid.physics.realBuffers()) {
      next.tuning[Surroundings.RATE] = 2 * Math.PI / duration;
    }
    Arrays.setAll(next.offset, seal -> end.offset[seal] / duration);
    // Rings become the linear leak that loses as much work as their nozzle would.
    if (end.total(Total.SQUARED_DIFFERENCE) > 0) {
      next.tuning[Surroundings.RINGS] =
          end.total(Total.NOZZLE_WORK) / end.total(Total.SQUARED_DIFFERENCE);
    }
  }
}
