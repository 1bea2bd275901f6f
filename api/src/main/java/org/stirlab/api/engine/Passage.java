package org.stirlab.api.engine;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The channels of a heat exchanger, all in parallel, in SI. Reynolds and Nusselt numbers are based
 * on the hydraulic diameter and the velocity in the {@link #flowArea()}. Immutable and thread-safe.
 */
@ConsumerType
public interface Passage {
  double flowArea();

  /** The whole length that the gas flows through. */
  double length();

  double hydraulicDiameter();

  /** The area that exchanges heat; it leaves out any unheated length. */
  double wettedArea();

  /** The Darcy friction factor, continuous for every Reynolds number above zero. */
  double frictionFactor(double reynolds);

  /** Continuous, and finite down to a Reynolds number of zero. */
  double nusselt(double reynolds, double prandtl);

  /** The entry, exit and bend losses of one pass, in dynamic pressures. */
  default double minorLoss() {
    return 0;
  }

  /**
   * The gas's apparent conductivity along the flow, as a multiple of its own: mixing in a matrix
   * raises it. It acts on the {@link #flowArea()}.
   */
  default double dispersion(double reynolds, double prandtl) {
    return 1;
  }

  /**
   * From a cooler's wall to its coolant, in K/W. Where it is above zero, the operating point's cold
   * temperature is the coolant's, and the wall is warmer by this times the mean heat that it
   * passes.
   */
  default double coolantResistance() {
    return 0;
  }

  /**
   * The part of the {@link #length()} at the end nearer those spaces that is not heated or cooled.
   */
  default double inactiveLength(End end) {
    return 0;
  }

  /** Whether the wall reaches the gas through fins, so that {@link #finResistance} is not zero. */
  default boolean hasFins() {
    return false;
  }

  /**
   * What the fins add between their root and the gas, in K/W, under a mean heat transfer
   * coefficient in W/(m² K). Only the mean heat of a cycle crosses it.
   */
  default double finResistance(double coefficient) {
    return 0;
  }

  /** The solid that stores heat when the passage serves as a regenerator, where there is one. */
  default Optional<Matrix> matrix() {
    return Optional.empty();
  }

  /** A warning if a flow that peaks at this Reynolds number leaves the correlations' range. */
  default Optional<String> rangeWarning(double peakReynolds) {
    return Optional.empty();
  }
}
