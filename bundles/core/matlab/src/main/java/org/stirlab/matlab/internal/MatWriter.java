package org.stirlab.matlab.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.osgi.service.component.annotations.Component;
import org.stirlab.studies.design.GridWriter;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes a grid in MAT-file format 5, with one variable for each axis and each result. */
@Component
public final class MatWriter implements GridWriter {
  /** MATLAB takes 63 characters; the rest is room for the number that tells two names apart. */
  private static final int LONGEST_NAME = 60;

  @Override
  public void write(
      List<Variable> axes, List<Variable> results, List<String> warnings, OutputStream stream)
      throws IOException {
    // A grid over one key is a row, as its axis is.
    int[] shape =
        IntStream.concat(
                axes.size() == 1 ? IntStream.of(1) : IntStream.empty(),
                axes.stream().mapToInt(axis -> axis.values().size()))
            .toArray();
    Set<String> taken = new HashSet<>(Set.of("axis_names", "units", "warnings"));
    List<String> axisNames = new ArrayList<>();
    Struct units = Mat5.newStruct();
    try (MatFile file = Mat5.newMatFile()) {
      for (Variable axis : axes) {
        String name = identifier(axis.name(), taken);
        axisNames.add(name);
        units.set(name, Mat5.newString(axis.unit()));
        file.addArray(
            name,
            axis.values().get(0) instanceof Double
                ? numbers(axis, 1, axis.values().size())
                : texts(axis.values()));
      }
      for (Variable result : results) {
        String name = identifier(result.name(), taken);
        units.set(name, Mat5.newString(result.unit()));
        file.addArray(name, numbers(result, shape));
      }
      file.addArray("axis_names", texts(axisNames))
          .addArray("units", units)
          .addArray("warnings", texts(warnings));
      // Compression would need to seek in the stream.
      try (Sink sink = Sinks.wrapNonSeeking(stream)) {
        Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
      }
    }
  }

  /** A name that MATLAB takes, and that is not yet taken: operating.speed is operating_speed. */
  private static String identifier(String key, Set<String> taken) {
    String word = key.replaceAll("\\W+", "_").replaceFirst("^(?![A-Za-z])", "x");
    String stem = word.substring(0, Math.min(word.length(), LONGEST_NAME));
    String name = stem;
    for (int copy = 2; !taken.add(name); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }

  private static Array numbers(Variable variable, int... shape) {
    Matrix matrix = Mat5.newMatrix(shape);
    for (int i = 0; i < variable.values().size(); i++) {
      matrix.setDouble(i, (Double) variable.values().get(i));
    }
    return matrix;
  }

  private static Array texts(List<?> texts) {
    Cell cell = Mat5.newCell(1, texts.size());
    for (int i = 0; i < texts.size(); i++) {
      cell.set(i, Mat5.newString(texts.get(i).toString(), CharEncoding.Utf16));
    }
    return cell;
  }
}
