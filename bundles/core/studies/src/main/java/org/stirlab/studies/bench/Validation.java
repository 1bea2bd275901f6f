package org.stirlab.studies.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Threads;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Study;
import org.stirlab.studies.Variation;

/** Runs models at every measured point, and shows how far each is from the measurements. */
public final class Validation {
  private final Map<String, List<Evaluation>> predictions = new LinkedHashMap<>();
  private final Measurements measurements;

  public Validation(
      Lab lab, List<Run> runs, Measurements measurements, int threads, Progress progress)
      throws InputException {
    this(lab, runs, measurements, row -> true, threads, progress);
  }

  /** Runs only the rows that are wanted; the others count as skipped. */
  Validation(
      Lab lab,
      List<Run> runs,
      Measurements measurements,
      IntPredicate wanted,
      int threads,
      Progress progress)
      throws InputException {
    this.measurements = measurements;
    List<Variation> variations = new ArrayList<>();
    for (Run run : runs) {
      variations.add(new Variation(lab, run, measurements.keys()));
    }
    int rows = measurements.size();
    List<Evaluation> all =
        Threads.map(
            IntStream.range(0, runs.size() * rows).boxed().toList(),
            threads,
            progress,
            (index, part) ->
                wanted.test(index % rows)
                    ? variations
                        .get(index / rows)
                        .evaluateOne(measurements.conditions().get(index % rows), part)
                    : new Evaluation(Result.Status.SKIPPED, "", List.of(), List.of()));
    for (int i = 0; i < runs.size(); i++) {
      predictions.put(runs.get(i).label(runs), all.subList(i * rows, (i + 1) * rows));
    }
  }

  /** By label, one evaluation for each row. */
  Map<String, List<Evaluation>> predictions() {
    return predictions;
  }

  /** Whether a model failed at a point, as opposed to not applying. */
  public boolean failed() {
    return predictions.values().stream()
        .flatMap(List::stream)
        .anyMatch(evaluation -> evaluation.status() == Result.Status.FAILED);
  }

  public Study study() {
    List<String> warnings = new ArrayList<>(measurements.warnings());
    Map<String, Set<String>> givers = new LinkedHashMap<>();
    predictions.forEach(
        (label, evaluations) -> {
          int[] missing =
              IntStream.range(0, evaluations.size())
                  .filter(row -> !evaluations.get(row).isOk())
                  .toArray();
          if (missing.length > 0) {
            Evaluation first = evaluations.get(missing[0]);
            String where =
                missing.length == evaluations.size()
                    ? ""
                    : " at "
                        + missing.length
                        + " points, first on line "
                        + measurements.line(missing[0]);
            warnings.add(label + " " + first.status().word() + where + ": " + first.reason());
          }
          // One point's warnings stand for the rest, which differ only in their numbers.
          Collections.max(
                  evaluations, Comparator.comparingInt(evaluation -> evaluation.warnings().size()))
              .warnings()
              .forEach(
                  warning ->
                      givers.computeIfAbsent(warning, each -> new LinkedHashSet<>()).add(label));
        });
    givers.forEach((warning, labels) -> warnings.add(String.join(", ", labels) + ": " + warning));
    Map<String, List<Evaluation>> usable = new LinkedHashMap<>(predictions);
    usable.values().removeIf(evaluations -> evaluations.stream().noneMatch(Evaluation::isOk));
    Errors errors = new Errors(measurements, usable);
    return new Study(
        Stream.concat(Stream.of(errors.summary("model")), errors.points().stream()).toList(),
        errors.plots(),
        warnings);
  }
}
