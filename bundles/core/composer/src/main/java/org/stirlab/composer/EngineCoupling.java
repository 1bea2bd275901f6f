package org.stirlab.composer;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.weather.Conditions;

/**
 * Solves the hot wall's temperature and the speed from the balances of heat and torque.
 *
 * <p>At a trial speed the torque balance gives the wall's temperature, and so the heat needed. The
 * least of the margins left in heat, wall temperature, pump speed and well yield must then be zero.
 * Searching down from the governor's speed finds the fastest such point, where a little more speed
 * would lack heat: the stable root. An engine that sets its own speed has only the wall to find.
 */
final class EngineCoupling implements Coupling {

  /** A margin rests on a torque balance, and so is known to this many of the map's tolerances. */
  private static final double MARGIN_TOLERANCES = 10;

  /** Torques that differ by more of the map's tolerances than this did not balance. */
  private static final double IMBALANCE_TOLERANCES = 100;

  /**
   * The bounds within which an engine may run, in K and Hz; both speeds are equal if it sets its
   * own.
   *
   * @param lowestCharge as a share of the file's; 1 if the charge is not controlled
   * @param scale how many of the file's engine work together
   */
  record Limits(double hottest, double slowest, double fastest, double lowestCharge, double scale) {
    boolean followsPump() {
      return slowest < fastest;
    }
  }

  private record Margin(double unknown, double residual) implements Root.Sample {}

  /** The margins left in heat, and in the nearest other limit, at one speed or lift. */
  private record Trial(
      double unknown, EnginePoint engine, Load.Delivery delivery, double heat, double limit)
      implements Root.Sample {
    @Override
    public double residual() {
      return Math.min(heat, limit);
    }
  }

  private final EngineMap map;
  private final Limits limits;
  private final ToDoubleFunction<Conditions> sinks;
  private final double marginTolerance;
  private final double imbalanceTolerance;

  EngineCoupling(EngineMap map, Limits limits, ToDoubleFunction<Conditions> sinks) {
    this.map = map;
    this.limits = limits;
    this.sinks = sinks;
    marginTolerance = MARGIN_TOLERANCES * map.tolerance();
    imbalanceTolerance = IMBALANCE_TOLERANCES * map.tolerance();
  }

  Limits limits() {
    return limits;
  }

  /** The engine as it is cooled and limited in the supply's step. */
  Dynamometer engineIn(Supply supply) {
    return new Dynamometer(map, limits, sinks.applyAsDouble(supply.weather()), supply.hottest());
  }

  @Override
  public Duty settle(Supply supply, Load load, boolean atRest) throws SolveException {
    if (supply.offer(sinks.applyAsDouble(supply.weather())) <= 0) {
      return Duty.IDLE;
    }
    Dynamometer engine = engineIn(supply);
    if (!engine.hasLift()) {
      return Duty.IDLE;
    }
    Step step = new Step(engine, supply, load);
    if (limits.followsPump() && load.pump() instanceof ShaftPump pump) {
      Duty duty = search(speed -> step.atSpeed(pump, speed), limits.slowest(), limits.fastest());
      return duty.isRunning() && atRest && !step.starts(pump) ? Duty.IDLE : duty;
    }
    return search(step::atLift, Dynamometer.LEAST_LIFT, engine.topLift);
  }

  private Duty search(Root.Sampler<Trial> trials, double lowest, double highest)
      throws SolveException {
    Optional<Scan.Edge<Trial>> edge = new Scan<>(trials, lowest, highest).upperEdge();
    if (edge.isEmpty()) {
      return Duty.IDLE;
    }
    Trial root = Root.between(trials, edge.get().inside(), edge.get().beyond(), marginTolerance);
    return Duty.of(
        root.engine(), root.engine().heatIn(), root.delivery(), root.heat() > marginTolerance);
  }

  /** Engine, source and pump in the weather of one step. */
  private final class Step {
    private final Dynamometer engine;
    private final Supply supply;
    private final Load load;

    Step(Dynamometer engine, Supply supply, Load load) {
      this.engine = engine;
      this.supply = supply;
      this.load = load;
    }

    /**
     * At rest the engine takes no heat, so its wall warms until the source has no more to give. It
     * is then spun up, as every Stirling engine must be, and at some speed must break the pump
     * away.
     */
    boolean starts(ShaftPump pump) throws SolveException {
      double sink = sinks.applyAsDouble(supply.weather());
      Dynamometer warm = new Dynamometer(map, limits, sink, supply.stagnation(sink));
      double torque = pump.startingTorque(load.standingHead());
      Root.Sampler<Margin> margins =
          speed -> {
            double power = 2 * Math.PI * speed * torque + load.parasitic();
            return new Margin(speed, strength(warm, warm.giving(power, speed), power));
          };
      return warm.hasLift()
          && new Scan<>(margins, limits.slowest(), limits.fastest()).upperEdge().isPresent();
    }

    Trial atSpeed(ShaftPump pump, double speed) throws SolveException {
      Load.Delivery delivery = load.atSpeed(pump, speed);
      double power = delivery.power() + load.parasitic();
      EnginePoint point = engine.giving(power, speed);
      if (shortfall(point, power) < -imbalanceTolerance) {
        // An estimate of power from pressure alone gives some at any lift; the governor brakes it.
        delivery = delivery.braking(point.brakePower() - power);
      }
      return trial(speed, point, delivery, strength(engine, point, power));
    }

    Trial atLift(double lift) throws SolveException {
      EnginePoint point = engine.at(lift, limits.fastest());
      return trial(lift, point, load.drivenBy(point), 1 - point.hot() / engine.hottest);
    }

    private Trial trial(double unknown, EnginePoint point, Load.Delivery delivery, double strength)
        throws SolveException {
      double offer = supply.offer(Math.min(point.hot(), engine.hottest));
      double need = Math.max(point.heatIn(), 0);
      double heat = (offer - need) / (Math.max(offer, 0) + need + Dynamometer.NO_POWER);
      return new Trial(unknown, point, delivery, heat, Math.min(strength, delivery.headroom()));
    }

    /**
     * The margin below the hottest wall, less any shortfall in power, so that it has no plateau.
     */
    private double strength(Dynamometer limited, EnginePoint point, double power) {
      double shortfall = shortfall(point, power);
      return 1 - point.hot() / limited.hottest - (shortfall > imbalanceTolerance ? shortfall : 0);
    }

    /** The share by which the engine's power falls short of this. */
    private double shortfall(EnginePoint point, double power) {
      double lacking = power - point.brakePower();
      return Math.abs(lacking) <= Dynamometer.NO_POWER
          ? 0
          : lacking / Math.max(Math.abs(point.brakePower()), power);
    }
  }
}
