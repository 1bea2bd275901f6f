package org.stirlab.api.engine;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A working gas, ideal unless a model takes its {@link #equationOfState()}. Temperatures are in K.
 * Immutable and thread-safe.
 */
@ConsumerType
public interface Gas {
  /** R, in J/(kg K). */
  double gasConstant();

  /** cp/cv at room temperature, for the models that hold the specific heats constant. */
  double gamma();

  /** The cp that goes with {@link #gamma()}, in J/(kg K). */
  default double isobaricSpecificHeat() {
    return gasConstant() * gamma() / (gamma() - 1);
  }

  /** The cv that goes with {@link #gamma()}, in J/(kg K). */
  default double isochoricSpecificHeat() {
    return gasConstant() / (gamma() - 1);
  }

  /** Empty for a gas that is known only by R and gamma. */
  Optional<Transport> transport();

  /** A warning if the gas is far from ideal, or its data do not reach, at this state. */
  default Optional<String> rangeWarning(double temperature, double pressure) {
    return Optional.empty();
  }

  /** Empty for a gas that is known only as an ideal one. */
  default Optional<EquationOfState> equationOfState() {
    return Optional.empty();
  }
}
