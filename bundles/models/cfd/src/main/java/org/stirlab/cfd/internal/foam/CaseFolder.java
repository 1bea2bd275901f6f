package org.stirlab.cfd.internal.foam;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;

/**
 * The temporary folder of one case, and the programs that run in it. A small process, the keeper,
 * ends the program and removes the folder when its input closes. That happens however Stirlab ends,
 * even by a signal that it cannot catch.
 */
public final class CaseFolder implements AutoCloseable {
  public static final String DIVERGED =
      "the flow diverged; try another refinement, or a milder point";

  /** Each line of input is the id of the running program, or empty once that has ended. */
  private static final String KEEPER =
      """
      trap '' HUP INT TERM
      while read -r line; do program=$line; done
      if [ -n "$program" ]; then kill -KILL "$program"; sleep 1; fi
      rm -rf -- "$1"
      """;

  /** Takes a process out of reach of the signals that are sent to Stirlab's whole group. */
  private static final Path OWN_SESSION = Path.of("/usr/bin/setsid");

  private final Path path;
  private final Path programs;
  private final Store store;
  private final String key;
  private final Progress progress;
  private final Process keeper;

  /** Looks at a running program's output. */
  public interface Watcher {
    /** Whether the program has done enough, and can be stopped. */
    boolean isSatisfied() throws SolveException, IOException;
  }

  CaseFolder(Path temporary, Path programs, Store store, String key, Progress progress)
      throws IOException {
    this.programs = programs;
    this.store = store;
    this.key = key;
    this.progress = progress;
    // OpenFOAM aborts in a folder whose path has a space or a quote.
    boolean plain = temporary.toRealPath().toString().matches("[\\w/.+-]+");
    path =
        Files.createTempDirectory(plain ? temporary : Path.of("/tmp"), "stirlab-case-")
            .toRealPath();
    try {
      keeper =
          detached("/bin/sh", "-c", KEEPER, "keeper", path.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      Files.delete(path);
      throw e;
    }
  }

  private static ProcessBuilder detached(String... words) {
    List<String> command = new ArrayList<>(List.of(words));
    if (Files.isExecutable(OWN_SESSION)) {
      command.add(0, OWN_SESSION.toString());
    }
    return OpenFoam.command(command);
  }

  public Path path() {
    return path;
  }

  /** Runs a program to its end. */
  public void run(String program) throws SolveException, IOException {
    run(program, () -> false);
  }

  /**
   * Runs a program until it ends or the watcher is satisfied.
   *
   * @return whether the watcher is satisfied
   */
  public boolean run(String program, Watcher watcher) throws SolveException, IOException {
    Process process =
        detached(programs.resolve(program).toString())
            .directory(path.toFile())
            .redirectOutput(log(program).toFile())
            .start();
    try {
      tellKeeper(Long.toString(process.pid()));
      boolean ended = false;
      while (!ended) {
        ended = process.waitFor(OpenFoam.POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        progress.checkpoint();
        if (watcher.isSatisfied()) {
          return true;
        }
      }
      if (process.exitValue() != 0) {
        throw failure(program, fault(program, process.exitValue()));
      }
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.destroyForcibly().onExit().join();
      tellKeeper("");
    }
  }

  private void tellKeeper(String line) throws IOException {
    keeper.getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
    keeper.getOutputStream().flush();
  }

  private Path log(String program) {
    return path.resolve("log." + program);
  }

  private String fault(String program, int status) throws IOException {
    try (Stream<String> lines = Files.lines(log(program), StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(
              line ->
                  line.matches(
                      ".*(sigFpe::sigHandler|Negative initial temperature|Maximum number of iterations exceeded|residual = -?nan).*"))
          ? DIVERGED
          : "OpenFOAM's " + program + " failed with status " + status;
    }
  }

  /** A failure whose message names a lasting copy of the program's log. */
  public SolveException failure(String program, String fault) throws IOException {
    return new SolveException(fault + ". The log is " + store.keepLog(key, log(program)));
  }

  @Override
  public void close() throws IOException {
    keeper.getOutputStream().close();
    keeper.onExit().join();
  }
}
