package org.stirlab.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the keys of a section that nothing declares. */
final class KeyCheck {
  private KeyCheck() {}

  /**
   * @param names the declared keys, dotted where they nest
   * @param explained receives the keys that a reported fault accounts for, so that they are not
   *     also reported as missing
   */
  static void run(
      Node node, String key, Set<String> names, Set<String> explained, Consumer<Problem> report) {
    Set<String> known = new LinkedHashSet<>();
    for (String name : names) {
      int dot = name.indexOf('.');
      known.add(dot < 0 ? name : name.substring(0, dot));
    }
    if (!(node instanceof Node.Mapping section)) {
      if (!node.isBlank()) {
        report.accept(
            node.location()
                .problem(key, "expected a section with the keys " + String.join(", ", known)));
        explained.add(key);
      }
      return;
    }
    section
        .entries()
        .forEach(
            (name, value) -> {
              String path = Binder.join(key, name);
              if (!known.contains(name)) {
                report.accept(
                    value.location().problem(path, "unknown key; " + remedy(name, known, names)));
                Spelling.nearest(name, known)
                    .ifPresent(near -> explained.add(Binder.join(key, near)));
              } else if (!names.contains(name)) {
                Set<String> nested = new LinkedHashSet<>();
                names.stream()
                    .filter(each -> each.startsWith(name + "."))
                    .forEach(each -> nested.add(each.substring(name.length() + 1)));
                run(value, path, nested, explained, report);
              }
            });
  }

  private static String remedy(String name, Set<String> known, Set<String> names) {
    List<String> deeper = names.stream().filter(each -> each.endsWith("." + name)).toList();
    if (!deeper.isEmpty()) {
      return "did you mean " + String.join(" or ", deeper) + "?";
    }
    String[] parts = name.split("\\.", 2);
    if (parts.length == 2 && known.contains(parts[0])) {
      return "in a file, indent " + parts[1] + " under " + parts[0];
    }
    return known.isEmpty() ? "this section takes no keys" : Spelling.suggest(name, known);
  }
}
