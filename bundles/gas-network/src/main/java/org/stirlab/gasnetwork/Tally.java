package org.stirlab.gasnetwork;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.stirlab.numerics.Periodic;

/** Averages over one cycle or many. */
@SuppressWarnings("EnumOrdinal") // Arrays in place of maps, which would box every number.
final class Tally {
  final SummaryStatistics output = new SummaryStatistics();
  final SummaryStatistics pistonAmplitude = new SummaryStatistics();
  final SummaryStatistics displacerAmplitude = new SummaryStatistics();
  final SummaryStatistics gasMass = new SummaryStatistics();
  final SummaryStatistics pressure = new SummaryStatistics();

  private final double[] totals = new double[Total.COUNT];
  private double[] given = {};
  private double duration;
  private int turns;
  private double stored;
  private double massDrift;
  private double leadCosine;
  private double leadSine;

  /** The cycle that the simulation has just run. */
  static Tally of(Simulation simulation) {
    Tally tally = new Tally();
    tally.add(simulation);
    return tally;
  }

  void add(Simulation simulation) {
    State state = simulation.state();
    Lap lap = simulation.lap;
    for (Total total : Total.values()) {
      totals[total.ordinal()] += state.total(total);
    }
    given = Arrays.copyOf(given, state.given.length);
    Arrays.setAll(given, node -> given[node] + state.given[node]);
    duration += lap.duration();
    turns += simulation.turned() ? 1 : 0;
    stored += state.storedEnergy() - lap.initialEnergy();
    stored +=
        simulation.machine.surroundings.backPressure * (state.movingVolume() - lap.initialVolume());
    massDrift += (state.gasMass() + state.leakedGas()) / lap.initialMass() - 1;
    output.addValue(state.total(Total.OUTPUT) / lap.duration());
    pistonAmplitude.addValue(lap.amplitude(Probe.PISTON));
    displacerAmplitude.addValue(lap.amplitude(Probe.DISPLACER));
    gasMass.addValue(simulation.meanGasMass());
    pressure.addValue(lap.lowest(Probe.PRESSURE));
    pressure.addValue(lap.highest(Probe.PRESSURE));

    double lead = lap.phase(Probe.DISPLACER) - lap.phase(Probe.PISTON);
    leadCosine += Math.cos(lead);
    leadSine += Math.sin(lead);
  }

  /** A total per second. */
  double mean(Total total) {
    return totals[total.ordinal()] / duration;
  }

  /** The solid nodes in balance with these cycles. */
  Solids solids(Machine machine) {
    return new Solids(
        machine,
        machine.grid.circuit.links,
        Periodic.times(given, 1 / duration),
        2 * displacerAmplitude.getMean());
  }

  /** The power lost behind the pistons. */
  double inBuffers() {
    return mean(Total.GAS_SPRINGS) + mean(Total.BUFFER_LEAK_WORK);
  }

  /** The power lost at all the end stops. */
  double stops() {
    return mean(Total.DISPLACER_STOPS) + mean(Total.PISTON_STOPS);
  }

  long laps() {
    return output.getN();
  }

  double frequency() {
    return turns / duration;
  }

  /** The heat that went into gas and matrix, and into pushing back the back pressure, in W. */
  double storing() {
    return stored / duration;
  }

  /** The share of the gas that is unaccounted for. */
  double massDrift() {
    return massDrift;
  }

  /** The displacer's lead, in radians. */
  double lead() {
    return Math.atan2(leadSine, leadCosine);
  }
}
