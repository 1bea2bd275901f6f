package org.stirlab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stirlab.files.Field;
import org.stirlab.files.Node;
import org.stirlab.lab.Job;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Result;
import org.stirlab.lab.output.Json;

/** What each file behind a report says, with anything that was set over it. */
final class Inputs {
  private Inputs() {}

  /**
   * One entry for each file: its name, the labels of its results, its keys as typed, and any
   * engine's drawing.
   */
  static List<Map<String, Object>> of(List<Result> results) {
    return results.stream()
        .map(result -> result.run().job())
        .distinct()
        .map(
            job ->
                Json.object(
                    "name",
                    job.subject().name(),
                    "labels",
                    results.stream()
                        .filter(result -> result.run().job().equals(job))
                        .map(result -> result.label(results))
                        .toList(),
                    "keys",
                    keys(job),
                    "drawing",
                    job.subject() instanceof PlantSubject
                        ? null
                        : job.subject().engine().map(EngineDrawing::of).orElse(null)))
        .toList();
  }

  private static Map<String, String> keys(Job job) {
    Map<String, String> keys = new LinkedHashMap<>();
    flatten("", job.document().root(), keys);
    if (job.subject() instanceof PlantSubject) {
      // The keys of the engine's own file, which the plant's only names.
      for (Field field : job.inspection().fields()) {
        if (field.key().startsWith("engine.") && field.written() instanceof Node.Scalar value) {
          keys.putIfAbsent(field.key(), value.text());
        } else if (field.key().startsWith("engine.") && field.written() != null) {
          field
              .written()
              .find("type")
              .ifPresent(type -> flatten(field.key() + ".type", type, keys));
        }
      }
    }
    keys.keySet().removeIf(key -> key.matches("(engine\\.)?(format|name)"));
    return keys;
  }

  /** An item of a list stays on one line, as files mostly write it. */
  private static void flatten(String path, Node node, Map<String, String> keys) {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (node instanceof Node.Mapping section) {
      section.entries().forEach((key, value) -> flatten(prefix + key, value, keys));
    } else if (node instanceof Node.Sequence list
        && list.items().stream().anyMatch(Node.Mapping.class::isInstance)) {
      for (int row = 0; row < list.items().size(); row++) {
        keys.put(prefix + (row + 1), line(list.items().get(row)));
      }
    } else if (!node.isBlank()) {
      keys.put(path, line(node));
    }
  }

  private static String line(Node node) {
    if (node instanceof Node.Scalar value) {
      return value.text();
    }
    Stream<String> parts =
        node instanceof Node.Mapping section
            ? section.entries().entrySet().stream()
                .map(entry -> entry.getKey() + ": " + line(entry.getValue()))
            : ((Node.Sequence) node).items().stream().map(Inputs::line);
    return parts.collect(Collectors.joining(", "));
  }
}
