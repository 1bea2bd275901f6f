package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;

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

/** What the whole program leaves behind of a solver that does not end. */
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
        .containsIgnoringWhitespaces("runs only when named: --model cfd");
    assertThat(openFoam.hasStarted()).isFalse();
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
