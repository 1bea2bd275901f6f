package org.stirlab.cfd.internal.foam;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what a solver has written so far. */
public final class Output {
  private static final Pattern CELL_VALUES =
      Pattern.compile("internalField\\s+nonuniform\\s+List<(scalar|vector)>\\s+(\\d+)\\s*\\(");

  private Output() {}

  /** The whole rows of a function object's table, each starting with the time. */
  public static List<double[]> rows(Path folder, String function) throws IOException {
    Path place = folder.resolve("postProcessing").resolve(function).resolve("0");
    String[] names = place.toFile().list();
    if (names == null || names.length == 0) {
      return List.of();
    }
    String text = Files.readString(place.resolve(names[0]), StandardCharsets.ISO_8859_1);
    return text.substring(0, text.lastIndexOf('\n') + 1)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(
            line -> Arrays.stream(line.strip().split("\\s+")).mapToDouble(Output::number).toArray())
        .toList();
  }

  /** A diverging solver writes words such as nan. */
  private static double number(String word) {
    return word.endsWith("nan") || word.endsWith("inf") ? Double.NaN : Double.parseDouble(word);
  }

  /** The folders of the written fields, by time. Their names carry rounding errors. */
  public static NavigableMap<Double, Path> times(Path folder) throws IOException {
    NavigableMap<Double, Path> times = new TreeMap<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.matches("\\d[\\d.e+-]*")) {
          times.put(Double.valueOf(name), entry);
        }
      }
    }
    return times;
  }

  /** The value in each cell of a binary field; for vectors, three for each. */
  public static double[] field(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Matcher start = CELL_VALUES.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    if (!start.find()) {
      throw new IOException(file + " holds no values for the cells");
    }
    double[] values =
        new double[Integer.parseInt(start.group(2)) * (start.group(1).equals("vector") ? 3 : 1)];
    ByteBuffer.wrap(bytes, start.end(), values.length * Double.BYTES)
        .slice()
        .order(ByteOrder.LITTLE_ENDIAN)
        .asDoubleBuffer()
        .get(values);
    return values;
  }

  /** Removes a folder with all that it holds, if it is there. */
  public static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
