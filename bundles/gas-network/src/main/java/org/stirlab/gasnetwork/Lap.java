package org.stirlab.gasnetwork;

import org.stirlab.numerics.Periodic;

/** Samples of one cycle. It is reused from cycle to cycle, and never grows. */
@SuppressWarnings("EnumOrdinal") // Arrays in place of maps, which would box every number.
final class Lap {
  private static final Probe[] PROBES = Probe.values();
  private static final int SAMPLES_PER_PERIOD = 500;
  private static final int CAPACITY = (int) (Simulation.LONGEST_LAP * SAMPLES_PER_PERIOD) + 4;

  private final double[][] samples = new double[PROBES.length][CAPACITY];
  private final double[] times = samples[Probe.TIME.ordinal()];
  private int count;
  private double spacing;
  private double initialEnergy;
  private double initialVolume;
  private double initialMass;

  void begin(State state, double period) {
    count = 0;
    spacing = period / SAMPLES_PER_PERIOD;
    initialEnergy = state.storedEnergy();
    initialVolume = state.movingVolume();
    initialMass = state.gasMass();
    record(state);
  }

  /** Records the state if a sample is due. */
  void offer(State state) {
    if (state.time - times[count - 1] >= spacing) {
      record(state);
    }
  }

  void end(State state) {
    if (state.time > times[count - 1]) {
      record(state);
    }
  }

  private void record(State state) {
    count = Math.min(count + 1, CAPACITY);
    for (Probe probe : PROBES) {
      samples[probe.ordinal()][count - 1] = probe.read(state);
    }
  }

  double start() {
    return times[0];
  }

  double duration() {
    return times[count - 1] - times[0];
  }

  double initialEnergy() {
    return initialEnergy;
  }

  double initialVolume() {
    return initialVolume;
  }

  double initialMass() {
    return initialMass;
  }

  double lowest(Probe probe) {
    return -extreme(probe, -1);
  }

  double highest(Probe probe) {
    return extreme(probe, 1);
  }

  private double extreme(Probe probe, int sign) {
    double[] values = samples[probe.ordinal()];
    double extreme = sign * values[0];
    for (int index = 1; index < count; index++) {
      extreme = Math.max(extreme, sign * values[index]);
    }
    return extreme;
  }

  /** Half the stroke. */
  double amplitude(Probe probe) {
    return (highest(probe) - lowest(probe)) / 2;
  }

  /** The probe at equal steps through the cycle, first point not repeated. */
  double[] resample(Probe probe, int points) {
    double[] values = samples[probe.ordinal()];
    double[] even = new double[points];
    int after = 1;
    for (int point = 0; point < points; point++) {
      double time = times[0] + duration() * point / points;
      while (times[after] < time) {
        after++;
      }
      double share = (time - times[after - 1]) / (times[after] - times[after - 1]);
      even[point] = values[after - 1] + share * (values[after] - values[after - 1]);
    }
    return even;
  }

  /** By how much the probe's first harmonic leads the start of the cycle, in radians. */
  double phase(Probe probe) {
    return Periodic.phase(resample(probe, 72));
  }
}
