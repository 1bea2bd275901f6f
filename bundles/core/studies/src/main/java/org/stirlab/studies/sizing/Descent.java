package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
  private static final double GROWTH = 1.7;
  private static final double SHRINKAGE = 0.55;

  /** The weight of a missed margin is the least within these that keeps a step to the targets. */
  private static final double LEAST_PENALTY = 0.05;

  private static final double GREATEST_PENALTY = 30;

  /** Designs are judged at a greater weight than steps are chosen by. */
  private static final double PENALTY_IN_HAND = 1.5;

  /** A descent ends after so many rounds in a row that each save less than this share. */
  private static final int IDLE_ROUNDS = 3;

  private static final double LEAST_GAIN = 0.002;
  private static final int LAST_ROUNDS = 4;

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

  private final Trials trials;
  private final List<Direction> directions;
  private final List<Double> origin;
  private final double[] reach;
  private final double[] heading;
  private double leastPenalty = LEAST_PENALTY;
  private double penalty = LEAST_PENALTY;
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

  /** Goes on until the cost has settled, or so many designs have been tried in all. */
  void run(int budget) {
    for (int idle = 0; idle < IDLE_ROUNDS && trials.count() < budget; ) {
      Trial before = here.trial();
      round();
      boolean gained = before.merit(penalty) - here.trial().merit(penalty) > LEAST_GAIN;
      idle = gained ? 0 : idle + 1;
    }
    // The last steps may have ended just outside the targets.
    leastPenalty = GREATEST_PENALTY;
    for (int round = 0; round < LAST_ROUNDS && here.trial().violation() > 0; round++) {
      Arrays.setAll(reach, i -> Math.max(reach[i], 2 * SHORTEST_REACH));
      round();
    }
  }

  private void round() {
    List<double[]> around = IntStream.range(0, reach.length).mapToObj(this::probe).toList();
    boolean sketched = trials.bearsDepthEasily(here.trial());
    List<Point> probes =
        sketched ? points(around, trials.sketch(sizesAt(around), here.trial())) : run(around);
    LinearModel model = model(probes);
    double[] margins = here.trial().margins();
    penalty =
        model.sufficientPenalty(
            margins, Math.max(leastPenalty, SHRINKAGE * penalty), GREATEST_PENALTY);
    double[] step = model.bestStep(margins, penalty);
    List<Point> steps = new ArrayList<>(run(List.of(moved(step, 1), moved(step, SHRINKAGE))));
    Trial full = steps.get(0).trial();
    if (full.works() && full.violation() > 0) {
      // The margins curved away from their slopes, so the same step is aimed off by as much.
      steps.addAll(
          run(List.of(moved(model.bestStep(model.before(step, full.margins()), penalty), 1))));
    }
    Comparator<Point> byMerit =
        Comparator.comparingDouble(point -> point.trial().merit(PENALTY_IN_HAND * penalty));
    Point best = Collections.min(steps, byMerit);
    boolean gained = byMerit.compare(best, here) < 0;
    boolean wentAllTheWay = gained && !best.equals(steps.get(1));
    for (int i = 0; i < reach.length; i++) {
      boolean turned = step[i] * heading[i] <= 0;
      boolean held = Math.abs(step[i]) > SHRINKAGE * reach[i];
      double factor = turned || !gained ? SHRINKAGE : wentAllTheWay && held ? GROWTH : 1;
      reach[i] = Math.max(SHORTEST_REACH, Math.min(LONGEST_REACH, factor * reach[i]));
      heading[i] = step[i] == 0 ? -heading[i] : Math.signum(step[i]);
    }
    Point probe = Collections.min(probes, byMerit);
    here = gained ? best : here;
    if (byMerit.compare(probe, here) < 0) {
      here =
          Collections.min(
              List.of(here, sketched ? run(List.of(probe.position())).get(0) : probe), byMerit);
    }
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

  private LinearModel model(List<Point> probes) {
    LinearModel model = new LinearModel(reach.length, here.trial().margins().length);
    for (int i = 0; i < reach.length; i++) {
      Trial probe = probes.get(i).trial();
      double from = here.position()[i];
      double stride = probes.get(i).position()[i] - from;
      if (stride != 0 && probe.works() && !probe.values().equals(here.trial().values())) {
        model.learn(i, here.trial(), probe, stride);
        model.allow(
            i,
            Math.min(reach[i], from - directions.get(i).lowest()),
            Math.min(reach[i], directions.get(i).highest() - from));
      }
    }
    return model;
  }

  private double[] moved(double[] step, double share) {
    return IntStream.range(0, step.length)
        .mapToDouble(i -> directions.get(i).allowed(here.position()[i] + share * step[i]))
        .toArray();
  }

  private List<Point> run(List<double[]> positions) {
    return points(positions, trials.run(sizesAt(positions)));
  }

  private List<double[]> sizesAt(List<double[]> positions) {
    return positions.stream().map(position -> values(origin, directions, position)).toList();
  }

  private static List<Point> points(List<double[]> positions, List<Trial> found) {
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
