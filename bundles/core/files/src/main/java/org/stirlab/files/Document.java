package org.stirlab.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Parameter;

/** An engine or plant file as written, with any values set over it. Immutable. */
public final class Document {
  /** The newest {@code format} that this release reads. */
  public static final int FORMAT = 1;

  private static final String OPERATING = "operating";

  /** Setting one of these in an operating section replaces the others. */
  private static final List<List<String>> RIVALS =
      List.of(OperatingKeys.GAS.stream().map(Parameter::name).toList(), List.of("speed", "load"));

  private final Workspace workspace;
  private final Source source;
  private final Node.Mapping root;
  private final List<Problem> problems;
  private final List<String> assignments;

  private Document(
      Workspace workspace,
      Source source,
      Node.Mapping root,
      List<Problem> problems,
      List<String> assignments) {
    this.assignments = assignments;
    this.workspace = workspace;
    this.source = source;
    this.root = root;
    this.problems = problems;
  }

  /** Opens a path or an example. */
  public static Document open(Workspace workspace, String name) throws InputException {
    return read(workspace, workspace.open(name));
  }

  public static Document read(Workspace workspace, Source source) throws InputException {
    String expected =
        "an engine or plant in YAML (\"stirlab new ross-d90 engine.yaml\" writes one)";
    if (source.name().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|epw|xlsx)")) {
      throw new InputException(
          source.name(),
          "is a table; name an engine or plant first, and give weather with --weather or measurements after it");
    }
    List<Problem> problems = new ArrayList<>();
    Node node = YamlReader.read(source.requireText(expected), true, problems);
    if (!(node instanceof Node.Mapping root)) {
      throw new InputException(node.location().problem("", "holds no keys; expected " + expected));
    }
    // A newer file would otherwise drown in complaints about its new keys.
    if (root.entries().get("format") instanceof Node.Scalar format
        && format.text().matches("\\d{1,9}")
        && Integer.parseInt(format.text()) > FORMAT) {
      throw new InputException(
          format
              .location()
              .problem(
                  "format",
                  "this file is in format "
                      + format.text()
                      + ", and this Stirlab reads up to format "
                      + FORMAT
                      + "; install a newer Stirlab"));
    }
    return new Document(workspace, source, root, List.copyOf(problems), List.of());
  }

  /** Keys are read in any letter case, with spaces or underscores for hyphens. */
  public static String normaliseKey(String key) {
    return key.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  public Workspace workspace() {
    return workspace;
  }

  /** This document in another workspace, from which the files that it names are read afresh. */
  public Document in(Workspace other) {
    return new Document(other, source, root, problems, assignments);
  }

  public Source source() {
    return source;
  }

  public Node.Mapping root() {
    return root;
  }

  /** What was set over the file, in order, as {@link #withAssignments} takes it. */
  public List<String> assignments() {
    return assignments;
  }

  /** Faults, such as duplicate keys, to be reported together with the binder's. */
  List<Problem> problems() {
    return problems;
  }

  /** The single value under a dotted key. */
  public Optional<String> text(String key) {
    return root.find(key)
        .filter(node -> node instanceof Node.Scalar && !node.isBlank())
        .map(node -> ((Node.Scalar) node).text());
  }

  /** Applies {@code KEY=VALUE} pairs, as {@code --set} takes them. */
  public Document withAssignments(List<String> assignments) throws InputException {
    Document document = this;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals <= 0) {
        throw new InputException(
            "--set",
            "\""
                + assignment
                + "\" is not KEY=VALUE; write, say, --set \"operating.speed=1500 rpm\"");
      }
      document =
          document.with("--set", assignment.substring(0, equals), assignment.substring(equals + 1));
    }
    return document;
  }

  /**
   * Sets a dotted key. An empty value removes it; one in brackets is YAML, and replaces a whole
   * section or list.
   *
   * @param option what to blame in a message, such as {@code --set}
   */
  public Document with(String option, String key, String value) throws InputException {
    Source typed = Source.of(option, value.strip());
    String path = normaliseKey(key);
    if (!path.matches("[^.]+(\\.[^.]+){0," + YamlReader.DEEPEST_NESTING + "}")) {
      throw new InputException(
          option, "\"" + key + "\" is not a key; write one such as operating.speed");
    }
    List<Problem> found = new ArrayList<>(problems);
    Node node =
        typed.text().startsWith("{") || typed.text().startsWith("[")
            ? YamlReader.read(typed, false, found)
            : new Node.Scalar(new Location(typed, 0, 0, 0), typed.text());
    if (node.isBlank() && root.find(path).isEmpty()) {
      throw new InputException(
          node.location().problem(path, "is not in the file, so an empty value cannot remove it"));
    }
    return new Document(
        workspace,
        source,
        (Node.Mapping) replace(root, path, node),
        found,
        Stream.concat(assignments.stream(), Stream.of(path + "=" + typed.text())).toList());
  }

  /** Sets a list under a dotted key. Rows taken from this document keep their comments. */
  public Document withRows(String key, List<Node> rows) {
    Node list = new Node.Sequence(root.locate(key), List.copyOf(rows));
    return new Document(
        workspace, source, (Node.Mapping) replace(root, key, list), problems, assignments);
  }

  /** Removes a dotted key, if it is there. */
  public Document without(String key) {
    return root.find(key).isEmpty()
        ? this
        : new Document(
            workspace,
            source,
            (Node.Mapping) replace(root, key, new Node.Scalar(root.location(), "")),
            problems,
            assignments);
  }

  /** Sets every value of a section over this document, as a plant does over its engine's file. */
  public Document overlaid(Node.Mapping overrides) {
    return new Document(workspace, source, merge(root, overrides), problems, assignments);
  }

  private static Node.Mapping merge(Node.Mapping base, Node.Mapping overrides) {
    Node.Mapping merged = base;

    for (Map.Entry<String, Node> entry : overrides.entries().entrySet()) {
      Node value = entry.getValue();
      Node old = base.entries().get(entry.getKey());
      if (old != null
          && value instanceof Node.Mapping section
          && !section.entries().containsKey(Binder.TYPE)) {
        Node.Mapping kept = asSection(old, value);
        for (String key : section.entries().keySet()) {
          kept = entry.getKey().equals(OPERATING) ? withoutRival(kept, key) : kept;
        }
        value = merge(kept, section);
      }
      merged = merged.with(entry.getKey(), value);
    }
    return merged;
  }

  private static Node replace(@Nullable Node parent, String key, Node value) {
    String[] parts = key.split("\\.", 2);
    Node old = parent == null ? null : parent.find(parts[0]).orElse(null);
    Node child = parts.length == 1 ? value : replace(old, parts[1], value);
    if (parent instanceof Node.Sequence list && old != null) {
      List<Node> items = new ArrayList<>(list.items());
      items.set(Integer.parseInt(parts[0]) - 1, child);
      items.removeIf(Node::isBlank);
      return new Node.Sequence(list.location(), List.copyOf(items));
    }
    Node.Mapping section = asSection(parent, value);
    if (parts[0].equals(OPERATING)
        && parts.length > 1
        && !value.isBlank()
        && child instanceof Node.Mapping operating) {
      return section.with(OPERATING, withoutRival(operating, parts[1].split("\\.")[0]));
    }
    return section.with(parts[0], child.isBlank() ? null : child);
  }

  private static Node.Mapping withoutRival(Node.Mapping section, String key) {
    Node.Mapping rest = section;
    for (List<String> rivals : RIVALS) {
      for (String rival : rivals) {
        rest = rivals.contains(key) && !rival.equals(key) ? rest.with(rival, null) : rest;
      }
    }
    return rest;
  }

  /** {@code gas: air} is short for {@code gas: {type: air}}. */
  private static Node.Mapping asSection(@Nullable Node node, Node placeholder) {
    if (node instanceof Node.Mapping mapping) {
      return mapping;
    }
    return node instanceof Node.Scalar && !node.isBlank()
        ? Node.Mapping.empty(node.location()).with(Binder.TYPE, node)
        : Node.Mapping.empty(placeholder.location());
  }
}
