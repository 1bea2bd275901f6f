package org.stirlab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.cfd.internal.engine.CfdModel;
import org.stirlab.cfd.internal.foam.OpenFoam;
import org.stirlab.cfd.internal.foam.Output;
import org.stirlab.files.EngineFile;
import org.stirlab.testing.Examples;

/**
 * The CPU time in which the example settles, against the bare solver on the same case for the 12
 * cycles that it takes by hand. Each runs once, outside JMH, since the time is another process's.
 */
@Ratio(
    name = "`cfd` settles `ltd-gamma` / 12 cycles of the bare solver, in CPU time",
    of = "",
    to = "",
    atMost = 1.2)
final class CfdBenchmark {
  private static final int BARE_CYCLES = 12;
  private static final double MILLISECONDS_PER_TICK = 10;

  private CfdBenchmark() {}

  static String row() throws Exception {
    Path cache = Files.createTempDirectory("stirlab-benchmark");
    try {
      OpenFoam openFoam = OpenFoam.caching(cache);
      return openFoam.isUsable() ? measure(openFoam, cache) : "| `cfd` | needs OpenFOAM | | | |";
    } finally {
      Output.remove(cache);
    }
  }

  private static String measure(OpenFoam openFoam, Path cache) throws Exception {
    EngineFile file = Examples.engine("ltd-gamma");
    CfdModel model = new CfdModel();
    Settings settings =
        Settings.builder(model.descriptor())
            .set(CfdModel.KEEP_CASE, true)
            .set(CfdModel.CYCLES, BARE_CYCLES)
            .build();
    double start = processorMilliseconds();
    model.prepare(file.engine(), settings, openFoam).solve(file.point(), Progress.NONE);
    double settled = processorMilliseconds();
    ProcessBuilder bare =
        new ProcessBuilder("rhoPimpleFoam")
            .directory(requireNonNull(cache.resolve("cases").toFile().listFiles())[0])
            .redirectOutput(cache.resolve("log").toFile());
    bare.environment().put("WM_PROJECT_DIR", "/usr/share/openfoam");
    if (bare.start().waitFor() != 0) {
      throw new IllegalStateException("the bare solver failed");
    }
    return Targets.row(
        CfdBenchmark.class.getAnnotation(Ratio.class),
        settled - start,
        processorMilliseconds() - settled);
  }

  /** The user and system time of this process and of its children that have ended, on Linux. */
  private static double processorMilliseconds() throws IOException {
    String[] fields =
        Files.readString(Path.of("/proc/self/stat")).replaceAll(".*\\) ", "").split(" ");
    double ticks = 0;
    for (int field = 11; field <= 14; field++) {
      ticks += Long.parseLong(fields[field]);
    }
    return MILLISECONDS_PER_TICK * ticks;
  }
}
