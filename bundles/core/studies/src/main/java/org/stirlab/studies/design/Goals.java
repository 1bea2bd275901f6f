package org.stirlab.studies.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stirlab.api.result.Value;
import org.stirlab.files.InputException;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Requirement;

/** What an optimisation seeks and what it must respect, as merits where lower is better. */
public final class Goals {
  /** Above any feasible design's merit, which an arctangent keeps below π/2. */
  private static final double INFEASIBLE = 2;

  private static final double FAILED = 4;

  private final List<Objective> objectives = new ArrayList<>();
  private final List<Bound> requirements = new ArrayList<>();

  /** {@code weight} has the sign that makes lower better, and brings typical values near one. */
  private record Objective(Plot.Scale result, double weight) {}

  private record Bound(Requirement requirement, double size) {
    double violation(Evaluation evaluation) {
      return Math.max(0, -requirement.slack(evaluation) / size);
    }
  }

  /** The goals as they were typed; each requirement reads like {@code demand-met>=95 %}. */
  public record Wishes(List<String> maximise, List<String> minimise, List<String> require) {}

  /**
   * @param samples designs that worked, which tell the results' dimensions and sizes
   */
  Goals(Wishes wishes, List<Evaluation> samples) throws InputException {
    for (String name : wishes.maximise()) {
      Plot.Scale result = result(name, samples, "--maximize");
      objectives.add(new Objective(result, -1 / size(result, samples)));
    }
    for (String name : wishes.minimise()) {
      Plot.Scale result = result(name, samples, "--minimize");
      objectives.add(new Objective(result, 1 / size(result, samples)));
    }
    for (String text : wishes.require()) {
      Requirement requirement = Requirement.parse(text, fullest(samples));
      requirements.add(new Bound(requirement, size(requirement.result(), samples)));
    }
  }

  private static Evaluation fullest(List<Evaluation> samples) {
    return Collections.max(samples, Comparator.comparingInt(sample -> sample.values().size()));
  }

  private static Plot.Scale result(String name, List<Evaluation> samples, String option)
      throws InputException {
    Value value = fullest(samples).require(name, option);
    return new Plot.Scale(value.name(), value.dimension());
  }

  private static double size(Plot.Scale result, List<Evaluation> samples) {
    double[] sizes =
        samples.stream()
            .mapToDouble(sample -> Math.abs(sample.number(result.name())))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 1 : sizes[sizes.length / 2];
  }

  List<Plot.Scale> objectives() {
    return objectives.stream().map(Objective::result).toList();
  }

  /** The objectives, then the results that are bounded. */
  List<Plot.Scale> results() {
    return Stream.concat(
            objectives().stream(), requirements.stream().map(bound -> bound.requirement().result()))
        .distinct()
        .toList();
  }

  /**
   * One for each objective. Any feasible design beats any other, and a near miss beats a far one.
   */
  double[] merits(Evaluation evaluation) {
    double violation =
        requirements.stream().mapToDouble(requirement -> requirement.violation(evaluation)).sum();
    double[] merits =
        objectives.stream()
            .mapToDouble(
                objective ->
                    Math.atan(objective.weight() * evaluation.number(objective.result().name())))
            .toArray();
    if (Double.isNaN(violation) || Arrays.stream(merits).anyMatch(Double::isNaN)) {
      Arrays.fill(merits, FAILED);
    } else if (violation > 0) {
      Arrays.fill(merits, INFEASIBLE + Math.atan(violation));
    }
    return merits;
  }

  static boolean feasible(double[] merits) {
    return merits[0] < INFEASIBLE;
  }
}
