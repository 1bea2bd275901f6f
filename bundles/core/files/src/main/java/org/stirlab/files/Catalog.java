package org.stirlab.files;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The providers installed at one moment. A run keeps its catalog, and so never mixes versions. */
public final class Catalog {
  private static final Comparator<Installed> HIGHEST_VERSION_FIRST =
      (first, second) -> Arrays.compare(versionNumbers(second), versionNumbers(first));

  private final Function<Kind, List<Installed>> finder;
  private final WorkbookReader workbooks;
  private final Map<Kind, List<Installed>> found = new ConcurrentHashMap<>();

  /** Asks the finder once for each kind, when that kind is first needed. */
  public Catalog(Function<Kind, List<Installed>> finder) {
    this(
        finder,
        workbook -> {
          throw new InputException(workbook.name(), "is a workbook; save it as CSV");
        });
  }

  public Catalog(Function<Kind, List<Installed>> finder, WorkbookReader workbooks) {
    this.finder = finder;
    this.workbooks = workbooks;
  }

  /** With more providers, each of which hides any plugin of its kind and id. */
  public Catalog with(List<Installed> more) {
    return new Catalog(
        kind -> {
          List<Installed> added = more.stream().filter(each -> each.kind() == kind).toList();
          List<String> ids = added.stream().map(Installed::id).toList();
          return Stream.concat(
                  all(kind).stream().filter(each -> !ids.contains(each.id())), added.stream())
              .toList();
        },
        workbooks);
  }

  /** Whether the other has the very same models and parts of engines. */
  public boolean buildsEnginesAs(Catalog other) {
    return Arrays.stream(Kind.values())
        .filter(Kind::isOfEngine)
        .allMatch(kind -> all(kind).equals(other.all(kind)));
  }

  WorkbookReader workbooks() {
    return workbooks;
  }

  /** Built-in providers first, then by id, the highest version first. */
  public List<Installed> all(Kind kind) {
    return found.computeIfAbsent(kind, this::sorted);
  }

  private List<Installed> sorted(Kind kind) {
    return finder.apply(kind).stream()
        .sorted(
            Comparator.comparing((Installed each) -> !each.isBuiltIn())
                .thenComparing(Installed::id)
                .thenComparing(HIGHEST_VERSION_FIRST))
        .toList();
  }

  /** The highest version of each id. */
  public List<Installed> newest(Kind kind) {
    return ids(kind).stream().map(id -> versions(kind, id).get(0)).toList();
  }

  public List<String> ids(Kind kind) {
    return all(kind).stream().map(Installed::id).distinct().toList();
  }

  /** Every version of an id, the highest first. */
  public List<Installed> versions(Kind kind, String id) {
    return all(kind).stream()
        .filter(each -> each.id().equalsIgnoreCase(id))
        .sorted(HIGHEST_VERSION_FIRST)
        .toList();
  }

  /** Finds {@code id@version}, or the highest version of a bare id. */
  public Optional<Installed> find(Kind kind, String reference) {
    String[] parts = reference.strip().split("@", 2);
    return versions(kind, parts[0]).stream()
        .filter(each -> parts.length == 1 || each.version().equals(parts[1]))
        .findFirst();
  }

  /** Why {@link #find} found nothing, and what is there. */
  public String explainMissing(Kind kind, String reference) {
    String id = reference.strip().split("@", 2)[0];
    List<String> versions = versions(kind, id).stream().map(Installed::version).toList();
    if (!versions.isEmpty()) {
      return reference
          + " is not installed; "
          + id
          + " is there in version "
          + String.join(", ", versions);
    }
    return "\""
        + reference
        + "\" is not an installed "
        + kind.singular()
        + "; "
        + Spelling.suggest(id, ids(kind));
  }

  private static long[] versionNumbers(Installed installed) {
    return Arrays.stream(installed.version().split("\\."))
        .limit(3)
        .mapToLong(Long::parseLong)
        .toArray();
  }
}
