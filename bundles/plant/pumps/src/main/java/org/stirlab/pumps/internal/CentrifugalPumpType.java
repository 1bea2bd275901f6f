package org.stirlab.pumps.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** A centrifugal pump, scaled from its best point by the affinity laws. */
@Component
public final class CentrifugalPumpType implements PumpType {
  /** A pump rated above its head still lifts when the sun slows it. */
  private static final double HEAD_IN_HAND = 1.4;

  private static final Parameter SPEED =
      Parameter.quantity("speed", Dimension.SPEED, "At its point of best efficiency")
          .above(0)
          .suchAs("2900 rpm");
  private static final Parameter FLOW =
      Parameter.quantity("flow", Dimension.VOLUME_FLOW, "At that point").above(0);
  private static final Parameter HEAD =
      Parameter.quantity("head", PumpKeys.HEAD, "At that point").above(0);
  private static final Parameter EFFICIENCY =
      PumpKeys.efficiency("efficiency", "At that point, gears included").byDefault(0.6);
  private static final Parameter SHUT_OFF =
      Parameter.quantity("shut-off", Dimension.NUMBER, "Head at no flow over that head")
          .atLeast(1.05)
          .atMost(1.5)
          .byDefault(1.25);
  private static final Parameter OVERSPEED =
      Parameter.quantity("overspeed", Dimension.NUMBER, "Highest speed over that speed")
          .atLeast(1)
          .atMost(3)
          .byDefault(1.2);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("centrifugal", "Centrifugal pump, by the affinity laws")
          .summary("Starts easily, but lifts nothing until its speed is high enough for the head.")
          .parameter(SPEED)
          .parameter(FLOW)
          .parameter(HEAD)
          .parameter(EFFICIENCY)
          .parameter(SHUT_OFF)
          .parameter(PumpKeys.GEAR_RATIO)
          .parameter(OVERSPEED)
          .parameter(PumpKeys.SUCTION_HEAD.byDefault(3))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<Size> sizes(Settings settings) {
    return List.of(
        PumpKeys.gearing(settings.quantity(SPEED)),
        Size.of(HEAD).guessed(need -> HEAD_IN_HAND * need.head()),
        Size.of(FLOW).guessed(need -> need.flow() / HEAD_IN_HAND));
  }

  @Override
  public Pump create(Settings settings) {
    return new Centrifugal(
        settings.quantity(SPEED) * settings.quantity(PumpKeys.GEAR_RATIO),
        settings.quantity(FLOW),
        settings.quantity(HEAD),
        settings.quantity(EFFICIENCY),
        settings.quantity(SHUT_OFF),
        settings.quantity(OVERSPEED),
        settings.quantity(PumpKeys.SUCTION_HEAD));
  }

  /**
   * With s, q and h as shares of the best point's speed, flow and head, and r the shut-off ratio:
   * {@code h = r s² − (r − 1) q²}, and the power's share is {@code p s³ + (1 − p) s² q}. Taking
   * {@code p = 2 (r − 1)} puts the peak of the efficiency at the best point.
   */
  private record Centrifugal(
      double bestSpeed,
      double bestFlow,
      double bestHead,
      double efficiency,
      double shutOff,
      double overspeed,
      double requiredSuctionHead)
      implements ShaftPump {
    @Override
    public double flow(double speed, double head) {
      double share = speed / bestSpeed;
      return bestFlow
          * Math.sqrt(Math.max(0, shutOff * share * share - head / bestHead) / (shutOff - 1));
    }

    @Override
    public double torque(double speed, double head) {
      double share = speed / bestSpeed;
      double churning = 2 * (shutOff - 1);
      return Water.hydraulicPower(bestFlow, bestHead)
          / (efficiency * 2 * Math.PI * bestSpeed)
          * share
          * (churning * share + (1 - churning) * flow(speed, head) / bestFlow);
    }

    @Override
    public double highestSpeed(double head) {
      return overspeed * bestSpeed;
    }
  }
}
