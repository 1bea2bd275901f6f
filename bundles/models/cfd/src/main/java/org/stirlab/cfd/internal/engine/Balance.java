package org.stirlab.cfd.internal.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.stirlab.cfd.internal.engine.Surface.Part;

/** Counts each wall's heat to the hot end or the cold end, and judges whether a cycle repeats. */
record Balance(History history, ThermalWalls walls) {
  /** The share of the work, and of either heat, that further cycles may still change. */
  private static final double TOLERANCE = 0.005;

  /** The share of the heat that the gas may still store in a cycle. */
  private static final double STORAGE_TOLERANCE = 0.002;

  /** A work below this share of its loop's bounding box is judged as if it were that large. */
  private static final double THIN_LOOP = 0.05;

  /** Caps the decay that is read from two changes, which may be mere noise. */
  private static final double SLOWEST_DECAY = 0.9;

  /**
   * In J. A wall that is held between the plates' temperatures draws its heat from the two by the
   * rule of the lever, as one that conducts from plate to plate does.
   */
  double heatIn(int cycle) {
    double span = walls.point().hot() - walls.point().cold();
    double held = allHeat(cycle) - skinHeat(cycle);
    double fromHot =
        span > 0
            ? (history.weightedHeat(cycle) - walls.point().cold() * held) / span
            : history.heat(Part.HOT_PLATE, cycle);
    return fromHot + skinHeat(cycle) / 2;
  }

  double heatOut(int cycle) {
    return heatIn(cycle) - allHeat(cycle);
  }

  private double allHeat(int cycle) {
    return Arrays.stream(Part.values()).mapToDouble(part -> history.heat(part, cycle)).sum();
  }

  /**
   * A settled skin should have no net heat. OpenFOAM's lags the gas by a step, and keeps a little
   * in proportion to the step's length. That error is shared by the two ends.
   */
  double skinHeat(int cycle) {
    return walls.skin().isPresent() ? history.heat(Part.DISPLACER, cycle) : 0;
  }

  /** The larger of the two heats, which errors are measured by. */
  double heatScale(int cycle) {
    return Math.max(Math.abs(heatIn(cycle)), Math.abs(heatOut(cycle)));
  }

  /** At most 1 once the last cycle has settled. */
  double unrest() {
    int last = history.cycles();
    double box =
        range(history.through(last, history::pressure))
            * range(history.through(last, history::volume));
    return DoubleStream.of(
            toCome(history::work)
                / (TOLERANCE * Math.max(Math.abs(history.work(last)), THIN_LOOP * box)),
            toCome(this::heatIn) / (TOLERANCE * heatScale(last)),
            toCome(this::heatOut) / (TOLERANCE * heatScale(last)),
            Math.abs(history.energyGain(last)) / (STORAGE_TOLERANCE * heatScale(last)))
        .max()
        .orElseThrow();
  }

  /** The change still to come if the last two start a geometric series, and at least the last. */
  private double toCome(IntToDoubleFunction ofCycle) {
    int last = history.cycles();
    double change = Math.abs(ofCycle.applyAsDouble(last) - ofCycle.applyAsDouble(last - 1));
    double before = Math.abs(ofCycle.applyAsDouble(last - 1) - ofCycle.applyAsDouble(last - 2));
    double decay = change < SLOWEST_DECAY * before ? change / before : SLOWEST_DECAY;
    return change * Math.max(1, decay / (1 - decay));
  }

  private static double range(double[] samples) {
    return Arrays.stream(samples).max().orElseThrow() - Arrays.stream(samples).min().orElseThrow();
  }
}
