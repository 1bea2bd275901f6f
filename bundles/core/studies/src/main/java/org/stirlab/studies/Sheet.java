package org.stirlab.studies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  private List<String> columns() {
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
    for (Map<String, Object> row : rows) {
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

  private Optional<Dimension> dimension(String column) {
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
