package org.stirlab.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Program;
import org.stirlab.testing.Served;

/** Puts a request to Stirlab, and gives the names in its answer that a script could rely on. */
final class ReleasedInterface {
  private static final Pattern COMPLETION =
      Pattern.compile(
          "(?s)function _picocli_stirlab_?([\\w-]*)\\(\\).*?flag_opts=\"(.*?)\".*?arg_opts=\"(.*?)\"");

  private ReleasedInterface() {}

  /**
   * @param request {@code stirlab ARGUMENT...}, {@code GET PATH} or {@code POST PATH BODY}
   */
  static Set<String> names(String request, Program program, Served served) throws Exception {
    String[] words = request.split(" ", 3);
    String answer =
        switch (words[0]) {
          case "GET" -> served.get(words[1]).successful();
          case "POST" ->
              words[1].equals("/api/upload")
                  ? Served.read(
                          served.send(words[1], "application/octet-stream", "*/*", new byte[1]))
                      .successful()
                  : served.post(words[1], words[2]).successful();
          default ->
              program
                  .run(Stream.of(request.split(" ")).skip(1).toArray(String[]::new))
                  .successfulOut();
        };
    return request.equals("stirlab completion") ? options(answer) : keys(answer);
  }

  /** The completion script has every command, and says which of its options take a value. */
  private static Set<String> options(String script) {
    Set<String> options = new TreeSet<>();
    COMPLETION
        .matcher(script)
        .results()
        .forEach(
            command -> {
              String name = command.group(1).isEmpty() ? "stirlab" : command.group(1);
              quoted(command.group(2)).forEach(flag -> options.add(name + " " + flag));
              quoted(command.group(3))
                  .forEach(option -> options.add(name + " " + option + " VALUE"));
            });
    return options;
  }

  private static Stream<String> quoted(String words) {
    return Stream.of(words.split("[' ]+")).filter(word -> !word.isEmpty());
  }

  /** The dotted paths in JSON, the top keys of YAML, or the headings of CSV. */
  private static Set<String> keys(String answer) throws IOException {
    Set<String> keys = new TreeSet<>();
    if (answer.startsWith("{")) {
      Json.parse(answer).forEach((key, value) -> collect(key, value, keys));
    } else if (answer.contains("\nformat: ")) {
      answer
          .lines()
          .filter(line -> line.matches("[\\w-]+:.*"))
          .forEach(line -> keys.add(line.split(":")[0]));
    } else {
      keys.addAll(List.of(answer.lines().findFirst().orElseThrow().split(",")));
    }
    return keys;
  }

  private static void collect(String path, Object value, Set<String> keys) {
    // Which bundles take part is data, and no promise.
    if (value instanceof Map<?, ?> object && !path.endsWith("bundles")) {
      object.forEach((key, inner) -> collect(path + "." + key, inner, keys));
    } else if (value instanceof List<?> items) {
      keys.add(path + "[]");
      items.stream()
          .filter(Map.class::isInstance)
          .forEach(item -> collect(path + "[]", item, keys));
    } else {
      keys.add(path);
    }
  }
}
