package org.stirlab.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.PartType;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.UnitException;

/**
 * Checks the sections of a document against declared parameters and turns them into settings and
 * parts. It goes on after a fault, so that all of a file's faults come at once. One binder serves
 * one reading, on one thread.
 */
public final class Binder {
  /** The key that picks a part's provider. */
  public static final String TYPE = "type";

  /** The keys that every engine and plant file starts with. */
  public static final List<Parameter> HEADER =
      List.of(
          Parameter.count("format", "The version of the file format")
              .atLeast(1)
              .atMost(Document.FORMAT)
              .byDefault(1),
          Parameter.text("name", "A title for tables and reports").optional());

  private static final int MOST_PROBLEMS = 50;

  private final Catalog catalog;
  private final Workspace workspace;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final List<Field> fields = new ArrayList<>();
  private final Set<Installed> providers = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private int faults;

  /** Starts with the faults found while the document was read. */
  public Binder(Catalog catalog, Document document) {
    this(catalog, document.workspace());
    document.problems().forEach(this::report);
  }

  Binder(Catalog catalog, Workspace workspace) {
    this.catalog = catalog;
    this.workspace = workspace;
  }

  public Catalog catalog() {
    return catalog;
  }

  /**
   * Binds a section, creating its parts.
   *
   * @param key the section's dotted key; empty for a document's root
   * @return empty if a fault was reported
   */
  public Optional<Settings> bind(Node section, String key, List<Parameter> parameters) {
    return bind(section, key, parameters, Set.of());
  }

  /** As above, leaving the keys in {@code others} to the caller. */
  public Optional<Settings> bind(
      Node section, String key, List<Parameter> parameters, Set<String> others) {
    int before = faults;
    Set<String> names = new LinkedHashSet<>();
    parameters.forEach(parameter -> names.add(parameter.name()));
    names.addAll(new TreeSet<>(others));
    Set<String> explained = new HashSet<>();
    // A part that is declared under the name "type" shares the section, and checks all its keys.
    if (parameters.stream().noneMatch(Binder::isInline) || section.find(TYPE).isEmpty()) {
      KeyCheck.run(section, key, names, explained, this::report);
    }
    Settings.Builder settings = Settings.builder(parameters);
    for (Parameter parameter : parameters) {
      String path = join(key, parameter.name());
      Node node = section.find(parameter.name()).filter(found -> !found.isBlank()).orElse(null);
      fields.add(new Field(path, parameter, node));
      if (node == null
          && parameter.partType().isPresent()
          && parameter.defaultValue().isPresent()) {
        node = Node.Mapping.empty(section.location());
      }
      if (node != null && isInline(parameter)) {
        inlinePart(section, key, parameter, names).ifPresent(part -> settings.set(parameter, part));
      } else if (node != null) {
        value(node, path, parameter).ifPresent(value -> settings.set(parameter.name(), value));
      } else if (parameter.isRequired()
          && explained.stream().noneMatch(near -> (path + ".").startsWith(near + "."))) {
        report(
            section
                .locate(parameter.name())
                .problem(
                    path,
                    "is missing; add " + expected(parameter) + " (" + parameter.help() + ")"));
      }
    }
    return faults == before ? Optional.of(settings.build()) : Optional.empty();
  }

  private static boolean isInline(Parameter parameter) {
    return parameter.partType().isPresent() && parameter.name().equals(TYPE);
  }

  private Optional<?> inlinePart(
      Node section, String key, Parameter parameter, Set<String> others) {
    try {
      return part(section, key, parameter, others);
    } catch (UnitException e) {
      report(section.locate(TYPE).problem(join(key, TYPE), String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  private String expected(Parameter parameter) {
    return Scalars.expected(parameter)
        + parameter
            .partType()
            .map(type -> ", one of " + String.join(", ", catalog.ids(Kind.of(type))))
            .orElse("");
  }

  private Optional<?> value(Node node, String key, Parameter parameter) {
    try {
      return switch (parameter.shape()) {
        case PART -> part(node, key, parameter, Set.of(TYPE));
        case ROWS -> rows(node, key, parameter);
        case QUANTITIES -> quantities(node, key, parameter);
        case FILE ->
            Optional.of(
                TableFile.text(open(node, key, parameter), catalog, this::warn)
                    .requireText("a text file"));
        default -> Optional.of(Scalars.read(text(node, parameter), parameter));
      };
    } catch (UnitException e) {
      report(node.location().problem(key, String.valueOf(e.getMessage())));
    } catch (InputException e) {
      for (Problem problem : e.problems()) {
        report(
            problem.line() > 0 || problem.key().equals(key)
                ? problem
                : node.location().problem(key, problem.toString()));
      }
    }
    return Optional.empty();
  }

  private static String text(Node node, Parameter parameter) throws UnitException {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    throw new UnitException(
        "is "
            + (node instanceof Node.Mapping ? "a section" : "a list")
            + "; expected "
            + Scalars.expected(parameter));
  }

  private Source open(Node node, String key, Parameter parameter) throws InputException {
    try {
      return workspace.open(text(node, parameter), node.location().source());
    } catch (UnitException e) {
      throw new InputException(node.location().problem(key, String.valueOf(e.getMessage())));
    }
  }

  private Optional<double[]> quantities(Node node, String key, Parameter parameter) {
    List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
    double[] numbers = new double[items.size()];
    int before = faults;
    for (int i = 0; i < numbers.length; i++) {
      try {
        numbers[i] = Scalars.number(text(items.get(i), parameter), parameter);
      } catch (UnitException e) {
        report(
            items.get(i).location().problem(key + "." + (i + 1), String.valueOf(e.getMessage())));
      }
    }
    return faults == before ? Optional.of(numbers) : Optional.empty();
  }

  private Optional<List<Settings>> rows(Node node, String key, Parameter parameter)
      throws InputException {
    List<Settings> rows = new ArrayList<>();
    int before = faults;
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        bind(list.items().get(i), key + "." + (i + 1), parameter.columns()).ifPresent(rows::add);
      }
    } else {
      Binder cells = new Binder(catalog, workspace);
      rows.addAll(TableRows.bind(open(node, key, parameter), parameter.columns(), cells));
      warnings.addAll(cells.warnings);
    }
    return faults == before ? Optional.of(List.copyOf(rows)) : Optional.empty();
  }

  private Optional<?> part(Node node, String key, Parameter parameter, Set<String> others)
      throws UnitException {
    Kind kind = Kind.of(parameter.partType().orElseThrow());
    Node section =
        node instanceof Node.Scalar ? Node.Mapping.empty(node.location()).with(TYPE, node) : node;
    Optional<Node> named = section.find(TYPE);
    Object type =
        named.isPresent() ? text(named.get(), parameter) : parameter.defaultValue().orElse(null);
    if (!(type instanceof String reference)) {
      throw new UnitException("has no type; add one of " + String.join(", ", catalog.ids(kind)));
    }
    Installed installed = catalog.find(kind, reference).orElse(null);
    if (installed == null) {
      report(
          section
              .locate(TYPE)
              .problem(
                  node instanceof Node.Scalar ? key : join(key, TYPE),
                  catalog.explainMissing(kind, reference)));
      return Optional.empty();
    }
    providers.add(installed);
    Optional<Settings> settings = bind(section, key, installed.descriptor().parameters(), others);
    try {
      return settings.isEmpty()
          ? settings
          : Optional.of(((PartType<?>) installed.provider()).create(settings.get()));
    } catch (SettingException e) {
      report(section, key, e);
    } catch (RuntimeException | LinkageError e) {
      report(
          section
              .location()
              .problem(
                  key,
                  "the "
                      + kind.singular()
                      + " "
                      + installed.reference()
                      + " failed: "
                      + Objects.requireNonNullElse(e.getMessage(), e)));
    }
    return Optional.empty();
  }

  static String join(String section, String key) {
    return section.isEmpty() || key.isEmpty() ? section + key : section + "." + key;
  }

  /** Reports a part's objection at the line of the key that it names. */
  public void report(Node section, String key, SettingException objection) {
    report(
        section
            .locate(objection.key())
            .problem(join(key, objection.key()), String.valueOf(objection.getMessage())));
  }

  public void report(Problem problem) {
    faults++;
    if (problems.size() < MOST_PROBLEMS) {
      problems.add(problem);
    }
  }

  /** Notes something that does not stop the run. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Takes over what another binder found, with a prefix before its fields' keys. */
  public void absorb(Binder other, String prefix) {
    other.problems.forEach(this::report);
    other.fields.forEach(
        field ->
            fields.add(new Field(join(prefix, field.key()), field.parameter(), field.written())));
    providers.addAll(other.providers);
    warnings.addAll(other.warnings);
  }

  void declare(List<Field> more) {
    fields.addAll(more);
  }

  /** Throws all the faults reported so far, in the order of their lines. */
  public void check() throws InputException {
    if (!problems.isEmpty()) {
      throw new InputException(problems());
    }
  }

  public List<Problem> problems() {
    return problems.stream()
        .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
        .toList();
  }

  /** Every key met, even where it had a fault. */
  public List<Field> fields() {
    return List.copyOf(fields);
  }

  /** The providers whose parts were bound. */
  public List<Installed> providers() {
    return List.copyOf(providers);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
