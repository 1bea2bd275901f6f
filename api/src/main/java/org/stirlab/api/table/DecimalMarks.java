package org.stirlab.api.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stirlab.api.units.UnitException;

/** Settles from the other cells whether 1.500 or 1,500 is one and a half or fifteen hundred. */
final class DecimalMarks {
  private static final Pattern TWO_WAYS =
      Pattern.compile("([-+−]?[1-9]\\d{0,2})([.,])(\\d{3})(?![\\d.,]|[eE][-+]?\\d)(.*)");
  private static final Pattern DECIMAL_POINT = decimal("\\.", ",");
  private static final Pattern DECIMAL_COMMA = decimal(",", "\\.");
  private static final Pattern HUNDREDS = Pattern.compile("[-+−]?[1-9]\\d\\d");

  /** What some cells show for certain. */
  record Evidence(boolean point, boolean comma, boolean hundreds) {
    static Evidence of(Stream<String> cells) {
      List<String> sample = cells.filter(Cells::startsWithNumber).toList();
      return new Evidence(
          sample.stream().anyMatch(DECIMAL_POINT.asMatchPredicate()),
          sample.stream().anyMatch(DECIMAL_COMMA.asMatchPredicate()),
          sample.stream().anyMatch(HUNDREDS.asMatchPredicate()));
    }
  }

  private final Evidence column;
  private final Evidence table;
  private final char separator;

  DecimalMarks(Evidence column, Evidence table, char separator) {
    this.column = column;
    this.table = table;
    this.separator = separator;
  }

  /** A number in which the mark can only be the decimal one, or the other only groups thousands. */
  private static Pattern decimal(String mark, String other) {
    return Pattern.compile(
        "[-+−]?((0|\\d{4,})%1$s\\d+|[\\d%2$s ']*%1$s(\\d{1,2}|\\d{4,})|\\d+(%2$s\\d{3})+%1$s\\d+|\\d+(%2$s\\d{3}){2,})([eE][-+]?\\d+)?( ?[%%°\\p{L}].*)?"
            .formatted(mark, other));
  }

  static boolean isAmbiguous(String cell) {
    return TWO_WAYS.matcher(cell).matches();
  }

  /** An ambiguous cell, written so that it can be read in one way only. */
  String settle(String cell) throws UnitException {
    Matcher parts = TWO_WAYS.matcher(cell);
    if (!parts.matches()) {
      return cell;
    }
    boolean groups = parts.group(2).equals(".") ? pointGroups(cell) : commaGroups(cell);
    return parts.group(1) + (groups ? "" : ".") + parts.group(3) + parts.group(4);
  }

  private boolean pointGroups(String cell) throws UnitException {
    if (column.point != column.comma) {
      return column.comma;
    }
    // Spreadsheets separate by semicolons where the comma is the decimal mark.
    if (!table.comma && (table.point || separator != ';')) {
      return false;
    }
    return groupsBesideHundreds(cell, "point");
  }

  private boolean commaGroups(String cell) throws UnitException {
    if (column.point != column.comma) {
      return column.point;
    }
    if (table.comma && !table.point) {
      return false;
    }
    if (separator == ';' && !table.point) {
      throw ambiguous(cell, "comma");
    }
    return groupsBesideHundreds(cell, "comma");
  }

  /** Beside 950, a 1.050 is the next hundred, and not a number with three decimals. */
  private boolean groupsBesideHundreds(String cell, String mark) throws UnitException {
    if (!column.hundreds || column.point) {
      throw ambiguous(cell, mark);
    }
    return true;
  }

  private static UnitException ambiguous(String cell, String mark) {
    return new UnitException(
        Cells.quote(cell)
            + " is ambiguous, since the "
            + mark
            + " may group thousands or mark decimals; save the column without grouped thousands,"
            + " or with two or four decimals");
  }
}
