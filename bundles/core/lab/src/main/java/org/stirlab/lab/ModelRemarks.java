package org.stirlab.lab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.composer.Plant;

/** Says where a plant's results tell more of its demand or its gearing than of the models. */
final class ModelRemarks {
  /** A plant that meets this share of its demand has had all that it could use. */
  private static final double SATED = 0.999;

  /** Below this engine load the wall is so cool that the gearing sets the water. */
  private static final double LIGHT_LOAD = 0.6;

  /** Above it the engine can run only in the best of the sun. */
  private static final double HEAVY_LOAD = 0.9;

  /** A model pumps little if it meets less than this share of what the best one does. */
  private static final double LITTLE = 0.9;

  private ModelRemarks() {}

  /**
   * @param plant its name, or nothing if it is the only one
   */
  static List<String> of(String plant, List<Result> all) {
    List<Result> results =
        all.stream().filter(result -> result.isOk() && result.run().model().isPresent()).toList();
    String where = plant.isEmpty() ? "" : "In " + plant + ", ";
    List<String> sentences = new ArrayList<>();
    List<String> sated =
        results.stream()
            .filter(result -> met(result) >= SATED)
            .map(result -> result.label(all))
            .toList();
    if (sated.size() > 1) {
      sentences.add(
          where
              + Words.list(sated)
              + " tie because the demand caps them: each meets all of it. With tank.when-full set to overflow, water-pumped tells them apart.");
    }
    double best =
        results.size() > 1
            ? results.stream().mapToDouble(ModelRemarks::met).max().orElseThrow()
            : 1;
    Map<String, List<String>> byFault = new LinkedHashMap<>();
    for (Result result : results) {
      if (met(result) < LITTLE * (best > 0 ? best : 1)) {
        fault(result)
            .ifPresent(
                fault ->
                    byFault
                        .computeIfAbsent(fault, each -> new ArrayList<>())
                        .add(result.label(all)));
      }
    }
    byFault.forEach(
        (fault, models) ->
            sentences.add(
                where
                    + (plant.isEmpty() ? "With " : "with ")
                    + Words.list(models)
                    + " the plant "
                    + fault));
    return sentences;
  }

  private static double met(Result result) {
    return result.findings().value(PlantKeys.DEMAND_MET).orElseThrow();
  }

  private static Optional<String> fault(Result result) {
    OptionalDouble load = result.findings().value(PlantKeys.ENGINE_LOAD);
    if (load.isEmpty()) {
      return result.findings().warnings().stream()
          .filter(warning -> warning.startsWith(Plant.NEVER_LIFTS))
          .findFirst()
          .map(
              warning ->
                  (warning.contains("gear-ratio")
                          ? "pumps nothing, as the gearing does not suit: "
                          : "pumps nothing: ")
                      + warning.substring(Plant.NEVER_LIFTS.length()));
    }
    if (load.getAsDouble() < LIGHT_LOAD) {
      return Optional.of(
          "pumps little because the gearing does not suit: the pump is so light that the engine runs cool. Give it a heavier load.");
    }
    return load.getAsDouble() > HEAVY_LOAD
        ? Optional.of(
            "pumps little because the gearing does not suit: the pump is so heavy that the engine needs its hottest wall. Lighten it.")
        : Optional.empty();
  }
}
