package org.stirlab.testing.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Value;
import org.stirlab.lab.Result;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.PlantRows;
import org.stirlab.testing.Examples;

class VerdictTest {
  private static List<Result> results(String file, List<String> models, String... keys)
      throws Exception {
    return new PlantLab()
        .open(Examples.document(file, keys)).comparison(models).stream()
            .map(run -> run.execute(Progress.NONE))
            .toList();
  }

  private static Verdict againstTheArray(String... keys) throws Exception {
    List<Result> results = new ArrayList<>(results("farm", List.of("losses"), keys));
    results.addAll(results("farm-pv", List.of()));
    return Verdict.ofComparison(results).orElseThrow();
  }

  @Test
  void atThePriceThatItNamesTheStirlingPlantTies() throws Exception {
    String cheapDish = "costs.items.1.per-area=50 USD/m2";
    Verdict verdict = againstTheArray(cheapDish, "costs.items.2.price=6000 USD");
    assertThat(verdict.winner()).hasValue("farm-pv");
    assertThat(verdict.text())
        .startsWith("farm-pv wins: ")
        .contains("beyond our uncertainty", "would tie with farm-pv");
    Verdict tied =
        againstTheArray(
            cheapDish, "costs.items.2.price=" + verdict.tiePrice().orElseThrow() + " USD");
    assertThat(tied.gap().orElseThrow()).isCloseTo(0, within(1e-9));
    assertThat(tied.text()).contains("within our uncertainty");
  }

  @Test
  void aPlantThatFallsFarShortDoesNotWinOnCost() throws Exception {
    Verdict verdict =
        againstTheArray("source.area=4 m2", "costs.items=[{name: all, price: 1 USD}]");
    assertThat(verdict.winner()).hasValue("farm-pv");
    assertThat(verdict.text())
        .startsWith("farm-pv meets 100 %")
        .contains("too little for its cost to be compared");
  }

  @Test
  void modelsThatTieOrSufferFromTheGearingAreNamed() throws Exception {
    List<String> models = List.of("schmidt", "adiabatic", "rallis", "losses");
    assertThat(Verdict.ofComparison(results("farm", models)).orElseThrow().text())
        .contains(
            "schmidt and adiabatic tie because the demand caps them",
            "With rallis the plant pumps little because the gearing does not suit");
    assertThat(
            Verdict.ofComparison(results("farm", models, "pump.gear-ratio=20"))
                .orElseThrow()
                .text())
        .contains("With losses the plant pumps nothing, as the gearing does not suit");
  }

  @Test
  void aCostThatLeavesSomethingOutIsMarked() throws Exception {
    assertThat(againstTheArray("source={type: biomass, power: 15 kW}").text())
        .contains("The cost of farm is too low");
  }

  @Test
  void enginesHaveNoVerdict() throws Exception {
    assertThat(Verdict.ofComparison(results("gpu-3", List.of("schmidt")))).isEmpty();
  }

  @Test
  void keyFiguresComeFirstAndTheEnergyLedgerLast() throws Exception {
    assertThat(PlantRows.of(results("farm-pv", List.of()).get(0), true))
        .extracting(Value::name)
        .startsWith("water-cost", "demand-met")
        .containsSubsequence("source.power", "tank.volume", "solar-energy")
        .endsWith("pipe-loss");
  }
}
