package org.stirlab.cfd.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Numbers;
import org.stirlab.cfd.internal.foam.CaseFolder;
import org.stirlab.cfd.internal.foam.OpenFoam;
import org.stirlab.cfd.internal.foam.Output;
import org.stirlab.cfd.internal.foam.Readings;

/**
 * Runs a case until its cycle repeats. One process runs all the cycles and is watched, since a
 * restart would jolt the pressure.
 */
final class Settling implements OpenFoam.Procedure {
  /** The start from rest spoils the first cycle, and a trend needs two more. */
  static final int FEWEST_CYCLES = 3;

  /** Guessed until two cycles show how fast the run settles. */
  private static final double USUAL_CYCLES = 10;

  /** Looks at the solver's tables this often, so that reading them costs little. */
  private static final long LOOK_NANOSECONDS = 250_000_000;

  private final MovingCase setup;
  private final ToDoubleFunction<History> unrest;
  private final Progress progress;
  private @Nullable History history;
  private int cycles;
  private double latest = Double.POSITIVE_INFINITY;
  private double expected = USUAL_CYCLES;
  private long nextLook = System.nanoTime();

  /**
   * @param unrest how far the last cycle is from repeating; at most 1 once it has settled
   */
  Settling(MovingCase setup, ToDoubleFunction<History> unrest, Progress progress) {
    this.setup = setup;
    this.unrest = unrest;
    this.progress = progress;
  }

  @Override
  public Readings follow(CaseFolder folder) throws SolveException, IOException {
    folder.run("blockMesh");
    folder.run("topoSet");
    boolean settled =
        folder.run(MovingCase.SOLVER, () -> isDue() && hasSettled(folder)) || hasSettled(folder);
    if (!settled || history == null) {
      throw folder.failure(
          MovingCase.SOLVER,
          "the cycle has not settled after %s cycles, and changes %s times as much as it may; raise models.cfd.cycles"
              .formatted(cycles, Numbers.format(latest, 2)));
    }
    removeFields(folder.path(), cycles * setup.steps() + 1, Integer.MAX_VALUE);
    Frames.read(history, folder.path());
    return history.readings();
  }

  private boolean isDue() {
    if (System.nanoTime() - nextLook < 0) {
      return false;
    }
    nextLook = System.nanoTime() + LOOK_NANOSECONDS;
    return true;
  }

  /** Judges each cycle in turn, so that the result does not depend on when this looks. */
  private boolean hasSettled(CaseFolder folder) throws SolveException, IOException {
    int steps = Output.rows(folder.path(), MovingCase.CLOCK).size();
    while (cycles < steps / setup.steps()) {
      cycles++;
      history = History.read(setup, folder.path(), cycles);
      if (!Double.isFinite(history.imbalance(cycles))) {
        throw folder.failure(MovingCase.SOLVER, CaseFolder.DIVERGED);
      }
      removeFields(folder.path(), 1, (cycles - 1) * setup.steps());
      if (cycles >= FEWEST_CYCLES) {
        double now = unrest.applyAsDouble(history);
        if (now <= 1) {
          return true;
        }
        double needed =
            cycles > FEWEST_CYCLES && now < latest
                ? Math.log(now) / Math.log(latest / now)
                : USUAL_CYCLES / 2;
        expected = cycles + Math.ceil(needed);
        latest = now;
      }
    }
    progress.report(
        steps / (Math.min(expected, setup.cycles()) * setup.steps()), "cycle " + (cycles + 1));
    return false;
  }

  private void removeFields(Path folder, int firstStep, int lastStep) throws IOException {
    for (Map.Entry<Double, Path> time : Output.times(folder).entrySet()) {
      long step = Math.round(time.getKey() / setup.timeStep());
      if (step >= firstStep && step <= lastStep) {
        Output.remove(time.getValue());
      }
    }
  }
}
