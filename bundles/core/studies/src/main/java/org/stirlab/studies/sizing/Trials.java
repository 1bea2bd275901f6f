package org.stirlab.studies.sizing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.composer.PlantSize;
import org.stirlab.studies.Evaluation;

/** Runs designs a population at a time, each only once, and remembers the best. For one thread. */
final class Trials {
  /** Sizes are tried just as they will be written. */
  private static final int DIGITS = 3;

  private final List<PlantSize> sizes;
  private final double restLevel;
  private final Targets targets;
  private final Function<List<List<Object>>, List<Evaluation>> evaluator;
  private final Map<List<Object>, Evaluation> runs = new HashMap<>();
  private final List<Trial> tried = new ArrayList<>();
  private int asked;

  /**
   * @param evaluator takes points that hold the sizes, and then the well's rest level
   */
  Trials(
      List<PlantSize> sizes,
      double restLevel,
      Targets targets,
      Function<List<List<Object>>, List<Evaluation>> evaluator) {
    this.sizes = sizes;
    this.restLevel = restLevel;
    this.targets = targets;
    this.evaluator = evaluator;
  }

  /** Runs each design at both depths. */
  List<Trial> run(List<double[]> population) {
    List<List<Double>> designs = rounded(population);
    evaluate(
        designs.stream()
            .flatMap(design -> Stream.of(point(design, 1), point(design, Targets.DEEPER)))
            .toList());
    List<Trial> trials =
        designs.stream()
            .map(
                design -> {
                  Evaluation deeper = runAt(design, Targets.DEEPER);
                  return new Trial(
                      design, runAt(design, 1), deeper, targets.margins(runAt(design, 1), deeper));
                })
            .toList();
    tried.addAll(trials);
    return trials;
  }

  /**
   * Runs designs at their own depth alone, and takes deeper water to do to them what it does to a
   * design near by. They show the way at half the cost, and never count as the best.
   */
  List<Trial> sketch(List<double[]> population, Trial near) {
    List<List<Double>> designs = rounded(population);
    evaluate(designs.stream().map(design -> point(design, 1)).toList());
    return designs.stream()
        .map(
            design ->
                new Trial(
                    design,
                    runAt(design, 1),
                    near.deeper(),
                    targets.marginsLike(runAt(design, 1), near)))
        .toList();
  }

  /** Whether a design's need to bear deeper water is far from what limits it. */
  boolean bearsDepthEasily(Trial trial) {
    return targets.bearsDepthEasily(trial);
  }

  private List<List<Double>> rounded(List<double[]> population) {
    asked += population.size();
    return population.stream()
        .map(
            values ->
                IntStream.range(0, values.length)
                    .mapToObj(i -> sizes.get(i).nearest(values[i], DIGITS))
                    .toList())
        .toList();
  }

  private List<Object> point(List<Double> design, double depth) {
    return Stream.<Object>concat(design.stream(), Stream.of(depth * restLevel)).toList();
  }

  private Evaluation runAt(List<Double> design, double depth) {
    return requireNonNull(runs.get(point(design, depth)));
  }

  private void evaluate(List<List<Object>> points) {
    List<List<Object>> fresh =
        points.stream().distinct().filter(point -> !runs.containsKey(point)).toList();
    List<Evaluation> found = fresh.isEmpty() ? List.of() : evaluator.apply(fresh);
    for (int i = 0; i < fresh.size(); i++) {
      runs.put(fresh.get(i), found.get(i));
    }
  }

  /** How many designs were asked for, known ones included, so that every search ends. */
  int count() {
    return asked;
  }

  /** The cheapest design that meets the targets or, failing that, the one that comes nearest. */
  Optional<Trial> best() {
    return tried.stream()
        .min(
            Comparator.comparing((Trial trial) -> !trial.works())
                .thenComparingDouble(Trial::violation)
                .thenComparingDouble(Trial::cost));
  }
}
