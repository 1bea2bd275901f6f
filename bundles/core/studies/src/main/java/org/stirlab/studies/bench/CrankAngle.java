package org.stirlab.studies.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** Makes a smoothly rising angle of one that an encoder logs in steps, wraps or counts down. */
final class CrankAngle {
  private static final double TURN = 2 * Math.PI;

  /** An encoder may flicker back by a count. A longer way back is a log out of order. */
  private static final double LARGEST_FLICKER = Math.toRadians(20);

  private CrankAngle() {}

  /**
   * @param clock the time of each row, or its number
   * @return in radians, for each row
   */
  static double[] rising(
      Table table, int column, double[] logged, double[] clock, Consumer<String> warn)
      throws TableException {
    double[] angle = unwrapped(logged);
    if (angle[angle.length - 1] < angle[0]) {
      warn.accept("the angle falls, so it is taken to count against the engine's rotation");
      Arrays.setAll(angle, row -> -angle[row]);
    }
    List<Integer> counts = new ArrayList<>(List.of(0));
    for (int row = 1; row < angle.length; row++) {
      double reached = angle[counts.get(counts.size() - 1)];
      if (angle[row] > reached) {
        counts.add(row);
      } else if (angle[row] < reached - LARGEST_FLICKER) {
        throw table.fault(row, column, "turns back from the rows before; sort the log, or cut it");
      }
    }
    if (counts.size() == angle.length) {
      return angle;
    }
    if (counts.size() < 4) {
      throw table.fault(table.headings().get(column).name(), "hardly changes; check the encoder");
    }
    double[] smooth = between(counts.subList(1, counts.size()), angle, clock);
    double sample = (smooth[smooth.length - 1] - smooth[0]) / (smooth.length - 1);
    warn.accept(
        "the angle moves in steps, and each is taken as reached at its first sample, which may be up to "
            + Units.format(sample, Dimension.ANGLE)
            + " late");
    return smooth;
  }

  private static double[] unwrapped(double[] logged) {
    double[] angle = logged.clone();
    for (int row = 1; row < angle.length; row++) {
      double step = Math.IEEEremainder(logged[row] - logged[row - 1], TURN);
      // What rounding leaves of a step from 360° to 0° is no step.
      angle[row] = angle[row - 1] + (Math.abs(step) < 1e-9 ? 0 : step);
    }
    return angle;
  }

  /** Straight lines through the rows at which a new count is first seen, and on past the ends. */
  private static double[] between(List<Integer> counts, double[] angle, double[] clock) {
    double[] smooth = new double[angle.length];
    int next = 1;
    for (int row = 0; row < smooth.length; row++) {
      if (row > counts.get(next) && next < counts.size() - 1) {
        next++;
      }
      int from = counts.get(next - 1);
      int to = counts.get(next);
      smooth[row] =
          angle[from]
              + (angle[to] - angle[from]) * (clock[row] - clock[from]) / (clock[to] - clock[from]);
    }
    return smooth;
  }
}
