package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.Optional;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.PeriodicSearch;

/**
 * Runs cycles for the {@link PeriodicSearch}. Each is followed by corrections to the matrix, the
 * solid nodes and the gas charge. The search can also land on a cycle that no engine would stay in,
 * so a free-piston cycle is disturbed once and must recover; failing that, the engine is simply
 * marched.
 */
final class Settling implements PeriodicSearch.Cycles {
  enum Outcome {
    PERIODIC,
    STOPPED,
    IRREGULAR
  }

  private static final int DEPTH = 12;
  private static final int PLAIN_LAPS = 2;
  private static final int MOST_EXTRAPOLATED_LAPS = 100;

  /** The energy balance must close to five times the tolerance. */
  private static final double STORAGE_WEIGHT = 0.2;

  private static final double ROUNDING = 1e-9;
  private static final int TRIAL_LAPS = 8;
  private static final double TRIAL_PUSH = 0.02;

  /** Shares of the travel below which the motion counts as dead, if small motions die or not. */
  private static final double FADED = 0.1;

  private static final double STILL = 1e-3;

  private final Rig rig;
  private final Simulation simulation;
  private final Progress progress;
  private final WarmUp warmUp;
  private final Unknowns unknowns;
  private final State start;
  private final double length;
  private final boolean selfStarting;
  private final boolean timed;
  private double residual = 1;
  private double swing = 1;

  /** {@code selfStarting}: whether small motions of free pistons grow. */
  Settling(Rig rig, Simulation simulation, boolean selfStarting, Progress progress) {
    this.rig = rig;
    this.simulation = simulation;
    this.selfStarting = selfStarting;
    this.progress = progress;
    timed = rig.machine.motion.period().isPresent();
    length = rig.bodies.map(bodies -> Math.min(bodies.travel[0], bodies.travel[1])).orElse(1.0);
    warmUp = new WarmUp(rig.machine, rig.coolant);
    unknowns = new Unknowns(rig.machine, simulation.state(), simulation.period(), length);
    start = new State(rig.machine.grid);
  }

  /** The change in the last cycle. */
  double residual() {
    return residual;
  }

  /** Leaves the simulation at the end of the last cycle that it ran. */
  Outcome run() throws SolveException {
    int most = rig.options.mostCycles();
    if (rig.bodies.isEmpty()) {
      return extrapolate(most);
    }
    Outcome outcome = extrapolate(Math.min(most / 2, MOST_EXTRAPOLATED_LAPS));
    if (outcome == Outcome.STOPPED || (outcome == Outcome.PERIODIC && recovers())) {
      return outcome;
    }
    return march(most - most / 4);
  }

  /** The cycles that a result is made from, and their audit if the circuit asks for one. */
  record Sample(Tally tally, Optional<Audit> audit) {}

  /** The periodic cycle, which an audit must watch again. */
  Sample periodic() throws SolveException {
    if (!rig.machine.grid.physics.audited()) {
      return new Sample(Tally.of(simulation), Optional.empty());
    }
    unknowns.unpack(unknowns.pack(start), simulation.state());
    return watch(1);
  }

  /** Goes on for a quarter of the allowed cycles, untouched, after an irregular outcome. */
  Sample average() throws SolveException {
    // The piston may not have locked to a motor. Its first cycle then starts in mid-swing.
    simulation.followPiston();
    runLap();
    return watch(rig.options.mostCycles() / 4);
  }

  private Sample watch(int laps) throws SolveException {
    Optional<Audit> audit =
        rig.machine.grid.physics.audited()
            ? Optional.of(new Audit(rig.machine, simulation.state()))
            : Optional.empty();
    audit.ifPresent(simulation::observe);
    Tally tally = new Tally();
    for (int lap = 0; lap < laps; lap++) {
      runLap();
      tally.add(simulation);
    }
    return new Sample(tally, audit);
  }

  private Outcome extrapolate(int laps) throws SolveException {
    if (!PeriodicSearch.find(this, unknowns.pack(simulation.state()), DEPTH, laps)) {
      return Outcome.IRREGULAR;
    }
    return hasStopped() ? Outcome.STOPPED : Outcome.PERIODIC;
  }

  @Override
  public PeriodicSearch.Verdict run(double[] guess, double[] image) throws SolveException {
    // The first cycle starts from a guess, and says little about the matrix.
    System.arraycopy(lapFrom(guess, simulation.laps() == 0 ? 0 : 1), 0, image, 0, image.length);
    if (hasStopped() || (residual < rig.options.tolerance() && simulation.laps() > 1)) {
      return PeriodicSearch.Verdict.DONE;
    }
    return simulation.laps() > PLAIN_LAPS && simulation.turned()
        ? PeriodicSearch.Verdict.LEAP
        : PeriodicSearch.Verdict.FOLLOW;
  }

  @Override
  public double restraint(double[] guess, double[] image, double[] next) {
    // Far back against the way that the engine is going lies rest, or a cycle that it would leave.
    boolean back = unknowns.bodiesProduct(guess, image, next) < 0;
    if (!timed && back && unknowns.distance(guess, next, swing) > PeriodicSearch.LONGEST_LEAP) {
      return 0;
    }
    return Math.min(1, PeriodicSearch.LONGEST_LEAP / unknowns.distance(image, next, swing));
  }

  private Outcome march(int lastLap) throws SolveException {
    double[] guess = unknowns.pack(simulation.state());
    while (simulation.laps() < lastLap) {
      // A small share, so that matrix and charge follow the mean of an irregular motion.
      guess = lapFrom(guess, 0.1);
      if (hasStopped()) {
        return Outcome.STOPPED;
      }
      if (residual < rig.options.tolerance() / 4) {
        return Outcome.PERIODIC;
      }
    }
    return Outcome.IRREGULAR;
  }

  /** Whether a push dies away. If it does, the periodic cycle is run once more. */
  private boolean recovers() throws SolveException {
    double[] settled = unknowns.pack(start);
    unknowns.unpack(settled, simulation.state());
    double push = TRIAL_PUSH * swing * length * 2 * Math.PI / simulation.period();
    simulation.state().velocity[State.DISPLACER] += push;
    simulation.state().velocity[State.PISTON] -= push;
    double early = 0;
    double late = 0;
    for (int lap = 0; lap < TRIAL_LAPS; lap++) {
      runLap();
      double[] now = unknowns.pack(simulation.state());
      double departure = unknowns.bodiesProduct(settled, now, now);
      early += lap < TRIAL_LAPS / 2 ? departure : 0;
      late += lap < TRIAL_LAPS / 2 ? 0 : departure;
    }
    // An impact's timing within its step can leave a small, steady offset, which is no growth.
    double slight = TRIAL_PUSH * swing / 4;
    if (late > early && late > slight * slight * TRIAL_LAPS / 2) {
      return false;
    }
    lapFrom(settled, 1);
    return true;
  }

  /**
   * Runs a cycle, and returns where the next one should start.
   *
   * @param share how much of the corrections to matrix, solids and gas charge to make
   */
  private double[] lapFrom(double[] guess, double share) throws SolveException {
    unknowns.unpack(guess, simulation.state());
    start.copy(simulation.state());
    runLap();
    Lap lap = simulation.lap;
    State end = new State(rig.machine.grid);
    end.copy(simulation.state());
    warmUp.skip(start, end, lap.duration(), share);
    Surroundings next = new Surroundings(rig.machine.surroundings);
    rig.machine.tune(next, end, lap.duration());
    double unsettled = rig.machine.grid.hasFreeSolids() ? settleSolids(next, end, share) : 0;

    double meanPressure = end.total(Total.PRESSURE) / lap.duration();
    double meanMass = simulation.meanGasMass();
    double wanted = rig.point.gasMassFor(meanPressure / meanMass) * start.gasMass() / meanMass;

    double mass = end.gasMass() + share * (wanted - end.gasMass());
    end.deriveMasses(next.law);
    end.scaleGas(next.law, mass / end.gasMass());
    next.backPressure += share * (meanPressure * wanted / start.gasMass() - next.backPressure);
    double[] image = unknowns.pack(next, end);
    if (rig.bodies.isPresent()) {
      swing =
          Math.max(
              STILL,
              Math.max(lap.amplitude(Probe.PISTON), lap.amplitude(Probe.DISPLACER)) / length);
    }
    residual =
        Math.max(unknowns.distance(guess, image, swing), STORAGE_WEIGHT * storedShare(unsettled));
    return image;
  }

  /** Moves the solid nodes and their walls, and returns the heat that they gained or lost, in J. */
  private double settleSolids(Surroundings next, State end, double share) {
    Lap lap = simulation.lap;
    double[] before = rig.machine.surroundings.solid;
    Solids solids =
        new Solids(
            rig.machine,
            rig.machine.grid.circuit.links,
            Periodic.times(end.given, 1 / lap.duration()),
            2 * lap.amplitude(Probe.DISPLACER));
    double longest =
        PeriodicSearch.distance(before, solids.temperature) / Math.max(next.hot(), next.cold);
    double taken = share * Math.min(1, PeriodicSearch.LONGEST_LEAP / longest);
    Arrays.setAll(
        next.solid, node -> before[node] + taken * (solids.temperature[node] - before[node]));
    warmUp.follow(end, before, next.solid);
    rig.machine.linings.spread(next.solid, end);
    return solids.imbalance * lap.duration();
  }

  /**
   * The heat that the last cycle left in gas, matrix and solids, as a share of what it exchanged.
   */
  private double storedShare(double inSolids) {
    State end = simulation.state();
    double exchanged = Arrays.stream(end.given).map(Math::abs).sum();
    return (Math.abs(end.storedEnergy() - start.storedEnergy()) + inSolids)
        / (exchanged + ROUNDING * end.storedEnergy());
  }

  private void runLap() throws SolveException {
    simulation.runLap();
    if (rig.options.mode() == Options.Mode.PERIODIC) {
      // The number of cycles is not known ahead; most searches take a few dozen.
      progress.report(1 - Math.exp(-simulation.laps() / 25.0));
    }
  }

  private boolean hasStopped() {
    return !timed && swing <= (selfStarting ? STILL : FADED);
  }
}
