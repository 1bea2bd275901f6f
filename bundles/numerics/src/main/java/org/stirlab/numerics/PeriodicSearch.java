package org.stirlab.numerics;

import org.stirlab.api.model.SolveException;

/**
 * Finds the state that one cycle maps onto itself, by running cycles and extrapolating between them
 * with {@link Anderson}'s method. A state is a vector of numbers of like size.
 */
public final class PeriodicSearch {
  /** A leap is only as good as the linear picture behind it, so no number moves by more. */
  public static final double LONGEST_LEAP = 0.15;

  /** What a cycle showed. */
  public enum Verdict {
    /** The search is over. */
    DONE,
    /** The next cycle should start where this one points, since it says little about the rest. */
    FOLLOW,
    /** The search may extrapolate from this cycle. */
    LEAP
  }

  /** The machine whose periodic state is sought. */
  public interface Cycles {
    /** Runs one cycle from {@code guess}, and fills {@code image} with where it points. */
    Verdict run(double[] guess, double[] image) throws SolveException;

    /** The share that may be taken of the leap from {@code image} to {@code next}. */
    default double restraint(double[] guess, double[] image, double[] next) {
      return Math.min(1, LONGEST_LEAP / distance(image, next));
    }
  }

  private PeriodicSearch() {}

  /**
   * Returns whether a cycle ended the search.
   *
   * @param guess the first state; it is overwritten
   * @param depth the most cycles to remember
   */
  public static boolean find(Cycles cycles, double[] guess, int depth, int mostCycles)
      throws SolveException {
    Anderson anderson = new Anderson(guess.length, depth);
    double[] image = new double[guess.length];
    double[] next = new double[guess.length];
    for (int cycle = 0; cycle < mostCycles; cycle++) {
      Verdict verdict = cycles.run(guess, image);
      if (verdict == Verdict.DONE) {
        return true;
      }
      double share = 0;
      if (verdict == Verdict.LEAP) {
        System.arraycopy(guess, 0, next, 0, next.length);
        anderson.advance(next, image);
        share = cycles.restraint(guess, image, next);
      }
      for (int index = 0; index < guess.length; index++) {
        guess[index] = image[index] + share * (next[index] - image[index]);
      }
    }
    return false;
  }

  /** The greatest difference between two states. */
  public static double distance(double[] one, double[] other) {
    double greatest = 0;
    for (int index = 0; index < one.length; index++) {
      greatest = Math.max(greatest, Math.abs(one[index] - other[index]));
    }
    return greatest;
  }
}
