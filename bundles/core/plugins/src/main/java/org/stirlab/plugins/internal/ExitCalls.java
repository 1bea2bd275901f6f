package org.stirlab.plugins.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Finds the code in a plugin that would end the whole program. A {@code main} method may do so, and
 * so may a class that no provider leads to, such as a library's command line.
 */
final class ExitCalls {
  private static final String CLASS = ".class";

  /** Each file's bytes, one to a character, by name; those of embedded jars are among them. */
  private final Map<String, String> files = new TreeMap<>();

  private ExitCalls() {}

  static void refuseAny(byte[] jar) throws Refusal {
    ExitCalls plugin = new ExitCalls();
    try {
      plugin.unpack(jar);
    } catch (IOException e) {
      throw new Refusal("it is not a jar that can be opened: " + e.getMessage());
    }
    for (Map.Entry<String, String> file : plugin.files.entrySet()) {
      Optional<String> call =
          file.getKey().endsWith(CLASS) ? callIn(file.getValue()) : Optional.empty();
      if (call.isPresent() && plugin.isUsed(file.getKey())) {
        throw new Refusal(
            call.get()
                + ", which would end Stirlab and lose every model's results; throw SolveException instead");
      }
    }
  }

  private void unpack(byte[] jar) throws IOException {
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
        if (entry.getName().endsWith(".jar")) {
          unpack(entries.readAllBytes());
        } else if (entry.getName().matches(".*\\.(class|xml|MF)")) {
          // An embedded jar's manifest must not displace the plugin's own, which comes first.
          files.putIfAbsent(
              entry.getName(), new String(entries.readAllBytes(), StandardCharsets.ISO_8859_1));
        }
      }
    }
  }

  /** A class holds the name of each method that it calls, so most need not be parsed. */
  private static Optional<String> callIn(String code) {
    return code.contains("exit") || code.contains("halt")
        ? ExitFinder.firstIn(code.getBytes(StandardCharsets.ISO_8859_1))
        : Optional.empty();
  }

  /** Whether a chain of classes, each naming the next, leads here from a provider. */
  private boolean isUsed(String classFile) {
    Set<String> seen = new HashSet<>(Set.of(classFile));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      String name = waiting.remove().replace(CLASS, "");
      if (isProvider(name.replace('/', '.'))) {
        return true;
      }
      files.forEach(
          (other, content) -> {
            if (other.endsWith(CLASS) && content.contains(name) && seen.add(other)) {
              waiting.add(other);
            }
          });
    }
    return false;
  }

  /** Whether the manifest or a component's description has the class created. */
  private boolean isProvider(String className) {
    Pattern mention =
        Pattern.compile(
            "(("
                + BundleLoader.PROVIDER_HEADER
                + "|Bundle-Activator): |class=[\"'])"
                + Pattern.quote(className)
                + "[\"'\\s]");
    return files.entrySet().stream()
        .filter(file -> !file.getKey().endsWith(CLASS))
        // A manifest folds its long lines.
        .anyMatch(file -> mention.matcher(file.getValue().replace("\r\n ", "")).find());
  }
}
