package org.stirlab.weather.internal;

/** Counts the steps that share a fault, so that they make one warning. */
final class Tally {
  private final Draft draft;
  private int count;
  private int firstLine = Integer.MAX_VALUE;

  Tally(Draft draft) {
    this.draft = draft;
  }

  void add(int index) {
    count++;
    firstLine = Math.min(firstLine, draft.lines[index]);
  }

  int count() {
    return count;
  }

  /**
   * @param pattern a sentence with %s for the place
   */
  void warn(String pattern) {
    if (count > 0) {
      draft.warnings.add(
          pattern.replace(
              "%s",
              count == 1
                  ? "at line " + firstLine
                  : "in " + count + " steps, the first at line " + firstLine));
    }
  }
}
