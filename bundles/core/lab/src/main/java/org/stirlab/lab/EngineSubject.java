package org.stirlab.lab;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.composer.CoolingWater;
import org.stirlab.files.EngineFile;

/** An engine at one operating point. */
public record EngineSubject(EngineFile file, OperatingPoint point) implements Subject {
  @Override
  public String name() {
    return file.name();
  }

  @Override
  public Optional<EngineFile> engine() {
    return Optional.of(file);
  }

  @Override
  public Findings compute(@Nullable Solver solver, Progress progress) throws SolveException {
    Cycle cycle = requireNonNull(solver).solve(point, progress);
    return CoolingWater.warning(file.engine(), point, cycle).map(cycle::withWarning).orElse(cycle);
  }
}
