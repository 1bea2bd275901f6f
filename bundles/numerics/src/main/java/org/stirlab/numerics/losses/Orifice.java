package org.stirlab.numerics.losses;

import org.stirlab.api.engine.Gas;
import org.stirlab.numerics.Periodic;

/**
 * A leak through an opening that is too short for viscosity to matter, such as the end gaps of
 * piston rings: {@code dm/dt = A √(2 ρ |Δp|)}, after Bernoulli.
 */
public final class Orifice {
  /** Twice the mean of |sin θ|^1.5, which is 2 Γ(5/4) / (√π Γ(7/4)). */
  private static final double EQUAL_DISSIPATION = 1.112836;

  private Orifice() {}

  /**
   * The mass flow per pascal, in kg/(s Pa), of the linear leak that dissipates as much as the
   * orifice under a sinusoidal pressure.
   *
   * @param area the effective one, its discharge coefficient included, in m²
   * @param cold the temperature of the gas that leaks, in K
   * @param pressures over one cycle; only their swing as a share of their mean counts
   */
  public static double conductance(double area, Gas gas, double cold, double[] pressures) {
    double swing =
        (Periodic.highest(pressures) - Periodic.lowest(pressures)) / (2 * Periodic.mean(pressures));
    return swing > 0
        ? EQUAL_DISSIPATION * area * Math.sqrt(2 / (gas.gasConstant() * cold * swing))
        : 0;
  }

  /**
   * The mass flow of an isentropic nozzle, {@code A √(2 ρ p γ/(γ−1) (r^(2/γ) − r^((γ+1)/γ)))}, in
   * kg/s. The ratio r of the pressures does not fall below that at which the nozzle chokes.
   *
   * @param temperature upstream, in K
   */
  public static double flow(
      double area, Gas gas, double temperature, double upstream, double downstream) {
    double gamma = gas.gamma();
    double ratio = Math.max(downstream / upstream, Math.pow(2 / (gamma + 1), gamma / (gamma - 1)));
    double thinning = Math.pow(ratio, 1 / gamma);
    double work = 2 * gamma / (gamma - 1) * thinning * Math.max(0, thinning - ratio);
    return area * upstream * Math.sqrt(work / (gas.gasConstant() * temperature));
  }
}
