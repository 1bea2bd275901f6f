package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.Optional;

/**
 * The water that passes the cooler's cells in turn, from the compression end. Its heat capacity is
 * lumped at the wall.
 *
 * @param capacityRate its flow times its specific heat, in W/K; infinite if it does not warm
 * @param capacity of all the water in the jacket, in J/K
 * @param conductance from one cell's wall to the water that reaches that cell, in W/K
 */
record Coolant(Section cooler, double capacityRate, double capacity, double conductance) {
  /** In J/(m³ K), at 20 °C. */
  private static final double WATER = 4.175e6;

  /** Empty if the cooler's wall keeps its temperature. */
  static Optional<Coolant> of(Options.Water water, Grid grid) {
    return Arrays.stream(grid.sections)
        .filter(section -> section.lining.kind() == Lining.Kind.WATER)
        .findFirst()
        .flatMap(cooler -> along(cooler, water));
  }

  private static Optional<Coolant> along(Section cooler, Options.Water water) {
    double capacityRate = WATER * water.flow().orElse(Double.POSITIVE_INFINITY);
    double resistance = cooler.passage.coolantResistance() * cooler.count() + 1 / capacityRate;
    return resistance == 0
        ? Optional.empty()
        : Optional.of(new Coolant(cooler, capacityRate, WATER * water.volume(), 1 / resistance));
  }

  /** The temperature of the water that leaves a cell. */
  double outlet(double inlet, double wall) {
    return inlet + conductance / capacityRate * (wall - inlet);
  }
}
