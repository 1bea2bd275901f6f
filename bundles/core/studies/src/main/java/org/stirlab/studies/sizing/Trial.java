package org.stirlab.studies.sizing;

import java.util.Arrays;
import java.util.List;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.studies.Evaluation;

/**
 * A design that was run at its own depth and a greater one.
 *
 * @param values one for each size
 * @param margins negative where it misses a target
 */
record Trial(List<Double> values, Evaluation design, Evaluation deeper, double[] margins) {
  /** The logarithm of the water's cost; infinite if there is no water. */
  double cost() {
    double cost = Math.log(design.number(PlantKeys.WATER_COST.name()));
    return Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
  }

  boolean works() {
    return Double.isFinite(cost());
  }

  double violation() {
    return Arrays.stream(margins).map(margin -> Math.max(0, -margin)).sum();
  }

  /** The cost with a penalty for what is missed. */
  double merit(double penalty) {
    return cost() + penalty * violation();
  }
}
