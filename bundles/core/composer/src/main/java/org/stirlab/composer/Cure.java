package org.stirlab.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.units.Units;

/** Finds values of a plant's sizes with which it lifts water, by trying them. */
final class Cure {
  /** Sizes are tried at these ratios apart, first roughly and then finely. */
  private static final double ROUGH = 1.25;

  private static final double FINE = 1.03;

  /** Up to about a thousand times larger or smaller. */
  private static final int RUNGS = 31;

  /** A cure keeps this far from the value at which the plant stops. */
  private static final double MARGIN = 1.1;

  private static final int DIGITS = 2;
  private static final int MOST_CURES = 2;

  /** Whether a plant lifts water in some step. */
  interface Trial {
    boolean lifts(Plant plant) throws SolveException;
  }

  private final Sizes sizes;
  private final List<PlantSize> levers;

  /**
   * @param withSource whether the source's size may help, as well as the pump's
   */
  Cure(Plant plant, boolean withSource) {
    sizes = plant.sizes;
    levers =
        sizes.list().stream()
            .filter(
                size ->
                    size.section().equals("pump")
                        || (withSource && size.section().equals("source")))
            .toList();
  }

  /** A sentence with the values that pass the first of the trials that any value passes. */
  String advice(List<Trial> trials) throws SolveException {
    for (Trial trial : trials) {
      List<String> cures = new ArrayList<>();
      for (int i = 0; i < levers.size() && cures.size() < MOST_CURES; i++) {
        PlantSize size = levers.get(i);
        value(size, trial)
            .ifPresent(
                value ->
                    cures.add(
                        size.key()
                            + " to "
                            + Units.format(value, size.declared().parameter().dimension())));
      }
      if (!cures.isEmpty()) {
        return "To cure it, set " + String.join(", or ", cures) + ".";
      }
    }
    return "No one size cures it; the design command chooses them all together.";
  }

  private OptionalDouble value(PlantSize size, Trial trial) throws SolveException {
    for (int rung = 1; rung <= RUNGS; rung++) {
      for (int direction : new int[] {1, -1}) {
        double working = size.value() * Math.pow(ROUGH, direction * rung);
        if (works(size, working, trial)) {
          double edge = working;
          for (double back = FINE;
              back < ROUGH && works(size, working / Math.pow(back, direction), trial);
              back *= FINE) {
            edge = working / Math.pow(back, direction);
          }
          double safe = edge * Math.pow(MARGIN, direction);
          return OptionalDouble.of(size.nearest(works(size, safe, trial) ? safe : working, DIGITS));
        }
      }
    }
    return OptionalDouble.empty();
  }

  private boolean works(PlantSize size, double value, Trial trial) throws SolveException {
    Optional<Plant> resized = sizes.resized(size, size.nearest(value, DIGITS));
    return resized.isPresent() && trial.lifts(resized.get());
  }
}
