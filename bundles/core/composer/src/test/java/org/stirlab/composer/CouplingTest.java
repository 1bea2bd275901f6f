package org.stirlab.composer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stirlab.composer.Bench.hourly;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.Demand;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.weather.Conditions;

/**
 * On the bench the pump's 60 J a turn needs a wall at 600 K, where the engine takes 120 J a turn
 * and the source offers three times the beam less 600 W.
 */
class CouplingTest {
  private final Bench bench = new Bench();

  private static void assertHours(Findings run, String column, double... expected) {
    double scale = Arrays.stream(expected).max().orElseThrow();
    assertThat(hourly(run, column)).containsExactly(expected, within(5e-4 * scale));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void balancesHeatAndTorqueBetweenStallAndGovernor(boolean mapped) throws Exception {
    Findings run = bench.with("engine.map", mapped).run(0, 550, 1000, 1800, 3000);
    assertHours(run, "speed", 0, 0, 20, 40, 50);
    assertHours(run, "hot", 300, 300, 600, 600, 600);
    assertHours(run, "heat-in", 0, 0, 2400, 4800, 6000);
  }

  @Test
  void theColdWallRisesWithTheHeatThatItSheds() throws Exception {
    // At 50 Hz the engine sheds 10 W for each kelvin of its cold wall: 110 (Tc − 300) = 10 Tc.
    Findings run = bench.with("engine.sink-conductance", 110).run(3000);
    assertHours(run, "cold", 330);
    assertHours(run, "hot", 630);
  }

  @Test
  void waterMayCoolTheEngine() throws Exception {
    assertHours(
        bench.with("engine.cooling", "water").with("well.temperature", 285).run(1000), "hot", 585);
  }

  @Test
  void defocusesAtTheHottestWall() throws Exception {
    // The head, and so the wall's excess, grows by a third for each 30 Hz.
    double flow = new Bench.Piston(60, 1).flow(30, 0);
    bench.with("well.drawdown", Bench.HEAD / 3 / flow).with("engine.highest-temperature", 700);
    Findings run = bench.run(3000);
    assertHours(run, "hot", 700);
    assertHours(run, "speed", 30);
  }

  @Test
  void drawsNoMoreThanTheWellYields() throws Exception {
    assertHours(
        bench.with("well.yield", new Bench.Piston(60, 1).flow(15, 0)).run(3000), "speed", 15);
  }

  @Test
  void needsMoreSunToStartThanToKeepRunning() throws Exception {
    // Breaking away needs 840 K, where this source loses 2160 W more than at 600 K.
    bench
        .with("pump", new Bench.Piston(60, 1.8))
        .with("source", (HeatSource) (weather, wall) -> weather.directNormal() - 9 * (wall - 600));
    assertHours(bench.run(1800, 2400, 1800, 0, 1800), "speed", 0, 20, 15, 0, 0);
  }

  @Test
  void takesTheStableRoot() throws Exception {
    // A leak of 1000 W needs Th = 600 + 5000/n, so 0.2 Th n + 4 (Th − 300) = 5800 at 7.4 and 22.6
    // Hz.
    bench.solver =
        (point, progress) -> {
          double speed = point.speed().orElseThrow();
          double heat = 0.2 * point.hot() * speed;
          double power = 0.2 * (point.hot() - point.cold()) * speed - 1000;
          return Cycle.builder()
              .frequency(speed)
              .heatIn(heat)
              .heatOut(heat - power)
              .brakePower(power)
              .build();
        };
    bench
        .with("source", (HeatSource) (weather, wall) -> 5800 - 4 * (wall - 300))
        .with("engine.highest-temperature", 1800)
        .with("engine.lowest-speed", 0.1);
    assertHours(bench.run(0), "speed", 15 + Math.sqrt(225 - 500.0 / 3));
  }

  @Test
  void aFullTankStopsThePumpOrSpills() throws Exception {
    double hour = 3600 * new Bench.Piston(60, 1).flow(50, 0);
    Findings stopped = bench.with("tank", new Bench.Box(1.5 * hour, true)).run(3000, 3000, 3000);
    assertHours(stopped, "heat-in", 6000, 3000, 0);
    assertThat(stopped.value("water-spilled")).hasValue(0);
    Findings spilled = bench.with("tank", new Bench.Box(1.5 * hour, false)).run(3000, 3000, 3000);
    assertThat(spilled.value("water-spilled").orElseThrow()).isCloseTo(1.5 * hour, within(1e-9));
  }

  @Test
  void aStoreDelaysTheStartAndRunsIntoTheEvening() throws Exception {
    // 20 W/K over an hour's step: 5400 W warms it by 270 K, short of the 600 K that the pump needs.
    bench
        .with("source", (HeatSource) (weather, wall) -> weather.directNormal())
        .with("store.heat-capacity", 72_000);
    Findings run = bench.run(5400, 20_000, 0, 0);
    assertHours(run, "speed", 0, 50, 50, 0);
    assertHours(run, "store-temperature", 570, 900, 600, 600);
  }

  @Test
  void theBackUpBurnsOnlyWhatTheSunLacksAndOnlyWhileTheTankIsLow() throws Exception {
    HeatSource burner =
        new HeatSource() {
          @Override
          public double heat(Conditions weather, double wall) {
            return 1e4;
          }

          @Override
          public double fuel(Conditions weather, double wall, double heat) {
            return 2 * heat;
          }
        };
    double hour = 3600 * new Bench.Piston(60, 1).flow(50, 0);
    bench.with("backup.source", burner).with("tank", new Bench.Box(6 * hour, true));
    Findings run = bench.run(0, 1000, 1000, 0);
    assertHours(run, "speed", 50, 50, 20, 0);
    assertHours(run, "fuel", 12_000, 7200, 0, 0);
  }

  @Test
  void aFreePistonKeepsItsOwnSpeedAndFindsItsWall() throws Exception {
    bench.cranked = false;
    bench.solver = (point, progress) -> Bench.carnot(point, 25);
    // 5 Th = 3600 − 2 (Th − 300).
    Findings run = bench.run(1200);
    assertThat(hourly(run, "hot")[0]).isCloseTo(600, withinPercentage(0.1));
    assertHours(run, "speed", 25);
    assertThat(Water.hydraulicPower(hourly(run, "pumped")[0], Bench.HEAD))
        .isCloseTo(750, withinPercentage(0.2));
  }

  @Test
  void mapsAModelFromAFewTensOfPointsAndPassesOnEachWarningOnce() throws Exception {
    AtomicInteger solves = new AtomicInteger();
    bench.solver =
        (point, progress) -> {
          Cycle cycle = Bench.carnot(point, point.speed().orElseThrow());
          return Cycle.builder()
              .frequency(cycle.frequency())
              .heatIn(cycle.heatIn())
              .heatOut(cycle.heatOut())
              .brakePower(cycle.brakePower())
              .warning("Reynolds number " + solves.incrementAndGet() + " is high.")
              .build();
        };
    Findings run = bench.run(new Random(1).doubles(500, 0, 3000).toArray());
    assertThat(solves.get()).isLessThan(50);
    assertThat(run.warnings()).singleElement().asString().contains("Reynolds");
  }

  @Test
  void survivesAModelThatFailsAtTheEdgeButNotInTheMiddle() throws Exception {
    double[] failsBelow = {11};
    bench.solver =
        (point, progress) -> {
          if (point.speed().orElseThrow() < failsBelow[0]) {
            throw new SolveException("too slow");
          }
          return Bench.carnot(point, point.speed().orElseThrow());
        };
    Findings run = bench.run(1000);
    assertHours(run, "speed", 20);
    assertThat(run.warnings()).singleElement().asString().contains("extrapolated", "too slow");
    failsBelow[0] = 35;
    assertThatThrownBy(() -> bench.run(1000))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("too slow");
  }

  @Test
  void blamesASourceThatGivesNoNumber() {
    bench.with("source", (HeatSource) (weather, wall) -> Double.NaN);
    assertThatThrownBy(() -> bench.run(1000)).hasMessageContaining("heat source's heat is NaN");
  }

  @Test
  void canBeCancelled() {
    Progress cancelled =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> bench.run(Bench.hours(0), cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void warnsOfAPumpTooHighAboveTheWaterAndOfOneThatNeverStarts() throws Exception {
    assertThat(bench.with("well.pump-depth", 3).run(1000).warnings()).isEmpty();
    assertThat(bench.with("well.pump-depth", 0).run(1000).warnings())
        .singleElement()
        .asString()
        .contains("suck water up 10 m", "8.109 m");
    bench.with("well.pump-depth", 20).with("demand", (Demand) weather -> new double[] {1});
    assertThat(bench.run(100).warnings()).singleElement().asString().contains("never lifts water");
  }

  @Test
  void saysWhenThePumpIsTooHeavyToStart() throws Exception {
    // 180 J a turn, where the hottest wall gives 120 J.
    assertThat(bench.with("pump", new Bench.Piston(60, 3)).run(3000).warnings())
        .singleElement()
        .asString()
        .contains("28.65 N m to start", "at most 19.1 N m")
        .doesNotContain("too little");
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 21.3, 33.4, 48.5})
  void findsAWindowOfSpeedsFarNarrowerThanItsScan(double best) throws Exception {
    // The pump needs 120 J a turn, all that the hottest wall gives, at 0.2 Hz from its best speed.
    ShaftPump pump =
        new ShaftPump() {
          @Override
          public double flow(double speed, double head) {
            return 1e-5 * speed;
          }

          @Override
          public double torque(double speed, double head) {
            return (119.96 + (speed - best) * (speed - best)) / (2 * Math.PI);
          }

          @Override
          public double startingTorque(double head) {
            return 0;
          }
        };
    assertThat(hourly(bench.with("pump", pump).run(9000), "speed")[0])
        .isCloseTo(best + 0.2, within(0.01));
  }

  @Test
  void whatTheGovernorBrakesIsNoLossOfThePump() throws Exception {
    // 100 J a turn at any wall, for a pump that takes 60 J and loses half of that.
    bench.solver =
        (point, progress) -> {
          double speed = point.speed().orElseThrow();
          return Cycle.builder()
              .frequency(speed)
              .heatIn(400 * speed)
              .heatOut(300 * speed)
              .brakePower(100 * speed)
              .build();
        };
    Findings run = bench.run(9000);
    assertJoulesEachTurn(run, PlantKeys.GOVERNOR_LOSS, 40);
    assertJoulesEachTurn(run, PlantKeys.PUMP_LOSS, 30);
    assertJoulesEachTurn(run, PlantKeys.SHAFT_ENERGY, 60);
    assertJoulesEachTurn(run, PlantKeys.ENGINE_LOSS, 340);
  }

  private static void assertJoulesEachTurn(Findings hour, ResultKey key, double joules) {
    assertThat(hour.value(key).orElseThrow() / (50 * 3600))
        .as(key.name())
        .isCloseTo(joules, within(0.01));
  }

  private static HeatSource limited(HeatSource source, double hottest) {
    return new HeatSource() {
      @Override
      public double heat(Conditions weather, double wall) {
        return source.heat(weather, wall);
      }

      @Override
      public double highestTemperature() {
        return hottest;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1})
  void aBackUpThatCannotStandTheWallStaysOutOfIt(double below) throws Exception {
    bench.with("backup.source", limited((weather, wall) -> 1e4, 500)).with("backup.below", below);
    assertHours(bench.run(1000, 1000, 0), "speed", 20, 20, 0);
  }

  @Test
  void norDoesACoolSourceHoldBackItsBackUp() throws Exception {
    bench
        .with("source", limited((weather, wall) -> 1e4, 500))
        .with("backup.source", (HeatSource) (weather, wall) -> 2400);
    assertHours(bench.run(0), "speed", 20);
  }

  @Test
  void parasiticPowerComesOffTheShaft() throws Exception {
    // 500 W at 50 Hz is 10 J a turn more, and so 50 K.
    Findings run = bench.with("parasitic.power", 500).run(9000);
    assertHours(run, "hot", 650);
    assertJoulesEachTurn(run, PlantKeys.PARASITIC_LOSS, 10);
    assertJoulesEachTurn(run, PlantKeys.SHAFT_ENERGY, 60);
  }

  @Test
  void twoEnginesShareTheLoad() throws Exception {
    // Each gives 30 J a turn at 450 K, and takes 90 J, of the 3000 − 300 W on offer.
    Findings run = bench.with("engine.scale", 2).run(1000);
    assertHours(run, "hot", 450);
    assertHours(run, "speed", 15);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lettingGasOutKeepsTheWallHotUnderALightLoad(boolean mapped) throws Exception {
    bench.solver =
        (point, progress) ->
            Bench.carnot(
                point, point.speed().orElseThrow(), point.meanPressure().orElseThrow() / 1e5);
    Findings run = bench.with("engine.map", mapped).with("engine.lowest-charge", 0.3).run(1000);
    // With the charge at 1 − 0.7 (900 − T) / 27, a turn gives 60 J at 881.3 K, and takes 90.96 J.
    assertHours(run, "hot", 881.3);
    // Without a map the heat balance is solved to 0.2 %.
    assertThat(hourly(run, "speed")[0])
        .isCloseTo((3000 - 2 * 581.3) / 90.96, withinPercentage(0.2));
    // At 80 % of the charge and no less, 60 J needs 375 K across the engine.
    assertHours(bench.with("engine.lowest-charge", 0.8).run(1000), "hot", 675);
  }

  @Test
  void warnsWhenTheCoolingWaterWouldBoil() throws Exception {
    // At 50 Hz the cold wall is at 300 G / (G − 10) K.
    bench.with("engine.cooling", "water");
    assertThat(bench.with("engine.sink-conductance", 52).run(9000).warnings()).isEmpty();
    assertThat(bench.with("engine.sink-conductance", 50).run(9000).warnings())
        .singleElement()
        .asString()
        .contains("boils");
    assertThat(bench.with("engine.cooling", "air").run(9000).warnings()).isEmpty();
    // Steam tables give 89.93 °C at 70 kPa.
    assertThat(Water.boilingPoint(70e3)).isCloseTo(363.08, within(0.1));
  }
}
