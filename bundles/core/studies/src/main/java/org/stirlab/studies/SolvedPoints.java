package org.stirlab.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.files.EngineFile;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Subject;

/**
 * The cycles that a study of a plant has solved. A plant's map asks for the same points whatever
 * its source, pump and tank, so one map serves every size. Thread-safe.
 */
final class SolvedPoints {
  /** A few maps' worth. A cycle with its traces takes some tens of kilobytes. */
  private static final int MOST = 600;

  private record Point(List<Object> engine, OperatingPoint operating) {}

  private final Map<Point, Cycle> cycles = new LinkedHashMap<>(MOST, 1, true);

  /**
   * The plant, taking what cycles it can from here.
   *
   * @param engine the study's values that may change its engine
   */
  Subject sharedWith(PlantSubject plant, List<Object> engine) {
    return new Subject() {
      @Override
      public String name() {
        return plant.name();
      }

      @Override
      public Optional<EngineFile> engine() {
        return plant.engine();
      }

      @Override
      public Findings compute(@Nullable Solver solver, Progress progress)
          throws NotApplicableException, SolveException {
        return plant.compute(
            solver == null ? null : (point, each) -> solve(solver, new Point(engine, point), each),
            progress);
      }
    };
  }

  private Cycle solve(Solver solver, Point point, Progress progress) throws SolveException {
    Cycle cycle;
    synchronized (cycles) {
      cycle = cycles.get(point);
    }
    if (cycle == null) {
      cycle = solver.solve(point.operating(), progress);
      synchronized (cycles) {
        cycles.put(point, cycle);
        if (cycles.size() > MOST) {
          cycles.remove(cycles.keySet().iterator().next());
        }
      }
    }
    return cycle;
  }
}
