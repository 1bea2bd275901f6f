package org.stirlab.studies.scaling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Key;
import org.stirlab.studies.Requirement;
import org.stirlab.studies.StudyException;
import org.stirlab.studies.Variation;
import org.stirlab.studies.design.Goals;
import org.stirlab.studies.design.Optimisation;
import org.stirlab.studies.design.Optimum;
import org.stirlab.studies.design.ParetoSearch;

/**
 * Scales an engine with a crank to a power, and refines it for the best brake efficiency. Every
 * loss follows the size. The outcome does not depend on the number of threads.
 */
public final class EngineDesigner {
  private static final int EVALUATIONS_FOR_EACH_SPAN = 200;
  private static final String MERIT = "merit";

  /** The last trims of size end once the rating is cleared by less than this share. */
  private static final double CLEARANCE = 0.004;

  private static final int MOST_TRIMS = 30;

  private final Lab lab;
  private final Prototype prototype;
  private final WallMaterial material;
  private final Scaling scaling;
  private final Variation variation;
  private final Specification specification;
  private final Latitude latitude;
  private final int budget;

  /** The prototype's peak pressure over its mean, which sizes the walls during the search. */
  private final double swing;

  /**
   * What is asked for.
   *
   * @param requirements each like {@code brake-power>=500 W}
   * @param model null for the file's own, or the most faithful if that one has no losses
   * @param material of the hot walls; null to choose it by their temperature
   * @param effort how many times as long as usual to search
   */
  public record Brief(
      List<String> requirements,
      @Nullable String model,
      @Nullable String material,
      double effort) {}

  private record Trial(List<Object> values, Evaluation evaluation) {}

  /** Keys that were set over the document keep their values. */
  public EngineDesigner(Lab lab, Document engine, Brief brief) throws InputException {
    this.lab = lab;
    prototype = new Prototype(lab, engine);
    material = WallMaterial.choose(brief.material(), prototype.point().hot());
    scaling = new Scaling(prototype, material);
    Run run = Models.forDesign(prototype.job(), brief.model());
    variation = new Variation(lab, run, scaling.keys());
    Evaluation sample = Evaluation.of(run.execute(Progress.NONE));
    if (!sample.isOk()) {
      throw new StudyException(
          "%s %s on the engine that the design starts from: %s"
              .formatted(run.modelId(), sample.status().word(), sample.reason()));
    }
    swing =
        sample.require(CycleKeys.PRESSURE_MAX.name(), "--model").si()
            / prototype.number(Prototype.PRESSURE).orElseThrow();
    specification = Specification.parse(brief.requirements(), sample);
    latitude =
        new Latitude(
            prototype, scaling, material, specification.requirements(), specification.power());
    budget = (int) Math.ceil(brief.effort() * EVALUATIONS_FOR_EACH_SPAN * latitude.spans().size());
  }

  /** What {@link #design} needs an evaluator of. */
  public Variation variation() {
    return variation;
  }

  /**
   * If it is cancelled, it returns the best so far.
   *
   * @throws StudyException if no design meets the requirements
   */
  public DesignedEngine design(Evaluator evaluator, int threads, Progress progress)
      throws InputException {
    Evaluator judge =
        (points, part) ->
            points.stream().map(point -> judge(latitude.at(point), evaluator, part)).toList();
    Optimum optimum =
        new Optimisation(latitude.spans(), judge, threads, budget, progress)
            .search(
                new Goals.Wishes(List.of(MERIT), List.of(), List.of()),
                1,
                () -> lab.feature(ParetoSearch.FEATURE, ParetoSearch.class));
    Trial best = trim(latitude.at(optimum.point()), evaluator);
    requireMet(best.evaluation);
    Document document = prototype.job().document();
    for (int i = 0; i < best.values.size(); i++) {
      Key key = scaling.keys().get(i);
      document = document.with("design", key.name(), key.typed(best.values.get(i)));
    }
    Run base = variation.base();
    String name =
        "%s, redesigned for %s".formatted(base.job().subject().name(), specification.rating());
    document = document.with("design", "name", name).with("design", "model", base.modelId());
    Job job = lab.inspect(document, base.job().inspection().catalog()).requireJob();
    Result result = job.run(base.model().orElseThrow().reference()).execute(Progress.NONE);
    if (!result.isOk()) {
      throw new StudyException("the design does not run here: " + result.reason());
    }
    return new DesignedEngine(result, prototype, material, scaling.keys(), warnings(optimum));
  }

  private Evaluation judge(Proportions design, Evaluator evaluator, Progress progress) {
    Evaluation evaluation =
        attempt(design, swing * design.pressure(), evaluator, progress).evaluation;
    if (!evaluation.isOk()) {
      return evaluation;
    }
    double merit = specification.merit(evaluation);
    return Double.isFinite(merit)
        ? new Evaluation(
            evaluation.status(), "", List.of(Value.of(MERIT, Dimension.NUMBER, merit)), List.of())
        : Evaluation.failed("a result that is required has no value");
  }

  private Trial attempt(Proportions design, double peak, Evaluator evaluator, Progress progress) {
    if (peak > material.highestPressure(prototype.point().hot())) {
      return new Trial(
          List.of(),
          Evaluation.failed(
              "no thin wall of %s holds a peak of %s so hot; lower the pressure or operating.hot"
                  .formatted(material.title(), Units.format(peak, Dimension.PRESSURE))));
    }
    List<Object> values = scaling.values(design, peak);
    return new Trial(values, evaluator.evaluateOne(values, progress));
  }

  /**
   * Changes the size alone until the rating is just met, with walls for the design's own peak. If
   * no size meets it, the design stays as it was found.
   */
  private Trial trim(Proportions found, Evaluator evaluator) {
    double side = specification.rating().isUpper() ? -1 : 1;
    Trial first = attempt(found, swing * found.pressure(), evaluator, Progress.NONE);
    Trial latest = first;
    Trial best = null;
    double factor = 1;
    double tooSmall = 0;
    double tooLarge = Double.POSITIVE_INFINITY;
    for (int trim = 0; trim < MOST_TRIMS && latest.evaluation.isOk(); trim++) {
      double share = specification.share(latest.evaluation) / (1 + side * CLEARANCE / 2);
      // The first trial's walls were a guess, so it does not bracket the size.
      if (trim > 0 && share < 1) {
        tooSmall = factor;
      } else if (trim > 0) {
        tooLarge = factor;
      }
      // Power goes with about the cube of the size, but far more steeply near a stall.
      boolean bracketed = tooSmall > 0 && Double.isFinite(tooLarge);
      factor = bracketed ? (tooSmall + tooLarge) / 2 : factor / Math.cbrt(Math.max(0.5, share));
      double peak = latest.evaluation.number(CycleKeys.PRESSURE_MAX.name());
      latest = attempt(found.resized(factor), peak, evaluator, Progress.NONE);
      double excess = side * (specification.share(latest.evaluation) - 1);
      if (excess >= 0
          && (best == null || excess < side * (specification.share(best.evaluation) - 1))) {
        best = latest;
        if (excess < CLEARANCE) {
          break;
        }
      }
    }
    return best == null ? first : best;
  }

  private void requireMet(Evaluation best) {
    if (!best.isOk()) {
      throw new StudyException(
          "the best design fails at the size that is needed: " + best.reason());
    }
    if (!(best.number(CycleKeys.BRAKE_POWER.name()) > 0)) {
      throw new StudyException(
          "no engine of this kind turns between %s and %s: at every size, pressure and speed tried, its losses take all its power; raise operating.hot with --set, or give it less friction under mechanism"
              .formatted(
                  Units.format(prototype.point().hot(), Dimension.TEMPERATURE),
                  Units.format(prototype.point().cold(), Dimension.TEMPERATURE)));
    }
    List<Requirement> missed = specification.missed(best);
    if (!missed.isEmpty()) {
      Requirement first = missed.get(0);
      throw new StudyException(
          "no design has a %s together with the rest; the nearest gives %s, so ask for less, or start from another engine"
              .formatted(
                  first,
                  Units.format(best.number(first.result().name()), first.result().dimension())));
    }
  }

  private List<String> warnings(Optimum optimum) {
    List<String> warnings = new ArrayList<>(variation.warnings());
    if (!optimum.isFinished()) {
      warnings.add("the search is unfinished, so a better design may exist");
    }
    for (String key : latitude.onBounds(optimum.point())) {
      ResultKey result =
          key.equals(Prototype.SPEED) ? CycleKeys.FREQUENCY : CycleKeys.PRESSURE_MEAN;
      warnings.add(
          "%s lies on its bound; a --require on %s moves that".formatted(key, result.name()));
    }
    return warnings;
  }
}
