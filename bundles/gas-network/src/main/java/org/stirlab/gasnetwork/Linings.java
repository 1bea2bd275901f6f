package org.stirlab.gasnetwork;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The walls beside the gas in one solve. It advances the matrix and the cooling water, and books
 * the heat that each solid node gives.
 */
final class Linings {
  /** From the wall into each cell's gas, in W: a scheme fills it before it advances the walls. */
  final double[] heat;

  private final Grid grid;
  private final Surroundings surroundings;
  private final Transfer transfer;
  private final @Nullable Coolant coolant;
  private final double[] sweep;

  // Each cell's conductance to its wall and its flow, integrated over the cycle so far.
  private final double[] film;
  private final double[] throughput;
  private double elapsed;

  Linings(Grid grid, Surroundings surroundings, Transfer transfer, @Nullable Coolant coolant) {
    this.grid = grid;
    this.surroundings = surroundings;
    this.transfer = transfer;
    this.coolant = coolant;
    heat = new double[grid.cells];
    sweep = new double[grid.cells];
    film = new double[grid.cells];
    throughput = new double[grid.cells];
  }

  /** Gives every wall that follows solid nodes their temperatures. */
  void spread(double[] solid, State state) {
    for (Grid.Stretch stretch : grid.stretches) {
      Lining lining = stretch.lining();
      double cold = solid[lining.cold()];
      for (int cell = stretch.first();
          cell < stretch.end() && lining.kind() != Lining.Kind.WATER;
          cell++) {
        state.wall[cell] = cold + stretch.place(cell) * (solid[lining.hot()] - cold);
      }
    }
  }

  void forgetMeans() {
    Arrays.fill(film, 0);
    Arrays.fill(throughput, 0);
    elapsed = 0;
  }

  /** A cell's conductance to its wall over the cycle so far, in W/K, if any solid is free. */
  double meanFilm(int cell) {
    return elapsed > 0 ? film[cell] / elapsed : 0;
  }

  /** Likewise its flow, either way, in kg/s. */
  double meanThroughput(int cell) {
    return elapsed > 0 ? throughput[cell] / elapsed : 0;
  }

  /** The implicit step {@code next = base + step × rate(next)}. */
  void solve(State base, State next, double step) {
    if (grid.hasMatrix()) {
      solveMatrix(base, next, step);
    }
    finish(base, next, step);
  }

  private void solveMatrix(State base, State next, double step) {
    double storage = grid.matrixCapacity / step;
    double link = grid.matrixConductance;
    int first = grid.regenerator.first;
    int last = grid.regenerator.end - 1;
    double[] wall = next.wall;
    double known = coolerWall();
    double passed = 0;
    for (int cell = first; cell <= last; cell++) {
      double below = cell == first ? grid.endConductance : link;
      double above = cell == last ? grid.endConductance : link;
      double pivot = 1 / (storage + below + above - below * passed);
      known = (storage * base.wall[cell] - heat[cell] + below * known) * pivot;
      passed = above * pivot;
      wall[cell] = known;
      sweep[cell] = passed;
    }
    known = heaterWall();
    for (int cell = last; cell >= first; cell--) {
      known = wall[cell] + sweep[cell] * known;
      wall[cell] = known;
    }
  }

  /** The explicit step, in place. */
  void march(State state, double step) {
    double[] wall = state.wall;
    int last = grid.regenerator.end - 1;
    double below = grid.endConductance * (coolerWall() - wall[grid.regenerator.first]);
    double perCapacity = step / grid.matrixCapacity;
    for (int cell = grid.regenerator.first; cell <= last && grid.hasMatrix(); cell++) {
      double above =
          cell == last
              ? grid.endConductance * (wall[cell] - heaterWall())
              : grid.matrixConductance * (wall[cell] - wall[cell + 1]);
      wall[cell] += perCapacity * (below - above - heat[cell]);
      below = above;
    }
    finish(state, state, step);
  }

  private double coolerWall() {
    return surroundings.solid[grid.regenerator.lining.cold()];
  }

  private double heaterWall() {
    return surroundings.solid[grid.regenerator.lining.hot()];
  }

  private void finish(State base, State next, double step) {
    double[] wall = next.wall;
    if (coolant != null) {
      Section cooler = coolant.cooler();
      double storage = coolant.capacity() / (cooler.count() * step);
      double pivot = 1 / (storage + coolant.conductance());
      double inlet = surroundings.cold;
      for (int cell = cooler.first; cell < cooler.end; cell++) {
        wall[cell] =
            (storage * base.wall[cell] + coolant.conductance() * inlet - heat[cell]) * pivot;
        inlet = coolant.outlet(inlet, wall[cell]);
      }
    }
    for (Grid.Stretch stretch : grid.stretches) {
      book(stretch, next, step);
    }
    Section matrix = grid.regenerator;
    next.given[matrix.lining.cold()] +=
        step * grid.endConductance * (coolerWall() - wall[matrix.first]);
    next.given[matrix.lining.hot()] +=
        step * grid.endConductance * (heaterWall() - wall[matrix.end - 1]);
    next.add(
        Total.REGENERATOR,
        step * grid.matrixConductance * (wall[grid.middle + 1] - wall[grid.middle]));
    if (grid.hasFreeSolids()) {
      elapsed += step;
      for (int cell = 0; cell < grid.cells; cell++) {
        film[cell] += step * transfer.conductance[cell];
        throughput[cell] += step * transfer.throughput[cell];
      }
    }
  }

  private void book(Grid.Stretch stretch, State next, double step) {
    Lining lining = stretch.lining();
    double all = 0;
    double hot = 0;
    for (int cell = stretch.first(); cell < stretch.end(); cell++) {
      all += heat[cell];
      hot += lining.hot() == lining.cold() ? 0 : stretch.place(cell) * heat[cell];
    }
    next.given[lining.cold()] += step * (all - hot);
    next.given[lining.hot()] += step * hot;
  }
}
