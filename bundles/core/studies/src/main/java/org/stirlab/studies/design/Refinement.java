package org.stirlab.studies.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.util.MathArrays;
import org.stirlab.studies.design.Optimisation.Trial;

/**
 * Sharpens a genetic search's front, whose points may be several percent short where it is steep. A
 * few points, spread along it, are each taken to a local optimum by Powell's BOBYQA. Designs
 * between neighbouring optima then fill the gaps.
 */
final class Refinement {
  /** How firmly a point is held to its place along the front, so that a hollow is not skipped. */
  private static final double SHARPNESS = 10;

  /** The weight of the other objectives at an end of the front, where they only break ties. */
  private static final double TIE_BREAK = 1e-4;

  /** As shares of each key's range. */
  private static final double FIRST_STEP = 0.03;

  private static final double LAST_STEP = 2e-4;
  private static final int BETWEEN_NEIGHBOURS = 2;

  private final List<Trial> rough;

  /** Each objective's span over the rough front. */
  private final double[] sizes;

  /** A place on the front: where to start, and a blend of the objectives that is least there. */
  record Aim(Trial start, ToDoubleFunction<Trial> cost) {
    Trial bestOf(List<Trial> trials) {
      return trials.stream()
          .filter(Trial::isFeasible)
          .min(Comparator.comparingDouble(cost))
          .orElse(start);
    }
  }

  Refinement(List<Trial> rough) {
    this.rough = rough;
    sizes =
        IntStream.range(0, rough.get(0).merits().length)
            .mapToObj(
                i -> rough.stream().mapToDouble(trial -> trial.merits()[i]).summaryStatistics())
            .mapToDouble(
                merits -> merits.getMax() > merits.getMin() ? merits.getMax() - merits.getMin() : 1)
            .toArray();
  }

  /** The most designs that one aim may try. */
  static int allowance(int keys) {
    return 20 + 14 * keys;
  }

  /** The best of each objective, then always the point farthest from those that are taken. */
  List<Aim> aims(int most) {
    List<Aim> aims = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      aims.add(end(i));
    }
    while (aims.size() < Math.min(most, rough.size())) {
      Trial start =
          Collections.max(
              rough,
              Comparator.comparingDouble(
                  trial ->
                      aims.stream()
                          .mapToDouble(aim -> distance(trial, aim.start()))
                          .min()
                          .orElseThrow()));
      // A smooth form of "the objective that has gained least": its minimum is never dominated.
      aims.add(
          new Aim(
              start,
              trial ->
                  Math.log(
                      changes(start, trial).map(change -> Math.exp(SHARPNESS * change)).sum())));
    }
    return aims;
  }

  private Aim end(int objective) {
    Trial start =
        Collections.min(rough, Comparator.comparingDouble(trial -> trial.merits()[objective]));
    return new Aim(
        start,
        trial ->
            trial.merits()[objective] / sizes[objective] + TIE_BREAK * changes(start, trial).sum());
  }

  private DoubleStream changes(Trial from, Trial to) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(i -> (to.merits()[i] - from.merits()[i]) / sizes[i]);
  }

  private double distance(Trial first, Trial second) {
    return Math.sqrt(changes(first, second).map(change -> change * change).sum());
  }

  /** Every design that was tried on the way to an aim. There must be two keys or more. */
  static List<Trial> pursue(Aim aim, Function<double[], Trial> attempt) {
    double[] start = aim.start().shares();
    List<Trial> trials = new ArrayList<>();
    // A design that fails or breaks a requirement counts as only a little worse than the start,
    // since a cliff would wreck the quadratic that BOBYQA fits.
    double setback = aim.cost().applyAsDouble(aim.start()) + FIRST_STEP;
    try {
      new BOBYQAOptimizer(2 * start.length + 1, FIRST_STEP, LAST_STEP)
          .optimize(
              new MaxEval(allowance(start.length)),
              GoalType.MINIMIZE,
              new ObjectiveFunction(
                  shares -> {
                    Trial trial = attempt.apply(shares.clone());
                    trials.add(trial);
                    return trial.isFeasible() ? aim.cost().applyAsDouble(trial) : setback;
                  }),
              new InitialGuess(start),
              new SimpleBounds(
                  new double[start.length],
                  DoubleStream.generate(() -> 1).limit(start.length).toArray()));
      return trials;
    } catch (MathIllegalStateException e) {
      // It has spent its allowance, or rounding has stalled it; what it found still counts.
      return trials;
    }
  }

  /** Designs on the lines from each optimum to the nearest that beats it in some objective. */
  List<double[]> between(List<Trial> optima) {
    return optima.stream()
        .flatMap(
            from ->
                IntStream.range(1, sizes.length)
                    .boxed()
                    .flatMap(
                        i ->
                            optima.stream()
                                .filter(other -> other.merits()[i] < from.merits()[i])
                                .min(Comparator.comparingDouble(other -> distance(from, other)))
                                .stream())
                    .distinct()
                    .flatMap(to -> line(from.shares(), to.shares())))
        .toList();
  }

  private static Stream<double[]> line(double[] from, double[] to) {
    double[] step =
        MathArrays.scale(1.0 / (BETWEEN_NEIGHBOURS + 1), MathArrays.ebeSubtract(to, from));
    return IntStream.rangeClosed(1, BETWEEN_NEIGHBOURS)
        .mapToObj(i -> MathArrays.ebeAdd(from, MathArrays.scale(i, step)));
  }
}
