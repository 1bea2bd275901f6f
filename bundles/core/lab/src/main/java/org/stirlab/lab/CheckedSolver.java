package org.stirlab.lab;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Laws;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;

/** Lets no cycle through that breaks the laws of thermodynamics, and no plugin run for ever. */
final class CheckedSolver implements Solver {
  private final Solver solver;
  private final boolean timed;

  CheckedSolver(Solver solver, boolean timed) {
    this.solver = solver;
    this.timed = timed;
  }

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    progress.checkpoint();
    Cycle cycle =
        requireNonNull(
            timed
                ? Deadline.keep(limited -> solver.solve(point, limited), progress)
                : solver.solve(point, progress),
            "the solver returned null");
    Optional<String> breach = Laws.breach(cycle, point);
    if (breach.isPresent()) {
      throw new SolveException(breach.get());
    }
    return cycle;
  }
}
