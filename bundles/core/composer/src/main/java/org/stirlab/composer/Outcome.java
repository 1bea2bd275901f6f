package org.stirlab.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Weather;

/** A finished run, as values, traces and warnings. */
record Outcome(List<Value> values, List<Trace> traces, List<String> warnings) implements Findings {
  /** Accounts that most plants leave empty, and that are then not listed. */
  private static final Set<Account> OCCASIONAL =
      Set.of(
          Account.FUEL_ENERGY,
          Account.FREE_ENERGY,
          Account.STORE_LOSS,
          Account.STORE_CHANGE,
          Account.ENGINE_LOSS,
          Account.GOVERNOR_LOSS,
          Account.PARASITIC_LOSS);

  /** A tank that gives or keeps more than this share of the demand is warned of. */
  private static final double NOTABLE_CHANGE = 0.005;

  /** An engine at its file's operating point, and how the plant runs it. */
  record Rated(Cycle cycle, EngineCoupling.Limits limits) {
    double power() {
      return limits.scale() * cycle.brakePower();
    }
  }

  /**
   * @param design null without an engine; its loop is passed on
   */
  static Outcome of(
      Plant plant, Weather weather, Simulation run, @Nullable Rated design, List<String> notes) {
    Ledger totals = run.totals;
    List<String> warnings = new ArrayList<>(weather.warnings());
    warnings.addAll(plant.demand.warnings(weather));
    warnings.addAll(notes);
    warnings.addAll(plant.pump.warnings(run.peakHead));
    plant
        .waterway
        .suctionWarning(plant.pump, weather.site(), run.peakFlow)
        .ifPresent(warnings::add);
    storedWater(plant, weather, totals).ifPresent(warnings::add);

    List<Value> values = new ArrayList<>();
    List<Trace> traces = new ArrayList<>(run.journal.traces());
    if (design != null) {
      values.add(PlantKeys.DESIGN_POWER.at(design.power()));
      values.add(
          PlantKeys.DESIGN_EFFICIENCY.at(
              design.cycle().value(CycleKeys.BRAKE_EFFICIENCY).orElseThrow()));
      design.cycle().trace(Trace.CYCLE).ifPresent(traces::add);
    }
    double demand = totals.get(Account.WATER_DEMAND);
    values.add(value(Account.WATER_PUMPED, totals));
    values.add(
        PlantKeys.DEMAND_MET.at(demand > 0 ? totals.get(Account.WATER_DELIVERED) / demand : 1));
    values.add(PlantKeys.SHORT_DAYS.at((double) run.journal.shortDays()));
    double pumpRating = plant.load(plant.tank.capacity()).rating().orElse(run.peakPower);
    List<Value> engineCosts = List.of();
    if (plant.settings.has(Costs.ITEMS)) {
      Costs costs =
          new Costs(
              plant.settings,
              new Costs.Scope(
                  plant.supply.source(),
                  design == null ? 0 : Math.max(0, design.power()),
                  pumpRating,
                  plant.tank.capacity()));
      double duration = weather.step() * weather.steps().size();
      costs.report(totals, duration, values, warnings);
      traces.add(costs.spending(totals, duration));
      engineCosts = design == null ? List.of() : costs.ofEngine();
    }
    for (Account account : Account.values()) {
      if (account != Account.WATER_PUMPED
          && (!OCCASIONAL.contains(account) || totals.get(account) != 0)) {
        values.add(value(account, totals));
      }
    }
    values.add(PlantKeys.RUNNING_TIME.at(run.runningTime));
    if (design != null && run.typical.exists()) {
      MeanPoint mean = run.typical;
      values.add(PlantKeys.MEAN_HOT.at(mean.hot()));
      values.add(PlantKeys.MEAN_SPEED.at(mean.speed()));
      values.add(
          PlantKeys.ENGINE_LOAD.at(
              mean.charge()
                  * (mean.hot() - mean.cold())
                  / (design.limits().hottest() - mean.cold())));
    }
    values.add(PlantKeys.PEAK_FLOW.at(run.peakFlow));
    values.add(PlantKeys.PUMP_RATING.at(pumpRating));
    values.addAll(engineCosts);
    return new Outcome(List.copyOf(values), List.copyOf(traces), List.copyOf(warnings));
  }

  private static Optional<String> storedWater(Plant plant, Weather weather, Ledger totals) {
    double change = totals.get(Account.TANK_CHANGE);
    double demand = totals.get(Account.WATER_DEMAND);
    if (demand == 0 || Math.abs(change) <= NOTABLE_CHANGE * demand) {
      return Optional.empty();
    }
    String volume = Units.format(Math.abs(change), PlantParameters.CUBIC_METRES);
    if (Years.repeat(plant, weather)) {
      return Optional.of(
          "No year was found that ends as it began: the tank ends %s %s."
              .formatted(volume, change < 0 ? "emptier, which flatters the result" : "fuller"));
    }
    return change > 0
        ? Optional.empty()
        : Optional.of(
            "The tank started with %s more than it ends with, which is %s of the demand and flatters the result. %s"
                .formatted(
                    volume,
                    Units.format(-change / demand, Dimension.FRACTION),
                    Years.areWhole(weather)
                        ? "Leave out tank.initial to find the year that ends as it began."
                        : "Set tank.initial to 0 %, or run a whole year."));
  }

  @Override
  public List<Loss> losses() {
    return List.of();
  }

  private static Value value(Account account, Ledger totals) {
    double total = totals.get(account);
    return account.key.at(
        account == Account.TANK_CHANGE && Math.abs(total) < Years.ROUNDING ? 0 : total);
  }
}
