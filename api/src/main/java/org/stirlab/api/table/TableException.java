package org.stirlab.api.table;

/** A table that cannot be read for certain. The message holds the remedy, but not the place. */
public final class TableException extends Exception {
  private final int line;
  private final String column;

  /**
   * @param line counted from 1; zero for the file as a whole
   * @param column a column's name; empty for a whole line
   */
  public TableException(int line, String column, String message) {
    super(message);
    this.line = line;
    this.column = column;
  }

  public int line() {
    return line;
  }

  public String column() {
    return column;
  }
}
