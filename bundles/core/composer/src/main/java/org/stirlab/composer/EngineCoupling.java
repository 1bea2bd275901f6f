package org.stirlab.composer;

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
  private static final int SCANS = 6;

  /** A margin rests on a torque balance, and so is known to this many of the map's tolerances. */
  private static final double MARGIN_TOLERANCES = 10;

  /** Torques that differ by more of the map's tolerances than this did not balance. */
  private static final double IMBALANCE_TOLERANCES = 100;

  /** The margin of a limit that does not bind. */
  private static final double AMPLE = 1;

  /** As shares of the range of speeds. Leaks put a real engine's best torque near the middle. */
  private static final double[] STARTING_SPEEDS = {0.5, 0.25, 0, 0.75};

  /**
   * The bounds within which an engine may run, in K and Hz; both speeds are equal if it sets its
   * own.
   */
  record Limits(double hottest, double slowest, double fastest) {}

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

  @Override
  public Duty settle(Supply supply, Load load, boolean atRest) throws SolveException {
    double sink = sinks.applyAsDouble(supply.weather());
    if (supply.offer(sink) <= 0) {
      return Duty.IDLE;
    }
    Dynamometer engine = new Dynamometer(map, sink, limits.hottest());
    if (engine.topLift <= 2 * Dynamometer.LEAST_LIFT) {
      return Duty.IDLE;
    }
    Step step = new Step(engine, supply, load);
    if (limits.slowest() < limits.fastest() && load.pump() instanceof ShaftPump pump) {
      return atRest && !step.starts(pump)
          ? Duty.IDLE
          : search(speed -> step.atSpeed(pump, speed), limits.slowest(), limits.fastest());
    }
    return search(step::atLift, Dynamometer.LEAST_LIFT, engine.topLift);
  }

  /** The most torque that the engine has to start a pump with, when cooled at this temperature. */
  double greatestTorque(double coolant) throws SolveException {
    Dynamometer engine = new Dynamometer(map, coolant, limits.hottest());
    double greatest = 0;
    for (double share : STARTING_SPEEDS) {
      greatest =
          Math.max(
              greatest,
              engine.fullTorque(limits.slowest() + share * (limits.fastest() - limits.slowest())));
    }
    return greatest;
  }

  private Duty search(Root.Sampler<Trial> trials, double lowest, double highest)
      throws SolveException {
    Trial above = trials.at(highest);
    if (above.residual() >= 0) {
      return duty(above);
    }
    for (int scan = SCANS - 1; scan >= 0; scan--) {
      Trial below = trials.at(lowest + scan * (highest - lowest) / SCANS);
      if (below.residual() >= 0) {
        return duty(Root.between(trials, below, above, marginTolerance));
      }
      above = below;
    }
    return Duty.IDLE;
  }

  private Duty duty(Trial root) {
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
      for (double share : STARTING_SPEEDS) {
        double speed = limits.slowest() + share * (limits.fastest() - limits.slowest());
        double power = 2 * Math.PI * speed * pump.startingTorque(load.standingHead());
        EnginePoint point = engine.giving(power, speed);
        if (shortfall(point, power) <= imbalanceTolerance
            && point.hot() <= engine.hottest
            && supply.offer(point.hot()) > 0) {
          return true;
        }
      }
      return false;
    }

    Trial atSpeed(ShaftPump pump, double speed) throws SolveException {
      Load.Delivery delivery = load.atSpeed(pump, speed);
      EnginePoint point = engine.giving(delivery.power(), speed);
      double shortfall = shortfall(point, delivery.power());
      if (shortfall < -imbalanceTolerance) {
        // An estimate of power from pressure alone gives some at any lift; the governor brakes it.
        delivery =
            new Load.Delivery(
                delivery.flow(), delivery.head(), point.brakePower(), delivery.headroom());
      }
      return trial(speed, point, delivery, shortfall > imbalanceTolerance ? -shortfall : AMPLE);
    }

    Trial atLift(double lift) throws SolveException {
      EnginePoint point = engine.at(lift, limits.fastest());
      return trial(lift, point, load.drivenBy(point), AMPLE);
    }

    private Trial trial(double unknown, EnginePoint point, Load.Delivery delivery, double torque)
        throws SolveException {
      double offer = supply.offer(Math.min(point.hot(), engine.hottest));
      double need = Math.max(point.heatIn(), 0);
      double heat = (offer - need) / (Math.max(offer, 0) + need + Dynamometer.NO_POWER);
      double wall = 1 - point.hot() / engine.hottest;
      return new Trial(
          unknown, point, delivery, heat, Math.min(Math.min(wall, torque), delivery.headroom()));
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
