package org.stirlab.gasnetwork;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.stirlab.api.engine.Motor;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** The gas solver with pistons that find their own motion. */
record FreePistonSolver(Bodies bodies, Grid grid, Options options) implements Solver {
  /** The search starts with the wider-swinging body at this share of its travel. */
  private static final double FIRST_SWING = 0.6;

  private static final Dimension RATE = Dimension.of("growth rate", "1/s", "1/s");

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    progress.checkpoint();
    return switch (options.mode()) {
      case PERIODIC -> periodic(point, progress);
      case TRANSIENT -> throughTime(point, progress);
      case STABILITY -> estimate(point);
    };
  }

  private Rig rig(OperatingPoint point, Optional<Motor> motor) throws SolveException {
    return Rig.ofFreePistons(grid, options, point, bodies, motor);
  }

  private Cycle periodic(OperatingPoint point, Progress progress) throws SolveException {
    Rig rig = rig(point, bodies.drivingMotor());
    Stability stability = rig.stability();
    Optional<Stability.Mode> mode = stability.leadingMode();
    Simulation simulation = swinging(rig, stability, mode, progress);
    Settling search = new Settling(rig, simulation, grows(mode), progress);
    Settling.Outcome outcome = search.run();
    Report report = new Report(rig);
    if (outcome == Settling.Outcome.STOPPED) {
      return report.atRest().warning(whyAtRest(point, stability, mode)).build();
    }
    Settling.Sample sample =
        outcome == Settling.Outcome.PERIODIC ? search.periodic() : search.average();
    Tally tally = sample.tally();
    report.remember(simulation);
    Cycle.Builder cycle = report.settled(sample);
    if (outcome == Settling.Outcome.IRREGULAR) {
      cycle
          .value("brake-power-spread", Dimension.POWER, tally.output.getStandardDeviation())
          .value(
              "piston-amplitude-spread",
              Dimension.LENGTH,
              tally.pistonAmplitude.getStandardDeviation())
          .value(
              "displacer-amplitude-spread",
              Dimension.LENGTH,
              tally.displacerAmplitude.getStandardDeviation())
          .warning(
              "The motion does not become periodic: the values are averages over "
                  + tally.laps()
                  + " cycles, and each spread is a standard deviation between cycles.");
    }
    if (!grows(mode) && bodies.drive.motor().isEmpty()) {
      cycle.warning(
          "The engine keeps running once started, but a nudge dies away: it needs a push.");
    }
    return cycle.build();
  }

  private Cycle throughTime(OperatingPoint point, Progress progress) throws SolveException {
    boolean settled = options.experiment().fromPeriodic();
    Rig rig = rig(point, settled ? bodies.drivingMotor() : bodies.drive.motor());
    Stability stability = rig.stability();
    Optional<Stability.Mode> mode = stability.leadingMode();
    Simulation simulation;
    if (settled) {
      simulation = swinging(rig, stability, mode, progress);
      if (new Settling(rig, simulation, grows(mode), progress).run() == Settling.Outcome.STOPPED) {
        throw new SolveException(
            "there is no cycle to start from; set "
                + options.section()
                + ".transient.start to rest. "
                + whyAtRest(point, stability, mode));
      }
    } else {
      double frequency = frequency(stability, mode);
      simulation = rig.simulation(1 / frequency, progress);
      simulation.state().velocity[State.PISTON] = -2 * Math.PI * frequency * options.nudge();
    }
    return new TransientRun(rig, simulation, new Report(rig)).run(progress);
  }

  private Cycle estimate(OperatingPoint point) throws SolveException {
    Rig rig = rig(point, Optional.empty());
    Stability stability = rig.stability();
    Optional<Stability.Mode> mode = stability.leadingMode();
    Cycle.Builder cycle = new Report(rig).atRest();
    mode.ifPresent(
        found ->
            cycle
                .frequency(found.frequency())
                .value("phase", Dimension.ANGLE, found.ratio().getArgument())
                .value("stroke-ratio", Dimension.NUMBER, found.ratio().abs())
                .value("growth-rate", RATE, found.growthRate()));
    startTemperature(point)
        .ifPresent(hot -> cycle.value("start-temperature", Dimension.TEMPERATURE, hot));
    cycle.warning(
        "This is the linear estimate for small motions, which gives no amplitudes or power.");
    return cycle
        .warning(
            grows(mode) && !stability.topples()
                ? "The engine starts from a nudge."
                : whyAtRest(point, stability, mode))
        .build();
  }

  /** A simulation in the middle of a wide swing of the leading mode, with the piston turning. */
  private Simulation swinging(
      Rig rig, Stability stability, Optional<Stability.Mode> mode, Progress progress) {
    double frequency = frequency(stability, mode);
    Simulation simulation = rig.simulation(1 / frequency, progress);
    if (bodies.drivingMotor().isPresent()) {
      return simulation;
    }
    Complex ratio = mode.map(Stability.Mode::ratio).orElse(Complex.I);
    double[] areas = bodies.area[State.COLD];
    double squeeze = ratio.multiply(areas[State.DISPLACER]).add(areas[State.PISTON]).abs();
    double room =
        Math.min(
            bodies.travel[State.DISPLACER] / ratio.abs(),
            bodies.centredVolume[State.COLD] / squeeze);
    double amplitude = FIRST_SWING * Math.min(bodies.travel[State.PISTON], room);
    State state = simulation.state();
    state.position[State.PISTON] = amplitude;
    state.position[State.DISPLACER] = amplitude * ratio.getReal();
    state.velocity[State.DISPLACER] = -2 * Math.PI * frequency * amplitude * ratio.getImaginary();
    rig.fill(state, state.gasMass());
    return simulation;
  }

  private String whyAtRest(
      OperatingPoint point, Stability stability, Optional<Stability.Mode> mode) {
    if (stability.topples()) {
      return "The engine does not run: the gas pushes the displacer off centre harder than its spring returns it. Stiffen the spring, or thin the rod.";
    }
    if (grows(mode)) {
      return "The engine is just too cold to run: a nudge grows at first, then dies away.";
    }
    OptionalDouble start = startTemperature(point);
    if (start.isEmpty()) {
      return "The engine does not start at any hot temperature up to "
          + Units.format(Stability.HOTTEST, Dimension.TEMPERATURE)
          + ": lighten the load, or retune the springs.";
    }
    return start.getAsDouble() > point.hot()
        ? "The engine is too cold to run: it starts at a hot temperature of about "
            + Units.format(start.getAsDouble(), Dimension.TEMPERATURE)
            + "."
        : "The engine does not run: it is out of tune at this hot temperature, though it starts at a lower one.";
  }

  private OptionalDouble startTemperature(OperatingPoint point) {
    return Stability.startTemperature(
        point.cold(), hot -> stability(point.withWalls(hot, point.cold())));
  }

  private Stability stability(OperatingPoint point) {
    try {
      return rig(point, Optional.empty()).stability();
    } catch (SolveException e) {
      throw new IllegalStateException(
          "a gas that was taken at this pressure and cold wall is taken again", e);
    }
  }

  private static boolean grows(Optional<Stability.Mode> mode) {
    return mode.filter(found -> found.growthRate() > 0).isPresent();
  }

  private static double frequency(Stability stability, Optional<Stability.Mode> mode) {
    return mode.map(Stability.Mode::frequency).orElseGet(stability::naturalFrequency);
  }
}
