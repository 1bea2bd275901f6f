package org.stirlab.pumps.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts a function that rises from zero upward. */
final class Rising {
  private static final int MOST_DOUBLINGS = 60;

  private Rising() {}

  /** Where it reaches the target: zero if it starts above, and the limit if it stays below. */
  static double reach(DoubleUnaryOperator function, double target, double guess, double limit) {
    if (function.applyAsDouble(0) >= target) {
      return 0;
    }
    double low = 0;
    double high = Math.min(guess, limit);
    for (int doubling = 0; function.applyAsDouble(high) < target; doubling++) {
      if (high == limit || doubling == MOST_DOUBLINGS) {
        return high;
      }
      low = high;
      high = Math.min(2 * high, limit);
    }
    return new BrentSolver(1e-12, 1e-13 * high, 1e-13 * target)
        .solve(200, x -> function.applyAsDouble(x) - target, low, high);
  }
}
