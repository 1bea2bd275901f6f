package org.stirlab.weather.internal;

import org.stirlab.api.weather.Observations.Quantity;
import org.stirlab.api.weather.WeatherException;

/**
 * Drops impossible values, fills short gaps and derives what a file lacks, and says what it did.
 */
final class Repairs {
  /** In s. Over longer gaps a straight line misses the shape of the day. */
  static final int LONGEST_GAP = 3 * Draft.HOUR;

  private final Draft draft;

  private Repairs(Draft draft) {
    this.draft = draft;
  }

  /**
   * @param shift by which the clock was set by hand, in s
   */
  static void apply(Draft draft, double shift) throws WeatherException {
    Repairs repairs = new Repairs(draft);
    for (Quantity quantity : Quantity.values()) {
      repairs.dropImpossible(quantity);
    }
    repairs.deriveGlobal();
    ClockCheck.run(draft, shift);
    repairs.require(Quantity.GLOBAL_HORIZONTAL);
    repairs.require(Quantity.AIR_TEMPERATURE);
    repairs.deriveDewPoint();
    repairs.fillIfShort(Quantity.DEW_POINT, "humidity", "ET0 comes from Hargreaves's equation");
    repairs.fillIfShort(Quantity.WIND_SPEED, "wind", "2 m/s at a height of 2 m is assumed");
    repairs.splitGlobal();
    RainCheck.screen(draft);
  }

  static boolean isPossible(Quantity quantity, double value, int step) {
    return switch (quantity) {
      // A pyranometer reads a little below zero at night.
      case GLOBAL_HORIZONTAL, DIFFUSE_HORIZONTAL -> value >= -50 && value <= 1800;
      case DIRECT_NORMAL -> value >= -50 && value <= 1420;
      case AIR_TEMPERATURE -> value >= 183 && value <= 334;
      case DEW_POINT -> value >= 173 && value <= 313;
      case RELATIVE_HUMIDITY -> value >= 0 && value <= Humidity.MOST_RELATIVE;
      case WIND_SPEED -> value >= 0 && value <= 60;
      case RAIN -> value >= 0 && value <= RainCheck.record(step);
    };
  }

  private void dropImpossible(Quantity quantity) {
    double[] values = draft.column(quantity);
    Tally impossible = new Tally(draft);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i]) && !isPossible(quantity, values[i], draft.step)) {
        impossible.add(i);
        values[i] = Double.NaN;
      }
      values[i] = Math.max(0, values[i]);
    }
    impossible.warn(Columns.label(quantity) + " is impossible %s, and was taken as missing.");
  }

  private void deriveGlobal() {
    double[] global = draft.column(Quantity.GLOBAL_HORIZONTAL);
    double[] direct = draft.column(Quantity.DIRECT_NORMAL);
    double[] diffuse = draft.column(Quantity.DIFFUSE_HORIZONTAL);
    Tally summed = new Tally(draft);
    for (int i = 0; i < global.length; i++) {
      if (Double.isNaN(global[i]) && !Double.isNaN(direct[i] + diffuse[i])) {
        global[i] = diffuse[i] + draft.suns[i].beamOnGround(direct[i]);
        summed.add(i);
      }
    }
    summed.warn("global-horizontal is missing %s, and was summed from beam and diffuse.");
  }

  private void require(Quantity quantity) throws WeatherException {
    String label = Columns.label(quantity);
    if (!draft.has(quantity)) {
      throw new WeatherException(
          draft.lines[0],
          "no row has a possible %s; add that column, in %s"
              .formatted(label, Columns.usualUnit(label)));
    }
    double[] values = draft.column(quantity);
    for (int i = 0; quantity == Quantity.GLOBAL_HORIZONTAL && i < values.length; i++) {
      values[i] = Double.isNaN(values[i]) && !draft.suns[i].isUp() ? 0 : values[i];
    }
    int left = fill(quantity);
    if (left >= 0) {
      throw new WeatherException(
          draft.lines[left],
          "%s is missing or impossible for %s from here, and only gaps up to %s are filled;"
                  .formatted(
                      label,
                      Timeline.span((long) (gapEnd(values, left) - left) * draft.step),
                      Timeline.span(LONGEST_GAP))
              + " supply the values, or cut the file here");
    }
  }

  private void fillIfShort(Quantity quantity, String name, String fallback) {
    if (!draft.has(quantity)) {
      draft.warnings.add("The file has no " + name + ", so " + fallback + ".");
      return;
    }
    int left = fill(quantity);
    if (left >= 0) {
      draft.warnings.add(
          "The %s has long gaps, the first at line %s, in which %s."
              .formatted(name, draft.lines[left], fallback));
    }
  }

  /** Bridges short gaps by straight lines; returns the first step of a longer one, or -1. */
  private int fill(Quantity quantity) {
    double[] values = draft.column(quantity);
    Tally filled = new Tally(draft);
    int left = -1;
    int first = 0;
    while (first < values.length) {
      int end = gapEnd(values, first);
      if ((long) (end - first) * draft.step > LONGEST_GAP) {
        left = left < 0 ? first : left;
      } else if (end > first) {
        double before = values[first > 0 ? first - 1 : end];
        double after = end < values.length ? values[end] : before;
        for (int i = first; i < end; i++) {
          values[i] = before + (after - before) * (i - first + 1) / (end - first + 1);
          filled.add(i);
        }
      }
      first = end + 1;
    }
    filled.warn(Columns.label(quantity) + " is missing %s, and was filled in.");
    return left;
  }

  private static int gapEnd(double[] values, int first) {
    int end = first;
    while (end < values.length && Double.isNaN(values[end])) {
      end++;
    }
    return end;
  }

  private void deriveDewPoint() {
    double[] dewPoint = draft.column(Quantity.DEW_POINT);
    double[] humidity = draft.column(Quantity.RELATIVE_HUMIDITY);
    double[] air = draft.column(Quantity.AIR_TEMPERATURE);
    for (int i = 0; i < air.length; i++) {
      if (Double.isNaN(dewPoint[i]) && humidity[i] > 0) {
        dewPoint[i] = Fao56.dewPoint(Humidity.share(humidity[i], air[i]));
      }
    }
  }

  private void splitGlobal() {
    double[] global = draft.column(Quantity.GLOBAL_HORIZONTAL);
    double[] direct = draft.column(Quantity.DIRECT_NORMAL);
    double[] diffuse = draft.column(Quantity.DIFFUSE_HORIZONTAL);
    Tally split = new Tally(draft);
    for (int i = 0; i < global.length; i++) {
      Sun sun = draft.suns[i];
      if (Double.isNaN(direct[i]) && Double.isNaN(diffuse[i])) {
        direct[i] = sun.splitBeam(global[i], draft.dayOfYear(i));
        if (global[i] > 0) {
          split.add(i);
        }
      } else if (Double.isNaN(direct[i])) {
        direct[i] = sun.directNormal(global[i] - diffuse[i], draft.dayOfYear(i));
      }
      if (Double.isNaN(diffuse[i])) {
        diffuse[i] = Math.max(0, global[i] - sun.beamOnGround(direct[i]));
      }
    }
    split.warn(
        "Beam and diffuse light are missing %s, and were split from the global by Erbs's"
            + " correlation, which makes a concentrator's yield uncertain.");
  }
}
