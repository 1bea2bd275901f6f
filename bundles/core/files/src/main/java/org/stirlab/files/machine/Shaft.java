package org.stirlab.files.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.Solver;
import org.stirlab.api.result.Series;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;

/**
 * Like cycles at equal angles on one shaft, and its flywheel. A model solves one cycle; this adds
 * them up.
 *
 * @param ripple the range of the speed in a turn, as a share of its mean, that sizes a flywheel
 * @param inertia that of the flywheel which is fitted, in kg m²
 */
public record Shaft(int cylinders, double ripple, OptionalDouble inertia) {
  private static final int ANGLES = 360;

  /** The results of these dimensions add up over the cycles. */
  private static final List<Dimension> TOTALS =
      List.of(Dimension.POWER, Dimension.ENERGY, Dimension.MASS, Dimension.MASS_FLOW);

  public Solver around(Solver solver) {
    return (point, progress) -> {
      OperatingPoint each =
          point.gasMass().isPresent()
              ? point.withGasMass(point.gasMass().getAsDouble() / cylinders)
              : point;
      Cycle one = solver.solve(each, progress);
      Cycle.Builder all = one.toBuilder(cylinders, TOTALS);
      Optional<double[]> torque = one.trace(Trace.CYCLE).flatMap(trace -> torque(trace, one));
      if (torque.isPresent()) {
        addTorque(all, torque.get(), 2 * Math.PI * one.frequency());
      } else {
        all.warning(
            "This model has no pressure through the cycle, so it gives no torque or flywheel.");
      }
      return all.build();
    };
  }

  /**
   * The sum of each cycle's {@code (p − mean p) dV/dθ}. What the brake power lacks of that is taken
   * off evenly, and the moving masses' own inertia is left out.
   */
  private Optional<double[]> torque(Trace trace, Cycle one) {
    Optional<Series> volume = trace.column(Trace.VOLUME);
    Optional<Series> pressure = trace.column(Trace.PRESSURE);
    if (volume.isEmpty() || pressure.isEmpty()) {
      return Optional.empty();
    }
    int rows = trace.size();
    double mean = mean(pressure.get().toArray());
    double[] own = new double[rows];
    for (int row = 0; row < rows; row++) {
      double growth =
          volume.get().get((row + 1) % rows) - volume.get().get((row + rows - 1) % rows);
      own[row] = (pressure.get().get(row) - mean) * growth * rows / (4 * Math.PI);
    }
    double friction = mean(own) - one.brakePower() / (2 * Math.PI * one.frequency());
    double[] sum = new double[ANGLES];
    for (int angle = 0; angle < ANGLES; angle++) {
      for (int cylinder = 0; cylinder < cylinders; cylinder++) {
        double place = rows * ((double) angle / ANGLES + (double) cylinder / cylinders);
        int row = (int) place;
        sum[angle] +=
            own[row % rows] + (place - row) * (own[(row + 1) % rows] - own[row % rows]) - friction;
      }
    }
    return Optional.of(sum);
  }

  /**
   * A flywheel takes up the swing ΔE of the work through a turn: {@code I = ΔE / (ripple × ω²)}.
   */
  private void addTorque(Cycle.Builder all, double[] torque, double rate) {
    double mean = mean(torque);
    double surplus = 0;
    double least = 0;
    double most = 0;
    double[] angles = new double[ANGLES];
    for (int angle = 0; angle < ANGLES; angle++) {
      angles[angle] = 2 * Math.PI * angle / ANGLES;
      surplus += (torque[angle] - mean) * 2 * Math.PI / ANGLES;
      least = Math.min(least, surplus);
      most = Math.max(most, surplus);
    }
    double needed = (most - least) / (ripple * rate * rate);
    double share = inertia.isPresent() ? needed / inertia.getAsDouble() : 1;
    all.value(CycleKeys.TORQUE_MEAN, mean)
        .value(CycleKeys.TORQUE_MIN, Arrays.stream(torque).min().orElseThrow())
        .value(CycleKeys.TORQUE_MAX, Arrays.stream(torque).max().orElseThrow())
        .value(CycleKeys.FLYWHEEL_INERTIA, needed)
        .value(CycleKeys.SPEED_RIPPLE, share * ripple)
        .value(CycleKeys.LOWEST_SPEED, Math.sqrt(2 * share * ripple) * rate / (2 * Math.PI))
        .trace(
            Trace.builder(Trace.SHAFT)
                .column(Trace.ANGLE, angles)
                .column("torque", Dimension.TORQUE, torque)
                .build());
  }

  private static double mean(double[] samples) {
    return Arrays.stream(samples).average().orElseThrow();
  }
}
