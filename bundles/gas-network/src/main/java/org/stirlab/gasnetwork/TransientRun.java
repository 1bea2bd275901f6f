package org.stirlab.gasnetwork;

import java.util.Optional;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Laws;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;

/** A run through time, perhaps with one step in load or temperature. */
final class TransientRun {
  private static final int FEWEST_ROWS_PER_CYCLE = 8;

  private final Rig rig;
  private final Simulation simulation;
  private final Options.Experiment experiment;
  private final Report report;

  TransientRun(Rig rig, Simulation simulation, Report report) {
    this.rig = rig;
    this.simulation = simulation;
    this.report = report;
    experiment = rig.options.experiment();
  }

  /** The values are those of the last whole cycle. */
  Cycle run(Progress progress) throws SolveException {
    double duration = experiment.duration();
    simulation.state().time = 0;
    History history = new History(rig.bodies.isPresent(), duration, simulation.state(), progress);
    simulation.observe(history);
    simulation.beginLap();
    Tally whole = new Tally();
    Tally last = null;
    double change = Double.POSITIVE_INFINITY;
    // From rest, the way to the piston's first turn is only part of a cycle.
    boolean midSwing = !experiment.fromPeriodic() && rig.machine.motion.period().isEmpty();
    double until = experiment.stepTime().orElse(duration / 2);
    while (true) {
      if (simulation.advance(until)) {
        whole.add(simulation);
        if (midSwing && simulation.state().time < duration) {
          midSwing = false;
          simulation.beginLap();
          continue;
        }
        history.endLap(simulation);
        Tally newest = Tally.of(simulation);
        change =
            last == null ? change : Math.abs(newest.mean(Total.WORK) / last.mean(Total.WORK) - 1);
        last = newest;
        report.remember(simulation);
        simulation.beginLap();
      } else if (until < duration) {
        step();
        until = duration;
      } else {
        break;
      }
    }
    if (last == null) {
      history.endLap(simulation);
      whole.add(simulation);
      last = Tally.of(simulation);
      report.remember(simulation);
    }
    Cycle.Builder cycle =
        report
            .running(new Settling.Sample(last, Optional.empty()), whole, last.storing())
            .value(Laws.HEAT_STORED, Dimension.POWER, last.storing())
            .value(
                Laws.CYCLE_CHANGE,
                Dimension.FRACTION,
                last.frequency() > 0 && change < 1 ? change : 1)
            .trace(history.trace());
    experiment.stepHot().ifPresent(hot -> cycle.value(Laws.FINAL_HOT, Dimension.TEMPERATURE, hot));
    return warn(cycle, last, change, history).build();
  }

  private void step() {
    Surroundings surroundings = rig.machine.surroundings;

    surroundings.loadFactor = experiment.stepLoad().orElse(1);
    surroundings.solid[Circuit.SOURCE] = experiment.stepHot().orElse(surroundings.hot());
    rig.machine.linings.spread(surroundings.solid, simulation.state());
    simulation.disturb();
  }

  private Cycle.Builder warn(Cycle.Builder cycle, Tally last, double change, History history) {
    if (last.frequency() == 0) {
      cycle.warning(
          "The run ended without an oscillation, or before its first one: the values are means over its last stretch.");
    } else if (change > Laws.SETTLED) {
      cycle.warning(
          "The run ended before the engine had settled: the values are those of its last whole cycle.");
    }
    if (FEWEST_ROWS_PER_CYCLE * history.spacing() * last.frequency() > 1) {
      cycle.warning(
          "The time series has too few rows to draw each cycle of so long a run: read its columns of cycle means.");
    }
    return cycle;
  }
}
