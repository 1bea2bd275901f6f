package org.stirlab.exchangers;

import java.util.Optional;

/**
 * Friction and heat transfer in a matrix of wires. Reynolds and Péclet numbers are based on the
 * hydraulic diameter {@code d e/(1 − e)}, for wire diameter d and porosity e, and on the velocity
 * in the pores.
 */
public interface WireCorrelations {
  /** The Darcy friction factor. */
  double frictionFactor(double reynolds, double porosity);

  double nusselt(double peclet, double porosity);

  /** The gas's apparent axial conductivity over its own. */
  double dispersion(double peclet, double porosity);

  /** A warning if the flow or the matrix is unlike those that were tested. */
  Optional<String> rangeWarning(double peakReynolds, double porosity);
}
