package org.stirlab.api.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * LabVIEW's measurement files (.lvm), which state the units and the clock in a header above each
 * segment of samples.
 */
final class LabView {
  private static final String TIME = "X_Value";

  private final Grid grid;
  private final StringBuilder table = new StringBuilder();
  private int lines;
  private List<String> units = List.of();
  private List<String> headings = List.of();
  private BigDecimal start = BigDecimal.ZERO;
  private BigDecimal step = BigDecimal.ZERO;

  private LabView(Grid grid) {
    this.grid = grid;
  }

  static boolean wrote(Grid grid) {
    return grid.size() > 0 && grid.cell(0, 0).startsWith("LabVIEW Measurement");
  }

  /** The samples under plain headings, each on the line that it has in the file. */
  static Grid asTable(Grid grid) throws TableException {
    LabView file = new LabView(grid);
    for (int row = 0; row < grid.size(); row++) {
      file.read(row);
    }
    return Grid.of(file.table.toString());
  }

  private void read(int row) throws TableException {
    List<String> cells = new ArrayList<>(grid.cells(row));
    String first = cells.get(0);
    switch (first) {
      case "Y_Unit_Label" -> units = cells;
      case "X0" -> start = seconds(row);
      case "Delta_X" -> step = seconds(row);
      case TIME -> {
        headings = cells;
        write(row, IntStream.range(0, cells.size()).mapToObj(this::heading).toList());
      }
      default -> {
        if (!headings.isEmpty() && (first.isEmpty() || Cells.startsWithNumber(first))) {
          // A file saved without X columns leaves the time to be counted.
          cells.set(0, first.isEmpty() ? start.toPlainString() + "e0" : first);
          start = start.add(step);
          write(row, cells);
        }
      }
    }
  }

  private BigDecimal seconds(int row) throws TableException {
    try {
      return BigDecimal.valueOf(Double.parseDouble(grid.cell(row, 1).replace(',', '.')));
    } catch (NumberFormatException e) {
      throw new TableException(
          grid.line(row), grid.cell(row, 0), "is not a number of seconds; correct it");
    }
  }

  private String heading(int column) {
    String name = headings.get(column);
    String unit = column < units.size() ? units.get(column) : "";
    if (name.equals(TIME)) {
      return "time [s]";
    }
    return unit.isEmpty() || name.matches(".*[\\])]") ? name : name + " [" + unit + "]";
  }

  /** Each channel may have a column of times of its own, of which the first serves. */
  private void write(int row, List<String> cells) {
    table.append("\n".repeat(grid.line(row) - 1 - lines));
    lines = grid.line(row) - 1;
    for (int column = 0; column < cells.size(); column++) {
      if (column == 0 || column >= headings.size() || !headings.get(column).equals(TIME)) {
        table.append(cells.get(column).replaceAll("[\t\r\n]", " ")).append('\t');
      }
    }
  }
}
