package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * Lowers a design's cost within its targets, by sequential linear programming in the logarithms of
 * the sizes. Each round runs one probe for each direction, all at once, and moves to the best
 * corner of a box. The box grows along a direction that keeps paying, and shrinks along one that
 * turns back. Cost and water are close to power laws of the sizes, so a dozen rounds are enough.
 */
final class Descent {
  /** The box's half-width at the start, and its bounds, as logarithms. */
  private static final double FIRST_REACH = 0.3;

  private static final double LONGEST_REACH = 0.8;
  private static final double SHORTEST_REACH = 0.02;
  private static final double GROWTH = 1.5;
  private static final double SHRINKAGE = 0.5;

  /** A step aims this far inside the targets, since their edges are curved. */
  private static final double AIM = 0.01;

  /** A small cost on any move, so that a size that changes nothing stays where it is. */
  private static final double IDLE_COST = 1e-3;

  /** The weight of a missed margin, which grows until a descent ends within the targets. */
  private static final double FIRST_PENALTY = 1;

  private static final double GREATEST_PENALTY = 100;

  /**
   * A way to change a design.
   *
   * @param powers to which each size grows along it
   * @param grain steps along it are whole multiples of this logarithm
   * @param lowest the least position that is allowed, counted from the start
   */
  record Direction(double[] powers, double grain, double lowest, double highest) {
    double allowed(double position) {
      return Math.max(lowest, Math.min(highest, grain * Math.rint(position / grain)));
    }
  }

  private record Point(double[] position, Trial trial) {}

  /** How cost and margins change along each direction, and how far a step may go either way. */
  private record Slopes(double[] cost, double[][] margins, double[] down, double[] up) {}

  private final Trials trials;
  private final List<Direction> directions;
  private final List<Double> origin;
  private final double[] reach;
  private final double[] heading;
  private double penalty = FIRST_PENALTY;
  private Point here;

  Descent(Trials trials, List<Direction> directions, Trial start) {
    this.trials = trials;
    this.directions = directions;
    origin = start.values();
    here = new Point(new double[directions.size()], start);
    reach = new double[directions.size()];
    heading = new double[directions.size()];
    Arrays.fill(reach, FIRST_REACH);
    Arrays.fill(heading, -1);
  }

  /** Goes on until the box has closed, or so many designs have been tried in all. */
  void run(int budget) {
    while (trials.count() < budget) {
      round();
      if (Arrays.stream(reach).allMatch(each -> each <= SHORTEST_REACH)) {
        if (here.trial().violation() == 0 || penalty >= GREATEST_PENALTY) {
          return;
        }
        penalty *= 3;
        Arrays.fill(reach, FIRST_REACH / 3);
      }
    }
  }

  /** Steps back inside the targets, if a descent was cut short just outside them. */
  void settle() {
    penalty = GREATEST_PENALTY;
    for (int round = 0; round < 3 && here.trial().violation() > 0; round++) {
      Arrays.setAll(reach, i -> Math.max(reach[i], 2 * SHORTEST_REACH));
      round();
    }
  }

  private void round() {
    List<Point> probes = run(IntStream.range(0, reach.length).mapToObj(this::probe).toList());
    Slopes slopes = slopes(probes);
    double[] step = bestCorner(slopes, here.trial().margins());
    List<Point> steps = new ArrayList<>(run(List.of(moved(step, 1), moved(step, SHRINKAGE))));
    Trial full = steps.get(0).trial();
    if (full.works() && full.violation() > 0) {
      // The margins curved away from their slopes, so the same step is aimed off by as much.
      double[] margins = new double[full.margins().length];
      Arrays.setAll(
          margins,
          j ->
              full.margins()[j]
                  - new ArrayRealVector(slopes.margins()[j]).dotProduct(new ArrayRealVector(step)));
      steps.addAll(run(List.of(moved(bestCorner(slopes, margins), 1))));
    }
    Comparator<Point> byMerit = Comparator.comparingDouble(point -> point.trial().merit(penalty));
    Point best = Collections.min(steps, byMerit);
    boolean gained = byMerit.compare(best, here) < 0;
    boolean wentAllTheWay = gained && !best.equals(steps.get(1));
    for (int i = 0; i < reach.length; i++) {
      boolean onward = step[i] * heading[i] > 0 && Math.abs(step[i]) > SHRINKAGE * reach[i];
      double factor = onward && gained ? (wentAllTheWay ? GROWTH : 1) : SHRINKAGE;
      reach[i] = Math.max(SHORTEST_REACH, Math.min(LONGEST_REACH, factor * reach[i]));
      heading[i] = step[i] == 0 ? -heading[i] : Math.signum(step[i]);
    }
    here = Collections.min(List.of(here, best, Collections.min(probes, byMerit)), byMerit);
    if (gained
        && here.trial().violation() > 0
        && full.violation() > 0
        && isUnderweight(slopes, step)) {
      penalty = Math.min(GREATEST_PENALTY, 2 * penalty);
    }
  }

  /** Whether the step gave up margin that it lacked, to save cost. */
  private boolean isUnderweight(Slopes slopes, double[] step) {
    return IntStream.range(0, slopes.margins().length)
        .anyMatch(
            j ->
                here.trial().margins()[j] < 0
                    && new ArrayRealVector(slopes.margins()[j])
                            .dotProduct(new ArrayRealVector(step))
                        < -AIM
                    && here.trial().margins()[j] < -10 * AIM);
  }

  /** Half a reach onward, where a kink in the way will show; backward at a bound. */
  private double[] probe(int index) {
    Direction direction = directions.get(index);
    double[] position = here.position().clone();
    double stride =
        heading[index] * Math.max(direction.grain(), Math.max(SHORTEST_REACH, reach[index] / 2));
    position[index] = direction.allowed(here.position()[index] + stride);
    if (position[index] == here.position()[index]) {
      position[index] = direction.allowed(here.position()[index] - stride);
    }
    return position;
  }

  private Slopes slopes(List<Point> probes) {
    int count = probes.size();
    Slopes slopes =
        new Slopes(
            new double[count],
            new double[here.trial().margins().length][count],
            new double[count],
            new double[count]);
    for (int i = 0; i < count; i++) {
      Trial probe = probes.get(i).trial();
      Direction direction = directions.get(i);
      double stride = probes.get(i).position()[i] - here.position()[i];
      if (stride == 0 || !probe.works() || probe.values().equals(here.trial().values())) {
        continue;
      }
      slopes.cost()[i] = (probe.cost() - here.trial().cost()) / stride;
      for (int j = 0; j < probe.margins().length; j++) {
        slopes.margins()[j][i] = (probe.margins()[j] - here.trial().margins()[j]) / stride;
      }
      slopes.down()[i] = Math.min(reach[i], here.position()[i] - direction.lowest());
      slopes.up()[i] = Math.min(reach[i], direction.highest() - here.position()[i]);
    }
    return slopes;
  }

  /** The step within the box that has the least cost, with any missed margin at its penalty. */
  private double[] bestCorner(Slopes slopes, double[] margins) {
    // The unknowns, none negative: each step up, each step down, and each margin's shortfall.
    int count = reach.length;
    int unknowns = 2 * count + margins.length;
    double[] costs = new double[unknowns];
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      costs[i] = slopes.cost()[i] + IDLE_COST;
      costs[count + i] = -slopes.cost()[i] + IDLE_COST;
      constraints.add(atMost(unknowns, i, slopes.up()[i]));
      constraints.add(atMost(unknowns, count + i, slopes.down()[i]));
    }
    for (int j = 0; j < margins.length; j++) {
      double[] row = new double[unknowns];
      for (int i = 0; i < count; i++) {
        row[i] = slopes.margins()[j][i];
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

  private double[] moved(double[] step, double share) {
    return IntStream.range(0, step.length)
        .mapToDouble(i -> directions.get(i).allowed(here.position()[i] + share * step[i]))
        .toArray();
  }

  private List<Point> run(List<double[]> positions) {
    List<Trial> found =
        trials.run(
            positions.stream().map(position -> values(origin, directions, position)).toList());
    return IntStream.range(0, found.size())
        .mapToObj(i -> new Point(positions.get(i), found.get(i)))
        .toList();
  }

  /** The sizes at a position along each direction from a design. */
  static double[] values(List<Double> origin, List<Direction> directions, double[] position) {
    double[] values = origin.stream().mapToDouble(Double::doubleValue).toArray();
    for (int i = 0; i < position.length; i++) {
      for (int size = 0; size < values.length; size++) {
        values[size] *= Math.exp(directions.get(i).powers()[size] * position[i]);
      }
    }
    return values;
  }
}
