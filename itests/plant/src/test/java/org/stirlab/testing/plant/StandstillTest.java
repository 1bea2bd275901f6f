package org.stirlab.testing.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.composer.Plant;
import org.stirlab.lab.Job;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

/** A plant that lifts nothing must name the cause, and each cure that it offers must work. */
class StandstillTest {
  private static final Pattern CURE =
      Pattern.compile("([a-z.-]+\\.[a-z-]+) to (\\d.*?)(, or |\\.$)");

  private static Findings run(String file, String keys) throws Exception {
    return Plants.run(Checks.days(Plants.open(file, keys.split(";")), 10), "losses");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "farm | well.rest-level=20 m | N m to start | pump.gear-ratio",
        "farm | well.rest-level=90 m | N m to start | pump.gear-ratio",
        "farm | pump.action=single | N m to start | pump.gear-ratio",
        "farm | source.area=1 m2 | too little for this pump | source.area",
        "farm | well.yield=0.2 L/s | more than well.yield | pump.gear-ratio",
        "farm | pump.gear-ratio=2;pump.displacement=0.1 L | its own highest speed | pump.gear-ratio",
        "farm | pump={type: centrifugal, speed: 2500 rpm, flow: 1 L/s, head: 8 m} | cannot reach a head | pump.head",
        "farm-pv | pump.pump={type: centrifugal, speed: 2500 rpm, flow: 1 L/s, head: 8 m} | cannot reach a head | pump.pump.head",
        "farm-pv | parasitic.power=3 kW | too little for this pump | source.power"
      })
  void namesTheCauseAndValuesThatCureIt(String file, String keys, String cause, String firstCure)
      throws Exception {
    String warning =
        run(file, keys).warnings().stream()
            .filter(each -> each.startsWith(Plant.NEVER_LIFTS))
            .findFirst()
            .orElseThrow();
    assertThat(warning).contains(cause, "set " + firstCure + " to ");
    List<MatchResult> cures = CURE.matcher(warning).results().toList();
    assertThat(cures).isNotEmpty();
    for (MatchResult cure : cures) {
      assertThat(
              run(file, keys + ";" + cure.group(1) + "=" + cure.group(2))
                  .value(PlantKeys.WATER_PUMPED)
                  .orElseThrow())
          .as(cure.group())
          .isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "source.cut-in=1400 W/m2 | gives nothing in this weather",
        "engine.highest-temperature=60 °C | no power to spare",
        "store.heat-capacity=1e8 kJ/K | store never gets hot"
      })
  void namesCausesThatNoSizeCures(String keys, String cause) throws Exception {
    assertThat(run("farm", keys).warnings()).anyMatch(warning -> warning.contains(cause));
  }

  @Test
  void anUnloaderStartsASingleActingPump() throws Exception {
    assertThat(
            run("farm", "pump.action=single;pump.unloader=true")
                .value(PlantKeys.WATER_PUMPED)
                .orElseThrow())
        .isPositive();
  }

  @Test
  void anEngineRunWarnsOfABoilingCooler() throws Exception {
    for (int conductance : new int[] {220, 30}) {
      Job job =
          new PlainLab()
              .open(
                  Examples.document("gpu-3", "cooler.coolant-conductance=" + conductance + " W/K"));
      assertThat(
              job.run("losses").execute(Progress.NONE).findings().warnings().stream()
                  .anyMatch(warning -> warning.contains("boils")))
          .isEqualTo(conductance == 30);
    }
  }
}
