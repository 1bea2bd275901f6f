package org.stirlab.testing.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.ResultKey;
import org.stirlab.lab.PlantSubject;

/** A whole year must live on its own water: the expected values are those of its balance. */
class YearsTest {
  private static Findings farm(String... keys) throws Exception {
    return Plants.run(Plants.open("farm", keys), "losses");
  }

  private static double value(Findings run, ResultKey key) {
    return run.value(key).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 m2", "6.2 m2", "6.5 m2", "9 m2"})
  void aVastTankDeliversOnlyWhatIsPumped(String area) throws Exception {
    Findings year = farm("source.area=" + area, "tank.volume=12000 m3", "tank.type=closed");
    Checks.balances(year);
    // One hour more or less of running lifts about 3 m³.
    assertThat(value(year, PlantKeys.WATER_DELIVERED))
        .isCloseTo(value(year, PlantKeys.WATER_PUMPED), within(3.0));
    assertThat(year.warnings()).isEmpty();
  }

  @Test
  void storeAndSoilAlsoEndAsTheyBegan() throws Exception {
    // A wet December leaves rain in the soil for January's tomatoes: all 30 mm of it, on a hectare.
    String rain = "weather.rain=[" + "0 mm, ".repeat(11) + "3000 mm]";
    Findings repeated = farm(rain, "store={heat-capacity: 50000 kJ/K, conductance: 0.1 W/K}");
    assertThat(value(repeated, PlantKeys.STORE_CHANGE))
        .isCloseTo(0, within(1e-4 * value(repeated, PlantKeys.HEAT_ENERGY)));
    assertThat(
            value(farm(rain, "tank.initial=0 %"), PlantKeys.WATER_DEMAND)
                - value(repeated, PlantKeys.WATER_DEMAND))
        .isCloseTo(300 / 0.9, within(1e-6));
  }

  @Test
  void otherwiseStoredWaterIsWarnedOf() throws Exception {
    assertThat(farm("source.area=4 m2", "tank.volume=12000 m3", "tank.initial=50 %").warnings())
        .anyMatch(warning -> warning.contains("flatters") && warning.contains("tank.initial"));
    PlantSubject month = Checks.days(Plants.open("farm", "source.area=4 m2"), 30);
    assertThat(Plants.run(month, "losses").warnings())
        .anyMatch(warning -> warning.contains("flatters"));
  }

  /**
   * Away from the cliff, gearing changes the water by no more than it changes the flow at one
   * speed.
   */
  @Test
  void theWaterTakesNoJumpsWithTheGearing() throws Exception {
    double before = pumpedAt(24);
    for (int ratio = 25; ratio <= 30; ratio++) {
      double water = pumpedAt(ratio);
      assertThat(water).isPositive().isCloseTo(before, withinPercentage(100.0 / (ratio - 1)));
      before = water;
    }
  }

  private static double pumpedAt(int gearRatio) throws Exception {
    return value(
        farm(
            "tank={volume: 150 m3, height: 3 m, inlet: top, when-full: overflow}",
            "pump.highest-speed=100 Hz",
            "pump.unloader=true",
            "pump.gear-ratio=" + gearRatio),
        PlantKeys.WATER_PUMPED);
  }

  /** Five cylinders even out the torque, so a flywheel that is too light for one will do. */
  @Test
  void anEngineRunsOnlyWhereItsFlywheelCarriesItRound() throws Exception {
    String light = "engine.flywheel.inertia=0.0005 kg m2";
    assertThatThrownBy(() -> farm(light)).hasMessageContaining("engine.flywheel");
    String dish = "source.area=40 m2";
    assertThat(value(farm(light, dish, "engine.cylinders=5"), PlantKeys.WATER_PUMPED)).isPositive();
    assertThatThrownBy(() -> farm("engine.file=cooler")).hasMessageContaining("is a cooler");
  }
}
