package org.stirlab.gasnetwork;

import static org.stirlab.gasnetwork.State.PISTON;

import java.util.function.Consumer;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;

/**
 * Marches a scheme cycle by cycle, and makes its steps end on every impact. A cycle of free pistons
 * ends when the piston turns at its outer end; any other ends after its period.
 */
final class Simulation {
  /** In expected periods: a piston that has not turned by then is not oscillating. */
  static final double LONGEST_LAP = 3;

  private static final double SHORTEST_LAP = 0.3;

  /** No step toward an impact is cut to less than this share of a full one. */
  private static final double SHORTEST_STEP = 0.02;

  private static final int STEPS_BETWEEN_CHECKS = 256;

  final Machine machine;
  final Lap lap = new Lap();

  private final Scheme scheme;
  private final Progress progress;
  private boolean timed;
  private double period;
  private int laps;
  private long steps;
  private boolean turned;
  private double startPosition;
  private double innermost;
  private double acceleration;
  private Consumer<State> observer = state -> {};

  /** The period is a first guess, unless the motion has its own. */
  Simulation(Machine machine, Scheme scheme, double period, Progress progress) {
    this.machine = machine;
    this.scheme = scheme;
    this.progress = progress;
    timed = machine.motion.period().isPresent();
    this.period = machine.motion.period().orElse(period);
    machine.surroundings.tuning[Surroundings.RATE] = 2 * Math.PI / this.period;
  }

  /** The newest state. It may be changed between cycles. */
  State state() {
    return scheme.state();
  }

  double period() {
    return period;
  }

  /** Over the cycle so far; a leaking seal makes it differ from the mass at any one instant. */
  double meanGasMass() {
    return lap.initialMass() - state().total(Total.ABSENT_GAS) / lap.duration();
  }

  /** The number of cycles completed. */
  int laps() {
    return laps;
  }

  /** Whether the last cycle was an oscillation, and did not merely run out of time. */
  boolean turned() {
    return turned;
  }

  /** Shows the state after every step to an observer, in place of any earlier one. */
  void observe(Consumer<State> newObserver) {
    observer = newObserver;
  }

  /** Tells the scheme that the surroundings have jumped in mid-cycle. */
  void disturb() {
    scheme.restart();
  }

  /** From now on the piston's turns end the cycles, even if a motor is running. */
  void followPiston() {
    timed = false;
  }

  /** Runs one whole cycle. */
  void runLap() throws SolveException {
    beginLap();
    advance(Double.POSITIVE_INFINITY);
  }

  void beginLap() {
    State state = state();
    state.clearTotals();
    scheme.restart();
    machine.beginLap();
    lap.begin(state, period);
    startPosition = state.position[PISTON];
    innermost = startPosition;
    acceleration = 0;
    turned = false;
  }

  /** Marches to the end of the cycle or to a time, and returns whether the cycle came first. */
  boolean advance(double until) throws SolveException {
    double deadline = lap.start() + (timed ? period : LONGEST_LAP * period);
    double end = Math.min(until, deadline);
    double slack = 1e-9 * period;
    while (!turned && state().time < end - slack) {
      step(end - state().time);
      lap.offer(state());
      observer.accept(state());
      if (++steps % STEPS_BETWEEN_CHECKS == 0) {
        check();
      }
    }
    check();
    lap.end(state());
    if (!turned && state().time < deadline - slack) {
      return false;
    }
    if (turned) {
      period = lap.duration();
    }
    turned |= timed;
    laps++;
    return true;
  }

  private void step(double longest) throws SolveException {
    State state = state();
    double full = scheme.stepFor(period);
    double step =
        Math.min(
            Math.min(full, longest),
            Math.max(machine.motion.timeToImpact(state), SHORTEST_STEP * full));
    double speed = state.velocity[PISTON];
    boolean returning = !timed && speed > 0 && hasSwung(state);
    boolean turning = returning && speed + acceleration * step <= 0;
    if (turning) {
      step = Math.max(-speed / acceleration, 1e-3 * step);
    }
    scheme.advance(step);
    double newSpeed = state().velocity[PISTON];
    acceleration = (newSpeed - speed) / step;
    innermost = Math.min(innermost, state().position[PISTON]);
    turned = turning || (returning && newSpeed <= 0);
  }

  /** Keeps a ripple, or a pause at the inner stop, from ending the cycle. */
  private boolean hasSwung(State state) {
    return state.time - lap.start() > SHORTEST_LAP * period
        && state.position[PISTON] - innermost > (startPosition - innermost) / 4;
  }

  private void check() throws SolveException {
    progress.checkpoint();
    if (!state().isPhysical()) {
      throw new SolveException(
          "the gas solution went unstable in cycle " + (laps + 1) + "; " + scheme.remedy());
    }
  }
}
