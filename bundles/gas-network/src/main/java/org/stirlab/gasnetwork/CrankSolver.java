package org.stirlab.gasnetwork;

import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Numbers;
import org.stirlab.numerics.Results;

/** The gas solver with prescribed motion. */
record CrankSolver(Grid grid, Options options) implements Solver {
  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    double speed = Results.speed(point);
    Rig rig = Rig.ofCrank(grid, options, point, speed);
    Simulation simulation = rig.simulation(1 / speed, progress);
    Report report = new Report(rig);
    Settling search = new Settling(rig, simulation, false, progress);
    boolean throughTime = options.mode() == Options.Mode.TRANSIENT;
    if (!throughTime || options.experiment().fromPeriodic()) {

      if (search.run() != Settling.Outcome.PERIODIC) {
        throw new SolveException(
            "the cycle still changes by "
                + Numbers.format(search.residual(), 2)
                + " after "
                + simulation.laps()
                + " cycles; raise "
                + options.key(Options.MOST_CYCLES)
                + " or "
                + options.key(Options.STEPS));
      }
    }
    if (throughTime) {
      return new TransientRun(rig, simulation, report).run(progress);
    }
    Settling.Sample sample = search.periodic();
    report.remember(simulation);
    return report.settled(sample).build();
  }
}
