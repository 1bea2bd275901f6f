package org.stirlab.composer;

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

  final MeanPoint typical = new MeanPoint();

  double peakFlow;
  double peakHead;
  double peakPower;
  double hottestCooler;
  double runningTime;

  /** Whether the tank ever let the pump run. */
  boolean hadRoom;

  /** What one step hands on to the next. */
  record State(double volume, double storeTemperature, boolean atRest) {}

  private final Plant plant;
  private final Weather weather;
  private final Coupling coupling;
  private final Supply supply;
  private final Tank tank;
  private final Ledger ledger = new Ledger();
  private double volume;
  private boolean atRest;

  /**
   * @param hottest the hottest wall allowed; infinite if there is no engine
   */
  Simulation(Plant plant, Weather weather, Coupling coupling, double hottest, State start) {
    this.plant = plant;
    this.weather = weather;
    this.coupling = coupling;
    supply = new Supply(plant.supply, weather, hottest, start.storeTemperature());
    tank = plant.tank;
    volume = start.volume();
    atRest = start.atRest();
    journal = new Journal(weather, supply.hasStore());
  }

  /** Runs through the weather, with a volume wanted in each of its steps. */
  Simulation through(double[] demands, Progress progress) throws SolveException {
    for (int i = 0; i < demands.length; i++) {
      progress.report((double) i / demands.length);
      step(i, demands[i]);
    }
    return this;
  }

  State state() {
    return new State(volume, supply.storeTemperature(), atRest);
  }

  private void step(int index, double demand) throws SolveException {
    Conditions now = weather.steps().get(index);
    double step = weather.step();
    double evaporation = tank.evaporation(now, volume) * step;
    double room = tank.capacity() - volume + demand + evaporation;
    boolean full = tank.hasFloatSwitch() && room <= 1e-12 * tank.capacity();
    supply.begin(now, volume / tank.capacity());
    Load load = plant.load(volume);
    Duty duty = full ? Duty.IDLE : coupling.settle(supply, load, atRest);
    peakHead = Math.max(peakHead, Math.max(load.standingHead(), duty.delivery().head()));
    hadRoom |= !full;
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
    double shaft =
        (engine == null ? duty.intake() : engine.brakePower())
            - plant.parasitic
            - delivery.braked();
    double hydraulic = Water.hydraulicPower(delivery.flow(), delivery.head());
    if (engine != null) {
      ledger.add(Account.HEAT_ENERGY, engine.heatIn() * time);
      ledger.add(Account.ENGINE_LOSS, (engine.heatIn() - shaft) * time);
      ledger.add(Account.GOVERNOR_LOSS, delivery.braked() * time);
      typical.add(engine, engine.brakePower() * time);
      hottestCooler = Math.max(hottestCooler, engine.coolerWall());
    } else {
      ledger.add(Account.SOURCE_LOSS, plant.parasitic * time);
    }
    ledger.add(Account.PARASITIC_LOSS, plant.parasitic * time);
    ledger.add(Account.SHAFT_ENERGY, shaft * time);
    ledger.add(Account.PUMP_LOSS, (delivery.power() - hydraulic) * time);
    ledger.add(Account.HYDRAULIC_ENERGY, hydraulic * time);
    ledger.add(
        Account.PIPE_LOSS,
        Water.hydraulicPower(delivery.flow(), plant.waterway.friction(delivery.flow())) * time);
    peakFlow = Math.max(peakFlow, delivery.flow());
    peakPower = Math.max(peakPower, delivery.power());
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
}
