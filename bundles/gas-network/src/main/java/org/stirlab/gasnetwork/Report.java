package org.stirlab.gasnetwork;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.Laws;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;

/** Turns what a simulation found into a result. */
final class Report {
  static final Dimension HERTZ = Dimension.SPEED.shownIn("Hz");

  private static final int TRACE_POINTS = 180;

  /** Above this, the gas's own kinetic energy and momentum flux would matter. */
  private static final double HIGHEST_MACH = 0.3;

  /** Above this share of the heat in, the steps are too coarse for the motion. */
  private static final double GREATEST_IMBALANCE = 0.005;

  private static final List<Probe> SPACES =
      List.of(
          Probe.COMPRESSION_VOLUME,
          Probe.COMPRESSION_TEMPERATURE,
          Probe.EXPANSION_VOLUME,
          Probe.EXPANSION_TEMPERATURE,
          Probe.EXPANSION_PRESSURE);

  private static final List<Probe> POWER_CYLINDER =
      List.of(Probe.COMPRESSION_PRESSURE, Probe.POWER_VOLUME, Probe.POWER_TEMPERATURE);

  private final Engine engine;
  private final Rig rig;
  private final Grid grid;
  private final Surroundings surroundings;
  private final Map<Probe, double[]> samples = new EnumMap<>(Probe.class);
  private final List<String> rangeWarnings = new ArrayList<>();
  private double[] walls = {};
  private int laps;

  Report(Rig rig) {
    engine = rig.machine.grid.engine;
    this.rig = rig;
    grid = rig.machine.grid;
    surroundings = rig.machine.surroundings;
  }

  /** Keeps what the trace and the warnings need of the cycle that has just ended. */
  void remember(Simulation simulation) {
    for (Probe probe : Probe.values()) {
      samples.put(probe, simulation.lap.resample(probe, TRACE_POINTS));
    }
    walls = simulation.state().wall.clone();
    laps = simulation.laps();
    rangeWarnings.clear();
    Transfer transfer = rig.machine.transfer;
    for (int index = 0; index < grid.sections.length; index++) {
      Section section = grid.sections[index];
      section
          .passage
          .rangeWarning(transfer.peakReynolds[index])
          .ifPresent(warning -> rangeWarnings.add(section.name + ": " + warning));
      double sound =
          Math.sqrt(
              grid.gas.gamma() * grid.gas.constant() * simulation.state().wall[section.end - 1]);
      if (transfer.peakVolumeFlow[index] > HIGHEST_MACH * sound * section.passage.flowArea()) {
        rangeWarnings.add(
            section.name
                + ": the gas passes Mach 0.3, beyond which the model understates its losses");
      }
    }
  }

  /** The periodic state, or the average of an irregular motion. */
  Cycle.Builder settled(Settling.Sample sample) throws SolveException {
    Tally tally = sample.tally();
    // An irregular motion leaves the matrix warmer or colder than it found it.
    double stored = tally.laps() > 1 ? tally.storing() : 0;
    Cycle.Builder cycle = running(sample, tally, stored);
    double spent =
        rig.bodies.isPresent()
            ? tally.mean(Total.LOAD)
                + tally.mean(Total.DRAG)
                + tally.stops()
                + tally.inBuffers()
                - tally.mean(Total.MOTOR)
            : tally.mean(Total.WORK);
    Solids solids = tally.solids(rig.machine);
    double heatIn = solids.heatIn() - solids.straightThrough();
    double heatOut = solids.heatOut() - solids.straightThrough();
    double turnover = Math.max(Math.abs(heatIn), Math.abs(heatOut));
    double imbalance = turnover > 0 ? (heatIn - heatOut - spent - stored) / turnover : 0;
    if (Math.abs(imbalance) > GREATEST_IMBALANCE) {

      Optional<String> breach = Laws.firstLawBreach(cycle.build());
      if (breach.isPresent()) {
        throw new SolveException("the cycle " + breach.get() + "; " + remedy());
      }
      cycle.warning("Energy closes no better than 0.5 %: " + remedy() + ".");
    }
    return cycle.value("energy-imbalance", Dimension.FRACTION, imbalance);
  }

  private String remedy() {
    return "raise "
        + rig.options.key(Options.STEPS)
        + ", or lower "
        + rig.options.key(Options.TOLERANCE);
  }

  /**
   * @param sample the cycles whose means are reported
   * @param whole every cycle of the run, for what must not go unmentioned
   * @param stored what gas and matrix gain, in W, which counts as heat out
   */
  Cycle.Builder running(Settling.Sample sample, Tally whole, double stored) throws SolveException {
    Tally tally = sample.tally();
    double indicated = tally.mean(Total.WORK);
    double pressure = tally.mean(Total.PRESSURE);
    Solids solids = tally.solids(rig.machine);
    Cycle.Builder cycle =
        Cycle.builder().heatIn(solids.heatIn()).heatOut(solids.heatOut() + stored).trace(trace());
    cycle
        .gasMass(tally.gasMass.getMean())
        .pressure(pressure, tally.pressure.getMin(), tally.pressure.getMax());
    heatLoss(cycle, "regenerator", tally.mean(Total.REGENERATOR));
    addBypasses(cycle, solids);
    double forced = 0;
    if (sample.audit().isPresent()) {
      Audit audit = sample.audit().get();
      Readings.addPressures(
          cycle, audit, tally.frequency(), sampled(Probe.PRESSURE), sampled(Probe.VOLUME));
      Readings.addTemperatures(cycle, grid, audit, solids);
      new LostWork(rig.machine, audit, tally, solids).addTo(cycle, remedy());
      forced =
          engine.mechanism().forcedFriction(indicated - tally.inBuffers(), audit.forcedPower());
    } else {
      powerLoss(cycle, "pressure-drop", tally.mean(Total.PRESSURE_DROP));
      powerLoss(cycle, "seal-leakage", tally.mean(Total.LEAK_WORK));
    }
    powerLoss(cycle, "gas-springs", tally.mean(Total.GAS_SPRINGS));
    powerLoss(cycle, "forced-friction", forced);
    double output =
        rig.bodies.isPresent()
            ? addFreePistons(cycle, rig.bodies.get(), tally, whole)
            : indicated - tally.inBuffers() - forced;
    Results.power(cycle, engine.mechanism(), output, tally.frequency(), pressure);
    cycle.indicatedPower(indicated);
    grid.circuit.caveats.forEach(cycle::warning);
    rig.coolant.ifPresent(coolant -> addCoolant(cycle, coolant));
    if (rig.machine.motion instanceof CrankMotion crank && crank.padding() > 0) {
      cycle.warning(
          "The model cannot empty a cylinder, so it added "
              + Units.format(crank.padding(), Dimension.VOLUME)
              + " of clearance.");
    }
    rangeWarnings.forEach(cycle::warning);
    gasWarnings(cycle, tally.pressure.getMax());
    return cycle
        .value("cycles", Dimension.NUMBER, laps)
        .value("mass-drift", Dimension.NUMBER, whole.massDrift());
  }

  private static void addBypasses(Cycle.Builder cycle, Solids solids) {
    for (int index = 0; index < solids.flow.length; index++) {
      double heat = solids.flow[index];
      solids.links.get(index).bypass().ifPresent(name -> heatLoss(cycle, name, heat));
    }
    if (solids.heatFrom(Circuit.ROOM) != 0) {
      cycle.value(CycleKeys.COOLANT_HEAT, -solids.heatFrom(Circuit.COOLANT));
    }
  }

  private void addCoolant(Cycle.Builder cycle, Coolant coolant) {
    double[] coolerWall = Arrays.copyOfRange(walls, coolant.cooler().first, coolant.cooler().end);
    if (coolant.cooler().passage.coolantResistance() > 0) {
      cycle.value(CycleKeys.COOLER_WALL_TEMPERATURE, Periodic.mean(coolerWall));
    }
    if (rig.options.water().flow().isPresent()) {
      double water = surroundings.cold;
      for (double wall : coolerWall) {
        water = coolant.outlet(water, wall);
      }
      cycle.value("coolant-outlet", Dimension.TEMPERATURE, water);
    }
  }

  /** Returns the power that the load hands on, less what the motor takes. */
  private static double addFreePistons(
      Cycle.Builder cycle, Bodies bodies, Tally tally, Tally whole) {
    double load = tally.mean(Total.LOAD);
    double output = tally.mean(Total.OUTPUT);
    double motor = tally.mean(Total.MOTOR);
    motion(
        cycle,
        load,
        tally.pistonAmplitude.getMean(),
        tally.displacerAmplitude.getMean(),
        tally.lead());
    powerLoss(cycle, "end-stops", tally.stops());
    powerLoss(cycle, "drag", tally.mean(Total.DRAG));
    if (bodies.drive.load().alternator().isPresent()) {
      cycle.value("electric-power", Dimension.POWER, output);
      powerLoss(cycle, "alternator", load - output);
    }
    if (bodies.drive.motor().isPresent()) {
      cycle.value("motor-power", Dimension.POWER, motor);
      // A motor that has to brake the displacer wastes what it takes.
      powerLoss(cycle, "motor", Math.max(0, -motor));
    }
    if (whole.mean(Total.DISPLACER_STOPS) > 0) {
      cycle.warning("The displacer hits its end stops.");
    }
    if (whole.mean(Total.PISTON_STOPS) > 0) {
      cycle.warning("The piston hits its end stops.");
    }
    return output - Math.max(0, motor);
  }

  /** Free pistons that stand still: heat only leaks from the hot end to the cold. */
  Cycle.Builder atRest() {
    State rest = rig.rest();
    Section regenerator = grid.regenerator;
    double throughGas =
        regenerator.axialFactor
            * grid.gas.conductivity((surroundings.hot() + surroundings.cold) / 2);
    double conductance =
        (grid.matrixConductance / (1 + 2 * Grid.CONTACT) + throughGas) / regenerator.count();
    List<Link> links = new ArrayList<>(grid.circuit.links);
    links.add(
        0,
        new Link(
            "regenerator",
            Optional.of("regenerator"),
            regenerator.lining.hot(),
            regenerator.lining.cold(),
            (film, conductivity, stroke) -> conductance));
    Solids solids = new Solids(rig.machine, links, rest.given, 0);
    double pressure = rest.sensedPressure();
    Cycle.Builder cycle =
        Cycle.builder()
            .frequency(0)
            .indicatedPower(0)
            .heatIn(solids.heatIn())
            .heatOut(solids.heatOut());
    cycle.gasMass(rest.gasMass()).pressure(pressure, pressure, pressure);
    motion(cycle, 0, 0, 0, 0);
    addBypasses(cycle, solids);
    gasWarnings(cycle, pressure);
    return cycle;
  }

  private static void motion(
      Cycle.Builder cycle, double load, double piston, double displacer, double lead) {
    cycle
        .value("load-power", Dimension.POWER, load)
        .value("piston-amplitude", Dimension.LENGTH, piston)
        .value("displacer-amplitude", Dimension.LENGTH, displacer)
        .value("phase", Dimension.ANGLE, lead);
  }

  private Trace trace() {
    double[] angles = new double[TRACE_POINTS];

    Arrays.setAll(angles, point -> 2 * Math.PI * point / TRACE_POINTS);
    Trace.Builder trace = Trace.builder(Trace.CYCLE).column(Trace.ANGLE, angles);
    List<Probe> probes = new ArrayList<>(List.of(Probe.VOLUME, Probe.PRESSURE));
    probes.addAll(SPACES);
    if (grid.cylinders.size() == 3) {
      probes.addAll(POWER_CYLINDER);
    }
    if (rig.bodies.isPresent()) {
      probes.addAll(List.of(Probe.PISTON, Probe.DISPLACER));
    }
    probes.forEach(probe -> trace.column(probe.key, probe.dimension, sampled(probe)));
    return trace.build();
  }

  private double[] sampled(Probe probe) {
    return requireNonNull(samples.get(probe));
  }

  private void gasWarnings(Cycle.Builder cycle, double pressure) {
    if (grid.realGas().isEmpty()) {
      Results.gasWarnings(cycle, engine.gas(), rig.point, pressure);
      return;
    }
    for (double wall : new double[] {rig.point.cold(), rig.point.hot()}) {
      grid.realGas().get().rangeWarning(wall, pressure).ifPresent(cycle::warning);
    }
  }

  private static void heatLoss(Cycle.Builder cycle, String name, double power) {
    if (power != 0) {
      cycle.loss(Loss.ofHeat(name, power));
    }
  }

  private static void powerLoss(Cycle.Builder cycle, String name, double power) {
    if (power != 0) {
      cycle.loss(Loss.ofPower(name, power));
    }
  }
}
