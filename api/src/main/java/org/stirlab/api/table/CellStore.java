package org.stirlab.api.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.StringReader;
import java.util.Arrays;

/**
 * Keeps the cells that FastCSV finds end to end in one text, since a string for each would take ten
 * times the file's size. Empty rows, and the empty cells that end a row, are not kept.
 */
final class CellStore {
  private final char separator;
  private final StringBuilder characters;

  /** Where each cell starts among the characters, and then where the last ends. */
  private int[] cellStarts;

  /** Each row's first cell, and then the number of cells. */
  private int[] rowStarts = new int[64];

  private int[] lines = new int[64];
  private int cells;
  private int rows;
  private int line;
  private int strayQuote;
  private boolean overfull;

  CellStore(String text, char separator) {
    this.separator = separator;
    characters = new StringBuilder(text.length());
    // Cells of weather take about four characters each.
    cellStarts = new int[256 + text.length() / 4];
    // The library is slower when it allows for spaces around quotes.
    boolean padded = text.indexOf('"') >= 0 && (text.contains(" \"") || text.contains("\" "));
    try {
      for (Boolean stray :
          format(CommentStrategy.READ)
              .trimWhitespacesAroundQuotes(padded)
              .build(new Rows(), new StringReader(text))) {
        if (stray) {
          strayQuote = line;
          break;
        }
      }
    } catch (CsvParseException e) {
      strayQuote = line;
    }
  }

  private CsvReader.CsvReaderBuilder format(CommentStrategy comments) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .commentStrategy(comments)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false);
  }

  /** The line at which splitting stopped, because a quote there swallows other rows; or zero. */
  int strayQuote() {
    return strayQuote;
  }

  /** Whether cells were left out, for being more than the limit. */
  boolean isOverfull() {
    return overfull;
  }

  char separator() {
    return separator;
  }

  int rows() {
    return rows;
  }

  int line(int row) {
    return lines[row];
  }

  int width(int row) {
    return rowStarts[row + 1] - rowStarts[row];
  }

  String cell(int row, int column) {
    int cell = rowStarts[row] + column;
    return column >= width(row) ? "" : characters.substring(cellStarts[cell], cellStarts[cell + 1]);
  }

  private static boolean isPadding(char character) {
    return character <= ' ' || character == '\u00a0';
  }

  private void add(char[] buffer, int offset, int length) {
    if (cells == Grid.MOST_CELLS) {
      overfull = true;
      return;
    }
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(buffer[from])) {
      from++;
    }
    while (from < to && isPadding(buffer[to - 1])) {
      to--;
    }
    characters.append(buffer, from, to - from);
    if (cells + 2 > cellStarts.length) {
      cellStarts = Arrays.copyOf(cellStarts, Math.min(2 * cells, Grid.MOST_CELLS + 2));
    }
    cellStarts[++cells] = characters.length();
  }

  private void endRow() {
    while (cells > rowStarts[rows] && cellStarts[cells] == cellStarts[cells - 1]) {
      cells--;
    }
    if (cells > rowStarts[rows]) {
      if (rows + 2 > lines.length) {
        lines = Arrays.copyOf(lines, 2 * rows);
        rowStarts = Arrays.copyOf(rowStarts, 2 * rows);
      }
      lines[rows] = line;
      rowStarts[++rows] = cells;
    }
  }

  /** Gives, for each record, whether one of its cells has swallowed other rows. */
  private final class Rows extends CsvCallbackHandler<Boolean> {
    private boolean swallows;

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return 1;
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = (int) startingLine;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      add(buffer, offset, length);
      if (quoted && rows > 0) {
        String cell = new String(buffer, offset, length);
        swallows |=
            cell.indexOf('\n') >= 0
                && cell.chars().filter(each -> each == separator).count()
                    >= Math.max(1, width(rows - 1) - 1);
      }
    }

    /** A line that starts with # may be a row, but its quotes must not reach the next line. */
    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      String comment = "#" + new String(buffer, offset, length);
      CsvRecord row;
      try {
        row = format(CommentStrategy.NONE).ofSingleCsvRecord(comment);
      } catch (CsvParseException e) {
        row = format(CommentStrategy.NONE).ofSingleCsvRecord(comment.replace("\"", ""));
      }
      for (String cell : row.getFields()) {
        add(cell.toCharArray(), 0, cell.length());
      }
    }

    @Override
    protected void setEmpty() {}

    @Override
    protected Boolean buildRecord() {
      endRow();
      return swallows;
    }
  }
}
