package org.stirlab.api.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A remark beside a table that states a value, such as {@code # altitude: 2355 m}. */
public final class Note {
  private static final String KEY =
      "(\\p{L}[\\p{L}\\d_.\\- ]{0,40}?(?: ?[\\[(][^\\])]{0,30}[\\])])?)";
  private static final Pattern STATEMENT =
      Pattern.compile(
          "[#%/\\s]*"
              + KEY
              + "(\\s*[:=,;|\\t][:=,;|\\s]*| +(?=[-+−]?\\d|(?:start|end|instant)$))(.+)");

  /** Where a second statement starts on the same line. */
  private static final Pattern NEXT =
      Pattern.compile("[,;|\\t]\\s*(?=\\p{L}[\\p{L}_\\- ]{0,30}[:=])");

  private static final int MOST_WORDS = 4;

  private final int line;
  private final Heading key;
  private final String value;

  private Note(int line, Heading key, String value) {
    this.line = line;
    this.key = key;
    this.value = value;
  }

  /** The statements in a remark: those of a known key, and those that read as a key and a value. */
  static List<Note> in(String remark, int line, Headings keys) {
    List<Note> notes = new ArrayList<>();
    for (String part : NEXT.split(remark, MOST_WORDS + 2)) {
      Matcher statement = STATEMENT.matcher(part);
      if (statement.matches() && statement.group(1).split(" ").length <= MOST_WORDS) {
        Heading key = keys.read(statement.group(1), "");
        String value = statement.group(3).strip();
        if (key.isKnown() || isStatement(key, statement.group(2), value)) {
          notes.add(new Note(line, key, value));
        }
      }
    }
    return notes;
  }

  /** A title such as "Rig 2" states nothing, nor does a sentence with a colon in it. */
  private static boolean isStatement(Heading key, String link, String value) {
    boolean pair = link.matches(".*[:=].*") && key.text().split(" ").length <= 2;
    return !Vocabulary.isLabel(key)
        && !value.startsWith("//")
        && (pair || (!link.matches(" +") && Cells.startsWithNumber(value)));
  }

  public int line() {
    return line;
  }

  /** The key, with the unit that it may carry. */
  public Heading key() {
    return key;
  }

  /** As it was written, to the end of the statement. */
  public String value() {
    return value;
  }
}
