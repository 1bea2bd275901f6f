package org.stirlab.exchangers;

import java.util.Optional;

/**
 * Gedeon's correlations for random metal fibres of any porosity e, with {@code x = e/(1 − e)}. The
 * three were fitted together. Their range, e from 0.69 to 0.96 and Re up to 1000, is assumed.
 */
public final class GedeonFibre implements WireCorrelations {
  private static final String SOURCE = "Gedeon's random-fibre correlations";

  /** {@code f = (25.7 x + 79.8)/Re + (0.146 x + 3.76) Re^−(0.00283 x + 0.0748)}. */
  @Override
  public double frictionFactor(double reynolds, double porosity) {
    double voids = porosity / (1 - porosity);
    return (25.7 * voids + 79.8) / reynolds
        + (0.146 * voids + 3.76) * Math.pow(reynolds, -(0.00283 * voids + 0.0748));
  }

  /** {@code Nu = 1 + 0.186 x Pe^0.55}. */
  @Override
  public double nusselt(double peclet, double porosity) {
    return 1 + 0.186 * porosity / (1 - porosity) * Math.pow(peclet, 0.55);
  }

  /** {@code Nk = 1 + Pe^0.55}. */
  @Override
  public double dispersion(double peclet, double porosity) {
    return 1 + Math.pow(peclet, 0.55);
  }

  @Override
  public Optional<String> rangeWarning(double peakReynolds, double porosity) {
    return Validity.check("peak Reynolds number", peakReynolds, 0, 1000, SOURCE)
        .or(() -> Validity.check("porosity", porosity, 0.69, 0.96, SOURCE));
  }
}
