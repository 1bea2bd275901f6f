package org.stirlab.files.machine;

import java.util.List;
import java.util.OptionalDouble;
import org.stirlab.api.engine.Duty;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Units;

/**
 * A machine that is driven to lift heat. Its model meets the cold temperature at the expansion end.
 *
 * @param load the heat in W for which the temperature reached is wanted
 */
public record Refrigeration(Duty duty, OptionalDouble load) {
  /** In K. No gas or matrix here is described below it. */
  private static final double COLDEST = 20;

  private static final double STRIDE = 0.8;

  public Solver around(Solver solver) {
    return (point, progress) -> {
      Cycle cycle = solver.solve(point.reversed(), progress);
      if (!(cycle.heatIn() > 0 && cycle.brakePower() < 0)) {
        throw new SolveException(
            "the machine lifts no heat at this temperature; raise operating.cold, and let the expansion space lead"
                + (point.hot() > point.cold() ? reach(solver, point, progress) : ""));
      }
      if (load.isEmpty()) {
        return cycle.driven(duty);
      }
      Cycle.Builder result = cycle.toBuilder(1, List.of());
      OptionalDouble reached = temperature(solver, point, load.getAsDouble(), progress.silent());
      if (reached.isPresent()) {
        result.value(CycleKeys.TEMPERATURE_REACHED, reached.getAsDouble());
        // The gas may be out of its range there, and not at the file's own cold temperature.
        OperatingPoint there = point.withWalls(point.hot(), reached.getAsDouble()).reversed();
        solver.solve(there, progress.silent()).driven(duty).warnings().forEach(result::warning);
      } else {
        result.warning(
            "No cold temperature from 20 K up to the warm one balances operating.cooling-load.");
      }
      return result.build().driven(duty);
    };
  }

  private static String reach(Solver solver, OperatingPoint point, Progress progress)
      throws SolveException {
    OptionalDouble lowest = temperature(solver, point, 0, progress.silent());
    return lowest.isPresent()
        ? ". With no load it reaches "
            + Units.format(lowest.getAsDouble(), CycleKeys.TEMPERATURE_REACHED.dimension())
        : "";
  }

  /** Cools down from the warm temperature until the machine lifts just this much. */
  private static OptionalDouble temperature(
      Solver solver, OperatingPoint point, double heat, Progress progress) throws SolveException {
    Crossing.Residual surplus =
        cold ->
            solver.solve(point.withWalls(point.hot(), cold).reversed(), progress).heatIn() - heat;
    double last = surplus.at(point.hot());
    for (double cold = STRIDE * point.hot(); cold > COLDEST && last > 0; cold *= STRIDE) {
      double now = surplus.at(cold);
      if (now <= 0) {
        return OptionalDouble.of(Crossing.between(surplus, cold / STRIDE, last, cold, now));
      }
      last = now;
    }
    return OptionalDouble.empty();
  }
}
