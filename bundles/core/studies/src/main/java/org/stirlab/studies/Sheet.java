package org.stirlab.studies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stirlab.api.result.Series;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.lab.output.Csv;
import org.stirlab.lab.output.Digits;

/** A table of a study. A cell is a {@link Value}, or text. */
public final class Sheet {
  private final String key;
  private final String title;
  private final Set<String> order = new LinkedHashSet<>();
  private final Set<String> filled = new HashSet<>();
  private final List<Map<String, Object>> rows = new ArrayList<>();

  /**
   * @param key its name in JSON
   */
  public Sheet(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** A trace as a table. */
  public static Sheet of(String key, String title, Trace trace) {
    Sheet sheet = new Sheet(key, title);
    for (int row = 0; row < trace.size(); row++) {
      sheet.row();
      for (Series column : trace.columns()) {
        sheet.number(column.name(), column.dimension(), column.get(row));
      }
    }
    return sheet;
  }

  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  /** Starts a row, which the next cells go into. */
  public Sheet row() {
    rows.add(new LinkedHashMap<>());
    return this;
  }

  public Sheet text(String column, String text) {
    return cell(column, text);
  }

  /** Fixes the order of the columns, of which those that stay empty are left out. */
  public Sheet order(List<String> first) {
    order.addAll(first);
    return this;
  }

  public List<String> columns() {
    return order.stream().filter(filled::contains).toList();
  }

  /** Marks the current row as the outcome of a search that was broken off. */
  public Sheet unfinished() {
    return text("status", "unfinished");
  }

  /** Adds a number; one that is not finite leaves the cell empty. */
  public Sheet number(String column, Dimension dimension, double si) {
    return cell(column, Double.isFinite(si) ? Value.of(column, dimension, si) : "");
  }

  private Sheet cell(String column, Object content) {
    if (!"".equals(content)) {
      order.add(column);
      filled.add(column);
      rows.get(rows.size() - 1).put(column, content);
    }
    return this;
  }

  public int size() {
    return rows.size();
  }

  /** A column from top to bottom, with empty text for an empty cell. */
  public List<Object> cells(String column) {
    return rows.stream().map(row -> row.getOrDefault(column, "")).toList();
  }

  /** The rows, with numbers in SI. */
  public List<Map<String, Object>> json() {
    List<Map<String, Object>> json = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      Map<String, Object> cells = new LinkedHashMap<>();
      row.forEach(
          (column, cell) -> cells.put(column, cell instanceof Value value ? value.si() : cell));
      json.add(cells);
    }
    return json;
  }

  /** In SI; a column whose rows differ in dimension has no unit in its heading. */
  public String csv() {
    Csv csv = new Csv();
    columns()
        .forEach(
            column ->
                csv.text(
                    dimension(column).map(shared -> Csv.heading(column, shared)).orElse(column)));
    csv.endRow();
    for (Map<String, Object> row : rows) {
      for (String column : columns()) {
        if (row.get(column) instanceof Value value) {
          csv.number(value.si());
        } else {
          csv.text(row.getOrDefault(column, "").toString());
        }
      }
      csv.endRow();
    }
    return csv.toString();
  }

  /** The headings, then the rows, as people read them. */
  public List<List<String>> shown() {
    return shown(IntStream.range(0, rows.size()).toArray());
  }

  /** As above, with these rows alone. */
  public List<List<String>> shown(int[] chosen) {
    Map<String, Optional<Dimension>> shared = new LinkedHashMap<>();
    columns().forEach(column -> shared.put(column, dimension(column)));
    List<String> headings = new ArrayList<>();
    shared.forEach(
        (column, dimension) ->
            headings.add(
                dimension
                    .map(Dimension::displayUnit)
                    .filter(unit -> !unit.isEmpty())
                    .map(unit -> column + " [" + unit + "]")
                    .orElse(column)));
    List<List<String>> shown = new ArrayList<>(List.of(headings));
    for (int index : chosen) {
      Map<String, Object> row = rows.get(index);
      List<String> cells = new ArrayList<>();
      shared.forEach(
          (column, dimension) ->
              cells.add(show(row.getOrDefault(column, "-"), dimension.isEmpty())));
      shown.add(cells);
    }
    return shown;
  }

  private static String show(Object cell, boolean withUnit) {
    if (cell instanceof Value value) {
      return (Digits.of(value.si(), value.dimension())
              + (withUnit ? " " + value.dimension().displayUnit() : ""))
          .strip();
    }
    return cell.toString();
  }

  /** Empty unless all the numbers in the column have one dimension. */
  public Optional<Dimension> dimension(String column) {
    List<Dimension> dimensions =
        rows.stream()
            .map(row -> row.get(column))
            .filter(Value.class::isInstance)
            .map(cell -> ((Value) cell).dimension())
            .distinct()
            .toList();
    return dimensions.size() == 1 ? Optional.of(dimensions.get(0)) : Optional.empty();
  }

  /** The dimension of a difference or an error, which has no shifted zero. */
  public static Dimension difference(Dimension dimension) {
    if (dimension.sameAs(Dimension.PRESSURE)) {
      return Dimension.PRESSURE_DIFFERENCE;
    }
    return dimension.sameAs(Dimension.TEMPERATURE) ? Dimension.TEMPERATURE_DIFFERENCE : dimension;
  }
}
