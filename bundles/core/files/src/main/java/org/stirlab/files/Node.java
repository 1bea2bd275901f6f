package org.stirlab.files;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value in a file, as it was written. Immutable. */
public sealed interface Node {
  Location location();

  /** A single value; its text is empty where the file gives none. */
  record Scalar(Location location, String text) implements Node {}

  /** A list. */
  record Sequence(Location location, List<Node> items) implements Node {}

  /** A section, with its keys in lower case and in the order in which they were set. */
  record Mapping(Location location, Map<String, Node> entries) implements Node {
    public static Mapping empty(Location location) {
      return new Mapping(location, Map.of());
    }

    /** A copy with the entry set last, or removed if the value is null. */
    public Mapping with(String key, @Nullable Node value) {
      Map<String, Node> copy = new LinkedHashMap<>(entries);
      copy.remove(key);
      if (value != null) {
        copy.put(key, value);
      }
      return new Mapping(location, Collections.unmodifiableMap(copy));
    }
  }

  /** Whether a key was written with nothing after it. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }

  /** A section's values or a list's items. */
  default Collection<Node> children() {
    if (this instanceof Mapping section) {
      return section.entries().values();
    }
    return this instanceof Sequence list ? list.items() : List.of();
  }

  /** Follows a dotted key. The items of a list count from 1. */
  default Optional<Node> find(String key) {
    int dot = key.indexOf('.');
    String first = dot < 0 ? key : key.substring(0, dot);
    Node child = null;
    if (this instanceof Mapping mapping) {
      child = mapping.entries().get(first);
    } else if (this instanceof Sequence sequence && first.matches("[1-9]\\d{0,5}")) {
      int index = Integer.parseInt(first) - 1;
      child = index < sequence.items().size() ? sequence.items().get(index) : null;
    }
    return child == null || dot < 0
        ? Optional.ofNullable(child)
        : child.find(key.substring(dot + 1));
  }

  /** The place of a dotted key, or of the nearest section that holds it. */
  default Location locate(String key) {
    for (String path = key;
        !path.isEmpty();
        path = path.substring(0, Math.max(0, path.lastIndexOf('.')))) {
      Optional<Node> found = find(path);
      if (found.isPresent()) {
        return found.get().location();
      }
    }
    return location();
  }
}
