package org.stirlab.api.engine;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A real gas, at a temperature in K and a pressure in Pa. Immutable and thread-safe. */
@ConsumerType
public interface EquationOfState {
  /** In m³/kg. */
  double specificVolume(double temperature, double pressure);

  /** In J/kg, from any datum. */
  double enthalpy(double temperature, double pressure);

  /** cp, in J/(kg K). By default a central difference of the enthalpy. */
  default double isobaricSpecificHeat(double temperature, double pressure) {
    double step = 0.01;
    return (enthalpy(temperature + step, pressure) - enthalpy(temperature - step, pressure))
        / (2 * step);
  }

  /** A warning if its data, or the gas's transport properties, do not reach this state. */
  default Optional<String> rangeWarning(double temperature, double pressure) {
    return Optional.empty();
  }
}
