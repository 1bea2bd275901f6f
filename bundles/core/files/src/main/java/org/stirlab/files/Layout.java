package org.stirlab.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Where the values and the comments of a YAML text lie. Lines count from 1. Immutable. */
final class Layout {
  private static final Pattern OPENS_BRACKET = Pattern.compile("(?:[&!]\\S*\\s+)*[{\\[]");
  private static final Pattern MARGIN = Pattern.compile("(?: *- )? *");

  private final int[] text;
  private final List<String> lines;
  private final int[] starts;
  private final List<String> comments = new ArrayList<>();

  Layout(Source source, Node root) {
    text = source.text().codePoints().toArray();
    lines = source.text().lines().toList();
    starts = new int[lines.size()];
    BitSet inValues = new BitSet();
    mark(root, inValues);
    int start = 0;
    for (int index = 0; index < starts.length; index++) {
      starts[index] = start;
      int end = start + lines.get(index).codePointCount(0, lines.get(index).length());
      int hash = start;
      while (hash < end && (inValues.get(hash) || !opensComment(hash))) {
        hash++;
      }
      comments.add(new String(text, hash, end - hash));
      start = end + 1;
    }
  }

  private static void mark(Node node, BitSet inValues) {
    if (node instanceof Node.Scalar) {
      inValues.set(node.location().start(), node.location().end());
    }
    node.children().forEach(child -> mark(child, inValues));
  }

  private boolean opensComment(int offset) {
    return text[offset] == '#' && (offset == 0 || Character.isWhitespace(text[offset - 1]));
  }

  int size() {
    return lines.size();
  }

  String line(int number) {
    return lines.get(number - 1);
  }

  /** From its "#" on; empty if the line has none. */
  String comment(int number) {
    return comments.get(number - 1);
  }

  /** Whether a line is blank, or holds a comment alone. */
  boolean holdsNoValue(int number) {
    return line(number).strip().equals(comment(number).strip());
  }

  /** The column of a line's first word, past any dash. */
  int margin(int number) {
    return MARGIN.matcher(line(number)).results().findFirst().orElseThrow().end();
  }

  /** The line of a row's dash, which may stand above its first key. */
  int dash(Node row) {
    int number = row.location().line();
    while (number > 1 && !line(number).stripLeading().startsWith("-")) {
      number--;
    }
    return number;
  }

  /** Whether a section or a list is written by indenting, and not in brackets. */
  boolean isBlock(Node node) {
    Location place = node.location();
    return !(node instanceof Node.Scalar)
        && !OPENS_BRACKET
            .matcher(new String(text, place.start(), place.end() - place.start()))
            .lookingAt();
  }

  int lastLine(Node node) {
    Location place = node.location();
    if (isBlock(node)) {
      return node.children().stream().mapToInt(this::lastLine).max().orElse(place.line());
    }
    int last = place.end() - 1;
    while (last > 0 && Character.isWhitespace(text[last])) {
      last--;
    }
    int found = Arrays.binarySearch(starts, last);
    return Math.max(place.line(), found < 0 ? -found - 1 : found + 1);
  }
}
