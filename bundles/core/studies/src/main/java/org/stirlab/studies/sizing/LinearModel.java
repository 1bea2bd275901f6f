package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * The slopes of a design's cost and margins along each direction, and the box that they hold in.
 */
final class LinearModel {
  /** A step aims this far inside the targets, since their edges are curved. */
  private static final double AIM = 0.01;

  /** A small cost on any move, so that a size that changes nothing stays where it is. */
  private static final double IDLE_COST = 1e-3;

  /** A step must make up this share of the margin that the box lets it. */
  private static final double PROGRESS = 0.7;

  private final double[] cost;
  private final double[][] slopes;
  private final double[] down;
  private final double[] up;

  /** At first no step is allowed. */
  LinearModel(int directions, int margins) {
    cost = new double[directions];
    slopes = new double[margins][directions];
    down = new double[directions];
    up = new double[directions];
  }

  /** Takes a direction's slopes from two designs that lie a stride apart along it. */
  void learn(int direction, Trial from, Trial to, double stride) {
    cost[direction] = (to.cost() - from.cost()) / stride;
    for (int j = 0; j < slopes.length; j++) {
      slopes[j][direction] = (to.margins()[j] - from.margins()[j]) / stride;
    }
  }

  void allow(int direction, double back, double onward) {
    down[direction] = back;
    up[direction] = onward;
  }

  /** The margins from which this step would lead to those given. */
  double[] before(double[] step, double[] margins) {
    return IntStream.range(0, slopes.length)
        .mapToDouble(j -> margins[j] - change(j, step))
        .toArray();
  }

  private double change(int margin, double[] step) {
    return IntStream.range(0, step.length).mapToDouble(i -> slopes[margin][i] * step[i]).sum();
  }

  private double violation(double[] margins, double[] step) {
    return IntStream.range(0, slopes.length)
        .mapToDouble(j -> Math.max(0, -margins[j] - change(j, step)))
        .sum();
  }

  /**
   * The least weight on missed margins at which the best step still heads for the targets. A
   * greater one would turn down good steps for the slight curve of a target's edge.
   */
  double sufficientPenalty(double[] margins, double least, double greatest) {
    double now = violation(margins, new double[cost.length]);
    double reachable = violation(margins, bestStep(margins, greatest));
    double allowed = now - PROGRESS * (now - reachable) + AIM / 10;
    double penalty = least;
    while (penalty < greatest && violation(margins, bestStep(margins, penalty)) > allowed) {
      penalty *= 1.5;
    }
    return penalty;
  }

  /** The step within the box that has the least cost, with any missed margin at its penalty. */
  double[] bestStep(double[] margins, double penalty) {
    // The unknowns, none negative: each step up, each step down, and each margin's shortfall.
    int count = cost.length;
    int unknowns = 2 * count + margins.length;
    double[] costs = new double[unknowns];
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      costs[i] = cost[i] + IDLE_COST;
      costs[count + i] = -cost[i] + IDLE_COST;
      constraints.add(atMost(unknowns, i, up[i]));
      constraints.add(atMost(unknowns, count + i, down[i]));
    }
    for (int j = 0; j < margins.length; j++) {
      double[] row = new double[unknowns];
      for (int i = 0; i < count; i++) {
        row[i] = slopes[j][i];
        row[count + i] = -row[i];
      }
      row[2 * count + j] = 1;
      costs[2 * count + j] = penalty;
      constraints.add(new LinearConstraint(row, Relationship.GEQ, AIM - margins[j]));
    }
    double[] corner =
        new SimplexSolver()
            .optimize(
                new LinearObjectiveFunction(costs, 0),
                new LinearConstraintSet(constraints),
                new NonNegativeConstraint(true),
                PivotSelectionRule.BLAND)
            .getPoint();
    return IntStream.range(0, count).mapToDouble(i -> corner[i] - corner[count + i]).toArray();
  }

  private static LinearConstraint atMost(int unknowns, int index, double bound) {
    double[] row = new double[unknowns];
    row[index] = 1;
    return new LinearConstraint(row, Relationship.LEQ, Math.max(0, bound));
  }
}
