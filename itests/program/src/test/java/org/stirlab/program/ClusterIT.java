package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.testing.Program;
import org.stirlab.testing.Server;

@Tag("slow")
class ClusterIT {
  private static final String SWEEP =
      "sweep ross-d90 --set cold=310K --model adiabatic --vary gas=air,helium --vary speed=10:50Hz:50 --vary hot=250:900K:100 ";

  private static final String SECRET = "known-to-this-test-alone";

  @TempDir Path folder;

  private static String[] words(String line) {
    return line.split(" ");
  }

  @Test
  void threadsAndWorkersGiveTheSameCsvEvenIfAWorkerIsKilled() throws Exception {
    Program program = Program.in(folder).with("STIRLAB_SECRET", SECRET);
    program.run(words(SWEEP + "--threads 1 --out one.csv")).successfulOut();
    program.run(words(SWEEP + "--threads 2 --out two.csv")).successfulOut();
    assertThat(folder.resolve("two.csv")).hasSameBinaryContentAs(folder.resolve("one.csv"));
    int first = Server.freePort();
    try (Server staying =
        new Server(program, words("worker --threads 1 --port " + first)).awaiting("working at")) {
      int second = Server.freePort();
      String cluster = " --cluster 127.0.0.1:" + first + ",127.0.0.1:" + second;
      try (Server dying =
          new Server(program, words("worker --threads 1 --port " + second + cluster))
              .awaiting("working at")) {
        Files.writeString(folder.resolve("secret"), SECRET + "\n");
        String search =
            "optimize ross-d90 --model adiabatic --vary drive.crank-radius=2:12mm --maximize efficiency --format csv";
        Program.Outcome remote =
            Program.in(folder).run(words(search + cluster + " --secret-file secret"));
        Program.Outcome local = program.run(words(search));
        assertThat(remote.successfulOut()).isEqualTo(local.successfulOut());
        assertThat(remote.err() + staying.output()).doesNotContainIgnoringCase("hazelcast");
        String design = "design farm --candidate pv --effort 0.1 --format csv";
        assertThat(program.run(words(design + cluster)).successfulOut())
            .isEqualTo(program.run(words(design)).successfulOut());
        Program.Outcome stranger = Program.in(folder).run(words(search + cluster));
        assertThat(stranger.status()).isEqualTo(1);
        assertThat(stranger.err())
            .contains("the same secret")
            .doesNotContainIgnoringCase("hazelcast");
        try (Server sweep = new Server(program, words(SWEEP + "--out shared.csv" + cluster))) {
          Path shared = folder.resolve("shared.csv");
          sweep.await(() -> shared.toFile().length() > 100_000);
          dying.kill();
          assertThat(Files.size(shared)).isLessThan(Files.size(folder.resolve("one.csv")));
          sweep.awaiting("wrote shared.csv");
          assertThat(sweep.output()).doesNotContain("take part");
          assertThat(shared).hasSameBinaryContentAs(folder.resolve("one.csv"));
        }
      }
      assertThat(staying.process().isAlive()).isTrue();
    }
  }
}
