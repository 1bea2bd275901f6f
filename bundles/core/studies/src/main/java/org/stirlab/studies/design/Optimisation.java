package org.stirlab.studies.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Threads;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Span;
import org.stirlab.studies.StudyException;
import org.stirlab.studies.design.Optimum.Ending;

/**
 * Searches within bounds: an even survey first, then Brent's method for one key, CMA-ES from the
 * two best starts for several, or a genetic search and its refinement for several objectives. The
 * outcome depends on the seed, never on the number of threads.
 */
public final class Optimisation {
  private static final int STARTS = 2;

  /** The search has converged when designs differ by this share of each key's range. */
  private static final double RESOLUTION = 1e-4;

  /** The share of a front's budget that goes on refining its points, and the most that are. */
  private static final double REFINING_SHARE = 0.6;

  private static final int MOST_AIMS = 100;

  private final List<Span> spans;
  private final Evaluator evaluator;
  private final int threads;
  private final int budget;
  private final Progress progress;

  /** Every design so far, in no fixed order: what is left if the search is cancelled. */
  private final List<Tried> tried = Collections.synchronizedList(new ArrayList<>());

  private record Tried(double[] shares, Evaluation evaluation) {}

  /** A design that was tried, at one share of each span. */
  record Trial(double[] shares, Evaluation evaluation, double[] merits) {
    double merit() {
      return merits[0];
    }

    boolean isFeasible() {
      return Goals.feasible(merits);
    }
  }

  private record Descent(List<Trial> trials, boolean converged) {}

  /**
   * @param budget about how many designs may be tried
   */
  public Optimisation(
      List<Span> spans, Evaluator evaluator, int threads, int budget, Progress progress) {
    this.spans = spans;
    this.evaluator = evaluator;
    this.threads = threads;
    this.budget = budget;
    this.progress = progress;
  }

  /**
   * If it is cancelled, it returns the best so far.
   *
   * @param pareto asked only if there are several objectives
   * @throws StudyException if no design works or meets the requirements
   */
  public Optimum search(Goals.Wishes wishes, long seed, Supplier<ParetoSearch> pareto)
      throws InputException {
    try {
      return searchToTheEnd(wishes, seed, pareto);
    } catch (CancellationException e) {
      return bestSoFar(wishes);
    }
  }

  private Optimum bestSoFar(Goals.Wishes wishes) throws InputException {
    List<Tried> all = List.copyOf(tried);
    List<Evaluation> evaluations = all.stream().map(Tried::evaluation).toList();
    List<Evaluation> working = evaluations.stream().filter(Evaluation::isOk).toList();
    if (working.isEmpty()) {
      throw new StudyException("the search was stopped before any design had worked");
    }
    Goals goals = new Goals(wishes, working);
    return new Optimum(
        spans,
        goals,
        trials(all.stream().map(Tried::shares).toList(), evaluations, goals),
        Ending.CANCELLED);
  }

  private Optimum searchToTheEnd(Goals.Wishes wishes, long seed, Supplier<ParetoSearch> pareto)
      throws InputException {
    List<double[]> survey = survey();
    List<Evaluation> surveyed = evaluate(survey);
    List<Evaluation> working = surveyed.stream().filter(Evaluation::isOk).toList();
    if (working.isEmpty()) {
      throw new StudyException(
          "none of "
              + survey.size()
              + " designs within the bounds works; the first: "
              + surveyed.get(0).reason());
    }
    Goals goals = new Goals(wishes, working);
    List<Trial> trials = new ArrayList<>(trials(survey, surveyed, goals));
    int left = Math.max(20, budget - survey.size());
    if (goals.objectives().size() > 1) {
      return searchFront(goals, trials, left, seed, pareto.get());
    }
    List<Trial> starts =
        trials.stream()
            .sorted(Comparator.comparingDouble(Trial::merit))
            .limit(spans.size() == 1 ? 1 : STARTS)
            .toList();
    List<Descent> descents =
        Threads.map(
            IntStream.range(0, starts.size()).boxed().toList(),
            threads,
            progress.silent(),
            (start, unused) ->
                descend(
                    starts.get(start).shares(),
                    goals,
                    left / starts.size(),
                    seed * STARTS + start));
    descents.forEach(descent -> trials.addAll(descent.trials()));
    return new Optimum(
        spans,
        goals,
        trials,
        descents.stream().anyMatch(Descent::converged)
            ? Ending.SETTLED
            : Ending.OUT_OF_EVALUATIONS);
  }

  private Optimum searchFront(
      Goals goals, List<Trial> trials, int left, long seed, ParetoSearch pareto) {
    int allowance = Refinement.allowance(spans.size());
    int aims = Math.min(MOST_AIMS, (int) (REFINING_SHARE * left / allowance));
    // With one key, every design that no other beats already lies on the front.
    boolean refines = spans.size() > 1 && aims > 2 * goals.objectives().size();
    pareto.search(
        spans.size(),
        refines ? left - aims * allowance : left,
        seed,
        generation -> {
          List<Trial> born = trials(generation, evaluate(generation), goals);
          trials.addAll(born);
          return born.stream().map(Trial::merits).toList();
        });
    List<Trial> rough = Optimum.unbeaten(trials);
    if (!refines || !rough.get(0).isFeasible()) {
      return new Optimum(
          spans, goals, trials, spans.size() == 1 ? Ending.SETTLED : Ending.OUT_OF_EVALUATIONS);
    }
    Refinement refinement = new Refinement(rough);
    List<Refinement.Aim> targets = refinement.aims(aims);
    Threads.map(
            targets,
            threads,
            progress.silent(),
            (aim, unused) -> Refinement.pursue(aim, shares -> attempt(shares, goals)))
        .forEach(trials::addAll);
    List<Trial> optima = targets.stream().map(aim -> aim.bestOf(trials)).distinct().toList();
    List<double[]> between = refinement.between(optima);
    List<Trial> filling = trials(between, evaluate(between), goals);
    trials.addAll(filling);
    return new Optimum(
        spans,
        goals,
        trials,
        trial -> optima.contains(trial) || filling.contains(trial),
        Ending.SETTLED);
  }

  private Trial attempt(double[] shares, Goals goals) {
    List<double[]> design = List.of(shares);
    return trials(design, evaluate(design), goals).get(0);
  }

  private int surveySize() {
    return Math.max(4, Math.min(16 * spans.size(), budget / 4));
  }

  /** Includes two opposite corners, since the best design often lies on a bound. */
  private List<double[]> survey() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(spans.size());
    return Stream.concat(
            Stream.generate(sobol::nextVector).limit(surveySize()), Stream.<double[]>of(filled(1)))
        .toList();
  }

  private double[] filled(double value) {
    return DoubleStream.generate(() -> value).limit(spans.size()).toArray();
  }

  private List<Evaluation> evaluate(List<double[]> designs) {
    List<Evaluation> evaluations =
        Threads.map(
            designs,
            threads,
            progress.silent(),
            (shares, part) -> {
              Evaluation evaluation = evaluator.evaluateOne(Span.roundedPoint(spans, shares), part);
              tried.add(new Tried(shares, evaluation));
              return evaluation;
            });
    progress.report((double) tried.size() / budget);
    return evaluations;
  }

  private static List<Trial> trials(
      List<double[]> designs, List<Evaluation> evaluations, Goals goals) {
    return IntStream.range(0, designs.size())
        .mapToObj(
            i -> new Trial(designs.get(i), evaluations.get(i), goals.merits(evaluations.get(i))))
        .toList();
  }

  private Descent descend(double[] start, Goals goals, int allowance, long seed) {
    List<Trial> trials = new ArrayList<>();
    ToDoubleFunction<double[]> merit =
        shares -> {
          trials.add(attempt(shares.clone(), goals));
          return trials.get(trials.size() - 1).merit();
        };
    try {
      if (start.length == 1) {
        double reach = 2.0 / surveySize();
        new BrentOptimizer(1e-10, RESOLUTION / 100)
            .optimize(
                new MaxEval(allowance),
                GoalType.MINIMIZE,
                new UnivariateObjectiveFunction(share -> merit.applyAsDouble(new double[] {share})),
                new SearchInterval(
                    Math.max(0, start[0] - reach), Math.min(1, start[0] + reach), start[0]));
      } else {
        new CMAESOptimizer(
                allowance,
                Double.NEGATIVE_INFINITY,
                true,
                0,
                0,
                new MersenneTwister(seed),
                false,
                new SimplePointChecker<>(-1, RESOLUTION))
            .optimize(
                new MaxEval(allowance),
                GoalType.MINIMIZE,
                new ObjectiveFunction(merit::applyAsDouble),
                new InitialGuess(start),
                new SimpleBounds(filled(0), filled(1)),
                new CMAESOptimizer.Sigma(filled(0.15)),
                new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(start.length))));
      }
      return new Descent(trials, trials.size() < allowance);
    } catch (TooManyEvaluationsException e) {
      return new Descent(trials, false);
    }
  }
}
