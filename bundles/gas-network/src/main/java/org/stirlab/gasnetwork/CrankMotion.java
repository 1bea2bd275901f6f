package org.stirlab.gasnetwork;

import java.util.OptionalDouble;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.numerics.Periodic;

/** Volumes that follow a crank at constant speed. */
final class CrankMotion implements Motion {
  /** A cell that empties has no temperature, so it keeps this share of its swept volume. */
  private static final double LEAST_CLEARANCE = 0.005;

  private static final int SAMPLES = 72;

  private final MovingSpace[][] spaces;
  private final double speed;

  /** What each cylinder has beyond its spaces' volume. */
  private final double[] offset;

  private double padding;
  private double meanVolume;

  CrankMotion(Grid grid, double speed) {
    this.speed = speed;
    spaces =
        grid.cylinders.stream()
            .map(cylinder -> cylinder.spaces().toArray(MovingSpace[]::new))
            .toArray(MovingSpace[][]::new);
    offset = grid.cylinders.stream().mapToDouble(cylinder -> -cylinder.withheld()).toArray();
    for (int cylinder = 0; cylinder < spaces.length; cylinder++) {
      double[] volumes = new double[SAMPLES];
      for (int sample = 0; sample < SAMPLES; sample++) {
        volumes[sample] = volume(cylinder, 2 * Math.PI * sample / SAMPLES);
      }
      double least = Periodic.lowest(volumes);
      double added = Math.max(0, LEAST_CLEARANCE * (Periodic.highest(volumes) - least) - least);
      offset[cylinder] += added;
      padding += added;
      meanVolume += Periodic.mean(volumes) + added;
    }
  }

  private double volume(int cylinder, double angle) {
    double sum = offset[cylinder];
    for (MovingSpace space : spaces[cylinder]) {
      sum += space.volume(angle);
    }
    return sum;
  }

  /** The clearance that had to be added, in m³. */
  double padding() {
    return padding;
  }

  @Override
  public void place(State state) {
    double angle = 2 * Math.PI * speed * state.time;
    for (int cylinder = 0; cylinder < spaces.length; cylinder++) {
      state.volume[cylinder] = volume(cylinder, angle);
    }
  }

  @Override
  public double squeeze(State state, int buffer) {
    return state.movingVolume() - meanVolume;
  }

  @Override
  public boolean advance(State base, State next, double step, Response gas) {
    return false;
  }

  @Override
  public double timeToImpact(State state) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public OptionalDouble period() {
    return OptionalDouble.of(1 / speed);
  }
}
