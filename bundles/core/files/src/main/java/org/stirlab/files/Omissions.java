package org.stirlab.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Settings;

/** Holds a model to what it says it reads. */
public final class Omissions {
  private Omissions() {}

  /**
   * Prepares a model so that each of its cycles names the keys that it left out.
   *
   * @throws NotApplicableException if leaving one out would make the answer meaningless
   */
  public static Solver prepare(EngineModel model, Engine engine, Settings settings)
      throws NotApplicableException {
    Set<Feature> read = model.reads(settings);
    List<String> keys = new ArrayList<>();
    for (Feature feature : Feature.values()) {
      if (feature.isIn(engine) && !read.contains(feature)) {
        if (feature.refusal().isPresent()) {
          throw new NotApplicableException(feature.key(), feature.refusal().get());
        }
        keys.add(feature == Feature.DUCTS ? "ducts (but for their volume)" : feature.key());
      }
    }
    Solver solver =
        requireNonNull(model.prepare(engine, settings), "the model's prepare method returned null");
    if (!keys.isEmpty()) {
      solver = warning(solver, "This model leaves out " + String.join(", ", keys) + ".");
    }
    if (engine.drive() instanceof CrankDrive crank && crank.isDoubleActing() && isLeaky(engine)) {
      solver =
          warning(
              solver,
              "A double-acting piston leaks into the next cycle, whose pressure swings too, so this understates the leak.");
    }
    Optional<String> caveat = engine.drive().caveat();
    return caveat.isPresent() ? warning(solver, caveat.get()) : solver;
  }

  private static boolean isLeaky(Engine engine) {
    return engine.sealGap().isPresent() || engine.sealOrifice().isPresent();
  }

  private static Solver warning(Solver solver, String sentence) {
    return (point, progress) ->
        requireNonNull(solver.solve(point, progress), "the solver returned null")
            .withWarning(sentence);
  }
}
