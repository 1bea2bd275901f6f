package org.stirlab.api.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Conversion;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;

/** Reads one column's numbers into SI, and stops at its first fault. */
final class NumberColumn {
  /** The sizes of the numbers that loggers and weather services write for a missing value. */
  private static final double[] MARKS = {
    99, 99.9, 99.99, 999, 999.9, 999.99, 6999, 7999, 9900, 9999, 9999.9, 99999, 999999
  };

  private static final Pattern BARE = Pattern.compile("[-+−–\\d.,'\\h]++([eE][-+]?\\d+)?");
  private static final int MOST_EXACT_DIGITS = 15;

  private final Table table;
  private final int column;
  private final Heading heading;
  private final Parameter parameter;
  private @Nullable DecimalMarks marks;

  NumberColumn(Table table, int column, Parameter parameter) {
    this.table = table;
    this.column = column;
    this.parameter = parameter;
    heading = table.headings().get(column);
  }

  double[] read() throws TableException {
    double[] numbers = new double[table.size()];
    boolean[] inSi = new boolean[numbers.length];
    for (int row = 0; row < numbers.length; row++) {
      String cell = table.cell(row, column);
      numbers[row] = plain(cell);
      if (Double.isNaN(numbers[row]) && !Cells.isMissing(cell)) {
        try {
          String settled = DecimalMarks.isAmbiguous(cell) ? marks().settle(cell) : cell;
          inSi[row] = !BARE.matcher(settled).matches();
          numbers[row] = inSi[row] ? quantity(settled, row) : Numbers.parse(settled);
        } catch (UnitException e) {
          throw table.fault(row, column, String.valueOf(e.getMessage()));
        }
      } else if (Cells.isError(cell)) {
        warnOfMissing(row, "error");
      }
    }
    dropMarks(numbers);
    checkPercentages(numbers, inSi);
    Conversion unit = null;
    for (int row = 0; row < numbers.length; row++) {
      if (!Double.isNaN(numbers[row])) {
        if (!inSi[row]) {
          unit = unit == null ? conversion() : unit;
          numbers[row] = unit.toSi(numbers[row]);
        }
        check(row, numbers[row]);
      }
    }
    return numbers;
  }

  /**
   * The value of digits with at most one decimal point, as nearly all cells are; NaN for any other
   * cell, and for one such as 1.500 whose point may group thousands.
   */
  private static double plain(String cell) {
    int first = cell.startsWith("-") ? 1 : 0;
    long digits = 0;
    long scale = 0;
    for (int i = first; i < cell.length(); i++) {
      char character = cell.charAt(i);
      if (character >= '0' && character <= '9') {
        digits = 10 * digits + (character - '0');
        scale *= 10;
      } else if (character == '.' && scale == 0 && i > first) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    boolean mayGroup = scale == 1000 && digits >= 1000 && digits < 1_000_000;
    return cell.length() == first || cell.length() > MOST_EXACT_DIGITS || mayGroup
        ? Double.NaN
        : (first == 0 ? digits : -digits) / (double) Math.max(1, scale);
  }

  private DecimalMarks marks() {
    if (marks == null) {
      marks = table.decimalMarks(column);
    }
    return marks;
  }

  /** A cell that carries its own unit, or names a month. */
  private double quantity(String cell, int row) throws UnitException {
    if (cell.startsWith("=")) {
      throw new UnitException(
          "the formula in cell "
              + letters(column)
              + table.line(row)
              + " has no stored value; open the workbook in a spreadsheet program, and save it");
    }
    int month = heading.name().equals("month") ? Stamps.month(cell) : 0;
    if (month > 0) {
      return month;
    }
    if (!Cells.startsWithNumber(cell)) {
      throw new UnitException(
          Cells.quote(cell) + " is not a number; correct it, or leave the cell empty");
    }
    try {
      return Units.parse(cell, parameter.dimension());
    } catch (UnitException e) {
      throw new UnitException(e.getMessage() + "; expected " + parameter.dimension().noun());
    }
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private Conversion conversion() throws TableException {
    Dimension dimension = parameter.dimension();
    try {
      return Units.conversion(heading.unit(), dimension);
    } catch (UnitException e) {
      String unit = dimension.displayUnit();
      throw table.fault(
          heading.name(),
          "%s; expected %s, under a heading such as %s"
              .formatted(
                  heading.unit().isEmpty() ? "has no unit" : e.getMessage(),
                  dimension.noun(),
                  heading.name() + (unit.isEmpty() ? "" : " [" + unit + "]")));
    }
  }

  private void checkPercentages(double[] numbers, boolean[] inSi) {
    if (heading.unit().equals("%")) {
      double largest =
          IntStream.range(0, numbers.length)
              .filter(row -> !inSi[row] && !Double.isNaN(numbers[row]))
              .mapToDouble(row -> numbers[row])
              .max()
              .orElse(0);
      if (largest > 0 && largest <= 1) {
        table.warn(
            column, "is nowhere above 1 %; if it holds fractions, take the % out of its heading");
      }
    }
  }

  private static boolean isMark(double number) {
    return (number <= -99 || number >= 999) && Arrays.binarySearch(MARKS, Math.abs(number)) >= 0;
  }

  /** A row of nines is a mark only where it lies far outside the column's other values. */
  private void dropMarks(double[] numbers) {
    if (Arrays.stream(numbers).noneMatch(NumberColumn::isMark)) {
      return;
    }
    DoubleSummaryStatistics others =
        Arrays.stream(numbers)
            .filter(each -> !Double.isNaN(each) && !isMark(each))
            .summaryStatistics();
    double largest = Math.max(-others.getMin(), others.getMax());
    IntStream.range(0, numbers.length)
        .filter(row -> isMark(numbers[row]))
        .filter(
            row ->
                numbers[row] < 0
                    ? numbers[row] < 2 * Math.min(0, others.getMin())
                    : others.getCount() > 0 && numbers[row] > 10 * largest)
        .forEach(
            row -> {
              warnOfMissing(row, "mark");
              numbers[row] = Double.NaN;
            });
  }

  private void warnOfMissing(int row, String kind) {
    table.warn(
        column,
        "has the "
            + kind
            + " "
            + table.cell(row, column)
            + ", first on line "
            + table.line(row)
            + ", which is taken as a missing value");
  }

  private void check(int row, double si) throws TableException {
    boolean fractional = parameter.shape() == Parameter.Shape.COUNT && si != (int) si;
    if (!fractional && Double.isFinite(si) && parameter.range().contains(si)) {
      return;
    }
    String cell = Cells.quote(table.cell(row, column));
    if (fractional || !Double.isFinite(si)) {
      throw table.fault(
          row,
          column,
          cell + (fractional ? " is not a whole number" : " is too large") + "; correct it");
    }
    boolean percentage =
        parameter.dimension().sameAs(Dimension.FRACTION)
            && heading.unit().isEmpty()
            && parameter.range().contains(si / 100);
    throw table.fault(
        row,
        column,
        String.format(
            Locale.ROOT,
            "%s is out of range; it must be %s%s",
            cell,
            parameter.range().describe(parameter.dimension()),
            percentage ? " (for percentages, head it " + heading.name() + " [%])" : ""));
  }
}
