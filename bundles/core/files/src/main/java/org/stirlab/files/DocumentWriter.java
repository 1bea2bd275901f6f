package org.stirlab.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a document, with the values set over it, as a file that runs. The original's comments stay
 * with their keys, except that a changed value's comment says who changed it.
 */
public final class DocumentWriter {
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("^(?:[^#\"']|\"[^\"]*\"|'[^']*'|'|(?<=\\S)#)*+(#.*)$");
  private static final Pattern PLAIN =
      Pattern.compile("(?!null$)(?:[\\w.$/+]|-\\S)[^#:,\\[\\]{}\\p{Cntrl}]*");
  private static final int LINE_WIDTH = 110;

  private final Document document;
  private final List<String> lines;
  private final Path folder;
  private final Map<String, String> remarks;
  private final Node original;
  private final Set<Integer> usedLines = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  private DocumentWriter(Document document, Path folder, Map<String, String> remarks)
      throws InputException {
    this.document = document;
    this.lines = document.source().text().lines().toList();
    this.folder = folder.toAbsolutePath().normalize();
    this.remarks = remarks;
    this.original = Document.read(document.workspace(), document.source()).root();
  }

  /**
   * @param folder where the file will be, from which the paths in it must start
   * @param remarks the comment for each changed key, such as "fitted to bench.csv"
   */
  public static String write(Document document, Path folder, Map<String, String> remarks)
      throws InputException {
    DocumentWriter writer = new DocumentWriter(document, folder, remarks);
    writer.section(document.root(), "", "");
    return writer.text.toString();
  }

  private void section(Node.Mapping section, String path, String indent) {
    List<String> keys = new ArrayList<>(section.entries().keySet());
    keys.sort(
        Comparator.comparingInt(
            key ->
                original
                    .find(Binder.join(path, key))
                    .map(node -> node.location().start())
                    .orElse(Integer.MAX_VALUE)));
    for (String key : keys) {
      entry(
          quoted(key) + ":",
          requireNonNull(section.entries().get(key)),
          Binder.join(path, key),
          indent);
    }
  }

  private void entry(String lead, Node value, String path, String indent) {
    int line = original.find(path).map(node -> node.location().line()).orElse(0);
    String comment = "";
    if (line > 0 && line <= lines.size() && usedLines.add(line)) {
      commentsAbove(line, indent);
      Matcher trailing = TRAILING_COMMENT.matcher(lines.get(line - 1));
      comment = trailing.matches() ? "  " + trailing.group(1) : "";
    }
    if (value instanceof Node.Scalar && isChanged(value)) {
      comment = "  # " + remarks.getOrDefault(path, "changed").replace('\n', ' ');
    }
    String inline = inline(value);
    if (value instanceof Node.Scalar
        || inline.length() == 2
        || (fitsALine(value) && inline.length() < LINE_WIDTH)) {
      text.append(indent + lead + " " + inline + comment + "\n");
      return;
    }
    text.append(indent + lead + comment + "\n");
    if (value instanceof Node.Mapping section) {
      section(section, path, indent + "  ");
    } else {
      List<Node> items = ((Node.Sequence) value).items();
      for (int i = 0; i < items.size(); i++) {
        entry("-", items.get(i), path + "." + (i + 1), indent + "  ");
      }
    }
  }

  private void commentsAbove(int line, String indent) {
    int first = line - 1;
    while (first > 0
        && (lines.get(first - 1).isBlank() || lines.get(first - 1).strip().startsWith("#"))) {
      first--;
    }
    lines
        .subList(first, line - 1)
        .forEach(comment -> text.append((indent + comment.strip()).stripTrailing()).append('\n'));
  }

  private boolean isChanged(Node node) {
    return !node.location().source().equals(document.source());
  }

  /** A section stays on one line if it was written so and nothing in it has changed. */
  private boolean fitsALine(Node node) {
    return !isChanged(node)
        && children(node).stream()
            .allMatch(
                child -> child.location().line() == node.location().line() && fitsALine(child));
  }

  private static Collection<Node> children(Node node) {
    if (node instanceof Node.Mapping section) {
      return section.entries().values();
    }
    return node instanceof Node.Sequence list ? list.items() : List.of();
  }

  private String inline(Node node) {
    if (node instanceof Node.Mapping section) {
      return section.entries().entrySet().stream()
          .map(entry -> quoted(entry.getKey()) + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream().map(this::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    return quoted(relocated(((Node.Scalar) node).text()));
  }

  /** A value that named a file must name the same file from the new folder. */
  private String relocated(String value) {
    Workspace workspace = document.workspace();
    return workspace.inputs().stream()
        .filter(input -> input.name().equals(value))
        .flatMap(input -> input.path().stream())
        .filter(path -> !workspace.isExample(path) && !Path.of(value).isAbsolute())
        .map(
            path ->
                Objects.equals(path.getRoot(), folder.getRoot())
                    ? folder.relativize(path.normalize())
                    : path)
        .map(path -> path.toString().replace(File.separatorChar, '/'))
        .findFirst()
        .orElse(value);
  }

  private static String quoted(String value) {
    return PLAIN.matcher(value).matches()
        ? value
        : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
