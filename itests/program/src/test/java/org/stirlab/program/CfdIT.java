package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.testing.MockOpenFoam;
import org.stirlab.testing.Program;

/** CFD from the command line, and what a solver that does not end leaves behind. */
class CfdIT {
  @TempDir Path folder;
  private MockOpenFoam openFoam;
  private Path temporary;
  private Program program;

  @BeforeEach
  void mockOpenFoam() throws Exception {
    openFoam = MockOpenFoam.in(folder.resolve("bin"), "1912", MockOpenFoam.ENDLESS);
    temporary = Files.createDirectory(folder.resolve("tmp"));
    program =
        Program.in(folder)
            .with("PATH", openFoam.folder() + File.pathSeparator + System.getenv("PATH"))
            .with("TMPDIR", temporary.toString());
  }

  private boolean hasCase() {
    return Arrays.stream(temporary.toFile().list())
        .anyMatch(name -> name.startsWith("stirlab-case"));
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; tries < 1200 && !condition.call(); tries++) {
      Thread.sleep(50);
    }
    assertThat(condition.call()).isTrue();
  }

  /** At a point that no real run has left in the cache. */
  private static String[] run(String option, String value) {
    return new String[] {
      "run", "ltd-gamma", "--model", "cfd", "--set", "hot=351.234 K", option, value
    };
  }

  @Test
  void compareSaysThatItRunsOnlyWhenNamed() throws Exception {
    assertThat(program.run("compare", "ltd-gamma").successfulOut())
        .containsIgnoringWhitespaces(
            "cfd skipped: it is slow, so it runs only when named: --model cfd");
    assertThat(openFoam.hasStarted()).isFalse();
  }

  @Test
  void characterizeWritesATableAndItsPlots() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/simpleFoam")), "OpenFOAM is not installed");
    String printed =
        Program.in(folder)
            .run(
                "characterize",
                "tubes",
                "--set",
                "reynolds=[100, 1000]",
                "--set",
                "refinement=0.7",
                "--out",
                "my tubes.csv",
                "--report",
                "tubes.html")
            .successfulOut();
    // The exact law is f = 64/Re.
    assertThat(printed)
        .containsPattern("friction-factor +6(3\\.[5-9]|4\\.[0-5])\\d* +-(1\\.00|0\\.99)");
    assertThat(folder.resolve("my tubes.csv"))
        .content()
        .contains("reynolds,friction-factor,nusselt");
    assertThat(folder.resolve("tubes.html")).content().contains("coarse mesh");
  }

  @Test
  void aTimeLimitEndsTheSolver() throws Exception {
    Program.Outcome outcome = program.run(run("--time-limit", "3 s"));
    assertThat(outcome.out() + outcome.err()).contains("no answer within 3 s");
    assertThat(openFoam.hasStarted() && openFoam.isRunning()).isFalse();
    assertThat(hasCase()).isFalse();
  }

  @Test
  void aKilledStirlabLeavesNothingBehind() throws Exception {
    Process stirlab = program.command(run("--format", "json")).start();
    try {
      await(openFoam::hasStarted);
      assertThat(hasCase() && openFoam.isRunning()).isTrue();
    } finally {
      stirlab.destroyForcibly();
    }
    await(() -> !hasCase() && !openFoam.isRunning());
  }
}
