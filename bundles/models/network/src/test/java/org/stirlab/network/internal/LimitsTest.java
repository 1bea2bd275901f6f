package org.stirlab.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stirlab.network.internal.Runs.GPU_3;
import static org.stirlab.network.internal.Runs.loss;
import static org.stirlab.network.internal.Runs.power;
import static org.stirlab.network.internal.Runs.solve;
import static org.stirlab.network.internal.Runs.value;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.numerics.Periodic;
import org.stirlab.testing.Examples;

/** Where theory has the answer. */
class LimitsTest {
  /** The Ross D-90 with perfect exchangers, as Urieli's SEA program takes it. */
  private static Cycle ideal(String... more) throws Exception {
    List<String> settings =
        new ArrayList<>(
            List.of(
                "models.network.gas=ideal",
                "operating.gas-mass=0.253308 g",
                "heater={type: volume, volume: 28.397 cm3}",
                "regenerator={type: volume, volume: 35.974 cm3}",
                "cooler={type: volume, volume: 33.023 cm3}"));
    settings.addAll(List.of(more));
    return solve("ross-d90", settings.toArray(String[]::new));
  }

  /** The expected values are that program's. */
  @Test
  void adiabaticCylindersGiveTheAdiabaticCycle() throws Exception {
    Cycle cycle = ideal("walls={expansion: adiabatic, compression: adiabatic}");
    assertThat(power(cycle)).isCloseTo(161.089, withinPercentage(0.5));
    assertThat(value(cycle, "efficiency")).isCloseTo(0.6276, withinPercentage(0.5));
    assertThat(cycle.warnings()).anyMatch(warning -> warning.contains("heater is a bare volume"));
  }

  /** Schmidt's closed form for an alpha engine with equal pistons 90° apart. */
  @Test
  void isothermalCylindersGiveSchmidtsCycle() throws Exception {
    String piston = "{swept: 60 cm3, clearance: 10 cm3, bore: 50 mm}";
    Cycle cycle =
        ideal(
            "drive={type: sinusoidal, layout: alpha, phase: 90 deg, expansion: "
                + piston
                + ", compression: "
                + piston
                + "}",
            "operating.mean-pressure=2 bar",
            "walls={expansion: driven, compression: driven}",
            "models.network.cylinder-multiplier=1e6");
    double hot = 923;
    double cold = 300;
    double mean =
        (40 + 33.023) / cold + 35.974 * Math.log(hot / cold) / (hot - cold) + (40 + 28.397) / hot;
    double swing = 30 * Math.hypot(1 / hot, 1 / cold) / mean;
    double work =
        Math.PI
            * 2e5
            * 60e-6
            * (1 - Math.sqrt(1 - swing * swing))
            / swing
            * (hot - cold)
            / Math.hypot(hot, cold);
    assertThat(value(cycle, "work")).isCloseTo(work, withinPercentage(0.5));
    assertThat(value(cycle, "efficiency")).isCloseTo(1 - cold / hot, withinPercentage(0.5));
  }

  /** Lee's loss from conduction in a slab, {@code (γ−1)/γ ω V p₁²/(2p) F(y)}. */
  private static double exactLoss(
      Gas gas,
      double cold,
      double pressure,
      double speed,
      double volume,
      double area,
      double amplitude) {
    double rate = 2 * Math.PI * speed;
    double heatCapacity = gas.isobaricSpecificHeat() * pressure / (gas.gasConstant() * cold);
    double twice =
        2
            * volume
            / area
            / Math.sqrt(
                2 * gas.transport().orElseThrow().conductivity(cold) / (heatCapacity * rate));
    double share =
        (Math.sinh(twice) - Math.sin(twice)) / (twice * (Math.cosh(twice) + Math.cos(twice)));
    return (gas.gamma() - 1)
        / gas.gamma()
        * rate
        * volume
        * amplitude
        * amplitude
        / (2 * pressure)
        * share;
  }

  /**
   * A wide cylinder with next to nothing beside it is a gas spring. Its gas cell and floating wall
   * know nothing of the formula.
   */
  @Test
  void aClosedCylinderLosesWhatConductionSays() throws Exception {
    String[] spring = {
      "gas=helium",
      "operating={hot: 320.001 K, cold: 320 K, speed: 30 Hz, mean-pressure: 7 MPa}",
      "drive={type: sinusoidal, layout: alpha, phase: 90 deg, compression: {swept: 20 cm3, clearance: 990 cm3, bore: 100 mm},"
          + " expansion: {swept: 0.001 cm3, clearance: 0.001 cm3, bore: 1 mm}}",
      "heater={type: volume, volume: 0.001 cm3}",
      "regenerator={type: volume, volume: 0.001 cm3}",
      "cooler={type: volume, volume: 0.001 cm3}",
      "walls={compression: driven}",
      "models.network={gas: ideal, cylinder-heat-transfer: laminar, steps: 720}"
    };
    Cycle cycle = solve("ross-d90", spring);
    double area = Math.PI * 0.1 * 0.1 / 2 + 4e-3 / 0.1;
    double expected =
        exactLoss(
            Examples.engine(GPU_3).engine().gas(),
            320,
            7e6,
            30,
            1e-3,
            area,
            value(cycle, "pressure-amplitude"));
    assertThat(-power(cycle)).isCloseTo(expected, withinPercentage(2));
  }

  /** The displacer's spring and the back space, at the swings that the engine finds. */
  @Test
  void freePistonsLoseWhatConductionSaysInTheirSprings() throws Exception {
    Cycle cycle =
        solve(
            "re-1000",
            "models.network.gas=ideal",
            "displacer.spring-area=60 cm2",
            "crankcase.wall-area=3000 cm2");
    Engine engine = Examples.engine("re-1000").engine();
    FreePistonDrive drive = (FreePistonDrive) engine.drive();
    Trace trace = cycle.trace(Trace.CYCLE).orElseThrow();
    double expected = 0;
    for (boolean own : new boolean[] {true, false}) {
      double volume = own ? 37.97e-6 : 2615e-6;
      double stroke =
          Periodic.amplitude(
              trace.column(own ? "displacer-position" : "piston-position").orElseThrow().toArray());
      double amplitude =
          engine.gas().gamma()
              * 7.1e6
              * stroke
              * (own ? drive.rodArea() : drive.piston().area())
              / volume;
      expected +=
          exactLoss(
              engine.gas(), 322.8, 7.1e6, cycle.frequency(), volume, own ? 60e-4 : 0.3, amplitude);
    }
    assertThat(loss(cycle, "gas-springs")).isCloseTo(expected, withinPercentage(2));
  }

  /** Gouy and Stodola: what the parts lose is what falls short of Carnot. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        GPU_3,
        "raphael",
        "gpu-3",
        "ross-d90",
        "ltd-gamma",
        "topgul-gamma",
        "oviedo-alpha",
        "re-1000",
        "stellenbosch-fpse",
        "ford-4-215"
      })
  void theLadderRunsFromCarnotToTheShaft(String example) throws Exception {
    Cycle cycle = solve(example);
    double lost =
        cycle.losses().stream()
            .filter(loss -> loss.effect() == Loss.Effect.POWER)
            .mapToDouble(Loss::power)
            .sum();
    double carnot = cycle.heatIn() * Examples.engine(example).point().carnotEfficiency();
    assertThat(cycle.brakePower()).isPositive();
    assertThat(value(cycle, "entropy-imbalance")).isCloseTo(0, within(0.01));
    assertThat(cycle.brakePower() + lost).isCloseTo(carnot, withinPercentage(2));
    assertThat(cycle.losses())
        .filteredOn(loss -> loss.effect() == Loss.Effect.POWER)
        .allMatch(loss -> loss.power() > 0);
  }

  @Test
  void wallsKeepTheirHeatBalances() throws Exception {
    Cycle cycle = solve("raphael", "heater.fin=", "cooler.fin=");
    double heater = value(cycle, "heater-wall-temperature");
    double cooler = value(cycle, "cooler-wall-temperature");
    assertThat(cycle.heatIn()).isCloseTo(14.73 * (423.15 - heater), withinPercentage(1e-6));
    assertThat(value(cycle, "coolant-heat"))
        .isCloseTo(38.46 * (cooler - 278.15), withinPercentage(1e-6));
    assertThat(loss(cycle, "room")).isCloseTo(0.9 * (heater - 295), withinPercentage(1e-6));
    assertThat(loss(cycle, "wall-conduction"))
        .isCloseTo(0.34 * (heater - cooler), withinPercentage(1e-6));
  }

  /** Poiseuille: a gap loses {@code πDh³ p₁²/(24 μ L)} to a constant pressure. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rod-seal={diameter: 55.9 mm, gap: 10 um, length: 20 mm}",
        "piston={gap: 10 um, length: 20 mm, open: true}"
      })
  void aNarrowGapThrottlesAsPoiseuilleSays(String leak) throws Exception {
    Cycle cycle = solve("ross-d90", leak);
    double amplitude = value(cycle, "pressure-amplitude");
    double expected = Math.PI * 0.0559 * 1e-15 * amplitude * amplitude / (24 * 1.854e-5 * 0.02);
    // The gas also leaves warmer than it returns, which loses a little more.
    assertThat(loss(cycle, "in-seals")).isBetween(expected, 1.15 * expected);
  }

  @Test
  void finerCellsAndStepsChangeLittle() throws Exception {
    assertThat(power(solve(GPU_3)))
        .isCloseTo(
            power(solve(GPU_3, "models.network={cells: 48, steps: 480}")), withinPercentage(1));
  }
}
