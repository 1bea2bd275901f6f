package org.stirlab.weather.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Observations.Quantity;

/**
 * Finds a wrong clock. Global less diffuse light is the beam times the cosine of the zenith angle,
 * to within 2 W/m² RMS on the right clock and over 20 W/m² on one that is half an hour out.
 */
final class ClockCheck {
  private static final double CLOSURE_LIMIT = 10;

  /** Cloudy mornings or afternoons move the day's light by less than this, in s. */
  private static final double NOON_LIMIT = 2700;

  private static final int TRIAL_SHIFT = 600;
  private static final int SAMPLES = 3000;
  private static final double RADIANS_PER_SECOND = 2 * Math.PI / Draft.DAY;

  private final Draft draft;
  private final double sinLatitude;
  private final double cosLatitude;
  private final double[] global;
  private final double[] direct;
  private final double[] diffuse;

  private ClockCheck(Draft draft) {
    this.draft = draft;
    sinLatitude = Math.sin(Math.toRadians(draft.site.latitude()));
    cosLatitude = Math.cos(Math.toRadians(draft.site.latitude()));
    global = draft.column(Quantity.GLOBAL_HORIZONTAL);
    direct = draft.column(Quantity.DIRECT_NORMAL);
    diffuse = draft.column(Quantity.DIFFUSE_HORIZONTAL);
  }

  /**
   * How late a file's stamps are.
   *
   * @param isSharp whether the beam shows it, and not just the middle of the day's light
   */
  record Lateness(double seconds, boolean isSharp) {}

  static Lateness measure(Draft draft) {
    ClockCheck check = new ClockCheck(draft);
    int[] whole = check.wholeSteps();
    double closure = check.closure(whole, i -> draft.suns[whole[i]].cosZenith());
    return closure > CLOSURE_LIMIT
        ? new Lateness(check.lateByBeam(whole, closure), true)
        : new Lateness(whole.length > 0 ? 0 : check.lateByNoon(), false);
  }

  /**
   * @param shift by which the clock was already set by hand, in s
   */
  static void run(Draft draft, double shift) {
    ClockCheck check = new ClockCheck(draft);
    int[] whole = check.wholeSteps();
    double closure = check.closure(whole, i -> draft.suns[whole[i]].cosZenith());
    if (closure > CLOSURE_LIMIT) {
      double late = check.lateByBeam(whole, closure);
      draft.warnings.add(
          "Global, beam and diffuse light disagree by "
              + Numbers.format(closure, 3)
              + " W/m2 RMS"
              + (late == 0
                  ? ", and no shift in time mends that. If the data are your own, check the dates, site and sensors."
                  : ", so " + wrongClock(late, shift)));
    } else if ((long) draft.size() * draft.step >= 5L * Draft.DAY) {
      double late = check.lateByNoon();
      if (Math.abs(late) > NOON_LIMIT) {
        draft.warnings.add("The light does not peak at solar noon, so " + wrongClock(late, shift));
      }
    }
  }

  /** The steps of daylight in which all three kinds of light are known. */
  private int[] wholeSteps() {
    return IntStream.range(0, draft.size())
        .filter(i -> isLight(global[i]) && isLight(direct[i]) && isLight(diffuse[i]))
        .filter(i -> global[i] > 0 || draft.suns[i].isUp())
        .toArray();
  }

  private boolean isLight(double value) {
    return Repairs.isPossible(Quantity.GLOBAL_HORIZONTAL, value, draft.step);
  }

  private double closure(int[] steps, IntToDoubleFunction cosZenith) {
    double squares = 0;
    for (int i = 0; i < steps.length; i++) {
      int at = steps[i];
      double error =
          global[at] - diffuse[at] - direct[at] * Math.max(0, cosZenith.applyAsDouble(i));
      squares += error * error;
    }
    return Math.sqrt(squares / Math.max(1, steps.length));
  }

  /** Zero if no shift helps much. */
  private double lateByBeam(int[] whole, double closure) {
    int[] sample = Arrays.copyOf(whole, Math.min(SAMPLES, whole.length));
    Arrays.setAll(sample, i -> whole[(int) ((long) i * whole.length / sample.length)]);
    List<Equatorial> suns = Arrays.stream(sample).mapToObj(this::equatorial).toList();
    int best = 0;
    double least = closure;
    for (int shift = -Draft.DAY / 2; shift < Draft.DAY / 2; shift += TRIAL_SHIFT) {
      double cos = Math.cos(shift * RADIANS_PER_SECOND);
      double sin = Math.sin(shift * RADIANS_PER_SECOND);
      double trial =
          closure(
              sample,
              i ->
                  suns.get(i).pole() * sinLatitude
                      + (suns.get(i).noon() * cos - suns.get(i).west() * sin) * cosLatitude);
      if (trial < least) {
        least = trial;
        best = shift;
      }
    }
    return least < 0.7 * closure ? -best : 0;
  }

  private double lateByNoon() {
    double noon = 0;
    double west = 0;
    for (int i = 0; i < global.length; i++) {
      if (global[i] > 0 && isLight(global[i])) {
        Equatorial sun = equatorial(i);
        noon += global[i] * sun.noon();
        west += global[i] * sun.west();
      }
    }
    return Math.atan2(west, noon) / RADIANS_PER_SECOND;
  }

  private static String wrongClock(double late, double shift) {
    long rounded = Math.round(late / TRIAL_SHIFT) * TRIAL_SHIFT;
    return ("the clock looks wrong: the stamps are about %s too %s. Check the time zone and longitude,"
            + " or set weather.clock-shift to %s.")
        .formatted(
            Timeline.span(Math.abs(rounded)),
            late > 0 ? "late" : "early",
            Units.format(shift - rounded, Dimension.TIME.shownIn("min")));
  }

  /** The sun's direction along the Earth's axis, toward the noon meridian, and westward. */
  private record Equatorial(double pole, double noon, double west) {}

  private Equatorial equatorial(int index) {
    Sun sun = draft.suns[index];
    double level = Math.sin(sun.zenith());
    double north = level * Math.cos(sun.azimuth());
    return new Equatorial(
        sun.cosZenith() * sinLatitude + north * cosLatitude,
        sun.cosZenith() * cosLatitude - north * sinLatitude,
        -level * Math.sin(sun.azimuth()));
  }
}
