package org.stirlab.studies.sizing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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
  private final Map<List<Double>, Trial> known = new LinkedHashMap<>();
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

  List<Trial> run(List<double[]> population) {
    List<List<Double>> designs =
        population.stream()
            .map(
                values ->
                    IntStream.range(0, values.length)
                        .mapToObj(i -> sizes.get(i).nearest(values[i], DIGITS))
                        .toList())
            .toList();
    List<List<Double>> fresh =
        designs.stream().distinct().filter(design -> !known.containsKey(design)).toList();
    List<List<Object>> points = new ArrayList<>();
    for (List<Double> design : fresh) {
      for (double level : new double[] {restLevel, Targets.DEEPER * restLevel}) {
        List<Object> point = new ArrayList<>(design);
        point.add(level);
        points.add(point);
      }
    }
    asked += designs.size();
    List<Evaluation> runs = points.isEmpty() ? List.of() : evaluator.apply(points);
    for (int i = 0; i < fresh.size(); i++) {
      Evaluation design = runs.get(2 * i);
      Evaluation deeper = runs.get(2 * i + 1);
      known.put(
          fresh.get(i), new Trial(fresh.get(i), design, deeper, targets.margins(design, deeper)));
    }
    return designs.stream().map(design -> requireNonNull(known.get(design))).toList();
  }

  /** How many designs were asked for, known ones included, so that every search ends. */
  int count() {
    return asked;
  }

  /** The cheapest design that meets the targets or, failing that, the one that comes nearest. */
  Optional<Trial> best() {
    return known.values().stream()
        .min(
            Comparator.comparing((Trial trial) -> !trial.works())
                .thenComparingDouble(Trial::violation)
                .thenComparingDouble(Trial::cost));
  }
}
