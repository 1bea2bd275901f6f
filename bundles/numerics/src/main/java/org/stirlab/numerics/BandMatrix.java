package org.stirlab.numerics;

/** Equations that reach only a few unknowns to either side, solved in linear time, unpivoted. */
final class BandMatrix {
  private final int reach;

  /** By row, then by column less the row plus the reach. */
  private final double[][] bands;

  BandMatrix(int size, int reach) {
    this.reach = reach;
    bands = new double[size][2 * reach + 1];
  }

  void add(int row, int column, double amount) {
    bands[row][column - row + reach] += amount;
  }

  /** Replaces the entries with their LU factors. */
  void factor() {
    for (int pivot = 0; pivot < bands.length; pivot++) {
      for (int below = 1; below <= reach && pivot + below < bands.length; below++) {
        double[] row = bands[pivot + below];
        row[reach - below] /= bands[pivot][reach];
        for (int right = 1; right <= reach; right++) {
          row[reach - below + right] -= row[reach - below] * bands[pivot][reach + right];
        }
      }
    }
  }

  /** Replaces the right-hand side with the solution. */
  void solve(double[] vector) {
    for (int row = 0; row < bands.length; row++) {
      for (int left = 1; left <= Math.min(reach, row); left++) {
        vector[row] -= bands[row][reach - left] * vector[row - left];
      }
    }
    for (int row = bands.length - 1; row >= 0; row--) {
      for (int right = 1; right <= reach && row + right < bands.length; right++) {
        vector[row] -= bands[row][reach + right] * vector[row + right];
      }
      vector[row] /= bands[row][reach];
    }
  }
}
