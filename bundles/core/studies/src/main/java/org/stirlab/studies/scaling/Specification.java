package org.stirlab.studies.scaling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.files.InputException;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Requirement;

/**
 * What a designed engine must meet.
 *
 * @param rating the requirement that sets the size. It is met and no more, since a larger engine
 *     would always be the more efficient.
 */
record Specification(Requirement rating, List<Requirement> requirements) {
  /** About the brake efficiency of a small engine, to turn a heat input into a first size. */
  private static final double USUAL_EFFICIENCY = 0.25;

  /** Keeps the search within a few percent of the rating, whose slope in efficiency is slight. */
  private static final double RATING_WEIGHT = 2;

  private static final double BREACH_WEIGHT = 5;

  /** The share by which the search clears a bound, so that the last trim of size keeps it. */
  private static final double MARGIN = 0.01;

  /** Under the merit of any engine that turns. */
  private static final double STALLED = -1e3;

  /**
   * @param sample has every result that may be bounded
   */
  static Specification parse(List<String> texts, Evaluation sample) throws InputException {
    List<Requirement> all = new ArrayList<>();
    for (String text : texts) {
      all.add(Requirement.parse(text, sample));
    }
    Requirement rating =
        all.stream()
            .filter(Specification::setsSize)
            .min(Comparator.comparing(Requirement::isUpper))
            .orElseThrow(
                () ->
                    new InputException(
                        "--require",
                        "an engine is designed for a power above zero; add --require \"brake-power>=500 W\", or \"heat-in<=2 kW\""));
    return new Specification(rating, all);
  }

  private static boolean setsSize(Requirement requirement) {
    return requirement.bound() > 0
        && (requirement.isUpper()
                ? Stream.of(CycleKeys.HEAT_IN)
                : Stream.of(CycleKeys.BRAKE_POWER, CycleKeys.INDICATED_POWER))
            .anyMatch(key -> key.name().equals(requirement.result().name()));
  }

  /** About what the engine will give, in W. */
  double power() {
    return rating.bound() * (rating.isUpper() ? USUAL_EFFICIENCY : 1);
  }

  /** The rated result over its bound. */
  double share(Evaluation evaluation) {
    return evaluation.number(rating.result().name()) / rating.bound();
  }

  /** The logarithm of the brake efficiency, less what it costs to miss the requirements. */
  double merit(Evaluation evaluation) {
    double efficiency = evaluation.number(CycleKeys.BRAKE_EFFICIENCY.name());
    double power = evaluation.number(CycleKeys.BRAKE_POWER.name());
    if (!(efficiency > 0 && power > 0 && share(evaluation) > 0)) {
      // Among engines that stall, the one that needs the least help leads towards one that turns.
      return STALLED * (1 + Math.log1p(Math.abs(power) / power()));
    }
    double miss = Math.log(share(evaluation));
    double breach =
        requirements.stream()
            .filter(each -> !each.equals(rating) && !isOperating(each))
            .mapToDouble(
                each ->
                    Math.max(
                        0,
                        MARGIN - each.slack(evaluation) / Math.max(1e-9, Math.abs(each.bound()))))
            .sum();
    return Math.log(efficiency) - RATING_WEIGHT * miss * miss - BREACH_WEIGHT * Math.log1p(breach);
  }

  /** The requirements that it misses. Pressure and speed are set to four digits, and no finer. */
  List<Requirement> missed(Evaluation evaluation) {
    return requirements.stream()
        .filter(each -> !(each.slack(evaluation) >= (isOperating(each) ? -1e-3 * each.bound() : 0)))
        .toList();
  }

  /** Such a requirement bounds the search itself. */
  private static boolean isOperating(Requirement requirement) {
    return Stream.of(CycleKeys.PRESSURE_MEAN, CycleKeys.FREQUENCY)
        .anyMatch(key -> key.name().equals(requirement.result().name()));
  }
}
