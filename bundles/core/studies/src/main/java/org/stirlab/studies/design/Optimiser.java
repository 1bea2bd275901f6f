package org.stirlab.studies.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Span;
import org.stirlab.studies.Study;
import org.stirlab.studies.Variation;

/** An optimisation of one run, from what the user typed to the file of the best design. */
public final class Optimiser {
  private static final int EVALUATIONS_FOR_EACH_KEY = 600;
  private static final int MOST_EVALUATIONS = 50_000;

  private final Lab lab;
  private final Brief brief;
  private final List<Span> spans = new ArrayList<>();
  private final int budget;
  private final Variation variation;

  /**
   * What is asked for.
   *
   * @param variations each like {@code KEY=FROM:TO}
   * @param evaluations about how many designs to try at most; null for the usual number
   */
  public record Brief(
      List<String> variations, Goals.Wishes wishes, @Nullable Integer evaluations, long seed) {}

  /** Checks what it can, so that bad input costs no search. */
  public Optimiser(Lab lab, Run run, Brief brief) throws InputException {
    this.lab = lab;
    this.brief = brief;
    if (brief.wishes().maximise().isEmpty() && brief.wishes().minimise().isEmpty()) {
      throw new InputException("optimize", "needs an objective; try --maximize brake-power");
    }
    if (brief.variations().isEmpty()) {
      throw new InputException(
          "optimize", "needs a key to vary; try --vary \"operating.speed=500:3000 rpm\"");
    }
    for (String text : brief.variations()) {
      spans.add(Span.parse(run.job(), text, Axis.OPTION));
    }
    budget =
        Objects.requireNonNullElse(brief.evaluations(), EVALUATIONS_FOR_EACH_KEY * spans.size());
    if (budget < 20 || budget > MOST_EVALUATIONS) {
      throw new InputException("--evaluations", "must be from 20 to " + MOST_EVALUATIONS);
    }
    variation = new Variation(lab, run, spans.stream().map(Span::key).toList());
  }

  public Variation variation() {
    return variation;
  }

  /** If it is cancelled, it returns the best so far. */
  public Optimum search(Evaluator evaluator, int threads, Progress progress) throws InputException {
    return new Optimisation(spans, evaluator, threads, budget, progress)
        .search(
            brief.wishes(),
            brief.seed(),
            () -> lab.feature(ParetoSearch.FEATURE, ParetoSearch.class));
  }

  public Study study(Optimum optimum) {
    return optimum.study(variation.base().modelId()).warning(variation.warnings());
  }

  /** The best design as a file that runs from this folder. */
  public String text(Optimum optimum, Path folder) throws InputException {
    Run run = variation.base();
    String remark = optimum.isFinished() ? "optimised with " : "unfinished: the best so far with ";
    return Variation.file(run, variation.keys(), optimum.point(), folder, remark + run.modelId());
  }
}
