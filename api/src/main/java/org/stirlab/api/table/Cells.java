package org.stirlab.api.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What kind of thing a single cell holds. */
final class Cells {
  private static final Set<String> NO_VALUE =
      Set.of(
          "", "-", "--", "---", "–", "—", "?", "*", ".", "na", "n/a", "n.a.", "n.a", "nd", "n.d.",
          "nan", "null", "none", "nil", "missing", "#n/a", "#nv", "#na");

  /** A spreadsheet's errors in any language, such as #DIV/0! and #NAME?. */
  private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0]{3,12}[!?]");

  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[.,]?\\d[\\d.,' ]*+([eE][-+]?\\d+)? ?(%|°?\\p{L}{0,4})|=.+");
  private static final int LONGEST_QUOTE = 40;

  private Cells() {}

  static boolean isMissing(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT)) || isError(cell);
  }

  static boolean isError(String cell) {
    return cell.startsWith("#") && ERROR.matcher(cell).matches();
  }

  /** True of numbers, dates and times. */
  static boolean startsWithNumber(String cell) {
    for (int i = 0; i < Math.min(3, cell.length()); i++) {
      char character = cell.charAt(i);
      if (character >= '0' && character <= '9') {
        return true;
      } else if ("+-−.,".indexOf(character) < 0) {
        return false;
      }
    }
    return false;
  }

  /** A number, perhaps with a short unit, or a formula that stands for one. */
  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static String quote(String text) {
    String line = text.replaceAll("\\s+", " ");
    return "\""
        + (line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "…")
        + "\"";
  }
}
