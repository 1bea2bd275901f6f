package org.stirlab.api.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stirlab.api.table.Heading.Match;
import org.stirlab.api.units.Units;

/** Which rows of a grid are the headings, the units, the data and the remarks around them. */
final class Layout {
  private static final int MOST_TITLE_ROWS = 200;
  private static final int MOST_COLUMNS = 2000;
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(totals?|sum|mean|average|avg|year|yearly|annual|ann):?");

  final List<Heading> headings = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** The titles and comments, above the headings and among the data. */
  final List<Integer> remarks = new ArrayList<>();

  final int headingLine;
  final int[] data;
  private final Grid grid;
  private final Headings reader;

  /** For a format whose columns are known by their place, and whose every row is data. */
  Layout(Grid grid, Headings reader, List<String> names) {
    this.grid = grid;
    this.reader = reader;
    names.forEach(name -> headings.add(reader.read(name, "")));
    headingLine = grid.size() == 0 ? 1 : grid.line(0);
    data = IntStream.range(0, grid.size()).toArray();
  }

  Layout(Grid grid, Headings reader) throws TableException {
    this.grid = grid;
    this.reader = reader;
    int top = headingRow(grid, reader);
    if (top < 0) {
      throw new TableException(
          0,
          "",
          "has no row of headings; name the columns, with units in brackets, from "
              + reader.names().stream().limit(12).collect(Collectors.joining(", ")));
    }
    headingLine = grid.line(top);
    IntStream.range(0, top).forEach(remarks::add);
    int first = top + 1 < grid.size() && holdsUnits(top + 1) ? top + 2 : top + 1;
    // A heading that is missing at the right may still have its unit below.
    for (int column = 0; column < Math.max(grid.width(top), grid.width(first - 1)); column++) {
      headings.add(
          reader.read(grid.cell(top, column), first > top + 1 ? grid.cell(top + 1, column) : ""));
    }
    settleRivals();
    data = dataRows(top, first);
    if (data.length == 0) {
      throw new TableException(headingLine, "", "has headings but no data under them");
    }
  }

  /** The first of the rows that name the most columns; -1 if none names any. */
  static int headingRow(Grid grid, Headings reader) {
    int best = -1;
    int most = 0;
    int numeric = 0;
    for (int row = 0; row < Math.min(MOST_TITLE_ROWS, grid.size()); row++) {
      List<String> cells = grid.width(row) > MOST_COLUMNS ? List.of() : grid.cells(row);
      boolean numbers = cells.stream().anyMatch(Layout::isValue);
      int score =
          cells.stream()
              .filter(cell -> !cell.isEmpty() && !isValue(cell))
              .map(cell -> reader.read(cell, ""))
              .filter(Heading::isKnown)
              .mapToInt(heading -> heading.match() == Match.UNIT_ALONE ? 2 : 8)
              .sum();
      // A line such as "speed, 1500" or a sentence in a comment may name a column too.
      score = score == 0 ? 0 : numbers ? score / 2 : isComment(grid, row) ? score : score + 1;
      if (score > most) {
        best = row;
        most = score;
        numeric = 0;
      } else if (numbers && most > 16 && ++numeric > 2) {
        break;
      }
    }
    return best;
  }

  private static boolean isValue(String cell) {
    return Cells.startsWithNumber(cell) && !cell.matches("1/\\p{L}+");
  }

  private static boolean isComment(Grid grid, int row) {
    String first = grid.cell(row, 0);
    return first.startsWith("#") || first.startsWith("%") || first.startsWith("//");
  }

  private boolean holdsUnits(int row) {
    List<String> cells = grid.cells(row);
    return cells.stream().noneMatch(cell -> Cells.startsWithNumber(cell) && !Units.isUnit(cell))
        && cells.stream().noneMatch(cell -> cell.equals("1") && cells.size() < 3)
        && cells.stream()
            .anyMatch(
                cell ->
                    cell.matches("\\[.*]")
                        || (!cell.matches("[-1]") && Units.isUnit(Headings.unitIn(cell))));
  }

  /** Gives each column to the heading that names it most surely. */
  private void settleRivals() throws TableException {
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      if (!heading.isKnown()) {
        continue;
      }
      Heading best =
          headings.stream()
              .filter(other -> other.isKnown() && other.name().equals(heading.name()))
              .min(Comparator.comparing(Heading::match))
              .orElseThrow();
      boolean loses = headings.indexOf(best) != column;
      if (loses && heading.match() == Match.NAME) {
        throw new TableException(headingLine, heading.name(), "heads two columns; keep one");
      }
      // Without a unit, a letter such as n may as well count the rows.
      if (loses || (heading.text().length() == 1 && heading.unit().isEmpty())) {
        headings.set(column, Headings.unknown(heading));
      }
    }
  }

  private int[] dataRows(int top, int first) throws TableException {
    IntStream.Builder rows = IntStream.builder();
    Tally wordy = new Tally("holds no number, and is left out");
    Tally disabled = new Tally("has # before its first number, and is left out");
    Tally hashed = new Tally("starts with # but has the table's shape, and is read as data");
    for (int row = first; row < grid.size(); row++) {
      String start = grid.cell(row, 0);
      if (repeats(row, start, top) || repeats(row, start, first - 1)) {
        continue;
      }
      if (Cells.startsWithNumber(start)) {
        rows.add(checked(row));
      } else if (isComment(grid, row) && !Cells.isMissing(start)) {
        if (!hasShape(row)) {
          remarks.add(row);
        } else if (headings.get(0).isKnown() && start.matches("[#%/ ]+[-+.]?\\d.*")) {
          disabled.add(row);
        } else {
          rows.add(row);
          if (start.matches("[#%/]+ .*")) {
            hashed.add(row);
          }
        }
      } else if (isWordy(row)) {
        wordy.add(row);
      } else if (row > first && isSummary(row)) {
        new Tally("sums up the rows above it, and is left out").add(row).warn();
      } else {
        rows.add(checked(row));
      }
    }
    List.of(wordy, disabled, hashed).forEach(Tally::warn);
    return rows.build().toArray();
  }

  private boolean repeats(int row, String start, int other) {
    return start.equals(grid.cell(other, 0)) && grid.cells(row).equals(grid.cells(other));
  }

  private boolean isSummary(int row) {
    return row == grid.size() - 1 && SUMMARY.matcher(grid.cell(row, 0)).matches();
  }

  private boolean hasShape(int row) {
    return grid.width(row) <= headings.size()
        && 2 * grid.width(row) > headings.size()
        && grid.cells(row).stream().skip(1).anyMatch(Cells::isNumber);
  }

  private boolean isWordy(int row) throws TableException {
    List<String> cells = grid.cells(row);
    if (cells.stream().anyMatch(cell -> Cells.startsWithNumber(cell) || cell.startsWith("="))
        || headings.size() == 1
        || headings.stream().noneMatch(each -> each.isKnown() && reader.isNumeric(each.name()))) {
      return false;
    }
    if (cells.stream().filter(cell -> reader.read(cell, "").isKnown()).count() > 1) {
      throw new TableException(
          grid.line(row), "", "starts a second table with other headings; give each its own file");
    }
    return true;
  }

  private int checked(int row) throws TableException {
    if (grid.width(row) > headings.size()) {
      throw new TableException(
          grid.line(row),
          "",
          "has more cells than there are headings; head each column or, with decimal commas,"
              + " separate the cells by semicolons");
    }
    return row;
  }

  /** Counts the rows that share a fate, so that they make one warning. */
  private final class Tally {
    private final String fate;
    private int count;
    private int first;

    Tally(String fate) {
      this.fate = fate;
    }

    Tally add(int row) {
      first = count++ == 0 ? row : first;
      return this;
    }

    void warn() {
      if (count > 0) {
        warnings.add(
            "line %s, %s, %s%s"
                .formatted(
                    grid.line(first),
                    Cells.quote(grid.text(first)),
                    fate,
                    count > 1 ? "; so it is with " + count + " rows in all" : ""));
      }
    }
  }
}
