package org.stirlab.composer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Value;

/** Worked by hand. Annuity tables give 0.162745 for ten years at 10 %, and 0.263797 for five. */
class CostsTest {
  private final Bench bench = new Bench().with("costs.discount-rate", 0.1);
  private final Map<String, Double> values = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private static Settings item(Map<String, Object> keys) {
    Settings.Builder item = Settings.builder(Costs.PARAMETERS.get(0).columns()).set("name", "item");
    keys.forEach(item::set);
    return item.build();
  }

  /** Two years in which 2000 m³ are delivered with 100 J of fuel and 200 J to the water. */
  private void report(Settings... items) {
    Ledger totals = new Ledger();
    totals.add(Account.WATER_PUMPED, 2000);
    totals.add(Account.WATER_DELIVERED, 2000);
    totals.add(Account.FUEL_ENERGY, 100);
    totals.add(Account.HYDRAULIC_ENERGY, 200);
    List<Value> found = new ArrayList<>();
    new Costs(
            bench.with("costs.items", List.of(items)).settings.build(),
            new Costs.Scope((weather, wall) -> 0, 2000, 500, 50))
        .report(totals, 2 * Costs.YEAR, found, warnings);
    values.clear();
    found.forEach(value -> values.put(value.name(), value.si()));
  }

  @Test
  void spreadsEachItemOverItsOwnLife() {
    bench.with("costs.fuel-price", 2);
    report(
        item(Map.of("price", 1000, "life", 10 * Costs.YEAR, "upkeep", 30 / Costs.YEAR)),
        item(Map.of("per-volume", 20, "life", 5 * Costs.YEAR)));
    assertThat(values.get("capital-cost")).isEqualTo(2000);
    assertThat(values.get("water-cost"))
        .isCloseTo((162.745 + 263.797 + 30 + 100) / 1000, within(2e-6));
    assertThat(warnings).isEmpty();
  }

  @Test
  void paysBackOutOfDiscountedSavingsAndSparedReplacements() {
    bench
        .with("costs.diesel.price", 500)
        .with("costs.diesel.fuel-price", 1.1)
        .with("costs.diesel.efficiency", 0.1);
    // Saving 1100 a year is worth 1000 in the first year and 909.09 in the second.
    report(item(Map.of("price", 2000)), item(Map.of("price", 7000, "shared", true)));
    assertThat(values.get("payback") / Costs.YEAR).isCloseTo(1.55, within(1e-9));
    bench.with("costs.diesel.life", Costs.YEAR);
    report(item(Map.of("price", 2000)));
    assertThat(values.get("payback") / Costs.YEAR).isCloseTo(1.05, within(1e-9));
    assertThat(values.get("diesel-water-cost")).isCloseTo(1.65, within(1e-9));
    report(item(Map.of("price", 20_000)));
    assertThat(values).doesNotContainKey("payback");
    assertThat(warnings).anyMatch(warning -> warning.contains("never pays back"));
  }

  @Test
  void addsUpThePresentValueOfUpkeepAndReplacements() {
    Settings pump = item(Map.of("price", 1000, "life", 10 * Costs.YEAR, "upkeep", 30 / Costs.YEAR));
    double[] spent =
        new Costs(
                bench.with("costs.items", List.of(pump)).settings.build(),
                new Costs.Scope((weather, wall) -> 0, 0, 0, 0))
            .spending(new Ledger(), Costs.YEAR)
            .column("cost")
            .orElseThrow()
            .toArray();
    assertThat(spent[0]).isEqualTo(1000);
    // Interest tables at 10 %: ten yearly payments are worth 6.14457, and one in year 10 0.385543.
    assertThat(spent[10]).isCloseTo(1000 + 30 * 6.14457 + 385.543, within(1e-3));
  }

  @Test
  void warnsOfWhatHasNoPrice() {
    report(item(Map.of("per-area", 200)));
    assertThat(String.join(" ", warnings)).contains("costs.items.1.per-area", "counted as free");
  }

  @Test
  void pricesEnginePumpAndPipeByTheirSizes() {
    bench.with("pipe.length", 100);
    report(
        item(Map.of("price", 100, "per-engine-power", 0.5)),
        item(Map.of("price", 1426, "per-pump-power", 0.285)),
        item(Map.of("per-length", 1, "diameter", 0.025)));
    assertThat(values.get("capital-cost")).isCloseTo(1100 + 1568.5 + 400, within(1e-9));
    report(item(Map.of("price", 1000, "life", 10 * Costs.YEAR, "upkeep-share", 0.02)));
    assertThat(values.get("yearly-cost")).isCloseTo(182.745, within(1e-3));
  }
}
