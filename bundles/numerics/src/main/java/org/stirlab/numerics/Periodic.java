package org.stirlab.numerics;

/** Statistics of a smooth periodic quantity sampled at equal steps, first point not repeated. */
public final class Periodic {
  private Periodic() {}

  public static double mean(double[] samples) {
    double sum = 0;
    for (double sample : samples) {
      sum += sample;
    }
    return sum / samples.length;
  }

  /** The top of the parabola through the highest sample and its neighbours. */
  public static double highest(double[] samples) {
    return peak(samples, 1);
  }

  /** The bottom of the parabola through the lowest sample and its neighbours. */
  public static double lowest(double[] samples) {
    return peak(samples, -1);
  }

  /** The amplitude of the first harmonic. */
  public static double amplitude(double[] samples) {
    return Math.hypot(harmonic(samples, 0), harmonic(samples, Math.PI / 2));
  }

  /** By how much the first harmonic's peak leads the first sample, in radians. */
  public static double phase(double[] samples) {
    return Math.atan2(harmonic(samples, Math.PI / 2), harmonic(samples, 0));
  }

  private static double harmonic(double[] samples, double lead) {
    double sum = 0;
    for (int step = 0; step < samples.length; step++) {
      sum += samples[step] * Math.cos(2 * Math.PI * step / samples.length + lead);
    }
    return 2 * sum / samples.length;
  }

  /** A copy with every sample multiplied. */
  public static double[] times(double[] samples, double factor) {
    double[] scaled = new double[samples.length];
    for (int step = 0; step < samples.length; step++) {
      scaled[step] = samples[step] * factor;
    }
    return scaled;
  }

  private static double peak(double[] samples, int sign) {
    int count = samples.length;
    int best = 0;
    double record = sign * samples[0];
    for (int step = 1; step < count; step++) {
      if (sign * samples[step] > record) {
        record = sign * samples[step];
        best = step;
      }
    }
    double before = samples[(best + count - 1) % count];
    double after = samples[(best + 1) % count];
    double curvature = before - 2 * samples[best] + after;
    return curvature == 0
        ? samples[best]
        : samples[best] - (after - before) * (after - before) / (8 * curvature);
  }
}
