package org.stirlab.api.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Heading.Match;

/**
 * A table as people save it: perhaps a title, then headings, perhaps a row of units, and the data.
 *
 * <pre>{@code
 * Table table = Table.of(Grid.of(file.text()), List.of(SPEED, POWER));
 * double[] speeds = table.numbers(SPEED);
 * List<String> leftOver = table.warnings();
 * }</pre>
 *
 * <p>A table remembers what was read from it, so that {@link #warnings} can name all the rest. It
 * therefore serves one thread.
 */
public final class Table {
  private static final int SAMPLED_ROWS = 2000;
  private static final int MOST_NAMED = 12;

  private final Grid grid;
  private final Headings reader;
  private final Layout layout;
  private final List<Heading> headings;
  private final BitSet used = new BitSet();
  private final Map<Integer, String> ofColumns = new LinkedHashMap<>();
  private Headings noteKeys;
  private boolean notesTaken;
  private DecimalMarks.@Nullable Evidence evidence;

  private Table(Grid grid, Headings reader, Layout layout) {
    this.grid = grid;
    this.reader = reader;
    this.layout = layout;
    headings = new ArrayList<>(layout.headings);
    noteKeys = reader;
  }

  /**
   * Finds the table whose headings name the most of these columns, by their own names or by the
   * usual symbols and short forms. A name may be listed twice, with two dimensions.
   */
  public static Table of(Grid grid, List<Parameter> columns) throws TableException {
    Headings reader = new Headings(columns);
    Grid cells = LabView.wrote(grid) ? LabView.asTable(grid) : grid;
    return new Table(cells, reader, new Layout(cells, reader));
  }

  /** Rows of data alone, under the headings that their format lays down. */
  public static Table headed(Grid rows, List<String> headings, List<Parameter> columns) {
    Headings reader = new Headings(columns);
    return new Table(rows, reader, new Layout(rows, reader, headings));
  }

  public List<Heading> headings() {
    return List.copyOf(headings);
  }

  /** The index of one of the columns that were asked for, or -1. */
  public int column(String name) {
    return IntStream.range(0, headings.size())
        .filter(column -> headings.get(column).isKnown())
        .filter(column -> headings.get(column).name().equals(name))
        .findFirst()
        .orElse(-1);
  }

  /** The column that a user means by some words, whether it was asked for or not; or -1. */
  public int find(String words) {
    String name = reader.read(words.strip(), "").name();
    return IntStream.range(0, headings.size())
        .filter(column -> headings.get(column).name().equals(name))
        .findFirst()
        .orElse(-1);
  }

  public boolean has(Parameter column) {
    return column(column.name()) >= 0;
  }

  /** The index of a column that the table cannot do without. */
  public int require(Parameter column) throws TableException {
    if (has(column)) {
      return column(column.name());
    }
    List<String> name = List.of(column.name());
    throw fault(
        column.name(),
        "no column has this heading; "
            + headings.stream()
                .filter(each -> !each.isKnown() && reader.nearest(each, name).isPresent())
                .findFirst()
                .map(each -> "if " + Cells.quote(each.text()) + " is meant, head it ")
                .orElse("add ")
            + reader.example(column.name(), "")
            + (column.help().isEmpty() ? "" : " (" + column.help() + ")"));
  }

  /** Gives a column the unit that its format lays down, or that the file states elsewhere. */
  public void setUnit(int column, String unit) {
    headings.set(column, headings.get(column).withUnit(unit));
  }

  public int size() {
    return layout.data.length;
  }

  public int headingLine() {
    return layout.headingLine;
  }

  /** The line of the file that a row came from. */
  public int line(int row) {
    return grid.line(layout.data[row]);
  }

  String cell(int row, int column) {
    return grid.cell(layout.data[row], column);
  }

  /** A cell as it was written; empty if it holds no value. This does not count as using it. */
  public String text(int row, int column) {
    String cell = cell(row, column);
    return Cells.isMissing(cell) ? "" : cell;
  }

  /** Counts a column as used, though its numbers are not read here. */
  public void use(int column) {
    used.set(column);
  }

  /** A column in SI, within the parameter's range, with NaN where a value is missing. */
  public double[] numbers(int column, Parameter parameter) throws TableException {
    use(column);
    return new NumberColumn(this, column, parameter).read();
  }

  /** As above, for the column of the parameter's name. */
  public double[] numbers(Parameter parameter) throws TableException {
    return numbers(require(parameter), parameter);
  }

  /** A column that may lack no value. */
  public double[] complete(int column, Parameter parameter) throws TableException {
    double[] numbers = numbers(column, parameter);
    for (int row = 0; row < numbers.length; row++) {
      if (Double.isNaN(numbers[row])) {
        String cell = cell(row, column);
        throw fault(
            row,
            column,
            (cell.isEmpty() ? "is empty" : Cells.quote(cell) + " marks a missing value")
                + "; fill it in, or remove the row");
      }
    }
    return numbers;
  }

  /** As above, for the column of the parameter's name. */
  public double[] complete(Parameter parameter) throws TableException {
    return complete(require(parameter), parameter);
  }

  DecimalMarks decimalMarks(int column) {
    if (evidence == null) {
      evidence =
          DecimalMarks.Evidence.of(
              Arrays.stream(layout.data)
                  .limit(SAMPLED_ROWS)
                  .boxed()
                  .flatMap(row -> grid.cells(row).stream()));
    }
    return new DecimalMarks(
        DecimalMarks.Evidence.of(IntStream.range(0, size()).mapToObj(row -> cell(row, column))),
        evidence,
        grid.separator());
  }

  /** The remarks that state one of these keys. The others are left for {@link #warnings}. */
  public List<Note> notes(List<Parameter> keys) {
    noteKeys = new Headings(keys);
    notesTaken = true;
    return allNotes().stream().filter(note -> note.key().isKnown()).toList();
  }

  private List<Note> allNotes() {
    return layout.remarks.stream()
        .flatMap(row -> Note.in(grid.text(row), grid.line(row), noteKeys).stream())
        .toList();
  }

  /** A fault in a column as a whole, or in the whole table if the name is empty. */
  public TableException fault(String column, String message) {
    return new TableException(layout.headingLine, column, message);
  }

  /** A fault in one cell. */
  public TableException fault(int row, int column, String message) {
    return new TableException(line(row), headings.get(column).name(), message);
  }

  /** Keeps the first warning of each column. */
  void warn(int column, String words) {
    ofColumns.putIfAbsent(column, headings.get(column).name() + " " + words);
  }

  /** Names what was guessed, and each column, row and remark with data that was not read. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(layout.warnings);
    warnings.addAll(ofColumns.values());
    List<String> unused = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      if (used.get(column) && heading.match() == Match.GUESS) {
        warnings.add(
            "the column %s is taken as %s; head it %s to say so"
                .formatted(
                    Cells.quote(heading.text()),
                    heading.name(),
                    reader.example(heading.name(), heading.unit())));
      } else if (!used.get(column) && holdsData(column)) {
        unused.add(describe(column));
      }
    }
    if (!unused.isEmpty()) {
      warnings.add(
          (unused.size() == 1 ? "this column is" : "these columns are")
              + " not used: "
              + String.join(", ", unused));
    }
    warnings.addAll(unusedRemarks());
    return warnings;
  }

  private boolean holdsData(int column) {
    Heading heading = headings.get(column);
    boolean slip =
        !heading.isKnown()
            && heading.name().length() > 3
            && absent().stream().anyMatch(name -> Slips.isSlip(heading.name(), name));
    return !Vocabulary.isLabel(heading)
        && IntStream.range(0, size())
            .mapToObj(row -> text(row, column))
            .anyMatch(cell -> slip ? !cell.isEmpty() : Cells.isNumber(cell));
  }

  private List<String> absent() {
    Set<String> present = new HashSet<>();
    headings.stream().filter(Heading::isKnown).forEach(each -> present.add(each.name()));
    return reader.names().stream().filter(name -> !present.contains(name)).toList();
  }

  private String describe(int column) {
    Heading heading = headings.get(column);
    if (heading.text().isEmpty()) {
      return "column " + (column + 1) + " (it has no heading)";
    }
    Heading alone = reader.read(heading.text(), "");
    Optional<String> hint =
        alone.isKnown() && !heading.isKnown() && column(alone.name()) >= 0
            ? Optional.of("another column gives " + alone.name())
            : heading.isKnown()
                ? Optional.empty()
                : reader
                    .nearest(heading, absent())
                    .map(near -> "did you mean " + reader.example(near, heading.unit()) + "?");
    return Cells.quote(heading.text()) + hint.map(words -> " (" + words + ")").orElse("");
  }

  private List<String> unusedRemarks() {
    List<String> warnings = new ArrayList<>();
    for (Note note : allNotes()) {
      Heading key = note.key();
      if (!(notesTaken && key.isKnown())) {
        Optional<String> near =
            key.isKnown() ? Optional.of(key.name()) : noteKeys.nearest(key, noteKeys.names());
        String remedy = notesTaken ? "; did you mean %s?" : "; to use it, add a column headed %s";
        warnings.add(
            "line %s, %s, is not used%s"
                .formatted(
                    note.line(),
                    Cells.quote(key.text() + ": " + note.value()),
                    near.map(name -> remedy.formatted(noteKeys.example(name, key.unit())))
                        .orElse("")));
      }
    }
    layout.remarks.stream()
        .filter(row -> grid.width(row) > 1 && grid.cells(row).stream().allMatch(Cells::isNumber))
        .findFirst()
        .ifPresent(
            row ->
                warnings.add(
                    "the numbers above the headings, from line %s, are not used"
                        .formatted(grid.line(row))));
    if (warnings.size() > MOST_NAMED) {
      String more = "%s more lines beside the table are not used";
      int count = warnings.size() - MOST_NAMED;
      warnings.subList(MOST_NAMED, warnings.size()).clear();
      warnings.add(more.formatted(count));
    }
    return warnings;
  }
}
