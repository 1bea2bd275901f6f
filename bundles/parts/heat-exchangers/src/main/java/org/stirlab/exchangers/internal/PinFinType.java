package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.exchangers.OviedoPinFin;
import org.stirlab.exchangers.Validity;

/** The Oviedo pin-fin heater, or one like it. */
@Component
public final class PinFinType implements HeatExchangerType {
  private static final Parameter WETTED_AREA =
      Parameter.quantity("wetted-area", Dimension.AREA, "Area of plate and pins")
          .above(0)
          .byDefault(OviedoPinFin.WETTED_AREA);
  private static final Parameter FLOW_AREA =
      Parameter.quantity("flow-area", Dimension.AREA, "Free section between the pins")
          .above(0)
          .byDefault(OviedoPinFin.FLOW_AREA);
  private static final Parameter HYDRAULIC_DIAMETER =
      Exchanger.size("hydraulic-diameter", "Four times the volume over the wetted area")
          .byDefault(OviedoPinFin.HYDRAULIC_DIAMETER);
  private static final Parameter TEMPERATURE_RATIO =
      Parameter.quantity(
              "temperature-ratio",
              Dimension.NUMBER,
              "Mean gas temperature over the wall's, in the friction correlation")
          .above(0)
          .atMost(1)
          .byDefault(0.77);
  private static final Parameter MINOR_LOSS =
      Parameter.quantity(
              "minor-loss",
              Dimension.NUMBER,
              "Losses in the ports, in dynamic pressures; 49 matches the published simulations")
          .atLeast(0)
          .byDefault(0);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("pin-fin", "The Oviedo pin-fin heater")
          .summary(
              "A flat solar absorber with staggered pins. The hot temperature is the absorber's outer face.")
          .reference(
              "University of Oviedo and IK4-Tekniker: tests and flow simulations of a non-tubular heater")
          .parameter(WETTED_AREA)
          .parameter(FLOW_AREA)
          .parameter(HYDRAULIC_DIAMETER)
          .parameter(TEMPERATURE_RATIO)
          .parameter(MINOR_LOSS)
          .parameters(Exchanger.VOLUMES)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    double flowArea = settings.quantity(FLOW_AREA);
    double diameter = settings.quantity(HYDRAULIC_DIAMETER);
    double length = settings.quantity(WETTED_AREA) * diameter / (4 * flowArea);
    return Exchanger.around(new Pins(flowArea, length, diameter, settings), settings);
  }

  private static final class Pins extends Channels {
    private final double temperatureRatio;
    private final double minorLoss;

    Pins(double flowArea, double length, double hydraulicDiameter, Settings settings) {
      super(flowArea, length, hydraulicDiameter, 1);
      temperatureRatio = settings.quantity(TEMPERATURE_RATIO);
      minorLoss = settings.quantity(MINOR_LOSS);
    }

    @Override
    public double frictionFactor(double reynolds) {
      return 4 * OviedoPinFin.frictionCoefficient(reynolds, temperatureRatio);
    }

    @Override
    public double nusselt(double reynolds, double prandtl) {
      return OviedoPinFin.nusselt(reynolds, prandtl);
    }

    @Override
    public double minorLoss() {
      return minorLoss;
    }

    @Override
    public Optional<String> rangeWarning(double peakReynolds) {
      // The simulations were steady, so they compare with the mean of an oscillating flow.
      return Validity.check(
          "mean Reynolds number",
          2 / Math.PI * peakReynolds,
          OviedoPinFin.LOWEST_SIMULATED_REYNOLDS,
          OviedoPinFin.HIGHEST_SIMULATED_REYNOLDS,
          "the pin-fin correlations");
    }
  }
}
