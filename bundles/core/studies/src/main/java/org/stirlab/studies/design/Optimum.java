package org.stirlab.studies.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stirlab.api.units.Units;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Span;
import org.stirlab.studies.Study;
import org.stirlab.studies.StudyException;
import org.stirlab.studies.design.Optimisation.Trial;

/** The best that a search found: one design, or a Pareto front with a compromise picked from it. */
public final class Optimum {
  private static final double ON_BOUND = 1e-3;

  private final List<Span> spans;
  private final Goals goals;
  private final List<Trial> trials;
  private final Ending ending;
  private final List<Trial> front;
  private final Trial winner;

  /** Why a search ended. */
  enum Ending {
    SETTLED,
    OUT_OF_EVALUATIONS,
    CANCELLED
  }

  Optimum(List<Span> spans, Goals goals, List<Trial> trials, Ending ending) {
    this(spans, goals, trials, trial -> true, ending);
  }

  /**
   * @param refined which of the trials may stand on the front, if no other beats them
   */
  Optimum(
      List<Span> spans, Goals goals, List<Trial> trials, Predicate<Trial> refined, Ending ending) {
    this.spans = spans;
    this.goals = goals;
    this.trials = trials;
    this.ending = ending;
    front = unbeaten(trials).stream().filter(refined).toList();
    if (!front.get(0).isFeasible()) {
      Evaluation nearest = front.get(0).evaluation();
      throw new StudyException(
          "none of "
              + trials.size()
              + " designs meets the requirements; the nearest gives "
              + goals.results().stream()
                  .map(
                      result ->
                          result.name()
                              + " "
                              + Units.format(nearest.number(result.name()), result.dimension()))
                  .collect(Collectors.joining(", "))
              + (ending == Ending.CANCELLED
                  ? "; the search is unfinished"
                  : "; widen the bounds, or ask for less"));
    }
    winner = Collections.min(front, Comparator.comparingDouble(this::distanceFromIdeal));
  }

  /** The trials that no other is as good as in every objective, the best in the first one first. */
  static List<Trial> unbeaten(List<Trial> trials) {
    List<Trial> unbeaten = new ArrayList<>();
    // In this order no design can be beaten by a later one.
    for (Trial trial :
        trials.stream().sorted(Comparator.comparing(Trial::merits, Arrays::compare)).toList()) {
      if (unbeaten.stream().noneMatch(kept -> isAtLeastAsGood(kept, trial))) {
        unbeaten.add(trial);
      }
    }
    return unbeaten;
  }

  private static boolean isAtLeastAsGood(Trial first, Trial second) {
    return IntStream.range(0, first.merits().length)
        .allMatch(i -> first.merits()[i] <= second.merits()[i]);
  }

  /** With each objective scaled from its best on the front, 0, to its worst there, 1. */
  private double distanceFromIdeal(Trial trial) {
    double sum = 0;
    for (int i = 0; i < trial.merits().length; i++) {
      double best = Double.POSITIVE_INFINITY;
      double worst = Double.NEGATIVE_INFINITY;
      for (Trial other : front) {
        best = Math.min(best, other.merits()[i]);
        worst = Math.max(worst, other.merits()[i]);
      }
      double share =
          worst > best
              ? (Math.tan(trial.merits()[i]) - Math.tan(best)) / (Math.tan(worst) - Math.tan(best))
              : 0;
      sum += share * share;
    }
    return sum;
  }

  /** The winning design's values, one for each span. */
  public List<Object> point() {
    return Span.roundedPoint(spans, winner.shares());
  }

  /** False if the search was cancelled, in which case this is the best that it had tried. */
  public boolean isFinished() {
    return ending != Ending.CANCELLED;
  }

  public Study study(String model) {
    List<Plot.Scale> objectives = goals.objectives();
    Sheet best =
        new Sheet(
            "best",
            (objectives.size() > 1 ? "The compromise" : "The best")
                + " of "
                + trials.size()
                + (isFinished() ? " designs" : " designs so far; the search is unfinished"));
    fill(best, winner);
    List<String> warnings = new ArrayList<>(winner.evaluation().warnings());
    if (!isFinished()) {
      warnings.add("the search is unfinished, so a better design may exist");
    } else if (ending == Ending.OUT_OF_EVALUATIONS) {
      warnings.add(
          "the search ran out of evaluations before it settled, so a better design may exist; raise --evaluations");
    }
    for (int i = 0; i < spans.size() && objectives.size() == 1; i++) {
      if (Math.abs(winner.shares()[i] - 0.5) > 0.5 - ON_BOUND) {
        warnings.add(
            spans.get(i).key().name() + " lies on its bound; a better design may lie beyond it");
      }
    }
    List<Trial> feasible = trials.stream().filter(Trial::isFeasible).toList();
    Plot.Scale first = objectives.get(0);
    if (objectives.size() > 1) {
      Sheet all = new Sheet("front", "The Pareto front");
      front.forEach(trial -> fill(all, trial));
      Plot.Scale second = objectives.get(1);
      Plot plot =
          Plot.curves("the Pareto front by " + model, first, second)
              .points("front", results(front, first), results(front, second))
              .points(
                  "compromise", results(List.of(winner), first), results(List.of(winner), second));
      return new Study(List.of(all, best), List.of(plot), warnings);
    }
    List<Plot> plots =
        IntStream.range(0, spans.size())
            .mapToObj(
                i ->
                    Plot.curves(
                            first.name() + " against " + spans.get(i).key().name(),
                            spans.get(i).key().scale(),
                            first)
                        .points("tried", inputs(feasible, i), results(feasible, first))
                        .points("best", inputs(front, i), results(front, first)))
            .toList();
    return new Study(List.of(best), plots, warnings);
  }

  private void fill(Sheet sheet, Trial trial) {
    sheet.row();
    for (int i = 0; i < spans.size(); i++) {
      sheet.number(
          spans.get(i).key().name(),
          spans.get(i).key().dimension(),
          spans.get(i).at(trial.shares()[i]));
    }
    goals
        .results()
        .forEach(
            result ->
                sheet.number(
                    result.name(), result.dimension(), trial.evaluation().number(result.name())));
    if (!isFinished()) {
      sheet.unfinished();
    }
  }

  private double[] inputs(List<Trial> some, int span) {
    return some.stream().mapToDouble(trial -> spans.get(span).at(trial.shares()[span])).toArray();
  }

  private static double[] results(List<Trial> some, Plot.Scale result) {
    return some.stream().mapToDouble(trial -> trial.evaluation().number(result.name())).toArray();
  }
}
