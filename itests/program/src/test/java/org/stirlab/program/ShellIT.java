package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.testing.Program;

class ShellIT {
  @Test
  void readsUtf8AsTheCommandLineDoes(@TempDir Path folder) throws Exception {
    Program program = Program.in(folder);
    Path keys =
        Files.writeString(
            folder.resolve("keys.txt"),
            "stirlab run ross-d90 --model schmidt --set \"operating.hot=600 °C\"\n");
    Path printed = folder.resolve("printed.txt");
    Process shell =
        program
            .command("shell")
            .redirectInput(keys.toFile())
            .redirectOutput(printed.toFile())
            .start();
    try {
      assertThat(shell.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      shell.destroy();
    }
    assertThat(Files.readString(printed))
        .contains(
            program
                .run("run", "ross-d90", "--model", "schmidt", "--set", "operating.hot=600 C")
                .successfulOut());
  }
}
