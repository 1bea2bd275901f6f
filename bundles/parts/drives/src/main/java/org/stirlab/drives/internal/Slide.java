package org.stirlab.drives.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * The pin that carries a piston along its axis.
 *
 * @param height above the crankshaft, by crank angle
 * @param lowest a height that it never goes below
 * @param highest one that it never goes above
 */
record Slide(DoubleUnaryOperator height, double lowest, double highest) {
  double at(double angle) {
    return height.applyAsDouble(angle);
  }

  double stroke() {
    return highest - lowest;
  }
}
