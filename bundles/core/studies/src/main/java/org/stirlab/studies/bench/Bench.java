package org.stirlab.studies.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.InputException;
import org.stirlab.lab.Faithfulness;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;
import org.stirlab.studies.StudyException;

/** Every model against every measured engine that Stirlab ships, in one table. */
public final class Bench {
  public static final String HEADING = "The models against measured engines";

  private static final String TITLE =
      "Mean error as a share of the peak measured at that pressure; below zero where the model is low";

  private final Sheet sheet = new Sheet("bench", TITLE);
  private final List<Plot> plots = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Run> allRuns = new ArrayList<>();
  private final Ranking ranking = new Ranking();
  private boolean failed;

  /** One engine's table, with every model's predictions for it. */
  private record Trial(
      List<Run> runs, Measurements measurements, IntPredicate judged, Validation validation) {}

  /**
   * @param models the references of those to run; if none, every one that is not too slow
   */
  public Bench(Lab lab, List<String> models, int threads, Progress progress) throws InputException {
    List<BenchCase> cases = BenchCase.all(lab);
    Map<List<Object>, Optional<Trial>> trials = new HashMap<>();
    for (BenchCase each : cases) {
      if (!trials.containsKey(each.inputs())) {
        trials.put(each.inputs(), trial(lab, each, models, threads, progress.silent()));
      }
      Optional<Trial> trial = requireNonNull(trials.get(each.inputs()));
      if (trial.isPresent()) {
        add(each, trial.get());
      }
      progress.report((cases.indexOf(each) + 1.0) / cases.size());
    }
  }

  /** Empty if none of the models gives a result for this engine. */
  private Optional<Trial> trial(
      Lab lab, BenchCase each, List<String> models, int threads, Progress progress)
      throws InputException {
    Job job = lab.open(each.document(lab));
    List<Run> runs = job.comparison(models).stream().sorted(Faithfulness.MOST_FIRST).toList();
    allRuns.addAll(runs);
    try {
      Measurements measurements = Measurements.read(lab, each.table(), runs, threads, progress);
      measurements.deriveHeatIn();
      IntPredicate judged =
          each.rows().isPresent()
              ? measurements.select(each.rows().get(), "rows")::contains
              : row -> true;
      return Optional.of(
          new Trial(
              runs,
              measurements,
              judged,
              new Validation(lab, runs, measurements, judged, threads, progress)));
    } catch (StudyException | InputException e) {
      warnings.add(each.name() + " is left out: " + e.getMessage());
      return Optional.empty();
    }
  }

  private void add(BenchCase each, Trial trial) {
    Optional<Plot.Scale> result =
        trial.measurements.measured().keySet().stream()
            .filter(scale -> scale.name().equals(each.result()))
            .findFirst();
    if (result.isEmpty()) {
      return;
    }
    double[] measured = requireNonNull(trial.measurements.measured().get(result.get())).clone();
    Arrays.setAll(measured, row -> trial.judged.test(row) ? measured[row] : Double.NaN);
    String fitted = each.fitted().orElse("nothing");
    sheet
        .row()
        .text("fitted", fitted)
        .text("engine", each.name())
        .text("result", each.result())
        .number(
            "points",
            Dimension.NUMBER,
            (double) Arrays.stream(measured).filter(Double::isFinite).count());
    sheet.order(List.copyOf(trial.validation.predictions().keySet()));
    Errors errors = new Errors(trial.measurements, trial.validation.predictions());
    trial
        .validation
        .predictions()
        .forEach(
            (label, evaluations) -> {
              // Where a model fails at some rows, the rest would flatter it.
              Optional<Evaluation> failure =
                  evaluations.stream()
                      .filter(one -> one.status() == Result.Status.FAILED)
                      .findFirst();
              failure.ifPresent(
                  one -> warnings.add(label + " failed on " + each.name() + ": " + one.reason()));
              failed |= failure.isPresent();
              if (failure.isPresent()) {
                sheet.text(label, "failed");
              } else {
                double error = errors.signedError(evaluations, result.get(), measured);
                sheet.number(label, Dimension.FRACTION, error);
                if (each.fitted().isEmpty() && plotted(trial).containsKey(label)) {
                  ranking.add(label, each, error);
                }
              }
            });
    plots.add(
        new Errors(trial.measurements, plotted(trial))
            .parity(
                each.name() + ", " + each.result() + "; fitted: " + fitted,
                result.get(),
                measured));
  }

  /**
   * Ideal models lie so far off that they would crush the others, so they are plotted only alone.
   */
  private static Map<String, List<Evaluation>> plotted(Trial trial) {
    Map<String, List<Evaluation>> real = new LinkedHashMap<>(trial.validation.predictions());
    trial.runs.stream()
        .filter(Faithfulness::isIdeal)
        .forEach(run -> real.remove(run.label(trial.runs)));
    return real.isEmpty() ? trial.validation.predictions() : real;
  }

  /** Whether a model failed at a point, as opposed to not applying. */
  public boolean failed() {
    return failed;
  }

  /** The models, the closest first, by the cases in which nothing was fitted. */
  public List<String> ranking() {
    return ranking.closestFirst();
  }

  public List<Run> runs() {
    return allRuns;
  }

  public Study study() {
    List<String> all = new ArrayList<>(warnings);
    String ideal =
        allRuns.stream()
            .filter(Faithfulness::isIdeal)
            .map(Run::modelId)
            .distinct()
            .collect(Collectors.joining(", "));
    if (!ideal.isEmpty()) {
      all.add(ideal + ": These cycles are ideal, and any closeness of theirs is chance.");
    }
    return new Study(List.of(sheet), plots, all);
  }
}
