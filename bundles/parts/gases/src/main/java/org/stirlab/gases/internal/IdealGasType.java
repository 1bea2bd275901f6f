package org.stirlab.gases.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.GasType;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** A gas given by its constants. */
@Component
public final class IdealGasType implements GasType {
  private static final Parameter GAS_CONSTANT =
      Parameter.quantity("gas-constant", Dimension.SPECIFIC_HEAT, "Specific gas constant R")
          .above(0)
          .suchAs("287 J/(kg K)");
  private static final Parameter GAMMA =
      Parameter.quantity("gamma", Dimension.NUMBER, "Ratio of the specific heats")
          .above(1)
          .atMost(1.7)
          .suchAs("1.4");
  private static final Parameter VISCOSITY =
      Parameter.quantity(
              "viscosity", Dimension.VISCOSITY, "Dynamic viscosity, at every temperature")
          .above(0)
          .optional()
          .suchAs("2e-5 Pa s");
  private static final Parameter CONDUCTIVITY =
      Parameter.quantity(
              "conductivity", Dimension.CONDUCTIVITY, "Thermal conductivity, at every temperature")
          .above(0)
          .optional()
          .suchAs("0.03 W/(m K)");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("ideal", "Ideal gas with your own constants")
          .summary("Models with friction or heat transfer need its viscosity and conductivity too.")
          .parameter(GAS_CONSTANT)
          .parameter(GAMMA)
          .parameter(VISCOSITY)
          .parameter(CONDUCTIVITY)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Gas create(Settings settings) throws SettingException {
    double gasConstant = settings.quantity(GAS_CONSTANT);
    double gamma = settings.quantity(GAMMA);
    if (settings.has(VISCOSITY) != settings.has(CONDUCTIVITY)) {
      throw new SettingException(
          settings.has(VISCOSITY) ? "conductivity" : "viscosity",
          "is missing; give both viscosity and conductivity, or neither");
    }
    if (!settings.has(VISCOSITY)) {
      return new IdealGas(gasConstant, gamma, Optional.empty());
    }
    Transport transport =
        new ConstantTransport(
            settings.quantity(VISCOSITY),
            settings.quantity(CONDUCTIVITY),
            gasConstant * gamma / (gamma - 1));
    return new IdealGas(gasConstant, gamma, Optional.of(transport));
  }

  private record IdealGas(double gasConstant, double gamma, Optional<Transport> transport)
      implements Gas {}

  private record ConstantTransport(
      double fixedViscosity, double fixedConductivity, double specificHeat) implements Transport {
    @Override
    public double viscosity(double temperature) {
      return fixedViscosity;
    }

    @Override
    public double conductivity(double temperature) {
      return fixedConductivity;
    }

    @Override
    public double prandtl(double temperature) {
      return fixedViscosity * specificHeat / fixedConductivity;
    }
  }
}
