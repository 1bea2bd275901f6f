package org.stirlab.composer;

import java.util.Arrays;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.Tank;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/** One run through the weather, step by step. */
final class Simulation {
  final Ledger totals = new Ledger();
  final Journal journal;

  /** The engine's points, weighted by its work. */
  final MeanPoint typical = new MeanPoint();

  double peakFlow;
  double peakHead;
  double runningTime;

  private final Plant plant;
  private final Weather weather;
  private final Coupling coupling;
  private final Supply supply;
  private final Tank tank;
  private final Ledger ledger = new Ledger();
  private double volume;
  private boolean atRest = true;

  private Simulation(Plant plant, Weather weather, Coupling coupling, double hottest) {
    this.plant = plant;
    this.weather = weather;
    this.coupling = coupling;
    supply = new Supply(plant.supply, weather, hottest);
    tank = plant.tank;
    volume = tank.initialVolume();
    journal = new Journal(weather, supply.hasStore());
  }

  /**
   * @param hottest the hottest wall allowed; infinite if there is no engine
   */
  static Simulation run(
      Plant plant, Weather weather, Coupling coupling, double hottest, Progress progress)
      throws SolveException {
    double[] demands = plant.demand.volumes(weather);
    if (demands.length != weather.steps().size()
        || !Arrays.stream(demands).allMatch(demand -> demand >= 0 && Double.isFinite(demand))) {
      throw new SolveException("the demand must give one volume, zero or more, for every step");
    }
    Simulation simulation = new Simulation(plant, weather, coupling, hottest);
    for (int i = 0; i < demands.length; i++) {
      progress.report((double) i / demands.length);
      simulation.step(i, demands[i]);
    }
    return simulation;
  }

  private void step(int index, double demand) throws SolveException {
    Conditions now = weather.steps().get(index);
    double step = weather.step();
    double evaporation = tank.evaporation(now, volume) * step;
    double room = tank.capacity() - volume + demand + evaporation;
    boolean full = tank.hasFloatSwitch() && room <= 1e-12 * tank.capacity();
    supply.begin(now, volume / tank.capacity());
    double standingHead = plant.waterway.restLevel + tank.level(volume);
    Load load = new Load(plant.pump, plant.waterway, standingHead);
    Duty duty = full ? Duty.IDLE : coupling.settle(supply, load, atRest);
    peakHead = Math.max(peakHead, Math.max(standingHead, duty.delivery().head()));
    double flow = duty.delivery().flow();
    double share = tank.hasFloatSwitch() && flow * step > room ? room / (flow * step) : 1;
    atRest = !duty.isRunning() || share < 1;

    ledger.clear();
    supply.end(duty, share, ledger);
    if (duty.isRunning()) {
      bookPower(duty, share * step);
    }
    bookWater(flow * share * step, demand, evaporation);
    totals.add(ledger);
    journal.add(index, duty, ledger, volume, supply.storeTemperature());
  }

  /** The engine's side and the pump's are booked apart, so that their balance is a check. */
  private void bookPower(Duty duty, double time) {
    Load.Delivery delivery = duty.delivery();
    EnginePoint engine = duty.engine();
    double shaft = engine == null ? duty.intake() : engine.brakePower();
    double hydraulic = Water.hydraulicPower(delivery.flow(), delivery.head());
    if (engine != null) {
      ledger.add(Account.HEAT_ENERGY, engine.heatIn() * time);
      ledger.add(Account.ENGINE_LOSS, (engine.heatIn() - shaft) * time);
      typical.add(engine, shaft * time);
    }
    ledger.add(Account.SHAFT_ENERGY, shaft * time);
    ledger.add(Account.PUMP_LOSS, (delivery.power() - hydraulic) * time);
    ledger.add(Account.HYDRAULIC_ENERGY, hydraulic * time);
    ledger.add(
        Account.PIPE_LOSS,
        Water.hydraulicPower(delivery.flow(), plant.waterway.friction(delivery.flow())) * time);
    peakFlow = Math.max(peakFlow, delivery.flow());
    runningTime += time;
  }

  private void bookWater(double pumped, double demand, double evaporation) {
    double evaporated = Math.min(evaporation, volume + pumped);
    double delivered = Math.min(demand, volume + pumped - evaporated);
    double left = volume + pumped - evaporated - delivered;
    double next = Math.min(tank.capacity(), left);
    ledger.add(Account.WATER_PUMPED, pumped);
    ledger.add(Account.WATER_DEMAND, demand);
    ledger.add(Account.WATER_DELIVERED, delivered);
    ledger.add(Account.WATER_EVAPORATED, evaporated);
    ledger.add(Account.WATER_SPILLED, tank.hasFloatSwitch() ? 0 : left - next);
    ledger.add(Account.TANK_CHANGE, next - volume);
    volume = next;
  }

  /** A weighted mean of the engine's points. */
  static final class MeanPoint {
    private double weight;
    private double hot;
    private double cold;
    private double speed;

    void add(EnginePoint point, double work) {
      weight += work;
      hot += (point.hot() - hot) * work / weight;
      cold += (point.cold() - cold) * work / weight;
      speed += (point.speed() - speed) * work / weight;
    }

    boolean exists() {
      return weight > 0;
    }

    double hot() {
      return hot;
    }

    double cold() {
      return cold;
    }

    double speed() {
      return speed;
    }
  }
}
