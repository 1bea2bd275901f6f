package org.stirlab.composer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/**
 * Finds why a plant lifted no water, by running its best step with one thing after another eased.
 */
final class Standstill {
  /** How many times larger a source is made, to learn whether its size is at fault. */
  private static final double VAST = 1e4;

  /** In W, at any temperature that the wall may have. */
  private static final double BOUNDLESS = 1e9;

  /**
   * A cure should work in a good step, not just the best: one that beats this share of the lit
   * ones.
   */
  private static final double GOOD_STEP = 0.75;

  private static final int TORQUE_SAMPLES = 24;

  private final Plant plant;
  private final Weather weather;
  private final Coupling coupling;
  private final double hottest;

  Standstill(Plant plant, Weather weather, Coupling coupling, double hottest) {
    this.plant = plant;
    this.weather = weather;
    this.coupling = coupling;
    this.hottest = hottest;
  }

  /** The cause and the cure; empty if the run lifted water, or had no need to. */
  Optional<String> warning(Simulation run) throws SolveException {
    if (run.peakFlow > 0 || !run.hadRoom) {
      return Optional.empty();
    }
    return explanation(plant.load(run.state().volume())).map(text -> Plant.NEVER_LIFTS + text);
  }

  private Optional<String> explanation(Load load) throws SolveException {
    List<Conditions> lit = litSteps();
    if (lit.isEmpty()) {
      return Optional.of(
          "its source gives nothing in this weather. Check the weather, and the source's cut-in, direction and temperature.");
    }
    Conditions best = lit.get(lit.size() - 1);
    if (lifts(plant.supply, load, best)) {
      return plant.supply.heatCapacity() > 0
          ? Optional.of("its store never gets hot enough. Lower store.heat-capacity.")
          : Optional.empty();
    }
    Supply supply = steady(plant.supply, best);
    boolean weak = lifts(eased(wall -> VAST * plant.supply.source().heat(best, wall)), load, best);
    String cause;
    if (weak) {
      cause =
          "at its best the source gives %s, too little for this pump at a head of %s."
              .formatted(
                  Units.format(supply.offer(best.airTemperature()), Dimension.POWER), head(load));
    } else if (!(coupling instanceof EngineCoupling engine)) {
      cause = "at its highest power the pump cannot reach a head of %s.".formatted(head(load));
    } else if (lifts(eased(wall -> BOUNDLESS), load, best)) {
      cause =
          "whatever its size, the source heats the wall to %s at most, and this pump needs it hotter."
              .formatted(
                  Units.format(supply.stagnation(best.airTemperature()), Dimension.TEMPERATURE));
    } else {
      cause = mismatch(engine.engineIn(supply), engine.limits(), load);
    }
    Conditions good = lit.get((int) (GOOD_STEP * lit.size()));
    return Optional.of(
        cause
            + " "
            + new Cure(plant, weak)
                .advice(
                    List.of(
                        resized -> liftsToTheBrim(resized, good),
                        resized -> liftsToTheBrim(resized, best))));
  }

  /** The steps with anything on offer, from the poorest to the best. */
  private List<Conditions> litSteps() throws SolveException {
    record Offer(Conditions step, double power) {}
    List<Offer> offers = new ArrayList<>();
    for (Conditions step : weather.steps()) {
      double power = steady(plant.supply, step).offer(step.airTemperature());
      if (power > 0) {
        offers.add(new Offer(step, power));
      }
    }
    return offers.stream()
        .sorted(Comparator.comparingDouble(Offer::power))
        .map(Offer::step)
        .toList();
  }

  /** The supply with its back-up lit, once its store has stopped warming. */
  private Supply steady(Supply.Design design, Conditions step) {
    Supply.Design settled =
        new Supply.Design(
            design.source(), design.backup(), design.backupBelow(), 0, design.conductance());
    Supply supply = new Supply(settled, weather, hottest, step.airTemperature());
    supply.begin(step, 0);
    return supply;
  }

  /** The supply with another source, which stands the same wall. */
  private Supply.Design eased(DoubleUnaryOperator heatByWall) {
    Supply.Design own = plant.supply;
    HeatSource source =
        (step, wall) ->
            wall > own.source().highestTemperature() ? 0 : heatByWall.applyAsDouble(wall);
    return new Supply.Design(source, own.backup(), own.backupBelow(), 0, own.conductance());
  }

  private boolean lifts(Supply.Design design, Load load, Conditions step) throws SolveException {
    return coupling.settle(steady(design, step), load, true).isRunning();
  }

  private boolean liftsToTheBrim(Plant resized, Conditions step) throws SolveException {
    return lifts(resized.supply, resized.load(resized.tank.capacity()), step);
  }

  /** Why the engine cannot drive the pump with all the heat that it can take. */
  private static String mismatch(Dynamometer engine, EngineCoupling.Limits limits, Load load)
      throws SolveException {
    String powerless =
        "with its wall at the limit of %s, the engine has no power to spare at any speed. Try a hotter wall, or check the engine with run."
            .formatted(Units.format(engine.hottest, Dimension.TEMPERATURE));
    if (!limits.followsPump() || !(load.pump() instanceof ShaftPump pump)) {
      double power = engine.flatOut(limits.fastest()).brakePower() - load.parasitic();
      return power <= 0
          ? powerless
          : "the engine gives %s at most, with which this pump cannot reach a head of %s, or overdraws the well."
              .formatted(Units.format(power, Dimension.POWER), head(load));
    }
    double greatest = 0;
    for (int sample = 0; sample <= TORQUE_SAMPLES; sample++) {
      double speed =
          limits.slowest() + (limits.fastest() - limits.slowest()) * sample / TORQUE_SAMPLES;
      greatest =
          Math.max(
              greatest,
              (engine.flatOut(speed).brakePower() - load.parasitic()) / (2 * Math.PI * speed));
    }
    return greatest <= 0 ? powerless : mismatch(pump, greatest, limits, load);
  }

  private static String mismatch(
      ShaftPump pump, double greatestTorque, EngineCoupling.Limits limits, Load load)
      throws SolveException {
    String slowest = Units.format(limits.slowest(), Dimension.SPEED);
    Load.Delivery least = load.atSpeed(pump, limits.slowest());
    if (least.headroom() < 0) {
      return "even at the engine's lowest speed of %s, the pump would %s."
          .formatted(
              slowest,
              load.waterway().headroom(least.flow()) < 0
                  ? "draw more than well.yield"
                  : "pass its own highest speed");
    }
    double fastest = Math.min(limits.fastest(), pump.highestSpeed(load.standingHead()));
    if (pump.flow(fastest, load.standingHead()) <= 0) {
      return "at its highest speed the pump cannot reach a head of %s.".formatted(head(load));
    }
    double starting = pump.startingTorque(load.standingHead());
    String need =
        starting > greatestTorque
            ? Units.format(starting, Dimension.TORQUE) + " to start"
            : "too much torque to lift";
    return "at a head of %s the pump needs %s, and from %s to %s the engine has at most %s, with all the heat that it can take."
        .formatted(
            head(load),
            need,
            slowest,
            Units.format(limits.fastest(), Dimension.SPEED),
            Units.format(greatestTorque, Dimension.TORQUE));
  }

  private static String head(Load load) {
    return Units.format(load.standingHead(), PlantParameters.METRES);
  }
}
