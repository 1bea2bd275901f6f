package org.stirlab.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.stirlab.testing.Examples;
import org.stirlab.testing.Program;

/** Whole processes, through the launcher. */
@State(Scope.Benchmark)
@Ratio(
    name = "`design farm`, with three candidates / `compare farm`",
    of = "design",
    to = "compare",
    atMost = 15)
public class DesignBenchmark {
  @Benchmark
  public String design() throws Exception {
    return run("design");
  }

  @Benchmark
  public String compare() throws Exception {
    return run("compare");
  }

  private static String run(String command) throws Exception {
    Path folder = Files.createDirectories(Examples.checkout().resolve("itests/target/design"));
    return Program.in(folder).run(command, "farm").successfulOut();
  }
}
