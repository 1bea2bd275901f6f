package org.stirlab.studies.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;
import org.stirlab.studies.StudyException;
import org.stirlab.studies.Variation;

/** Fits keys to measurements, and tests the fit on rows that it has not seen. */
public final class Calibration {
  private static final int FOLDS = 5;
  private static final Evaluation UNPREDICTED = Evaluation.failed("");

  private final List<Unknown> unknowns;
  private final Measurements measurements;
  private final LeastSquares squares;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, List<Evaluation>> predictions = new LinkedHashMap<>();

  /** The scaled values with the least misfit so far. */
  private RealVector best;

  /** Null if the fit was cancelled before it and its test were done. */
  private LeastSquares.@Nullable Solution solution;

  /**
   * @param holdOut {@code COLUMN=VALUE} selections of rows to keep out of the fit; with none, every
   *     row is fitted, and each fifth is also predicted from a fit to the rest
   */
  public Calibration(
      Lab lab,
      Run run,
      List<Unknown> unknowns,
      Measurements measurements,
      List<String> holdOut,
      int threads,
      Progress progress)
      throws InputException {
    this.unknowns = unknowns;
    this.measurements = measurements;
    Variation variation =
        new Variation(
            lab, run, Stream.concat(keys().stream(), measurements.keys().stream()).toList());
    warnings.addAll(variation.warnings());
    squares = new LeastSquares(variation, unknowns, measurements, threads, progress);
    Set<Integer> held = new TreeSet<>();
    for (String selection : holdOut) {
      held.addAll(measurements.select(selection, "--hold-out"));
    }
    List<Integer> all = IntStream.range(0, measurements.size()).boxed().toList();
    List<Integer> fitted = all.stream().filter(row -> !held.contains(row)).toList();
    if (squares.observations(fitted) <= unknowns.size()) {
      throw new InputException(
          measurements.name(),
          "has "
              + squares.observations(fitted)
              + " measured values to fit "
              + unknowns.size()
              + " keys; add rows, or fit fewer keys");
    }
    best = squares.start();
    try {
      solution = fit(run, all, fitted, progress);
    } catch (CancellationException e) {
      warnings.add(
          "the fit is unfinished: these are the best values so far, with no intervals and no test; run it again on the file from --out to go on from them");
    }
  }

  private LeastSquares.Solution fit(
      Run run, List<Integer> all, List<Integer> fitted, Progress progress) {
    List<Evaluation> before = squares.predict(squares.start(), all);
    fitted.forEach(row -> requireNumbers(run, before.get(row), row));
    LeastSquares.Solution found = squares.solve(squares.start(), fitted, better -> best = better);
    best = found.scaled();
    predictions.put("before", before);
    predict("fitted", found, fitted);
    if (fitted.equals(all)) {
      crossValidate(all, progress);
    } else {
      predict("left-out", found, all.stream().filter(row -> !fitted.contains(row)).toList());
    }
    return found;
  }

  /** False if it was cancelled, in which case it holds the best values that it had reached. */
  public boolean isFinished() {
    return solution != null;
  }

  private void requireNumbers(Run run, Evaluation evaluation, int row) {
    measurements
        .measured()
        .forEach(
            (result, measured) -> {
              if (Double.isFinite(measured[row])
                  && Double.isNaN(evaluation.number(result.name()))) {
                throw new StudyException(
                    run.modelId()
                        + " gives no "
                        + result.name()
                        + " for line "
                        + measurements.line(row)
                        + " of "
                        + measurements.name()
                        + " at the starting values: "
                        + evaluation.reason());
              }
            });
  }

  private void predict(String label, LeastSquares.Solution fit, List<Integer> rows) {
    List<Evaluation> byRow =
        predictions.computeIfAbsent(
            label, each -> new ArrayList<>(Collections.nCopies(measurements.size(), UNPREDICTED)));
    List<Evaluation> predicted = squares.predict(fit.scaled(), rows);
    for (int i = 0; i < rows.size(); i++) {
      byRow.set(rows.get(i), predicted.get(i));
    }
  }

  private void crossValidate(List<Integer> all, Progress progress) {
    int folds = Math.min(FOLDS, all.size());
    for (int fold = 0; fold < folds; fold++) {
      progress.report((fold + 1.0) / (folds + 1));
      int left = fold;
      List<Integer> rest = all.stream().filter(row -> row % folds != left).toList();
      if (squares.observations(rest) < unknowns.size()) {
        warnings.add("there are too few rows to leave each out in turn");
        return;
      }
      try {
        predict(
            "left-out",
            squares.solve(best, rest, better -> {}),
            all.stream().filter(row -> row % folds == left).toList());
      } catch (StudyException e) {
        warnings.add("with some rows left out, " + e.getMessage());
      }
    }
  }

  public List<Key> keys() {
    return unknowns.stream().map(Unknown::key).toList();
  }

  /** The fitted values, to six digits, one for each key. */
  public List<Object> point() {
    List<Object> values = squares.values(best);
    return IntStream.range(0, values.size())
        .<Object>mapToObj(i -> unknowns.get(i).key().rounded((Double) values.get(i)))
        .toList();
  }

  public Study study() {
    List<String> notes = new ArrayList<>(measurements.warnings());
    notes.addAll(warnings);
    if (solution == null) {
      Sheet reached = new Sheet("fitted", "Unfinished: the best values so far");
      IntStream.range(0, unknowns.size()).forEach(i -> addRow(reached, i).unfinished());
      return new Study(List.of(reached), List.of(), notes);
    }
    Uncertainty uncertainty = new Uncertainty(solution);
    Sheet sheet = new Sheet("fitted", "Fitted keys, with 95 % confidence intervals");
    for (int i = 0; i < unknowns.size(); i++) {
      Unknown unknown = unknowns.get(i);
      Dimension dimension = unknown.key().dimension();
      double value = best.getEntry(i) * unknown.scale();
      double half = uncertainty.halfInterval(i) * unknown.scale();
      addRow(sheet, i)
          .number("low", dimension, value - half)
          .number("high", dimension, value + half);
      notes.addAll(doubts(i, uncertainty));
    }
    Errors errors = new Errors(measurements, predictions);
    return new Study(List.of(sheet, errors.summary("rows")), errors.plots(), notes);
  }

  private Sheet addRow(Sheet sheet, int key) {
    Unknown unknown = unknowns.get(key);
    Dimension dimension = unknown.key().dimension();
    return sheet
        .row()
        .text("key", unknown.key().name())
        .number("start", dimension, unknown.start())
        .number("value", dimension, best.getEntry(key) * unknown.scale());
  }

  private List<String> doubts(int key, Uncertainty uncertainty) {
    String name = unknowns.get(key).key().name();
    if (!uncertainty.hasEffect(key)) {
      return List.of(
          name + " changes none of the measured results in this model, so it was not fitted");
    }
    List<String> doubts = new ArrayList<>();
    if (unknowns.get(key).isOnBound(best.getEntry(key))) {
      doubts.add(
          name
              + " ended on its bound, so its interval does not hold; the model may lack something");
    }
    for (int other = key + 1; other < unknowns.size(); other++) {
      double correlation = uncertainty.correlation(key, other);
      if (uncertainty.hasEffect(other) && Math.abs(correlation) > Uncertainty.CONFOUNDED) {
        doubts.add(
            "the data cannot tell "
                + name
                + " from "
                + unknowns.get(other).key().name()
                + " (correlation "
                + Numbers.format(correlation)
                + "); fix one of them, or measure under other conditions");
      }
    }
    return doubts;
  }
}
