package org.stirlab.composer;

import org.stirlab.api.model.SolveException;
import org.stirlab.api.units.Numbers;

/**
 * Finds a root between two points whose values are known, by the Anderson-Björck method. Library
 * solvers evaluate both ends again, and here an evaluation may be a call to another process.
 */
final class Root {
  private static final int MOST_TRIALS = 200;

  /** A function whose evaluation may solve an engine model. */
  interface Residual {
    double at(double trial) throws SolveException;
  }

  /** A function's value at one trial, with whatever else was worked out on the way. */
  interface Sample {
    double unknown();

    double residual();
  }

  /** As a {@link Residual}, for a caller that needs more of the root than its place. */
  interface Sampler<T extends Sample> {
    T at(double unknown) throws SolveException;
  }

  private record Plain(double unknown, double residual) implements Sample {}

  private Root() {}

  static double between(
      Residual residual,
      double above,
      double atAbove,
      double below,
      double atBelow,
      double tolerance)
      throws SolveException {
    return between(
            trial -> new Plain(trial, residual.at(trial)),
            new Plain(above, atAbove),
            new Plain(below, atBelow),
            tolerance)
        .unknown();
  }

  /**
   * Returns a point whose value is within the tolerance of zero or, where the function jumps, the
   * point on the positive side of the jump.
   *
   * @param above a point whose value is not negative
   * @param below a point whose value is not positive
   */
  static <T extends Sample> T between(Sampler<T> function, T above, T below, double tolerance)
      throws SolveException {
    if (above.residual() <= tolerance || below.residual() >= -tolerance) {
      return above.residual() <= tolerance ? above : below;
    }
    T positive = above;
    double atPositive = above.residual();
    double negative = below.unknown();
    double atNegative = below.residual();
    double narrowest = 1e-13 * Math.max(Math.abs(above.unknown()), Math.abs(negative));
    double last = 0;
    for (int count = 1; count <= MOST_TRIALS; count++) {
      if (Math.abs(negative - positive.unknown()) <= narrowest) {
        return positive;
      }
      // Halving now and then bounds the work at a kink or a jump.
      double share = count > 8 && count % 2 == 0 ? 0.5 : atPositive / (atPositive - atNegative);
      T trial = function.at(positive.unknown() + share * (negative - positive.unknown()));
      double value = trial.residual();
      if (Math.abs(value) <= tolerance) {
        return trial;
      }
      if (value > 0) {
        atNegative *= last > 0 ? damping(value, atPositive) : 1;
        positive = trial;
        atPositive = value;
      } else {
        atPositive *= last < 0 ? damping(value, atNegative) : 1;
        negative = trial.unknown();
        atNegative = value;
      }
      last = value;
    }
    throw new SolveException(
        "a balance of the plant did not converge, with a residual of " + Numbers.format(last));
  }

  private static double damping(double value, double previous) {
    double factor = 1 - value / previous;
    return factor > 0 ? factor : 0.5;
  }
}
