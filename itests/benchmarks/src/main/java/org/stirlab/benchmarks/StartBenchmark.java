package org.stirlab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stirlab.testing.Examples;
import org.stirlab.testing.Program;

/**
 * Whole processes, through the launcher. The empty framework is the same launcher, flags and class
 * archive, with only Declarative Services installed; it exits on finding no command line.
 */
@State(Scope.Benchmark)
@Rounds(7)
@Ratio(
    name = "`run ross-d90 --model schmidt` / an empty Felix with Declarative Services",
    of = "run",
    to = "emptyFramework",
    atMost = 2.3)
@Ratio(name = "`compare farm` / that run", of = "compareFarm", to = "run", atMost = 8)
@Ratio(
    name = "that run with a cached Java plugin / without",
    of = "runWithPlugin",
    to = "run",
    atMost = 1.1)
@SuppressWarnings("NullAway.Init")
public class StartBenchmark {
  private Path folder;

  @Setup
  public void prepare() throws Exception {
    folder = Files.createDirectories(Examples.checkout().resolve("itests/target/start"));
    Path plugins = Files.createDirectories(folder.resolve("plugins"));
    Files.copy(
        Program.installation().resolve("sdk/templates/MyModel.java"),
        plugins.resolve("MyModel.java"),
        StandardCopyOption.REPLACE_EXISTING);
    Path bundles = Files.createDirectories(folder.resolve("empty/bundles"));
    for (File jar :
        requireNonNull(
            Program.installation()
                .resolve("bundles")
                .toFile()
                .listFiles(file -> file.getName().startsWith("org.")))) {
      Files.copy(jar.toPath(), bundles.resolve(jar.getName()), StandardCopyOption.REPLACE_EXISTING);
    }
    runWithPlugin();
  }

  @Benchmark
  public String emptyFramework() throws Exception {
    return Program.in(folder)
        .with("STIRLAB_JAVA_OPTIONS", "-Xmx256m -Dstirlab.home=empty")
        .run("run")
        .err();
  }

  @Benchmark
  public String run() throws Exception {
    return Program.in(folder).run("run", "ross-d90", "--model", "schmidt").successfulOut();
  }

  @Benchmark
  public String runWithPlugin() throws Exception {
    return Program.in(folder)
        .run("run", "ross-d90", "--model", "my-model", "--plugins", "plugins")
        .successfulOut();
  }

  @Benchmark
  public String compareFarm() throws Exception {
    return Program.in(folder).run("compare", "farm").successfulOut();
  }
}
