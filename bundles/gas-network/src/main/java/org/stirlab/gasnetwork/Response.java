package org.stirlab.gasnetwork;

/** The pressures in the two moving spaces at the end of a step, as linear in their volumes. */
final class Response {
  /** By {@link State#COLD} and {@link State#HOT}, at the predicted volumes. */
  final double[] pressure = new double[2];

  /** {@code slope[space][other]}: the rise of a space's pressure with the other's volume. */
  final double[][] slope = new double[2][2];
}
