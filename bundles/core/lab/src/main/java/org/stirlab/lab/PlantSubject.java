package org.stirlab.lab;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Value;
import org.stirlab.api.weather.Weather;
import org.stirlab.composer.Plant;
import org.stirlab.composer.PlantSize;
import org.stirlab.composer.PreparedEngine;
import org.stirlab.files.EngineFile;

/**
 * A plant in its weather.
 *
 * @param standIn the id of its source
 */
public record PlantSubject(
    String name, Plant plant, Weather weather, Optional<EngineFile> engine, String standIn)
    implements Subject {
  /** The sizes that its parts declare, named by their keys in its file. */
  public List<Value> sizes() {
    return plant.sizes().stream().map(PlantSize::asValue).toList();
  }

  @Override
  public Findings compute(@Nullable Solver solver, Progress progress)
      throws NotApplicableException, SolveException {
    if (engine.isEmpty()) {
      return plant.run(weather, progress);
    }
    EngineFile file = engine.get();
    return plant.run(
        weather, new PreparedEngine(file.engine(), file.point(), requireNonNull(solver)), progress);
  }
}
