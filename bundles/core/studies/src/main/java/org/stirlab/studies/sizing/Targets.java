package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.InputException;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Requirement;

/** What a design must meet, as margins that are not negative where it does. */
final class Targets {
  /** Each design is also tried with its water this many times as deep. */
  static final double DEEPER = 1.1;

  private static final double USUAL_SHARE = 0.95;
  private static final double DEEPER_SHARE = 0.9;

  /** Keeps the logarithm of a shortfall finite where there is none. */
  private static final double SHORTFALL_FLOOR = 0.01;

  /** The margin of a result that a design does not have. */
  private static final double ABSENT = -3;

  /** With this much more margin in deeper water than in its own, a design is far from a cliff. */
  private static final double EASY_MARGIN = 0.15;

  private static final String MET = PlantKeys.DEMAND_MET.name();

  private final List<Requirement> requirements = new ArrayList<>();
  private final double share;

  /**
   * @param sample a run of the candidate, which tells the names of its results
   */
  Targets(List<String> typed, Evaluation sample) throws InputException {
    List<Value> known = new ArrayList<>(sample.values());
    known.add(PlantKeys.WATER_COST.at(0));
    for (String text : typed) {
      requirements.add(
          Requirement.parse(text, new Evaluation(sample.status(), "", known, List.of())));
    }
    if (requirements.stream().noneMatch(Targets::isShareMet)) {
      requirements.add(
          0, new Requirement(new Plot.Scale(MET, Dimension.FRACTION), false, USUAL_SHARE));
    }
    share =
        requirements.stream()
            .filter(Targets::isShareMet)
            .mapToDouble(Requirement::bound)
            .max()
            .orElseThrow();
  }

  private static boolean isShareMet(Requirement requirement) {
    return requirement.result().name().equals(MET) && !requirement.isUpper();
  }

  /** The share of the demand that must be met. */
  double share() {
    return share;
  }

  /** The share with deeper water; less in proportion for a user who asks less than the usual. */
  double deeperShare() {
    return DEEPER_SHARE * Math.min(1, share / USUAL_SHARE);
  }

  /** One for each requirement, and a last for the deeper water. */
  double[] margins(Evaluation design, Evaluation deeper) {
    return DoubleStream.concat(
            requirements.stream().mapToDouble(requirement -> margin(requirement, design)),
            DoubleStream.of(shortfallMargin(deeperShare(), deeper)))
        .map(margin -> Double.isNaN(margin) ? ABSENT : margin)
        .toArray();
  }

  /** As above, where deeper water is taken to cost as much margin as it does another design. */
  double[] marginsLike(Evaluation design, Trial other) {
    double[] margins = margins(design, design);
    margins[margins.length - 1] +=
        shortfallMargin(deeperShare(), other.deeper())
            - shortfallMargin(deeperShare(), other.design());
    return margins;
  }

  boolean bearsDepthEasily(Trial trial) {
    return shortfallMargin(deeperShare(), trial.deeper()) - shortfallMargin(share, trial.design())
        > EASY_MARGIN;
  }

  private static double margin(Requirement requirement, Evaluation design) {
    if (isShareMet(requirement)) {
      return shortfallMargin(requirement.bound(), design);
    }
    double scale =
        Math.abs(requirement.bound()) + Math.abs(design.number(requirement.result().name()));
    // One more keeps a count of days from jumping between its extremes at a bound of none.
    scale += requirement.result().dimension().sameAs(Dimension.NUMBER) ? 1 : Double.MIN_NORMAL;
    return 2 * requirement.slack(design) / scale;
  }

  /** Each further share of the demand costs more than the last, and about alike in this measure. */
  private static double shortfallMargin(double wanted, Evaluation design) {
    return Math.log((1 - wanted + SHORTFALL_FLOOR) / (1 - design.number(MET) + SHORTFALL_FLOOR));
  }

  /** The first thing that a design misses, and by how much. */
  String miss(Evaluation design, Evaluation deeper) {
    for (Requirement requirement : requirements) {
      double value = design.number(requirement.result().name());
      if (!(requirement.slack(design) >= 0)) {
        return requirement
            + (Double.isNaN(value)
                ? ""
                : "; the nearest gave " + Units.format(value, requirement.result().dimension()));
      }
    }
    return "%s of the demand with the water 10 %% deeper%s"
        .formatted(
            Units.format(deeperShare(), Dimension.FRACTION),
            deeper.isOk()
                ? "; the nearest gave " + Units.format(deeper.number(MET), Dimension.FRACTION)
                : "");
  }
}
