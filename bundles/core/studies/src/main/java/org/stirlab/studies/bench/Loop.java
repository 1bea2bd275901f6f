package org.stirlab.studies.bench;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Trace;

/** One period of pressure and volume at equal steps, in SI, with the first point not repeated. */
record Loop(double[] volume, double[] pressure) {
  /** The least-squares cosine {@code mean + amplitude × cos(θ − peak)}. */
  record Cosine(double mean, double amplitude, double peak) {
    static Cosine of(double[] values) {
      double cosine = 0;
      double sine = 0;
      for (int i = 0; i < values.length; i++) {
        cosine += values[i] * Math.cos(2 * Math.PI * i / values.length);
        sine += values[i] * Math.sin(2 * Math.PI * i / values.length);
      }
      return new Cosine(
          Arrays.stream(values).average().orElseThrow(),
          2 * Math.hypot(cosine, sine) / values.length,
          Math.atan2(sine, cosine));
    }
  }

  static Optional<Loop> of(Findings findings) {
    return findings
        .trace(Trace.CYCLE)
        .flatMap(
            trace ->
                trace
                    .column(Trace.VOLUME)
                    .flatMap(
                        volume ->
                            trace
                                .column(Trace.PRESSURE)
                                .map(pressure -> new Loop(volume.toArray(), pressure.toArray()))));
  }

  /** ∮p dV, in J. */
  double work() {
    double work = 0;
    for (int i = 0; i < volume.length; i++) {
      int next = (i + 1) % volume.length;
      work += (pressure[i] + pressure[next]) / 2 * (volume[next] - volume[i]);
    }
    return work;
  }

  /** How long after the smallest volume the pressure peaks, in radians from −π to π. */
  double lag() {
    return Math.IEEEremainder(
        Cosine.of(pressure).peak() - Cosine.of(volume).peak() - Math.PI, 2 * Math.PI);
  }

  static double[] closed(double[] values) {
    return IntStream.rangeClosed(0, values.length)
        .mapToDouble(i -> values[i % values.length])
        .toArray();
  }
}
