package org.stirlab.gasnetwork;

import java.util.Optional;

/**
 * A path for heat between two solid nodes.
 *
 * @param part what its lost work is reported under
 * @param bypass the name of the heat loss that it is, if it carries heat past the cycle
 */
public record Link(
    String part, Optional<String> bypass, int from, int to, Conductance conductance) {
  /** How well a link conducts. */
  public interface Conductance {
    /**
     * In W/K.
     *
     * @param film the mean conductance from the link's {@code to} node to its gas, in W/K
     * @param conductivity the gas's, at the mean temperature of the two nodes
     * @param stroke a free displacer's, in m
     */
    double at(double film, double conductivity, double stroke);
  }
}
