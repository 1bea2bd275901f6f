package org.stirlab.files;

import java.util.Collection;
import java.util.Optional;
import org.stirlab.api.table.Slips;

/** Finds the known word that a slip was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** "did you mean …?" if one is near, and otherwise the whole list. */
  public static String suggest(String word, Collection<String> known) {
    return nearest(word, known)
        .map(near -> "did you mean " + near + "?")
        .orElse(known.isEmpty() ? "there are none" : "use one of " + String.join(", ", known));
  }

  /** The closest word, if it is a slip of the fingers away or one holds the other. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    return Slips.nearest(word, known);
  }

  static boolean isSlip(String typed, String known) {
    return Slips.isSlip(typed, known);
  }
}
