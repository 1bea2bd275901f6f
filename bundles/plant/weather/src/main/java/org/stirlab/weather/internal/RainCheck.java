package org.stirlab.weather.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Observations.Quantity;

/** Sets rain against what has ever been measured, and against what is likely. */
final class RainCheck {
  private static final double YEAR = 365.0 * Draft.DAY;

  /** In m. Few places on Earth see 100 mm in an hour even once in a year. */
  private static final double CLOUDBURST = 0.1;

  /** Assumed, in m a year: few farms that need a pump get more, and fewer under a desert's sky. */
  private static final double WET_YEAR = 4;

  private static final double WET_YEAR_UNDER_CLEAR_SKY = 1.5;

  /** The share of the light above the atmosphere that reaches the ground in a dry climate. */
  private static final double CLEAR_SKY = 0.62;

  private RainCheck() {}

  /** In m: an assumed envelope of the world's record falls, 422 mm × hours^0.475. */
  static double record(double duration) {
    return 0.422 * Math.pow(duration / Draft.HOUR, 0.475);
  }

  /** Leaves a file's rain out, with a warning, if it cannot be right as a whole. */
  static void screen(Draft draft) {
    double[] rain = draft.column(Quantity.RAIN);
    double duration = (double) rain.length * draft.step;
    Tally missing = new Tally(draft);
    Tally bursts = new Tally(draft);
    for (int i = 0; i < rain.length; i++) {
      if (Double.isNaN(rain[i])) {
        missing.add(i);
      } else if (rain[i] > CLOUDBURST) {
        bursts.add(i);
      }
    }
    double[] known = Arrays.stream(rain).filter(depth -> !Double.isNaN(depth)).toArray();
    double total = Arrays.stream(known).sum();
    if (bursts.count() > 2 + (long) (duration / YEAR)) {
      bursts.warn("rain is above 100 mm %s, which cannot be right, so none of it is used.");
    } else if (total > record(duration) * Math.max(1, duration / YEAR)) {
      draft.warnings.add(
          "rain adds up to %s, more than has ever fallen in that time, so none of it is used; check its unit."
              .formatted(Units.format(total, Dimension.LENGTH)));
    } else if (isRunningTotal(known, draft.step)) {
      draft.warnings.add(
          "rain never falls from one row to the next, as a running total does not, so none of it is"
              + " used; give the depth in each step.");
    } else if (total > 0) {
      bursts.warn("rain is above 100 mm %s, which is rare anywhere; check it.");
      missing.warn("rain is missing %s, and was taken as none.");
      return;
    }
    // This also covers rain of zero throughout, which files write where nobody measured.
    Arrays.fill(rain, Double.NaN);
  }

  private static boolean isRunningTotal(double[] depths, int step) {
    return (double) Arrays.stream(depths).filter(depth -> depth > 0).count() * step > 2 * Draft.DAY
        && Arrays.stream(depths).distinct().count() > 3
        && IntStream.range(1, depths.length).allMatch(i -> depths[i] >= depths[i - 1]);
  }

  /** A warning if the total is unlikely, though possible. */
  static List<String> doubts(List<Conditions> steps, double step) {
    double years = steps.size() * step / YEAR;
    double total = steps.stream().mapToDouble(Conditions::rain).sum() * step;
    // A wet season brings most of a year's rain, so a short record's limit falls only as a root.
    double scale = Math.max(years, Math.sqrt(years));
    boolean likely =
        total <= scale * WET_YEAR_UNDER_CLEAR_SKY
            || (total <= scale * WET_YEAR && clearness(steps) < CLEAR_SKY);
    return likely
        ? List.of()
        : List.of(
            "The rain adds up to %s in %s, which is unlikely%s; check it and its unit."
                .formatted(
                    Units.format(total, Dimension.LENGTH),
                    Timeline.span(Math.round(years * YEAR)),
                    total <= scale * WET_YEAR ? " under so clear a sky" : " almost anywhere"));
  }

  private static double clearness(List<Conditions> steps) {
    return steps.stream().mapToDouble(Conditions::globalHorizontal).sum()
        / steps.stream()
            .mapToDouble(
                each ->
                    Math.max(0, each.cosZenith())
                        * Conditions.extraterrestrial(each.start().getDayOfYear()))
            .sum();
  }
}
