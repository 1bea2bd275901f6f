package org.stirlab.api.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the known word that a mistyped heading or key was meant to be. */
public final class Slips {
  private Slips() {}

  /** The closest word, if it is a slip of the fingers away or one holds the other. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(
            each ->
                isSlip(typed, each)
                    || (typed.length() > 3
                        && each.length() > 3
                        && (each.contains(typed) || typed.contains(each))))
        .min(Comparator.comparingInt(each -> distance(typed, each)));
  }

  public static boolean isSlip(String typed, String known) {
    return distance(typed, known) <= (known.length() < 4 ? 1 : 2);
  }

  /** Levenshtein's edit distance. */
  static int distance(String first, String second) {
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 1; i <= first.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= second.length(); j++) {
        int replaced = diagonal + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[second.length()];
  }
}
