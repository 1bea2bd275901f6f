package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.testing.Program;
import org.stirlab.testing.SamplePlugins;
import org.stirlab.testing.Server;

/** A command that is ended early says so, and keeps what it has. */
class LostWorkIT {
  @TempDir Path folder;

  private void plugin(String id, String body) throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve(".stirlab/plugins")).resolve(id + ".java"),
        SamplePlugins.java(id, "1.0.0", body));
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimize ross-d90 --maximize brake-power", "fit ross-d90 bench.csv"})
  void aSignalLeavesTheBestSoFar(String command) throws Exception {
    plugin(
        "stalling",
        """
        if (Integer.getInteger("calls", 0) == 9) {
          System.err.println("stalled");
          while (true) { progress.checkpoint(); java.util.concurrent.locks.LockSupport.parkNanos(1_000_000); }
        }
        System.setProperty("calls", "" + (Integer.getInteger("calls", 0) + 1));
        return %s;"""
            .formatted(SamplePlugins.cycle("point.hot()")));
    Files.writeString(folder.resolve("bench.csv"), "speed [Hz],brake-power [W]\n10,700\n20,700\n");
    try (Server search =
        new Server(
                Program.in(folder),
                (command + " --model stalling --vary hot=600:1000K --threads 1 --out best.yaml")
                    .split(" "))
            .awaiting("stalled")) {
      // SIGTERM, since a build that runs in the background ignores SIGINT. Java treats them alike.
      search.process().destroy();
      assertThat(search.process().waitFor()).isEqualTo(143);
      assertThat(search.output()).containsPattern("\\d +unfinished\n").contains("wrote best.yaml");
    }
    assertThat(folder.resolve("best.yaml")).content().containsPattern("hot: .*# unfinished");
  }

  @Test
  void anErrorInsideACommandEndsTheProgram() throws Exception {
    // A solver runs on a thread of its own, but a model's fidelity is asked for on the main one.
    plugin(
        "fatal",
        """
        return %s; }; }
        public java.util.Optional<Fidelity> fidelity() { throw new InternalError("beyond repair"); }
        Solver unused() { return (point, progress) -> { return null;"""
            .formatted(SamplePlugins.cycle("10")));
    Program.Outcome outcome = Program.in(folder).run("run", "ross-d90", "--model", "fatal");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("failed: java.lang.InternalError: beyond repair");
  }

  @Test
  void aPluginCannotEndStirlabAsIfAllWereWell() throws Exception {
    plugin("open", "System.exit(0); return null;");
    plugin(
        "hidden",
        """
        try {
          return (Cycle) System.class.getMethod("exit", int.class).invoke(null, 0);
        } catch (ReflectiveOperationException e) { return null; }""");
    Program.Outcome outcome =
        Program.in(folder).run("compare", "ross-d90", "--model", "schmidt,hidden");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("did not load: open.java:7 calls System.exit", "hidden.java:8 ended Stirlab");
  }
}
