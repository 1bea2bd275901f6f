package org.stirlab.studies.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Orders models by how many others each beats. Two are judged on the cases that both took, since a
 * mean over each one's own would favour the model that declines the hard ones.
 */
final class Ranking {
  private final Map<String, Map<BenchCase, Double>> errors = new LinkedHashMap<>();

  void add(String model, BenchCase each, double error) {
    if (Double.isFinite(error)) {
      errors.computeIfAbsent(model, unused -> new HashMap<>()).put(each, Math.abs(error));
    }
  }

  List<String> closestFirst() {
    return errors.entrySet().stream()
        .sorted(Comparator.comparingDouble(model -> -score(model.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Its wins less its losses. A pair is decided by which is the closer in more cases. */
  private double score(Map<BenchCase, Double> own) {
    return errors.values().stream()
        .mapToDouble(
            other ->
                Math.signum(
                    own.entrySet().stream()
                        .mapToDouble(
                            each ->
                                Math.signum(
                                    other.getOrDefault(each.getKey(), each.getValue())
                                        - each.getValue()))
                        .sum()))
        .sum();
  }
}
