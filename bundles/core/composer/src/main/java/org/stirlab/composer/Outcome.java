package org.stirlab.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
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
          Account.ENGINE_LOSS);

  /**
   * @param design the engine at its file's operating point, whose loop is passed on
   */
  static Outcome of(
      Plant plant, Weather weather, Simulation run, @Nullable Cycle design, List<String> notes) {
    Ledger totals = run.totals;
    List<String> warnings = new ArrayList<>(weather.warnings());
    warnings.addAll(plant.demand.warnings(weather));
    warnings.addAll(notes);
    warnings.addAll(plant.pump.warnings(run.peakHead));
    plant
        .waterway
        .suctionWarning(plant.pump, weather.site(), run.peakFlow)
        .ifPresent(warnings::add);
    if (run.peakFlow == 0 && totals.get(Account.WATER_DEMAND) > 0) {
      warnings.add(
          "The plant never lifts water: the source is too weak or too cool for this pump and head."
              + " Lighten the pump with more gearing, or enlarge the source.");
    }

    List<Value> values = new ArrayList<>();
    List<Trace> traces = new ArrayList<>(run.journal.traces());
    if (design != null) {
      values.add(PlantKeys.DESIGN_POWER.at(design.brakePower()));
      values.add(
          PlantKeys.DESIGN_EFFICIENCY.at(design.value(CycleKeys.BRAKE_EFFICIENCY).orElseThrow()));
      design.trace(Trace.CYCLE).ifPresent(traces::add);
    }
    double demand = totals.get(Account.WATER_DEMAND);
    values.add(value(Account.WATER_PUMPED, totals));
    values.add(
        PlantKeys.DEMAND_MET.at(demand > 0 ? totals.get(Account.WATER_DELIVERED) / demand : 1));
    values.add(PlantKeys.SHORT_DAYS.at((double) run.journal.shortDays()));
    plant.costs.ifPresent(
        costs -> costs.report(totals, weather.step() * weather.steps().size(), values, warnings));
    for (Account account : Account.values()) {
      if (account != Account.WATER_PUMPED
          && (!OCCASIONAL.contains(account) || totals.get(account) != 0)) {
        values.add(value(account, totals));
      }
    }
    values.add(PlantKeys.RUNNING_TIME.at(run.runningTime));
    if (run.typical.exists()) {
      values.add(PlantKeys.MEAN_HOT.at(run.typical.hot()));
      values.add(PlantKeys.MEAN_SPEED.at(run.typical.speed()));
    }
    return new Outcome(List.copyOf(values), List.copyOf(traces), List.copyOf(warnings));
  }

  @Override
  public List<Loss> losses() {
    return List.of();
  }

  private static Value value(Account account, Ledger totals) {
    return account.key.at(totals.get(account));
  }
}
