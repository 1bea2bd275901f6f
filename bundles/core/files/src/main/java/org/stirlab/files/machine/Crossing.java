package org.stirlab.files.machine;

import org.stirlab.api.model.SolveException;

/** Finds where a function of a solve crosses zero, in few solves. */
final class Crossing {
  private static final int MOST_STEPS = 60;

  /** Fine enough for a fit's finite differences. */
  private static final double TOLERANCE = 1e-8;

  /** A function whose every value costs a solve. */
  interface Residual {
    double at(double argument) throws SolveException;
  }

  private Crossing() {}

  /** By the Illinois method, between two arguments whose residuals differ in sign. */
  static double between(Residual residual, double one, double atOne, double other, double atOther)
      throws SolveException {
    double kept = one;
    double atKept = atOne;
    double newest = other;
    double atNewest = atOther;
    for (int step = 0; step < MOST_STEPS; step++) {
      double next = newest - atNewest * (newest - kept) / (atNewest - atKept);
      if (Math.abs(next - newest) <= TOLERANCE * Math.abs(next)) {
        return next;
      }
      double atNext = residual.at(next);
      if (atNext * atNewest < 0) {
        kept = newest;
        atKept = atNewest;
      } else {
        atKept /= 2;
      }
      newest = next;
      atNewest = atNext;
    }
    throw new SolveException("the search for a balance did not converge; try another model");
  }
}
