package org.stirlab.studies.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.units.Numbers;
import org.stirlab.files.InputException;
import org.stirlab.lab.Job;
import org.stirlab.studies.Key;
import org.stirlab.studies.Span;

/**
 * The points of a sweep, in a fixed order and made on demand.
 *
 * @param axes empty unless it is a grid, in which the last axis runs fastest
 */
public record Design(List<Key> keys, int size, IntFunction<List<Object>> points, List<Axis> axes) {
  public static final int MOST_POINTS = 10_000_000;

  private static final int TOLERANCE_SAMPLES = 512;

  static void checkSize(double size) throws InputException {
    if (size > MOST_POINTS) {
      throw new InputException(
          Axis.OPTION,
          "makes "
              + Numbers.format(size, 10)
              + " points, and the limit is "
              + MOST_POINTS
              + "; use fewer values, or --samples");
    }
  }

  /**
   * A grid or samples of some variations, or else samples within some tolerances.
   *
   * @param samples null for a grid, or for the usual number within tolerances
   */
  public static Design of(
      Job job, List<String> variations, List<String> tolerances, @Nullable Integer samples)
      throws InputException {
    if (variations.isEmpty() == tolerances.isEmpty()) {
      throw new InputException(
          "sweep",
          "needs either --vary or --tolerance; try --vary \"operating.speed=500:3000 rpm:11\"");
    }
    if (samples == null && tolerances.isEmpty()) {
      return grid(job, variations);
    }
    List<Span> spans = new ArrayList<>();
    for (String text : variations.isEmpty() ? tolerances : variations) {
      spans.add(
          variations.isEmpty() ? Tolerances.parse(job, text) : Span.parse(job, text, Axis.OPTION));
    }
    return sampled(spans, samples == null ? TOLERANCE_SAMPLES : samples);
  }

  /** The warning that so many of its points failed. */
  public String failed(long failures) {
    return failures + " of " + size + " points gave no numbers; each one's row says why";
  }

  /** Every combination of the values in {@code KEY=FROM:TO:COUNT} and {@code KEY=A,B,C}. */
  public static Design grid(Job job, List<String> variations) throws InputException {
    List<Axis> axes = new ArrayList<>();
    double size = 1;
    for (String variation : variations) {
      Axis axis = Axis.parse(job, variation);
      axes.add(axis);
      size *= axis.size();
    }
    checkSize(size);
    return new Design(
        axes.stream().map(Axis::key).toList(), (int) size, index -> gridPoint(axes, index), axes);
  }

  private static List<Object> gridPoint(List<Axis> axes, int index) {
    Object[] point = new Object[axes.size()];
    int rest = index;
    for (int i = point.length - 1; i >= 0; i--) {
      point[i] = axes.get(i).values().apply(rest % axes.get(i).size());
      rest /= axes.get(i).size();
    }
    return Arrays.asList(point);
  }

  /** Sobol's sequence, which fills the spans evenly at any number of samples. */
  public static Design sampled(List<Span> spans, int samples) throws InputException {
    checkSize(samples);
    if (samples < 2) {
      throw new InputException("--samples", "must be at least 2");
    }
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(spans.size());
    IntFunction<List<Object>> points =
        index -> {
          synchronized (sobol) {
            // The sequence's first point is a corner, which would bias a small sample.
            return Span.point(spans, sobol.skipTo(index + 1));
          }
        };
    return new Design(spans.stream().map(Span::key).toList(), samples, points, List.of());
  }

  List<List<Object>> slice(int from, int to) {
    List<List<Object>> slice = new ArrayList<>(to - from);
    for (int index = from; index < to; index++) {
      slice.add(points.apply(index));
    }
    return slice;
  }

  /** Text that differs between any two different designs. */
  String signature() {
    StringBuilder text =
        new StringBuilder(
            keys.stream().map(Key::name).toList()
                + " "
                + size
                + slice(0, 1)
                + slice(size - 1, size));
    // A range is fixed by its ends and its size; a list is short enough to be given whole.
    axes.forEach(
        axis ->
            text.append(axis.size())
                .append(
                    IntStream.range(0, Math.min(axis.size(), 100_000))
                        .mapToObj(axis.values())
                        .toList()));
    return text.toString();
  }
}
