package org.stirlab.cfd.internal.foam;

import java.util.List;

/**
 * A stretch of a mesh's axis, cut into cells whose widths are a geometric series.
 *
 * @param growth the last cell's width over the first's
 */
public record Span(double from, double to, int cells, double growth) {
  /** Two halves that are finest at their outer ends, each with this many cells. */
  public static List<Span> fineAtEnds(double from, double to, int cells, double growth) {
    double middle = (from + to) / 2;
    return List.of(new Span(from, middle, cells, growth), new Span(middle, to, cells, 1 / growth));
  }

  public Span refined(double factor) {
    return new Span(from, to, (int) Math.max(1, Math.round(cells * factor)), growth);
  }

  /** Where a cell starts; for the number of cells, where the last one ends. */
  public double edge(int cell) {
    if (growth == 1 || cells == 1) {
      return from + (to - from) * cell / cells;
    }
    double ratio = Math.pow(growth, 1.0 / (cells - 1));
    return from + (to - from) * (1 - Math.pow(ratio, cell)) / (1 - Math.pow(ratio, cells));
  }
}
