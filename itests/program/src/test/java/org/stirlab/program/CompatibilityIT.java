package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Examples;
import org.stirlab.testing.Program;
import org.stirlab.testing.SamplePlugins;
import org.stirlab.testing.Served;

/**
 * Each release's examples and plugins must still give that release's results. The expected numbers
 * are Stirlab's own: this guards against change, and validates nothing.
 */
class CompatibilityIT {
  /** Iterative models may stop a step sooner or later on another processor. */
  private static final double RELATIVE = 1e-4;

  /** These measure a solve, not an engine, or are zero but for rounding. */
  private static final Set<String> DIAGNOSTICS = Set.of("cycles", "mass-drift", "energy-imbalance");

  @TempDir Path folder;

  private static Stream<Path> fixtures(String ending) throws IOException {
    try (Stream<Path> files =
        Files.walk(Examples.checkout().resolve("itests/program/src/test/releases"))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList().stream();
    }
  }

  /** Each NAME.command holds the arguments, one to a line, that printed NAME.json. */
  static Stream<Path> commands() throws IOException {
    return fixtures(".command");
  }

  /**
   * Each paragraph of an interface.txt is a request, then the names that the release answered with.
   */
  static Stream<Path> interfaces() throws IOException {
    return fixtures("interface.txt");
  }

  @ParameterizedTest
  @MethodSource("interfaces")
  void aReleasesOptionsRoutesAndKeysAreAllStillThere(Path file) throws Exception {
    Program program = Program.in(file.getParent()).with("HOME", folder.toString());
    SoftAssertions each = new SoftAssertions();
    try (Served served = new Served(program)) {
      for (String paragraph : Files.readString(file).split("\n\n")) {
        List<String> lines = paragraph.lines().toList();
        List<String> lost = new ArrayList<>(lines.subList(1, lines.size()));
        assertThat(lost).isNotEmpty();
        lost.removeAll(ReleasedInterface.names(lines.get(0), program, served));
        each.assertThat(lost).as("lost from " + lines.get(0)).isEmpty();
      }
    }
    each.assertAll();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aReleasesCommandStillGivesItsResults(Path command) throws Exception {
    assumeTrue(
        SamplePlugins.installed("python3") || !Files.readAllLines(command).contains("plugins"));
    Program program = Program.in(command.getParent()).with("HOME", folder.toString());
    List<Map<String, Object>> now =
        Printed.results(
            program.run(Files.readAllLines(command).toArray(String[]::new)).successfulOut());
    List<Map<String, Object>> then =
        Printed.results(
            Files.readString(Path.of(command.toString().replaceAll("command$", "json"))));
    assertThat(now).isNotEmpty().hasSameSizeAs(then);
    for (int i = 0; i < then.size(); i++) {
      Map<String, Object> result = now.get(i);
      assertThat(result)
          .containsKeys(then.get(i).keySet().toArray(String[]::new))
          .containsEntry("status", "ok")
          .containsEntry("model", then.get(i).get("model"));
      Json.map(then.get(i).get("values"))
          .forEach(
              (key, old) -> {
                double allowed =
                    DIAGNOSTICS.contains(key)
                        ? Double.MAX_VALUE
                        : RELATIVE * Math.abs((Double) old) + 1e-9;
                assertThat(Printed.value(result, key))
                    .as("%s by %s: %s", result.get("name"), result.get("model"), key)
                    .isCloseTo((Double) old, within(allowed));
              });
    }
  }
}
