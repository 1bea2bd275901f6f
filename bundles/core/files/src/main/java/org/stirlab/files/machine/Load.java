package org.stirlab.files.machine;

import java.util.List;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/**
 * A torque {@code T0 + a × speed + b × speed²} on a crank engine's shaft, in SI, under which the
 * engine finds its own speed.
 */
public record Load(double constant, double perSpeed, double perSquare) {
  /** In Hz: 6 rpm to 30 000 rpm. */
  private static final double SLOWEST = 0.1;

  private static final double FASTEST = 500;

  /** Small enough not to step over the speeds between a leak's loss and friction's. */
  private static final double STRIDE = 1.5;

  private double torque(double speed) {
    return constant + (perSpeed + perSquare * speed) * speed;
  }

  /** A solver that finds the speed for a point that has none. */
  public Solver around(Solver solver) {
    return (point, progress) ->
        point.speed().isPresent()
            ? solver.solve(point, progress)
            : settle(solver, point, progress.silent());
  }

  /**
   * The lowest speed above which the engine slows and below which it gains: where a push takes it.
   */
  private Cycle settle(Solver solver, OperatingPoint point, Progress progress)
      throws SolveException {
    Crossing.Residual surplus =
        speed ->
            solver.solve(point.withSpeed(speed), progress).brakePower() / (2 * Math.PI * speed)
                - torque(speed);
    double best = Double.NEGATIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    boolean pushed = false;
    for (double speed = SLOWEST; speed < FASTEST; speed *= STRIDE) {
      double now;
      try {
        now = surplus.at(speed);
      } catch (SolveException e) {
        // Far beyond its best, an engine that never ran may leave what its model can solve.
        if (last < best && best < 0) {
          break;
        }
        throw new SolveException(
            "at " + Units.format(speed, Dimension.SPEED) + ", " + e.getMessage(), e);
      }
      if (last > 0 && now <= 0) {
        double settled = Crossing.between(surplus, speed / STRIDE, last, speed, now);
        return running(solver.solve(point.withSpeed(settled), progress), pushed);
      }
      pushed |= now <= 0;
      best = Math.max(best, now);
      last = now;
    }
    if (best > 0) {
      throw new SolveException(
          new NotApplicableException(
              "operating.load",
              "by this model the engine runs away past 30 000 rpm; give a load that grows with speed, or use a model with flow friction"));
    }
    return stalled(solver.solve(point.withSpeed(SLOWEST), progress), -best);
  }

  private static Cycle running(Cycle cycle, boolean pushed) {
    Cycle.Builder result = cycle.toBuilder(1, List.of()).value(CycleKeys.SPEED, cycle.frequency());
    // The search's last error must not read as an engine that has to be driven.
    result.brakePower(Math.max(0, cycle.brakePower()));
    return (pushed
            ? result.warning("The engine stalls at low speed, so it must be spun up to start.")
            : result)
        .build();
  }

  /** What it rejects when barely turning stands for the heat that leaks through it at rest. */
  private static Cycle stalled(Cycle slowest, double shortfall) {
    return Cycle.builder()
        .frequency(0)
        .indicatedPower(0)
        .heatIn(Math.max(0, slowest.heatOut()))
        .heatOut(Math.max(0, slowest.heatOut()))
        .value(CycleKeys.SPEED, 0)
        .warning(
            "The engine stalls: at its best speed it lacks "
                + Units.format(shortfall, Dimension.TORQUE)
                + " for this load.")
        .build();
  }
}
