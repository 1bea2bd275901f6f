package org.stirlab.testing.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Value;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Scalars;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Result;
import org.stirlab.lab.output.ResultJson;
import org.stirlab.studies.sizing.PlantDesigner;
import org.stirlab.studies.sizing.SizedPlant;
import org.stirlab.testing.Examples;

/** A design must keep its promises when its file is run by itself. */
class DesignTest {
  private static final String[] SITE = {
    "source=",
    "engine=",
    "pump=",
    "pipe=",
    "tank=",
    "costs=",
    "well={rest-level: 30 m}",
    "demand={type: crop, plantings: [{crop: tomato, area: 0.5 ha, month: 10, day: 15}]}"
  };

  @TempDir Path folder;

  private static PlantDesigner.Designs design(
      List<String> candidates, List<String> requirements, double effort, String... keys)
      throws InputException {
    Document site = Examples.document("farm", SITE).withAssignments(List.of(keys));
    return new PlantDesigner(
            new PlantLab(), site, new PlantDesigner.Brief(candidates, requirements, null, effort))
        .design(PlantDesigner.Workers.local(2), Progress.NONE);
  }

  private static double value(Findings run, ResultKey key) {
    return run.value(key).orElseThrow();
  }

  private Findings alone(SizedPlant plant, String... keys) throws Exception {
    Path file = Files.writeString(folder.resolve(plant.fileName()), plant.text(folder));
    return new PlantLab()
        .open(Examples.document(file.toString(), keys))
        .run(null)
        .execute(Progress.NONE)
        .findings();
  }

  @Test
  void eachShippedCandidateMeetsTheNeedWithAMarginAndRunsAlone() throws Exception {
    PlantDesigner.Designs designs = design(List.of(), List.of(), 0.4);
    assertThat(designs.plants())
        .extracting(SizedPlant::fileName)
        .containsExactlyInAnyOrder("dish-stirling.yaml", "pv.yaml", "diesel.yaml");
    for (SizedPlant plant : designs.plants()) {
      Findings run = alone(plant);
      Checks.balances(run);
      assertThat(ResultJson.values(run.values()))
          .isEqualTo(ResultJson.values(plant.result().findings().values()));
      assertThat(value(run, PlantKeys.DEMAND_MET)).isGreaterThanOrEqualTo(0.95);
      assertThat(value(alone(plant, "well.rest-level=33 m"), PlantKeys.DEMAND_MET))
          .isGreaterThanOrEqualTo(0.9);
    }
    assertThat(designs.verdict().winner()).hasValue("pv");
    assertThat(designs.warnings()).isEmpty();
  }

  @Test
  void noNeighbourOfADesignIsMuchCheaper() throws Exception {
    SizedPlant plant = design(List.of("pv"), List.of("demand-met>=99 %"), 1).plants().get(0);
    double cost = value(plant.result().findings(), PlantKeys.WATER_COST);
    List<Value> sizes = ((PlantSubject) plant.result().run().job().subject()).sizes();
    Random random = new Random(1);
    int rivals = 0;
    for (int neighbour = 0; neighbour < 60; neighbour++) {
      Findings run =
          alone(
              plant,
              sizes.stream()
                  .map(
                      size ->
                          size.name()
                              + "="
                              + Scalars.write(
                                  size.si() * Math.exp(0.2 * random.nextGaussian()),
                                  size.dimension()))
                  .toArray(String[]::new));
      if (value(run, PlantKeys.DEMAND_MET) >= 0.99) {
        rivals++;
        assertThat(value(run, PlantKeys.WATER_COST)).isGreaterThan(0.99 * cost);
      }
    }
    assertThat(rivals).isGreaterThan(5);
  }

  @Test
  void aWellThatYieldsTooLittleIsSaidSoWithTheYieldThatItTakes() throws Exception {
    // 95 % of 10 m³ a day is 0.11 L/s, day and night.
    PlantDesigner.Designs designs =
        design(
            List.of(), List.of(), 1, "demand={type: daily, flow: 10 m3/d}", "well.yield=0.1 L/s");
    assertThat(designs.results()).noneMatch(Result::isOk);
    assertThat(designs.verdict().text())
        .startsWith("No candidate can meet this need.")
        .contains("the well yields too little");
    assertThat(designs.results().get(0).reason()).contains("86.4 %", "at least 0.11 L/s");
  }

  @Test
  void aRequirementThatNoSizesMeetIsNamed() throws Exception {
    Result result =
        design(List.of("diesel"), List.of("capital-cost<=500 USD"), 0.2).results().get(0);
    assertThat(result.isOk()).isFalse();
    assertThat(result.reason()).contains("no sizes were found");
  }

  @Test
  void anEngineWithOnePriceKeepsItsSizeAndAtMostItsCharge() throws Exception {
    SizedPlant plant = design(List.of("farm"), List.of(), 0.3).plants().get(0);
    assertThat(ResultJson.values(((PlantSubject) plant.result().run().job().subject()).sizes()))
        .containsEntry("engine.scale", 1.0)
        .hasEntrySatisfying(
            "engine.operating.mean-pressure",
            pressure -> assertThat((Double) pressure).isLessThanOrEqualTo(2.76e6));
    assertThat(value(alone(plant, "well.rest-level=33 m"), PlantKeys.DEMAND_MET))
        .isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void aCandidateMayBringOnlyAPartAndTheSitesPricesHold() throws Exception {
    Path own =
        Files.writeString(
            folder.resolve("mine.yml"),
            "source: {type: pv, power: 1 kW}\npump: {type: motor, pump: {type: centrifugal, speed: 2900 rpm, flow: 9 L/s, head: 4 m}}\n");
    PlantDesigner.Designs designs =
        design(
            List.of(own.toString()),
            List.of(),
            0.2,
            "costs={discount-rate: 5 %, items: [{name: pond, per-volume: 3 USD/m3}]}",
            "tank={type: open}");
    SizedPlant plant = designs.plants().get(0);
    assertThat(value(alone(plant), PlantKeys.DEMAND_MET)).isGreaterThanOrEqualTo(0.95);
    assertThat(plant.text(folder)).contains("pond", "5 %", "open").doesNotContain("75 USD/m3");
    assertThat(designs.warnings())
        .singleElement()
        .asString()
        .contains("takes what it lacks", "costs");
  }

  @Test
  void aCancelledDesignKeepsTheBestSoFar() throws Exception {
    AtomicBoolean cancelled = new AtomicBoolean();
    Progress halfWay =
        new Progress() {
          @Override
          public void checkpoint() {
            if (cancelled.get()) {
              throw new CancellationException();
            }
          }

          @Override
          public void report(double share) {
            cancelled.compareAndSet(false, share > 0.1);
          }
        };
    PlantDesigner.Designs designs =
        new PlantDesigner(
                new PlantLab(),
                Examples.document("farm", SITE),
                new PlantDesigner.Brief(List.of("diesel", "pv"), List.of(), null, 1))
            .design(PlantDesigner.Workers.local(2), halfWay);
    assertThat(designs.results()).extracting(Result::isOk).containsExactly(true, false);
    assertThat(designs.verdict().text()).startsWith("Unfinished");
    assertThat(designs.plants().get(0).text(folder)).contains("unfinished");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "well= | pv | well: is missing",
        "well.rest-levle=3 m | pv | rest-level",
        "wel.yield=1 L/s | pv | well",
        "demand={type: daily, flow: 0 m3/d} | pv | nothing to design",
        "name=x | gpu-3 | no candidate",
        "name=x | pv,pv | both be written"
      })
  void refusesBadInputWithARemedy(String key, String candidates, String words) {
    assertThatThrownBy(() -> design(List.of(candidates.split(",")), List.of(), 1, key))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
