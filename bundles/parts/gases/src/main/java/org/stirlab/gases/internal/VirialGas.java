package org.stirlab.gases.internal;

import java.util.Optional;
import org.stirlab.api.engine.EquationOfState;
import org.stirlab.api.units.Numbers;

/**
 * The equation of state of a {@link VirialFit}. Its enthalpy follows from its volume, by {@code
 * ∂h/∂p = v − T ∂v/∂T}. Well outside the fitted temperatures, the departure and the ideal gas's cp
 * keep their values at the nearest one.
 */
record VirialGas(String title, double constant, VirialFit fit) implements EquationOfState {
  /**
   * The series is followed a little below its coldest temperature, so that it has no kink there.
   */
  private static final double REACH = 0.9;

  private static final double PRESSURE = 1e7;
  private static final double TEMPERATURE = 300;
  private static final double HEAT_TEMPERATURE = 500;
  private static final double HIGHEST_PRESSURE = 20e6;
  private static final double THIN_PRESSURE = 1e6;

  @Override
  public double specificVolume(double temperature, double pressure) {
    double sum = 0;
    for (int order = fit.departure().length - 1; order >= 0; order--) {
      sum = sum * pressure / PRESSURE + series(order, temperature, 0);
    }
    return constant * (temperature / pressure + TEMPERATURE / PRESSURE * sum);
  }

  @Override
  public double enthalpy(double temperature, double pressure) {
    double sum = 0;
    for (int order = fit.departure().length - 1; order >= 0; order--) {
      sum = (sum + series(order, temperature, 1) / (order + 1)) * pressure / PRESSURE;
    }
    return constant * (idealEnthalpy(temperature) + TEMPERATURE * sum);
  }

  /** {@code Σ (1 + weight × i) a xⁱ} for one power of the pressure. */
  private double series(int order, double temperature, int weight) {
    double[] terms = fit.departure()[order];
    double inverse = TEMPERATURE / Math.max(temperature, REACH * fit.coldest());
    double sum = 0;
    for (int power = terms.length - 1; power >= 0; power--) {
      sum = sum * inverse + (1 + weight * power) * terms[power];
    }
    return sum;
  }

  /** Over R, in K. */
  private double idealEnthalpy(double temperature) {
    double within = Math.max(PropertyFit.COLDEST, Math.min(PropertyFit.HOTTEST, temperature));
    double heat = 0;
    double mean = 0;
    for (int power = fit.idealHeat().length - 1; power >= 0; power--) {
      heat = heat * within / HEAT_TEMPERATURE + fit.idealHeat()[power];
      mean = mean * within / HEAT_TEMPERATURE + fit.idealHeat()[power] / (power + 1);
    }
    return mean * within + heat * (temperature - within);
  }

  @Override
  public Optional<String> rangeWarning(double temperature, double pressure) {
    if (temperature < fit.coldest()) {
      return outside("below " + Numbers.format(fit.coldest()) + " K");
    }
    if (pressure > HIGHEST_PRESSURE) {
      return outside("above 20 MPa");
    }
    if (temperature < fit.denseFrom() && pressure > THIN_PRESSURE) {
      return outside("above 1 MPa where it is below " + Numbers.format(fit.denseFrom()) + " K");
    }
    return temperature < PropertyFit.COLDEST || temperature > PropertyFit.HOTTEST
        ? Optional.of(
            title + "'s viscosity and conductivity are extrapolated outside 250 K to 1100 K.")
        : Optional.empty();
  }

  private Optional<String> outside(String where) {
    return Optional.of(title + "'s equation of state is extrapolated " + where + ".");
  }
}
