package org.stirlab.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a document, with the values set over it, as a file that runs. What has not changed is
 * copied line for line, and comments stay with their keys and rows. A changed value's comment is
 * put in the past, since a word such as "published" no longer holds.
 */
public final class DocumentWriter {
  private static final Pattern PLAIN =
      Pattern.compile("(?!null$)(?:[\\p{L}\\w.$/+]|-\\S)[^#:,\\[\\]{}\\p{Cntrl}]*");
  private static final String CHANGED = "changed";
  private static final String ADDED = "added";
  private static final String WAS = "; was ";

  private final Document document;
  private final Path folder;
  private final Map<String, String> remarks;
  private final Layout layout;
  private final boolean copies;
  private final BitSet usedLines = new BitSet();
  private final StringBuilder text = new StringBuilder();

  /**
   * Where an entry goes.
   *
   * @param inBlock whether its original began a line of its own, and so can be copied
   * @param annotated whether a comment on a section around it speaks for it too
   */
  private record Place(String path, int indent, boolean inBlock, boolean annotated) {
    Place at(Object key) {
      return new Place(Binder.join(path, key.toString()), indent, inBlock, annotated);
    }
  }

  private DocumentWriter(
      Document document, Path folder, Map<String, String> remarks, Layout layout, boolean copies) {
    this.document = document;
    this.folder = folder.toAbsolutePath().normalize();
    this.remarks = remarks;
    this.layout = layout;
    this.copies = copies;
  }

  /**
   * @param folder where the file will be, from which the paths in it must start
   * @param remarks the comment for each changed key, such as "fitted to bench.csv"
   */
  public static String write(Document document, Path folder, Map<String, String> remarks)
      throws InputException {
    Node original = Document.read(document.workspace(), document.source()).root();
    Layout layout = new Layout(document.source(), original);
    DocumentWriter copier = new DocumentWriter(document, folder, remarks, layout, true);
    String copied = copier.whole(original);
    // Some YAML, such as an alias, means something else once the lines around it have changed.
    return copier.readsBack(copied)
        ? copied
        : new DocumentWriter(document, folder, remarks, layout, false).whole(original);
  }

  private String whole(Node original) {
    int first = original.location().line();
    IntStream.range(1, first).filter(layout::holdsNoValue).forEach(this::copy);
    section(document.root(), original, new Place("", 0, layout.isBlock(original), false));
    int last = layout.lastLine(original);
    strayComments(1, last, 0);
    for (int line = last + 1; line <= layout.size(); line++) {
      if (layout.holdsNoValue(line)) {
        copy(line);
      } else {
        strayComments(line, line, 0);
      }
    }
    return text.toString();
  }

  private boolean readsBack(String written) {
    List<Problem> problems = new ArrayList<>();
    try {
      Node read = YamlReader.read(Source.of("", written), true, problems);
      return problems.isEmpty() && isSame(document.root(), read);
    } catch (InputException e) {
      return false;
    }
  }

  private void section(Node.Mapping section, @Nullable Node old, Place place) {
    Map<String, Node> before = entries(old);
    for (String key : keys(section, before)) {
      Node was = before.get(key);
      Node value = section.entries().get(key);
      int line = was == null ? 0 : was.location().line();
      commentsAbove(line).forEach(this::copy);
      if (value != null) {
        entry(quoted(key) + ":", value, was, place.at(key));
      } else if (line > requireNonNull(old).location().line() || place.inBlock()) {
        usedLines.set(line, layout.lastLine(requireNonNull(was)) + 1);
      }
    }
  }

  private void list(Node.Sequence list, @Nullable Node old, Place place) {
    List<Node> before = old instanceof Node.Sequence sequence ? sequence.items() : List.of();
    List<Node> dropped = new ArrayList<>(before);
    for (int index = 0; index < list.items().size(); index++) {
      Node row = list.items().get(index);
      // A row that has moved, or has a changed cell, still knows where it was written.
      Node was =
          dropped.stream()
              .filter(each -> each.location().equals(row.location()))
              .findFirst()
              .orElse(null);
      // A list that was set whole has its rows' comments by their places.
      if (isSet(list) && before.size() == list.items().size()) {
        was = before.get(index);
      }
      if (was != null) {
        dropped.remove(was);
        commentsAbove(firstLine(was, place)).forEach(this::copy);
      }
      row(row, was, place.at(index + 1));
    }
    for (Node row : dropped) {
      if (row.location().line() > requireNonNull(old).location().line()) {
        commentsAbove(firstLine(row, place)).forEach(usedLines::set);
        usedLines.set(firstLine(row, place), layout.lastLine(row) + 1);
      }
    }
  }

  private int firstLine(Node row, Place place) {
    return place.inBlock() ? layout.dash(row) : row.location().line();
  }

  private void row(Node row, @Nullable Node old, Place place) {
    if (old != null && place.inBlock()) {
      int dash = layout.dash(old);
      if (layout.line(dash).indexOf('-') == place.indent() && copied(row, old, dash, place)) {
        return;
      }
      strayComments(dash, old.location().line() - 1, place.indent());
    }
    if (row instanceof Node.Mapping section && !fitsALine(row, old, place)) {
      boolean block = old != null && layout.isBlock(old);
      if (old != null && !block) {
        strayComments(old.location().line(), old.location().line(), place.indent());
      }
      int start = text.length();
      section(section, old, new Place(place.path(), place.indent() + 2, block, place.annotated()));
      // The dash goes before the first key, past any comments.
      while (text.substring(start, text.indexOf("\n", start)).matches("\\s*(#.*)?")) {
        start = text.indexOf("\n", start) + 1;
      }
      text.setCharAt(start + place.indent(), '-');
    } else {
      entry("-", row, old, new Place(place.path(), place.indent(), false, place.annotated()));
    }
  }

  private void entry(String lead, Node value, @Nullable Node old, Place place) {
    int line = old == null ? 0 : old.location().line();
    if (old != null && place.inBlock() && layout.margin(line) == place.indent()) {
      int start = text.length();
      if (copied(value, old, line, place)) {
        // A row's first key has the dash on its line, which is the row's to write.
        text.replace(start, start + place.indent(), " ".repeat(place.indent()));
        return;
      }
    }
    String comment = line == 0 || usedLines.get(line) ? "" : layout.comment(line);
    usedLines.set(line);
    String start = " ".repeat(place.indent()) + lead;
    Node type = value.find(Binder.TYPE).orElse(null);
    boolean shortened = old instanceof Node.Scalar && type != null && value.children().size() == 1;
    Node shown = shortened ? requireNonNull(type) : value;
    if (fitsALine(shown, old, place)) {
      endLine(start + " " + inline(shown, old), revised(comment, shown, old, place), line);
    } else {
      endLine(start, comment, line);
      Place inner = inside(value, old, place, !comment.isEmpty());
      if (value instanceof Node.Mapping section) {
        section(section, old, inner);
      } else {
        list((Node.Sequence) value, old, inner);
      }
    }
    if (old != null) {
      if (old instanceof Node.Sequence && value.children().isEmpty()) {
        list(new Node.Sequence(old.location(), List.of()), old, inside(old, old, place, false));
      }
      strayComments(line, layout.lastLine(old), place.indent());
    }
  }

  /** The place of a section's keys or a list's rows, indented as they were. */
  private Place inside(Node value, @Nullable Node old, Place place, boolean commented) {
    boolean annotated = commented || place.annotated();
    if (old != null && old.getClass() == value.getClass() && layout.isBlock(old)) {
      Node first = old.children().iterator().next();
      boolean isList = old instanceof Node.Sequence;
      int indent =
          isList
              ? layout.line(layout.dash(first)).indexOf('-')
              : layout.margin(first.location().line());
      if (indent > place.indent() || (isList && indent == place.indent())) {
        return new Place(place.path(), indent, true, annotated);
      }
    }
    return new Place(place.path(), place.indent() + 2, false, annotated);
  }

  /** Copies the lines of an entry, if nothing in it has changed. */
  private boolean copied(Node value, Node old, int first, Place place) {
    if (!copies || usedLines.get(first) || !isSame(value, old) || isRemarked(place)) {
      return false;
    }
    IntStream.rangeClosed(first, layout.lastLine(old)).forEach(this::copy);
    return true;
  }

  private void copy(int line) {
    usedLines.set(line);
    text.append(layout.line(line)).append('\n');
  }

  private IntStream commentsAbove(int line) {
    int first = line;
    while (first > 1 && layout.holdsNoValue(first - 1) && !usedLines.get(first - 1)) {
      first--;
    }
    return IntStream.range(first, line);
  }

  /** Keeps the comments that belong to no key, such as one after a closing bracket. */
  private void strayComments(int first, int last, int indent) {
    for (int line = first; line <= last; line++) {
      if (!usedLines.get(line) && !layout.comment(line).isEmpty()) {
        usedLines.set(line);
        text.append(" ".repeat(indent)).append(layout.comment(line)).append('\n');
      }
    }
  }

  /** A comment keeps its column if there is room. */
  private void endLine(String start, String comment, int oldLine) {
    int column =
        oldLine == 0 || layout.comment(oldLine).isEmpty()
            ? 0
            : layout.line(oldLine).length() - layout.comment(oldLine).length();
    String gap = " ".repeat(column > start.length() ? column - start.length() : 2);
    text.append(comment.isEmpty() ? start : start + gap + comment).append('\n');
  }

  /** The comment of a value on one line, which says so if the value is not the original's. */
  private String revised(String comment, Node value, @Nullable Node old, Place place) {
    boolean remarked = isRemarked(place);
    if (!remarked && old != null && (isSame(value, old) || value.equals(old))) {
      return comment;
    }
    String remark =
        remarks.getOrDefault(place.path(), old == null ? ADDED : CHANGED).replace('\n', ' ');
    String said = comment.replaceFirst("^#+", "").strip();
    if (said.isEmpty()) {
      return remarked || place.annotated() ? "# " + remark : "";
    }
    String restored = "# " + CHANGED + WAS + inline(value, old) + " (";
    if (!remarked && comment.startsWith(restored) && comment.endsWith(")")) {
      return "# " + comment.substring(restored.length(), comment.length() - 1);
    }
    if (said.equals(remark) || said.startsWith(remark + WAS) || (said.equals(ADDED) && !remarked)) {
      return comment;
    }
    return "# " + remark + WAS + past(old, said);
  }

  private static String past(@Nullable Node old, String said) {
    return old instanceof Node.Scalar was ? quoted(was.text()) + " (" + said + ")" : said;
  }

  /** Whether the caller has a remark for something at this place that was set over the file. */
  private boolean isRemarked(Place place) {
    return remarks.keySet().stream()
        .filter(key -> (key + ".").startsWith(place.path() + "."))
        .flatMap(key -> document.root().find(key).stream())
        .anyMatch(this::isSet);
  }

  private boolean isSet(Node node) {
    return !node.location().source().equals(document.source());
  }

  /** A list of numbers does, and so does a section that was in brackets or is a new row. */
  private boolean fitsALine(Node value, @Nullable Node old, Place place) {
    if (value.children().isEmpty()) {
      return true;
    }
    if (value instanceof Node.Sequence) {
      return value.children().stream().allMatch(Node.Scalar.class::isInstance);
    }
    boolean wasOneLine =
        old == null
            ? place.path().matches(".*\\.\\d+")
            : old instanceof Node.Mapping
                && !layout.isBlock(old)
                && layout.lastLine(old) == old.location().line();
    return wasOneLine
        && !isRemarked(place)
        && value.children().stream()
            .noneMatch(child -> child instanceof Node.Sequence && !fitsALine(child, null, place));
  }

  /** Whether a value, as it is to be written, says what some YAML does. */
  private boolean isSame(Node value, Node written) {
    if (value instanceof Node.Mapping section && written instanceof Node.Mapping other) {
      return section.entries().keySet().equals(other.entries().keySet())
          && section.entries().entrySet().stream()
              .allMatch(
                  entry ->
                      isSame(
                          entry.getValue(), requireNonNull(other.entries().get(entry.getKey()))));
    }
    if (value instanceof Node.Sequence list && written instanceof Node.Sequence other) {
      return list.items().size() == other.items().size()
          && IntStream.range(0, list.items().size())
              .allMatch(index -> isSame(list.items().get(index), other.items().get(index)));
    }
    return value instanceof Node.Scalar scalar
        && written instanceof Node.Scalar other
        && relocated(scalar).equals(other.text());
  }

  /** Setting a key moves it to the end of its section, but it belongs where it was written. */
  private static Set<String> keys(Node.Mapping section, Map<String, Node> before) {
    Set<String> keys = new LinkedHashSet<>(before.keySet());
    keys.addAll(section.entries().keySet());
    return keys;
  }

  private static Map<String, Node> entries(@Nullable Node node) {
    return node instanceof Node.Mapping section ? section.entries() : Map.of();
  }

  private String inline(Node node, @Nullable Node old) {
    if (node instanceof Node.Mapping section) {
      Map<String, Node> before = entries(old);
      return keys(section, before).stream()
          .filter(section.entries()::containsKey)
          .map(
              key ->
                  quoted(key)
                      + ": "
                      + inline(requireNonNull(section.entries().get(key)), before.get(key)))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(item -> inline(item, null))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return quoted(relocated((Node.Scalar) node));
  }

  /** A value that named a file must name the same file from the new folder. */
  private String relocated(Node.Scalar scalar) {
    String value = scalar.text();
    String address = Workspace.address(value, scalar.location().source());
    Workspace workspace = document.workspace();
    return workspace.inputs().stream()
        .filter(input -> input.name().equals(value))
        .max(Comparator.comparing(input -> input.address().equals(address)))
        .flatMap(Source::path)
        .filter(path -> !workspace.isExample(path))
        .map(Path::normalize)
        .filter(path -> !folder.resolve(value).normalize().equals(path))
        .map(
            path ->
                Objects.equals(path.getRoot(), folder.getRoot()) ? folder.relativize(path) : path)
        .map(path -> path.toString().replace(File.separatorChar, '/'))
        .orElse(value);
  }

  private static String quoted(String value) {
    return PLAIN.matcher(value).matches()
        ? value
        : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
