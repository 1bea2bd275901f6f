package org.stirlab.studies.sizing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.studies.scaling.EngineDesigner;

/**
 * What is asked of {@code design}, before it is known whether its file is a site or an engine.
 *
 * @see PlantDesigner.Brief
 * @see EngineDesigner.Brief
 */
public record DesignOrder(
    List<String> requirements,
    List<String> candidates,
    @Nullable String model,
    @Nullable String material,
    double effort) {
  private static final double MOST_EFFORT = 1000;

  public PlantDesigner ofPlants(Lab lab, Document site) throws InputException {
    checkEffort();
    if (material != null) {
      throw new InputException("--material", "is for the design of an engine, not of a plant");
    }
    return new PlantDesigner(
        lab, site, new PlantDesigner.Brief(candidates, requirements, model, effort));
  }

  public EngineDesigner ofEngine(Lab lab, Document engine) throws InputException {
    checkEffort();
    if (!candidates.isEmpty()) {
      throw new InputException(
          "--candidate",
          "is for a site, and " + engine.source().name() + " has no weather, well or demand");
    }
    return new EngineDesigner(
        lab, engine, new EngineDesigner.Brief(requirements, model, material, effort));
  }

  private void checkEffort() throws InputException {
    if (!(effort > 0 && effort <= MOST_EFFORT)) {
      throw new InputException("--effort", "must be above 0 and at most 1000");
    }
  }
}
