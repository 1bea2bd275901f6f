package org.stirlab.api.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The cells of delimited text, without quotes, outer spaces or empty rows. The separator is the
 * tab, semicolon, bar or comma that yields the most numbers, or else spaces. Immutable.
 */
public final class Grid {
  /** The most cells of a file, which then still fits in a heap of 256 MB. */
  public static final int MOST_CELLS = 12_000_000;

  /** How many characters are searched for the separator and for a format's header. */
  private static final int HEAD = 20_000;

  private static final int MOST_STRAY_QUOTES = 10;

  /** A later one wins only by a clear lead, since a comma may be a decimal mark. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final double CLEAR_LEAD = 1.25;

  private static final Pattern SPACES = Pattern.compile("(?<=\\S) +(?=[^\\s\\[(/])(?<![/#%] )");

  private final CellStore store;
  private final int first;
  private final int end;

  private Grid(CellStore store, int first, int end) {
    this.store = store;
    this.first = first;
    this.end = end;
  }

  /** Splits a whole text. A quote that is never closed is left out. */
  public static Grid of(String text) throws TableException {
    char separator = separatorOf(start(text));
    String delimited = separator == ' ' ? withTabs(text) : text;
    char delimiter = separator == ' ' ? '\t' : separator;
    CellStore store = new CellStore(delimited, delimiter);
    for (int mended = 0; store.strayQuote() > 0; mended++) {
      if (mended == MOST_STRAY_QUOTES) {
        throw new TableException(
            store.strayQuote(), "", "has a quote that is never closed; close or remove it");
      }
      delimited = withoutQuotes(delimited, store.strayQuote());
      store = new CellStore(delimited, delimiter);
    }
    if (store.isOverfull()) {
      throw new TableException(
          0, "", "has more than the limit of " + MOST_CELLS + " cells; split it or thin it out");
    }
    return new Grid(store, 0, store.rows());
  }

  /** The first rows alone, by which a format is recognised. The last may be cut short. */
  public static Grid head(String text) {
    try {
      return of(start(text));
    } catch (TableException e) {
      return new Grid(new CellStore("", ','), 0, 0);
    }
  }

  private static String start(String text) {
    return text.substring(0, Math.min(HEAD, text.length()));
  }

  private static String withTabs(String text) {
    return SPACES.matcher(text).replaceAll("\t");
  }

  private static String withoutQuotes(String text, int line) {
    String[] lines = text.split("\r\n?|\n", line + 1);
    lines[line - 1] = lines[line - 1].replace("\"", "");
    return String.join("\n", lines);
  }

  private static char separatorOf(String head) {
    char best = ',';
    long most = -1;
    for (char separator : SEPARATORS) {
      long numbers = head.indexOf(separator) < 0 ? -1 : numbers(head.replace("\"", ""), separator);
      if (numbers > (most > 0 ? CLEAR_LEAD * most : most)) {
        best = separator;
        most = numbers;
      }
    }
    boolean spaced =
        most < head.lines().count()
            && numbers(withTabs(head.replaceAll("(?m)^#.*", "")), '\t') > 2 * Math.max(0, most);
    return spaced ? ' ' : best;
  }

  /** Counts, over the last rows, the cells that are numbers and have another cell beside them. */
  private static long numbers(String head, char separator) {
    List<String> lines = head.lines().toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - 200))
        .filter(line -> line.indexOf(separator) >= 0)
        .flatMap(line -> Arrays.stream(line.split(separator == '|' ? "\\|" : "" + separator)))
        .filter(cell -> Cells.startsWithNumber(cell.strip()))
        .filter(cell -> cell.indexOf(';') < 0 && cell.indexOf('\t') < 0 && cell.indexOf('|') < 0)
        .count();
  }

  /** The rows from one index up to another. */
  public Grid rows(int from, int to) {
    return new Grid(store, first + from, first + to);
  }

  public int size() {
    return end - first;
  }

  /** The line of the file on which a row starts, counted from 1. */
  public int line(int row) {
    return store.line(first + row);
  }

  /** The number of a row's cells, up to the last that holds anything. */
  public int width(int row) {
    return store.width(first + row);
  }

  /** Empty beyond the row's end. */
  public String cell(int row, int column) {
    return store.cell(first + row, column);
  }

  public List<String> cells(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> cell(row, column)).toList();
  }

  /** A row as one line again, for a header that is written in sentences. */
  public String text(int row) {
    return String.join(String.valueOf(store.separator()), cells(row));
  }

  /** The first cell of a row that holds one of these lower-case words, in any case; or -1. */
  public int find(int row, String... words) {
    List<String> wanted = List.of(words);
    return IntStream.range(0, width(row))
        .filter(column -> wanted.contains(cell(row, column).toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElse(-1);
  }

  /** The first row that passes a test, or -1. */
  public int firstRow(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).findFirst().orElse(-1);
  }

  char separator() {
    return store.separator();
  }
}
