package org.stirlab.exchangers.internal;

/**
 * Straight fins with insulated tips.
 *
 * @param area of both faces of them all, in m²
 */
record Fins(double height, double thickness, double conductivity, double area) {
  /**
   * {@code (1/η − 1)/(h A)}, with {@code η = tanh(mH)/(mH)} and {@code m = √(2h/(k t))}, in K/W. It
   * tends to {@code 2H²/(3 k t A)} for short fins.
   */
  double resistance(double coefficient) {
    double reach = height * Math.sqrt(2 * coefficient / (conductivity * thickness));
    return reach < 1e-3
        ? 2 * height * height / (3 * conductivity * thickness * area)
        : (reach / Math.tanh(reach) - 1) / (coefficient * area);
  }
}
