package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stirlab.testing.Examples;
import org.stirlab.testing.Program;
import org.stirlab.testing.SamplePlugins;
import org.stirlab.testing.Server;

/** The archives and a clone, as a lab receives them. */
@Tag("slow")
class InstallationIT {
  @TempDir static Path root;
  private static Path installation;

  @TempDir Path folder;

  private static Path archive(String suffix) {
    return Examples.checkout().resolve("distribution/target/stirlab-1.0.0" + suffix);
  }

  private static void shell(Path where, String script, Path argument) throws Exception {
    Program.in(where)
        .launchedBy(Path.of("bash"))
        .run("-ec", script, "bash", argument.toString())
        .successfulOut();
  }

  @BeforeAll
  static void unpackReadOnlyInAPathWithSpaces() throws Exception {
    assumeTrue(Files.exists(archive(".tar.gz")), "a quick build makes no archives");
    shell(
        root,
        "mkdir 'my tools' && tar -xzf \"$1\" -C 'my tools' && chmod -R a-w 'my tools'",
        archive(".tar.gz"));
    installation = root.resolve("my tools/stirlab-1.0.0");
  }

  private static List<String> contents(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> top.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  private Program installed() {
    return Program.in(folder)
        .launchedBy(installation.resolve("bin/stirlab"))
        .with("STIRLAB_CACHE", root.resolve("my cache").toString());
  }

  private static void runsTheMainJobWithAPlugin(Program program) throws Exception {
    program.run("new-plugin", "mine").successfulOut();
    String json =
        program
            .run("compare", "farm", "--model", "losses,mine", "--format", "json")
            .successfulOut();
    assertThat(Printed.results(json))
        .hasSize(2)
        .allSatisfy(result -> assertThat(Printed.value(result, "water-pumped")).isPositive());
  }

  @Test
  void theArchiveRunsAndWritesNothingInItself() throws Exception {
    List<String> before = contents(installation);
    runsTheMainJobWithAPlugin(installed());
    assertThat(contents(installation)).isEqualTo(before);
  }

  @Test
  void bothArchivesHoldEverything() throws Exception {
    try (JarFile zip = new JarFile(archive(".zip").toFile())) {
      assertThat(
              zip.stream()
                  .filter(entry -> !entry.isDirectory())
                  .map(entry -> entry.getName().replace("stirlab-1.0.0/", "")))
          .containsExactlyInAnyOrderElementsOf(contents(installation))
          .contains(
              "bin/stirlab.cmd",
              "LICENSE",
              "examples/farm.yaml",
              "docs/files.md",
              "sdk/stirlab-api.jar",
              "sdk/stirlab-api-1.0.0-sources.jar",
              "sdk/stirlab-api-1.0.0-javadoc.jar");
    }
    assertThat(installation.resolve("licenses/THIRD-PARTY.txt"))
        .content()
        .contains("felix", "logback", "hazelcast", "jenetics", "echarts", "fastexcel")
        .doesNotContain("Unknown license");
    shell(
        folder,
        "set +e; source \"$1\"; COMP_WORDS=(stirlab opt); COMP_CWORD=1; COMP_LINE='stirlab opt'; _complete_stirlab; [ \"${COMPREPLY[*]}\" = optimize ]",
        installation.resolve("completion/stirlab.bash"));
  }

  @Test
  void aCloneBuildsItselfAndRuns() throws Exception {
    assumeTrue(Files.exists(Examples.checkout().resolve(".git")) && SamplePlugins.installed("mvn"));
    shell(folder, "git clone -q \"file://$1\" 'my clone'", Examples.checkout());
    runsTheMainJobWithAPlugin(installed().launchedBy(folder.resolve("my clone/stirlab")));
  }

  /**
   * Every Java from 17 on that is installed where Debian keeps them, and the one that runs this.
   */
  static Stream<Path> javas() throws IOException {
    Set<Path> homes = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    for (File home :
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0])) {
      Path release = home.toPath().resolve("release");
      if (Files.exists(release)
          && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
              .matcher(Files.readString(release))
              .find()) {
        homes.add(home.toPath().toRealPath());
      }
    }
    return homes.stream();
  }

  @ParameterizedTest
  @MethodSource("javas")
  void anyJavaAndLocaleGiveTheSameNumbersAndACleanStandardError(Path java) throws Exception {
    String[] command = {
      "compare",
      "GPU-3",
      "--model",
      "SCHMIDT,losses",
      "--set",
      "OPERATING.HOT=650,5 °C",
      "--set",
      "gas=HELIUM"
    };
    String expected = installed().run(command).successfulOut();
    for (String locale : List.of("de -Duser.country=DE", "tr -Duser.country=TR")) {
      Program.Outcome outcome =
          installed()
              .with("JAVA_HOME", java.toString())
              .with("STIRLAB_JAVA_OPTIONS", "-Duser.language=" + locale)
              .run(command);
      assertThat(outcome.successfulOut()).isEqualTo(expected).contains("41.40");
      assertThat(outcome.err().lines())
          .allMatch(
              line ->
                  line.startsWith("warning: schmidt: ") || line.startsWith("warning: losses: "));
    }
  }

  @Test
  void tenAtOnceAgreeAndAKilledOneLeavesNoLastingLitter() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Program program = installed().with("TMPDIR", temporary.toString());
    try (Server killed = new Server(program, "shell")) {
      killed.awaiting("g!");
    }
    assertThat(temporary.toFile().list()).hasSize(1);
    ExecutorService pool = Executors.newFixedThreadPool(10);
    Set<String> outputs = new HashSet<>();
    for (Future<String> output :
        pool.invokeAll(
            Collections.<Callable<String>>nCopies(
                10, () -> program.run("run", "ross-d90").successfulOut()))) {
      outputs.add(output.get());
    }
    pool.shutdown();
    assertThat(outputs).singleElement().asString().contains("brake-power");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void litterAChosenCollectorAndAMissingLocaleChangeNothing() throws Exception {
    shell(
        folder,
        "cp -R \"$1\" copy && chmod -R u+w copy && for each in copy/{lib,bundles,examples,features/*}; do echo litter | tee $each/{.DS_Store,._x.jar,._farm.yaml,Thumbs.db}; done",
        installation);
    Program program =
        installed()
            .launchedBy(folder.resolve("copy/bin/stirlab"))
            .with("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC")
            .with("LC_ALL", "")
            .with("LC_CTYPE", "")
            .with("LANG", "xx_XX.UTF-8");
    String[] command = {"run", "farm", "--set", "well.temperature=20 °C"};
    assertThat(program.run(command).successfulOut())
        .isEqualTo(installed().run(command).successfulOut());
    assertThat(program.run("list", "examples").successfulOut())
        .contains("farm")
        .doesNotContain("._");
  }

  @Test
  void eachJavaCompilesAPluginForItself() throws Exception {
    Program program = installed();
    // From Java 21 on, the list's and the queue's common type is one that Java 17 lacks.
    Files.writeString(
        Files.createDirectories(folder.resolve(".stirlab/plugins")).resolve("Newer.java"),
        SamplePlugins.java(
            "newer",
            "1.0.0",
            "return "
                + SamplePlugins.cycle(
                    "java.util.List.of((java.util.List<Integer>) java.util.List.of(1), (java.util.Deque<Integer>) new java.util.ArrayDeque<Integer>()).get(0).size()")
                + ";"));
    for (Path java : javas().sorted(Comparator.reverseOrder()).toList()) {
      assertThat(
              program
                  .with("JAVA_HOME", java.toString())
                  .run("run", "ross-d90", "--model", "newer")
                  .successfulOut())
          .contains("brake-power");
    }
  }

  /**
   * Those under the Apache License share one text; any other needs its own, with its disclaimer.
   */
  @Test
  void everyLibrarysLicenceIsThere() throws Exception {
    Path licences = installation.resolve("licenses");
    assertThat(licences.resolve("Apache-2.0.txt")).content().contains("Version 2.0, January 2004");
    List<String> texts = contents(licences);
    List<String> libraries =
        Files.readAllLines(licences.resolve("THIRD-PARTY.txt")).stream()
            .filter(line -> line.matches(" +\\((?![^)]*Apache).*"))
            .map(
                line ->
                    line.replaceFirst(".*\\([\\w.-]+:([\\w.-]+):.*", "$1")
                        .replaceFirst("^logback-.*", "logback"))
            .toList();
    assertThat(libraries)
        .contains("logback", "solarpositioning")
        .allSatisfy(
            library ->
                assertThat(texts)
                    .as(library)
                    .filteredOn(text -> text.startsWith(library))
                    .anySatisfy(
                        text ->
                            assertThat(licences.resolve(text))
                                .content()
                                .containsIgnoringCase("merchantability")));
  }
}
