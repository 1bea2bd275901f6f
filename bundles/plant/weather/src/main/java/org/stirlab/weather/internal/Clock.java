package org.stirlab.weather.internal;

import java.util.ArrayList;
import java.util.List;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.WeatherException;

/**
 * How a file's stamps are read.
 *
 * @param offset the stamps' clock less UTC, in s
 * @param sunDelay how much later than its format says a row's light was taken, in s
 * @param shift how much of the offset was set by hand, as the time added to each stamp
 */
record Clock(double offset, double sunDelay, double shift) {
  /** The sun must favour the other clock by this much, in s, to overrule the maker's usual one. */
  private static final double CLEAR_LEAD = 1200;

  /** Makers take a step's light anywhere within it, and the sun's verdict is this coarse, in s. */
  private static final double SLACK = 600;

  /**
   * Lays the rows on their clock. What the file's maker leaves open is settled by the sun.
   *
   * @param shift added to every stamp, in s
   */
  static Draft lay(Observations rows, double shift) throws WeatherException {
    Clock stated = new Clock(rows.clockOffset() - shift, 0, shift);
    Draft draft = Timeline.lay(rows, stated);
    if (rows.otherClock().isEmpty() && !rows.isSunOffsetInDoubt()) {
      return draft;
    }
    List<String> findings = new ArrayList<>();
    ClockCheck.Lateness found = ClockCheck.measure(draft);
    double late = found.seconds();
    double offset = stated.offset;
    if (rows.otherClock().isPresent()) {
      double change = rows.otherClock().getAsDouble() - rows.clockOffset();
      if (shift == 0 && Math.abs(late - change) + CLEAR_LEAD < Math.abs(late)) {
        offset += change;
        late -= change;
      }
      findings.add(
          "The file does not state its clock; by its maker%s it is taken as %s."
              .formatted(
                  shift == 0 ? " and the sun" : ", before the shift,", name(offset + shift)));
    }
    boolean convention =
        rows.isSunOffsetInDoubt()
            && found.isSharp()
            && late != 0
            && Math.abs(late) <= draft.step / 2.0 + SLACK;
    if (convention) {
      findings.add(
          ("The file's maker gives the light of a moment %s %s than the format's usual one, so the sun"
                  + " is taken there too. Nothing needs changing.")
              .formatted(
                  Timeline.span(Math.round(Math.abs(late))), late > 0 ? "earlier" : "later"));
    }
    Clock settled = new Clock(offset, convention ? -late : 0, shift);
    draft = settled.equals(stated) ? draft : Timeline.lay(rows, settled);
    draft.warnings.addAll(findings);
    return draft;
  }

  private static String name(double offset) {
    return offset == 0
        ? "UTC"
        : "local time, UTC" + (offset > 0 ? "+" : "") + Numbers.format(offset / Draft.HOUR);
  }
}
