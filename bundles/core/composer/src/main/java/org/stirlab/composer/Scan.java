package org.stirlab.composer;

import java.util.Optional;
import org.stirlab.api.model.SolveException;

/**
 * Finds the highest value of an unknown at which a margin is not negative. It steps down through a
 * few even nodes, and climbs any peak of the margin among them, where a window narrower than a step
 * may lie: a heavy pump runs only where the engine's torque is best, and the heat must suffice
 * there.
 */
final class Scan<T extends Root.Sample> {
  private static final int STEPS = 6;

  /** As a share of the range: the narrowest window that is sure to be found. */
  private static final double RESOLUTION = 2e-4;

  private static final double GOLDEN_SECTION = 0.381966;

  /** A peak is given up if it would stay negative with slopes this much steeper than those seen. */
  private static final double STEEPENING = 3;

  /** A sample with a margin, and a higher one without; both are the top, if that has one. */
  record Edge<T>(T inside, T beyond) {}

  private final Root.Sampler<T> margin;
  private final double lowest;
  private final double highest;

  Scan(Root.Sampler<T> margin, double lowest, double highest) {
    this.margin = margin;
    this.lowest = lowest;
    this.highest = highest;
  }

  Optional<Edge<T>> upperEdge() throws SolveException {
    T above = margin.at(highest);
    if (above.residual() >= 0) {
      return Optional.of(new Edge<>(above, above));
    }
    T middle = above;
    for (int node = STEPS - 1; node >= 0; node--) {
      T below = margin.at(lowest + node * (highest - lowest) / STEPS);
      if (below.residual() >= 0) {
        return Optional.of(new Edge<>(below, middle));
      }
      if (middle.residual() > below.residual() && middle.residual() >= above.residual()) {
        Optional<Edge<T>> window =
            node == STEPS - 1 ? besideEnd(middle, below) : climb(below, middle, above);
        if (window.isPresent()) {
          return window;
        }
      }
      above = middle;
      middle = below;
    }
    return middle.residual() > above.residual() ? besideEnd(middle, above) : Optional.empty();
  }

  /** A peak lies between an end and its neighbour only if the margin rises from that end. */
  private Optional<Edge<T>> besideEnd(T end, T neighbour) throws SolveException {
    double inward = Math.signum(neighbour.unknown() - end.unknown());
    T probe = margin.at(end.unknown() + inward * RESOLUTION * (highest - lowest));
    if (probe.residual() <= end.residual()) {
      return Optional.empty();
    }
    return inward > 0 ? climb(end, probe, neighbour) : climb(neighbour, probe, end);
  }

  /** Narrows in on a peak by golden sections, until its margin is seen to be positive or not. */
  private Optional<Edge<T>> climb(T left, T best, T right) throws SolveException {
    if (best.residual() >= 0) {
      return Optional.of(new Edge<>(best, right));
    }
    double before = best.unknown() - left.unknown();
    double after = right.unknown() - best.unknown();
    double rise =
        Math.max(
            (best.residual() - left.residual()) * after / before,
            (best.residual() - right.residual()) * before / after);
    if (before + after < RESOLUTION * (highest - lowest)
        || best.residual() + STEEPENING * rise < 0) {
      return Optional.empty();
    }
    if (after > before) {
      T next = margin.at(best.unknown() + GOLDEN_SECTION * after);
      return next.residual() > best.residual() ? climb(best, next, right) : climb(left, best, next);
    }
    T next = margin.at(best.unknown() - GOLDEN_SECTION * before);
    return next.residual() > best.residual() ? climb(left, next, best) : climb(next, best, right);
  }
}
