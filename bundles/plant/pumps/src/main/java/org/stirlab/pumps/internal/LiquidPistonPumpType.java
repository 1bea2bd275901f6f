package org.stirlab.pumps.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.PressurePump;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** A column of water, open to the working gas, between two check valves. */
@Component
public final class LiquidPistonPumpType implements PumpType {
  private static final Parameter DIAMETER =
      Parameter.quantity("diameter", Dimension.LENGTH, "Of the column")
          .atLeast(1e-4)
          .suchAs("100 mm");
  private static final Parameter LENGTH =
      Parameter.quantity("length", PumpKeys.HEAD, "Of the column").above(0).byDefault(0.5);
  private static final Parameter VALVE_HEAD =
      Parameter.quantity("valve-head", PumpKeys.HEAD, "Lost in both valves together")
          .atLeast(0)
          .byDefault(0.2);
  private static final Parameter EFFICIENCY =
      PumpKeys.efficiency("efficiency", "From the gas's work to the valves").byDefault(0.7);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("liquid-piston", "Liquid piston with check valves")
          .summary(
              "The engine's pressure swing moves the water. It needs a slow engine near atmospheric"
                  + " pressure and a low head. It is not validated against a measured pump.")
          .parameter(DIAMETER)
          .parameter(LENGTH)
          .parameter(VALVE_HEAD)
          .parameter(EFFICIENCY)
          .parameter(PumpKeys.SUCTION_HEAD.byDefault(0.5))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<Size> sizes(Settings settings) {
    return List.of(Size.of(DIAMETER));
  }

  @Override
  public Pump create(Settings settings) {
    double diameter = settings.quantity(DIAMETER);
    return new Column(
        Math.PI * diameter * diameter / 4,
        settings.quantity(LENGTH),
        settings.quantity(VALVE_HEAD),
        settings.quantity(EFFICIENCY),
        settings.quantity(PumpKeys.SUCTION_HEAD));
  }

  /**
   * What the swing has left after opening the valves expands the gas and accelerates the column:
   * {@code V = (Δp − ρ g (H + Hv)) / (1/C + ρ L ω² / A)}, and at most the column's own volume.
   */
  private record Column(
      double area, double length, double valveHead, double efficiency, double requiredSuctionHead)
      implements PressurePump {
    private static final double DENSITY = Water.SPECIFIC_WEIGHT / 9.80665;

    @Override
    public double stroke(double frequency, double swing, double compliance, double head) {
      double spare = Math.max(0, swing - Water.SPECIFIC_WEIGHT * (head + valveHead));
      double angular = 2 * Math.PI * frequency;
      return Math.min(
          area * length, spare / (1 / compliance + DENSITY * length * angular * angular / area));
    }

    @Override
    public double power(double flow, double head) {
      return Water.hydraulicPower(flow, head + valveHead) / efficiency;
    }

    @Override
    public Optional<String> refusal(double meanPressure, double head) {
      double highest = Units.ATMOSPHERE + Water.SPECIFIC_WEIGHT * (head + valveHead);
      return meanPressure <= highest
          ? Optional.empty()
          : Optional.of(
              "gas at %s would blow the liquid piston out, since this head holds back only %s"
                  .formatted(
                      Units.format(meanPressure, Dimension.PRESSURE),
                      Units.format(highest, Dimension.PRESSURE)));
    }
  }
}
