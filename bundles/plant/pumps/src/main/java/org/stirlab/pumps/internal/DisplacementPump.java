package org.stirlab.pumps.internal;

import java.util.List;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * A pump that sweeps a volume each turn: {@code Q = n D ηv (1 − H/Hs)} and {@code P = ρ g (H + Hf)
 * Q / η}, where Hs is the head at which a diaphragm's stretch takes the whole stroke, and Hf the
 * friction of seals and valves as a head.
 */
final class DisplacementPump implements ShaftPump {
  private static final Parameter DISPLACEMENT =
      Parameter.quantity("displacement", Dimension.VOLUME.shownIn("L"), "Swept in one pump turn")
          .above(0)
          .atMost(100)
          .suchAs("2 L");
  private static final Parameter EFFICIENCY =
      PumpKeys.efficiency("efficiency", "From shaft to water, gears included");
  private static final Parameter VOLUMETRIC_EFFICIENCY =
      PumpKeys.efficiency("volumetric-efficiency", "Share of the sweep that is delivered")
          .byDefault(0.9);
  private static final Parameter FRICTION_HEAD =
      Parameter.quantity("friction-head", PumpKeys.HEAD, "Drag that does not grow with the head")
          .atLeast(0)
          .byDefault(0);
  private static final Parameter STARTING_FACTOR =
      Parameter.quantity("starting-factor", Dimension.NUMBER, "Starting over running torque")
          .atLeast(1);
  private static final Parameter HIGHEST_SPEED =
      Parameter.quantity("highest-speed", Dimension.SPEED, "Of the pump's own shaft").above(0);

  private static final Parameter UNLOADER =
      Parameter.flag("unloader", "Lets the engine run up before the pump takes load")
          .byDefault(false);

  private final double volumePerTurn;
  private final double stallHead;
  private final double frictionHead;
  private final double efficiency;
  private final double startingFactor;
  private final double highestSpeed;
  private final double suctionHead;

  /**
   * @param crankPeak the highest torque in a turn over the mean, which a start from rest must pass
   */
  DisplacementPump(Settings settings, double stallHead, double crankPeak) {
    double gearRatio = settings.quantity(PumpKeys.GEAR_RATIO);
    volumePerTurn =
        settings.quantity(DISPLACEMENT) * settings.quantity(VOLUMETRIC_EFFICIENCY) / gearRatio;
    this.stallHead = stallHead;
    frictionHead = settings.quantity(FRICTION_HEAD);
    efficiency = settings.quantity(EFFICIENCY);
    startingFactor =
        settings.flag(UNLOADER) ? 1 : Math.max(crankPeak, settings.quantity(STARTING_FACTOR));
    highestSpeed = settings.quantity(HIGHEST_SPEED) * gearRatio;
    suctionHead = settings.quantity(PumpKeys.SUCTION_HEAD);
  }

  static List<Parameter> parameters(double efficiency, double startingFactor, double highestSpeed) {
    return List.of(
        DISPLACEMENT,
        PumpKeys.GEAR_RATIO,
        EFFICIENCY.byDefault(efficiency),
        VOLUMETRIC_EFFICIENCY,
        FRICTION_HEAD,
        STARTING_FACTOR.byDefault(startingFactor),
        UNLOADER,
        HIGHEST_SPEED.byDefault(highestSpeed),
        PumpKeys.SUCTION_HEAD);
  }

  /** The smallest pump for a flow is the one that then runs at its highest speed. */
  static List<Size> sizes(Settings settings) {
    double fastest = settings.quantity(HIGHEST_SPEED);
    double filling = settings.quantity(VOLUMETRIC_EFFICIENCY);
    return List.of(
        PumpKeys.gearing(fastest),
        Size.of(DISPLACEMENT).guessed(need -> need.flow() / (filling * fastest)));
  }

  private double delivered(double head) {
    return volumePerTurn * Math.max(0, 1 - head / stallHead);
  }

  @Override
  public double flow(double speed, double head) {
    return speed * delivered(head);
  }

  @Override
  public double torque(double speed, double head) {
    return Water.SPECIFIC_WEIGHT
        * (head * delivered(head) + frictionHead * volumePerTurn)
        / (2 * Math.PI * efficiency);
  }

  @Override
  public double startingTorque(double head) {
    return startingFactor * torque(0, head);
  }

  @Override
  public double highestSpeed(double head) {
    return highestSpeed;
  }

  @Override
  public double requiredSuctionHead() {
    return suctionHead;
  }
}
