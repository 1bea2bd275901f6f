package org.stirlab.exchangers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gedeon and Wood's correlations for wire matrices in oscillating flow (NASA CR-198442, 1996). */
public enum GedeonWood implements WireCorrelations {
  /** Stacked woven screens. */
  SCREENS(1, 3400, 0.62, 0.78) {
    /** {@code f = 129/Re + 2.91 Re^−0.103}. */
    @Override
    public double frictionFactor(double reynolds) {
      return 129 / reynolds + 2.91 * Math.pow(reynolds, -0.103);
    }

    /** {@code Nu = (1 + 0.99 Pe^0.66) e^1.79}. */
    @Override
    public double nusselt(double peclet, double porosity) {
      return (1 + 0.99 * Math.pow(peclet, 0.66)) * Math.pow(porosity, 1.79);
    }

    /** {@code Nk = 1 + 0.50 Pe^0.66 e^−2.91}. */
    @Override
    public double dispersion(double peclet, double porosity) {
      return 1 + 0.50 * Math.pow(peclet, 0.66) * Math.pow(porosity, -2.91);
    }
  },

  /** Metal felt: sintered random fibres. */
  FELT(0.8, 1400, 0.69, 0.84) {
    /** {@code f = 192/Re + 4.53 Re^−0.067}. */
    @Override
    public double frictionFactor(double reynolds) {
      return 192 / reynolds + 4.53 * Math.pow(reynolds, -0.067);
    }

    /** {@code Nu = (1 + 1.16 Pe^0.66) e^2.61}. */
    @Override
    public double nusselt(double peclet, double porosity) {
      return (1 + 1.16 * Math.pow(peclet, 0.66)) * Math.pow(porosity, 2.61);
    }

    /** {@code Nk = 1 + 1.30 Pe^0.66 e^−2.09}. */
    @Override
    public double dispersion(double peclet, double porosity) {
      return 1 + 1.30 * Math.pow(peclet, 0.66) * Math.pow(porosity, -2.09);
    }
  };

  private final double lowestReynolds;
  private final double highestReynolds;
  private final double lowestPorosity;
  private final double highestPorosity;

  GedeonWood(
      double lowestReynolds,
      double highestReynolds,
      double lowestPorosity,
      double highestPorosity) {
    this.lowestReynolds = lowestReynolds;
    this.highestReynolds = highestReynolds;
    this.lowestPorosity = lowestPorosity;
    this.highestPorosity = highestPorosity;
  }

  /** The Darcy friction factor. */
  public abstract double frictionFactor(double reynolds);

  /** These friction factors do not follow the porosity. */
  @Override
  public double frictionFactor(double reynolds, double porosity) {
    return frictionFactor(reynolds);
  }

  @Override
  public abstract double nusselt(double peclet, double porosity);

  @Override
  public abstract double dispersion(double peclet, double porosity);

  @Override
  public Optional<String> rangeWarning(double peakReynolds, double porosity) {
    String source = "Gedeon and Wood's correlations";
    List<String> warnings = new ArrayList<>();
    Validity.check("peak Reynolds number", peakReynolds, lowestReynolds, highestReynolds, source)
        .ifPresent(warnings::add);
    Validity.check("porosity", porosity, lowestPorosity, highestPorosity, source)
        .ifPresent(warnings::add);
    return warnings.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", warnings));
  }
}
