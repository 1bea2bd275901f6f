package org.stirlab.cfd.internal.engine;

import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.Transport;

/**
 * A gas as the solver takes it: perfect, with constant specific heats, Sutherland's viscosity
 * {@code μ = A √T / (1 + S/T)}, and the conductivity that follows by Eucken's modified rule.
 */
record Fluid(double gasConstant, double isochoricHeat, double coefficient, double sutherland) {
  /** As OpenFOAM has it, in J/(kmol K). */
  private static final double UNIVERSAL_CONSTANT = 8314.47;

  /** Matches the viscosity a little outside the two walls' temperatures, which may be equal. */
  static Fluid of(Gas gas, Transport transport, double hot, double cold) {
    double high = 1.02 * hot;
    double low = 0.98 * cold;
    double atHigh = Math.pow(high, 1.5) / transport.viscosity(high);
    double atLow = Math.pow(low, 1.5) / transport.viscosity(low);
    double coefficient = (high - low) / (atHigh - atLow);
    return new Fluid(
        gas.gasConstant(), gas.isochoricSpecificHeat(), coefficient, coefficient * atLow - low);
  }

  double viscosity(double temperature) {
    return coefficient * Math.sqrt(temperature) / (1 + sutherland / temperature);
  }

  double conductivity(double temperature) {
    return viscosity(temperature) * (1.32 * isochoricHeat + 1.77 * gasConstant);
  }

  double isobaricHeat() {
    return isochoricHeat + gasConstant;
  }

  /** Internal energy is solved for, since enthalpy needs more correctors for the same error. */
  String dictionary() {
    return """
        thermoType {
          type hePsiThermo; mixture pureMixture; specie specie; equationOfState perfectGas;
          thermo hConst; energy sensibleInternalEnergy; transport sutherland;
        }
        mixture {
          specie { molWeight %s; }
          thermodynamics { Cp %s; Hf 0; }
          transport { As %s; Ts %s; }
        }"""
        .formatted(UNIVERSAL_CONSTANT / gasConstant, isobaricHeat(), coefficient, sutherland);
  }
}
