package org.stirlab.cfd.internal.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stirlab.cfd.internal.foam.Span;

/**
 * The gas between two planes across the axis. Its cells stretch evenly as the planes move.
 *
 * @param name a word, for the case and the results
 * @param height in m, from the crank angle
 * @param rings its cells along the radius, in m; zones that touch have equal rings where they do
 * @param bands its cells along the axis, in shares of the height
 */
record Zone(String name, DoubleUnaryOperator height, List<Span> rings, List<Span> bands) {
  double volume(double angle) {
    double inner = rings.get(0).from();
    double outer = rings.get(rings.size() - 1).to();
    return Math.PI * (outer * outer - inner * inner) * height.applyAsDouble(angle);
  }

  Zone refined(double factor) {
    return new Zone(
        name,
        height,
        rings.stream().map(ring -> ring.refined(factor)).toList(),
        bands.stream().map(band -> band.refined(factor)).toList());
  }
}
