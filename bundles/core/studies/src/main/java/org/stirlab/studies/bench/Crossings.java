package org.stirlab.studies.bench;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Finds when a periodic signal rises through its middle: once a revolution, despite noise. */
final class Crossings {
  /** The signal must cross this share of its swing on both sides of the middle to count. */
  private static final double HYSTERESIS = 0.2;

  private Crossings() {}

  /** For pulses, which may be too short to show in any percentile. */
  static double[] ofPulses(double[] time, double[] signal) {
    return rising(time, signal, StatUtils.min(signal), StatUtils.max(signal));
  }

  /** For a wave, whose mean may drift as the engine warms or leaks. */
  static double[] ofWave(double[] time, double[] signal) {
    SimpleRegression drift = new SimpleRegression();
    IntStream.range(0, time.length).forEach(i -> drift.addData(time[i], signal[i]));
    // Over a few cycles a fitted line mostly follows the wave itself.
    boolean brief = ofPulses(time, signal).length < 5;
    double[] rough = ofDrifting(time, signal, brief ? 0 : drift.getSlope());
    if (brief || rough.length < 3) {
      return rough;
    }
    // The means of whole cycles show the drift without any of the wave.
    SimpleRegression means = new SimpleRegression();
    int row = 0;
    for (int cycle = 1; cycle < rough.length; cycle++) {
      double area = 0;
      for (; row + 1 < time.length && time[row] < rough[cycle]; row++) {
        double span = Math.min(time[row + 1], rough[cycle]) - Math.max(time[row], rough[cycle - 1]);
        area += Math.max(0, span) * (signal[row] + signal[row + 1]) / 2;
      }
      row = Math.max(0, row - 1);
      means.addData(rough[cycle], area / (rough[cycle] - rough[cycle - 1]));
    }
    return ofDrifting(time, signal, means.getSlope());
  }

  private static double[] ofDrifting(double[] time, double[] signal, double slope) {
    double[] level =
        IntStream.range(0, time.length)
            .mapToDouble(i -> signal[i] - slope * (time[i] - time[0]))
            .toArray();
    Percentile percentile = new Percentile();
    percentile.setData(level);
    return rising(time, level, percentile.evaluate(3), percentile.evaluate(97));
  }

  private static double[] rising(double[] time, double[] signal, double lowest, double highest) {
    double middle = (lowest + highest) / 2;
    double band = HYSTERESIS * (highest - lowest);
    DoubleStream.Builder crossings = DoubleStream.builder();
    int lastLow = -1;
    for (int i = 0; i < signal.length; i++) {
      if (signal[i] < middle - band) {
        lastLow = i;
      } else if (signal[i] > middle + band && lastLow >= 0) {
        // A line through every sample of the rise averages their noise.
        SimpleRegression rise = new SimpleRegression();
        for (int j = lastLow; j <= i; j++) {
          rise.addData(time[j] - time[i], signal[j] - middle);
        }
        crossings.add(
            Math.max(time[lastLow], time[i] + Math.min(0, -rise.getIntercept() / rise.getSlope())));
        lastLow = -1;
      }
    }
    return crossings.build().toArray();
  }
}
