package org.stirlab.gases.internal;

/**
 * The coefficients of a virial series in the pressure, fitted to the reference equations of state
 * that CoolProp holds.
 *
 * @param coldest the lowest temperature that was fitted, in K
 * @param denseFrom below this temperature only states up to 1 MPa were fitted
 * @param idealHeat the ideal gas's cp/R, by powers of {@code T / 500 K}
 * @param departure a[j][i] in {@code v = RT/p + v₀ Σ a Pʲ xⁱ}, with {@code P = p / 10 MPa}, {@code
 *     x = 300 K / T} and v₀ the ideal gas's volume at those two
 */
record VirialFit(double coldest, double denseFrom, double[] idealHeat, double[]... departure) {}
