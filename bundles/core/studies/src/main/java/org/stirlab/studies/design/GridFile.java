package org.stirlab.studies.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Lab;
import org.stirlab.studies.Plot;

/** A sweep's grid as a lookup table: each result an array, over axes whose numbers rise. */
public record GridFile(Lab lab, SweepRows rows, List<String> warnings) {
  /** Refuses a sweep that makes no such table; call it before the work. */
  public static void check(Design design, Path path) throws InputException {
    if (design.axes().isEmpty()) {
      throw new InputException(
          path.toString(),
          "holds a grid, which samples and tolerances are not; give each key a count, or write a .csv");
    }
    for (Axis axis : design.axes()) {
      if (IntStream.range(0, axis.size()).mapToObj(axis.values()).distinct().count()
          < axis.size()) {
        throw axis.key()
            .fault(
                Axis.OPTION, "has a value twice, which a lookup table cannot hold; list each once");
      }
    }
  }

  public void write(OutputFile file) throws InputException {
    check(rows.design(), file.path());
    List<GridWriter.Variable> axes = new ArrayList<>();
    // For each element of an array, its row in the sweep, where the last axis runs fastest.
    int[] order = {0};
    int stride = rows.design().size();
    for (Axis axis : rows.design().axes()) {
      int[] rising = rising(axis);
      axes.add(
          new GridWriter.Variable(
              axis.key().name(),
              axis.key().dimension().siUnit(),
              Arrays.stream(rising).mapToObj(axis.values()).toList()));
      stride /= axis.size();
      order = extended(order, rising, stride);
    }
    List<GridWriter.Variable> results = new ArrayList<>();
    for (Plot.Scale result : rows.everything()) {
      double[] values = rows.output(result.name());
      results.add(
          new GridWriter.Variable(
              result.name(),
              result.dimension().siUnit(),
              Arrays.stream(order).<Object>mapToObj(row -> values[row]).toList()));
    }
    GridWriter writer = lab.feature(GridWriter.FEATURE, GridWriter.class);
    file.writeBytes(stream -> writer.write(axes, results, warnings, stream));
  }

  private static int[] extended(int[] order, int[] indices, int stride) {
    return Arrays.stream(indices)
        .flatMap(index -> Arrays.stream(order).map(row -> row + index * stride))
        .toArray();
  }

  /** The axis's indices in the order of its numbers; text stays as it was listed. */
  private static int[] rising(Axis axis) {
    return IntStream.range(0, axis.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                index -> axis.values().apply(index) instanceof Double number ? number : 0))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
