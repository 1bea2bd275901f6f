package org.stirlab.cfd.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stirlab.cfd.internal.engine.Surface.Part;
import org.stirlab.cfd.internal.foam.BlockMesh;
import org.stirlab.cfd.internal.foam.Output;
import org.stirlab.cfd.internal.foam.Readings;

/**
 * The whole cycles of a run. Steps count from the start, and cycles from 1. Heat is positive into
 * the gas, and every figure is the whole engine's.
 */
record History(MovingCase setup, Readings readings) {
  private static final String MASS = "mass of ";
  private static final String PRESSURE_VOLUME = "pV of ";
  private static final String HEAT = "heat of ";
  private static final String WEIGHTED_HEAT = "weighted heat";

  /** Takes the first cycles from a case that has run at least that far. */
  static History read(MovingCase setup, Path folder, int cycles) throws IOException {
    int steps = cycles * setup.steps();
    Readings readings = new Readings();
    for (Zone zone : setup.vessel().zones()) {
      List<double[]> rows = Output.rows(folder, zone.name());
      double[] mass = add(new double[steps + 1], rows, 1);
      double[] pressureVolume = add(new double[steps + 1], rows, 2);
      mass[0] = setup.mass() * zone.volume(0) / setup.vessel().volume(0);
      pressureVolume[0] = setup.pressure() * zone.volume(0);
      readings.put(MASS + zone.name(), mass).put(PRESSURE_VOLUME + zone.name(), pressureVolume);
    }
    for (Part part : Part.values()) {
      readings.put(HEAT + part.key, new double[steps + 1]);
    }
    readings.put(WEIGHTED_HEAT, new double[steps + 1]);
    for (Surface wall : setup.heatedSurfaces()) {
      add(readings.get(HEAT + wall.part().key), Output.rows(folder, wall.patch()), 1);
      if (wall.isHeld()) {
        add(
            readings.get(WEIGHTED_HEAT),
            Output.rows(folder, wall.patch() + MovingCase.WEIGHTED),
            1);
      }
    }
    return new History(setup, readings);
  }

  private static double[] add(double[] sums, List<double[]> rows, int column) {
    for (int step = 1; step < sums.length; step++) {
      sums[step] += BlockMesh.WEDGES * rows.get(step - 1)[column];
    }
    return sums;
  }

  int cycles() {
    return (readings.get(WEIGHTED_HEAT).length - 1) / setup.steps();
  }

  private double total(String quantity, int step) {
    return setup.vessel().zones().stream()
        .mapToDouble(zone -> readings.get(quantity + zone.name())[step])
        .sum();
  }

  double volume(int step) {
    return setup.vessel().volume(setup.angle(step));
  }

  /** The mean over the volume. */
  double pressure(int step) {
    return total(PRESSURE_VOLUME, step) / volume(step);
  }

  /** The mean over the zone's mass, with which {@code p = m R / Σ(V/T)} holds. */
  double temperature(Zone zone, int step) {
    return readings.get(PRESSURE_VOLUME + zone.name())[step]
        / (readings.get(MASS + zone.name())[step] * setup.fluid().gasConstant());
  }

  double mass(Zone zone, int step) {
    return readings.get(MASS + zone.name())[step];
  }

  /** In W. */
  double heatFlow(Part part, int step) {
    return readings.get(HEAT + part.key)[step];
  }

  /** The largest departure from the charge, as a share of it. */
  double massDrift() {
    return IntStream.rangeClosed(1, cycles() * setup.steps())
        .mapToDouble(step -> Math.abs(total(MASS, step) / setup.mass() - 1))
        .max()
        .orElseThrow();
  }

  /** A quantity through a cycle, from the angle zero, whose value is that at the cycle's end. */
  double[] through(int cycle, IntToDoubleFunction quantity) {
    return IntStream.range(0, setup.steps())
        .mapToDouble(place -> quantity.applyAsDouble(step(cycle, place)))
        .toArray();
  }

  /** The step of a cycle that ends this many steps after the angle zero. */
  int step(int cycle, int place) {
    return place == 0 ? cycle * setup.steps() : (cycle - 1) * setup.steps() + place;
  }

  private double sum(int cycle, IntToDoubleFunction quantity) {
    return Arrays.stream(through(cycle, quantity)).sum();
  }

  double work(int cycle) {
    return sum(
        cycle,
        step -> (pressure(step) + pressure(step - 1)) / 2 * (volume(step) - volume(step - 1)));
  }

  /** In J. */
  double heat(Part part, int cycle) {
    return setup.timeStep() * sum(cycle, step -> heatFlow(part, step));
  }

  /** The held walls' heat times the temperature at which it passes, in J K. */
  double weightedHeat(int cycle) {
    return setup.timeStep() * sum(cycle, step -> readings.get(WEIGHTED_HEAT)[step]);
  }

  /** The rise of the gas's internal energy. */
  double energyGain(int cycle) {
    double rise =
        total(PRESSURE_VOLUME, cycle * setup.steps())
            - total(PRESSURE_VOLUME, (cycle - 1) * setup.steps());
    return rise * setup.fluid().isochoricHeat() / setup.fluid().gasConstant();
  }

  /** What the first law leaves over, in J: an error of the discrete equations. */
  double imbalance(int cycle) {
    return Arrays.stream(Part.values()).mapToDouble(part -> heat(part, cycle)).sum()
        - work(cycle)
        - energyGain(cycle);
  }
}
