package org.stirlab.gases.internal;

import java.util.Optional;
import org.stirlab.api.engine.EquationOfState;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.GasType;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Settings;

/** A real gas, which most models take as ideal. It has no settings, so it is its own type. */
abstract class NamedGas implements GasType, Gas {
  private static final double MOLAR_GAS_CONSTANT = 8.314462618;
  private static final double LARGEST_DEPARTURE = 0.05;

  private final Descriptor descriptor;
  private final double gasConstant;
  private final double gamma;
  private final CriticalPoint critical;
  private final Transport transport;
  private final EquationOfState equation;

  /** The molar mass is in kg/mol. */
  NamedGas(
      String id,
      String title,
      double molarMass,
      double gamma,
      CriticalPoint critical,
      VirialFit virial,
      Transport transport) {
    this.descriptor =
        Descriptor.builder(id, title)
            .summary(
                "Viscosity and conductivity follow the temperature. A model may take it as a real gas.")
            .reference("Transport properties fitted to CoolProp 6.4.3 at 1 bar, 250 K to 1100 K")
            .build();
    this.gasConstant = MOLAR_GAS_CONSTANT / molarMass;
    this.gamma = gamma;
    this.critical = critical;
    this.transport = transport;
    equation = new VirialGas(title, gasConstant, virial);
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public Gas create(Settings settings) {
    return this;
  }

  @Override
  public double gasConstant() {
    return gasConstant;
  }

  @Override
  public double gamma() {
    return gamma;
  }

  @Override
  public Optional<Transport> transport() {
    return Optional.of(transport);
  }

  @Override
  public Optional<EquationOfState> equationOfState() {
    return Optional.of(equation);
  }

  @Override
  public Optional<String> rangeWarning(double temperature, double pressure) {
    if (Math.abs(critical.abbottDeparture(temperature, pressure)) > LARGEST_DEPARTURE) {
      return Optional.of(
          descriptor.title()
              + " departs from the ideal gas law by more than 5 % at this pressure, which the model ignores.");
    }
    if (temperature < PropertyFit.COLDEST || temperature > PropertyFit.HOTTEST) {
      return Optional.of(
          descriptor.title() + "'s properties are extrapolated outside 250 K to 1100 K.");
    }
    return Optional.empty();
  }
}
