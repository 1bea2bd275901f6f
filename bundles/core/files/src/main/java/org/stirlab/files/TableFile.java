package org.stirlab.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.Heading;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.files.WorkbookReader.Sheet;

/** A table out of a text file, an archive or a workbook, with the file's name for its messages. */
public final class TableFile {
  public static final int MOST_ROWS = 300_000;
  private static final int MOST_CELLS = 1_000_000;
  private static final String EXPECTED = "a table saved as CSV, TSV or xlsx";

  private final String name;
  private final Table table;
  private final List<String> sheetWarnings;

  private TableFile(String name, Table table, List<String> sheetWarnings) {
    this.name = name;
    this.table = table;
    this.sheetWarnings = sheetWarnings;
  }

  /** Of a workbook, takes the visible sheet that has the most of the columns. */
  public static TableFile read(Source source, Catalog catalog, List<Parameter> columns)
      throws InputException {
    List<String> warnings = new ArrayList<>();
    Source text =
        text(source, catalog, sheet -> knownColumns(sheet, columns), warnings::add)
            .requireText(EXPECTED);
    try {
      Table table = Table.of(Grid.of(text.text()), columns);
      long known = table.headings().stream().filter(Heading::isKnown).count();
      if (table.size() > MOST_ROWS || table.size() * known > MOST_CELLS) {
        throw new InputException(
            source.name(),
            "has more than the limit of %s rows or %s cells; split it or thin it out"
                .formatted(MOST_ROWS, MOST_CELLS));
      }
      return new TableFile(source.name(), table, warnings);
    } catch (TableException e) {
      throw new InputException(problem(source.name(), e));
    }
  }

  /**
   * A file as text: itself, the table in it if it is an archive, or a workbook's longest visible
   * sheet. Any other binary file is given back as it is.
   */
  public static Source text(Source source, Catalog catalog, Consumer<String> warn)
      throws InputException {
    return text(source, catalog, sheet -> sheet.text().length(), warn);
  }

  private static Source text(
      Source source, Catalog catalog, ToLongFunction<Sheet> merit, Consumer<String> warn)
      throws InputException {
    Optional<Source> unpacked = source.isText() ? Optional.of(source) : Packed.unpack(source);
    if (unpacked.isPresent()) {
      return unpacked.get();
    }
    List<Sheet> sheets =
        catalog.workbooks().sheets(source).stream().filter(each -> !each.text().isBlank()).toList();
    if (sheets.isEmpty()) {
      throw new InputException(source.name(), "is empty; expected " + EXPECTED);
    }
    Sheet best =
        Collections.max(
            sheets,
            Comparator.comparing((Sheet sheet) -> sheet.visible() && merit.applyAsLong(sheet) > 0)
                .thenComparingLong(merit));
    List<String> others =
        sheets.stream().filter(each -> !each.equals(best)).map(TableFile::describe).toList();
    if (!others.isEmpty() || !best.visible()) {
      warn.accept(
          source.name()
              + ": the sheet "
              + describe(best)
              + " is read"
              + (others.isEmpty()
                  ? ""
                  : ", and not "
                      + String.join(" or ", others)
                      + "; to read another, save it as a file of its own"));
    }
    return Source.of(source.name(), best.text());
  }

  private static String describe(Sheet sheet) {
    return "\"" + sheet.name() + "\"" + (sheet.visible() ? "" : " (hidden)");
  }

  private static long knownColumns(Sheet sheet, List<Parameter> columns) {
    try {
      return Table.of(Grid.head(sheet.text()), columns).headings().stream()
          .filter(Heading::isKnown)
          .count();
    } catch (TableException e) {
      // A fault on a line shows that there are headings, and is reported if this sheet is read.
      return e.line() > 0 ? 1 : 0;
    }
  }

  public String name() {
    return name;
  }

  public Table table() {
    return table;
  }

  /** What has not been read so far, and what was guessed. */
  public List<String> warnings() {
    return Stream.concat(
            sheetWarnings.stream(), table.warnings().stream().map(each -> name + ": " + each))
        .toList();
  }

  /** A fault of the table, in this file. */
  public Problem problem(TableException fault) {
    return problem(name, fault);
  }

  private static Problem problem(String name, TableException fault) {
    return new Problem(name, fault.line(), fault.column(), String.valueOf(fault.getMessage()));
  }
}
