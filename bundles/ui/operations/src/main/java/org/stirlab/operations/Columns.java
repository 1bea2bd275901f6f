package org.stirlab.operations;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.lab.output.Json;
import org.stirlab.studies.Sheet;

/**
 * Columns for a program. Their numbers travel as little-endian doubles in Base64, since printing
 * and parsing a cycle's digits takes longer than a quick model takes to find them.
 */
final class Columns {
  /** A longer table is shown by its first and last rows. */
  private static final int MOST_SHOWN = 60;

  private static final int SHOWN_AT_EACH_END = 5;

  private Columns() {}

  static List<Map<String, Object>> of(Trace trace) {
    return trace.columns().stream()
        .map(column -> packed(column.name(), column.dimension().siUnit(), column.toArray()))
        .toList();
  }

  /** Its columns in SI, and its rows as people read them. */
  static Map<String, Object> of(Sheet sheet) {
    int size = sheet.size();
    int[] rows =
        IntStream.range(0, size)
            .filter(row -> size <= MOST_SHOWN || Math.min(row, size - 1 - row) < SHOWN_AT_EACH_END)
            .toArray();
    return Json.object(
        "key", sheet.key(),
        "title", sheet.title(),
        "size", size,
        "columns", sheet.columns().stream().map(name -> column(sheet, name)).toList(),
        "shown", sheet.shown(rows));
  }

  private static Map<String, Object> column(Sheet sheet, String name) {
    List<Object> cells = sheet.cells(name);
    String unit = sheet.dimension(name).map(Dimension::siUnit).orElse("");
    if (cells.stream().allMatch(cell -> cell instanceof Value || cell.equals(""))) {
      return packed(
          name,
          unit,
          cells.stream()
              .mapToDouble(cell -> cell instanceof Value value ? value.si() : Double.NaN)
              .toArray());
    }
    return Json.object(
        "name",
        name,
        "unit",
        unit,
        "cells",
        cells.stream().map(cell -> cell instanceof Value value ? value.si() : cell).toList());
  }

  private static Map<String, Object> packed(String name, String unit, double[] numbers) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(numbers);
    return Json.object("name", name, "unit", unit, "doubles", bytes.array());
  }
}
