package org.stirlab.losses.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.numerics.Periodic;
import org.stirlab.testing.Examples;

class LossesModelTest {
  private static final String SEAL = "seal={gap: 10 um, length: 20 mm}";

  private static double loss(Cycle cycle, String name) {
    return cycle.losses().stream()
        .filter(loss -> loss.name().equals(name))
        .findFirst()
        .orElseThrow()
        .power();
  }

  @Test
  void ladderRunsFromIdealToBrakePower() throws Exception {
    Cycle cycle = Examples.solve("gpu-3", "losses", SEAL);
    List<Loss> ladder =
        cycle.losses().stream().filter(loss -> loss.effect() == Loss.Effect.POWER).toList();
    assertThat(ladder)
        .extracting(Loss::name)
        .containsExactly(
            "temperature-drop",
            "hysteresis",
            "pressure-drop",
            "seal-leakage",
            "mechanical-friction");
    assertThat(cycle.losses()).allMatch(loss -> loss.power() > 0);
    assertThat(cycle.brakePower() + ladder.stream().mapToDouble(Loss::power).sum())
        .isCloseTo(cycle.value("ideal-power").orElseThrow(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "temperature-drop",
        "regenerator",
        "hysteresis",
        "pressure-drop",
        "seal-leakage",
        "shuttle",
        "wall-conduction",
        "mechanical-friction"
      })
  void switchingOffOneLossRaisesTheEfficiency(String name) throws Exception {
    Cycle all = Examples.solve("gpu-3", "losses", SEAL);
    Cycle without = Examples.solve("gpu-3", "losses", SEAL, "models.losses." + name + "=off");
    assertThat(without.losses())
        .hasSize(all.losses().size() - 1)
        .noneMatch(loss -> loss.name().equals(name));
    assertThat(without.value("brake-efficiency").orElseThrow())
        .isGreaterThan(all.value("brake-efficiency").orElseThrow());
  }

  /** By hand, with CoolProp's 0.2539 W/(m K) for helium at 605 K and a stroke of 31.81 mm. */
  @Test
  void shuttleMeetsItsFormula() throws Exception {
    Cycle cycle =
        Examples.solve(
            "gpu-3",
            "losses",
            "gas={type: ideal, gas-constant: 2077 J/(kg K), gamma: 1.667, viscosity: 3e-5 Pa s, conductivity: 0.25 W/(m K)}");
    Trace trace = cycle.trace(Trace.CYCLE).orElseThrow();
    double difference =
        Periodic.mean(trace.column("expansion-temperature").orElseThrow().toArray())
            - Periodic.mean(trace.column("compression-temperature").orElseThrow().toArray());
    double expected =
        Math.PI * 0.0701 * 0.25 * 0.03181 * 0.03181 * difference / (8 * 1.63e-4 * 0.0436);
    assertThat(loss(cycle, "wall-conduction"))
        .isLessThan(1.72 * (922 - cycle.value("cooler-wall-temperature").orElseThrow()));
    assertThat(loss(cycle, "shuttle")).isCloseTo(expected, withinPercentage(0.2));
  }

  /**
   * An engine whose pressure swings little, so that the textbook forms for small amplitudes hold.
   */
  private static Cycle gentle(String... more) throws Exception {
    Stream<String> base =
        Stream.of(
            "drive={type: sinusoidal, layout: gamma, phase: 90 deg, expansion: {swept: 0.01 cc, clearance: 100 cc, bore: 50 mm}, compression: {swept: 4 cc, clearance: 98 cc, bore: 50 mm}}",
            "gas={type: ideal, gas-constant: 287 J/(kg K), gamma: 1.4, viscosity: 2e-5 Pa s, conductivity: 0.03 W/(m K)}",
            "operating.hot=300.001 K",
            "models.losses.temperature-drop=off");
    return Examples.solve(
        "ross-d90", "losses", Stream.concat(base, Stream.of(more)).toArray(String[]::new));
  }

  private static double amplitude(Cycle cycle) {
    return (cycle.value("pressure-max").orElseThrow() - cycle.value("pressure-min").orElseThrow())
        / 2;
  }

  @Test
  void sealLossIsTheLeakFlowTimesItsPressureDifference() throws Exception {
    Cycle cycle = gentle(SEAL);
    double flowPerPascal = Math.PI * 0.05 * 1e-15 / (12 * 2e-5 * 0.02);
    assertThat(loss(cycle, "seal-leakage"))
        .isCloseTo(flowPerPascal * amplitude(cycle) * amplitude(cycle) / 2, withinPercentage(1));
  }

  /** Bernoulli's flow times its pressure difference, summed here over a sinusoid. */
  @Test
  void ringLossIsThatOfAnOrifice() throws Exception {
    Cycle cycle = gentle("seal={orifice: 0.01 mm2}");
    double density = 2e5 / (287 * 300);
    double expected =
        IntStream.range(0, 720)
            .mapToDouble(i -> Math.abs(amplitude(cycle) * Math.sin(i * Math.PI / 360)))
            .map(difference -> 0.01e-6 * Math.sqrt(2 * difference / density) * difference)
            .average()
            .orElseThrow();
    assertThat(loss(cycle, "seal-leakage")).isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void wideOpenSealLeavesNoPressureSwingAndNoPower() throws Exception {
    Cycle cycle =
        Examples.solve(
            "ross-d90",
            "losses",
            "seal={gap: 2 mm, length: 10 mm}",
            "models.losses.pressure-drop=off");
    assertThat(amplitude(cycle)).isLessThan(100);
    assertThat(cycle.brakePower()).isCloseTo(0, within(0.5));
  }

  @Test
  void hysteresisMeetsTheThinBoundaryLayerResult() throws Exception {
    Cycle cycle = gentle();
    double rate = 2 * Math.PI * 50;
    double depth = Math.sqrt(2 * 0.03 / (3.5 * 2e5 / 300 * rate));
    double area = 2 * (4 * 100e-6 / 0.05 + Math.PI * 0.05 * 0.05 / 2);
    double expected =
        0.4 / 1.4 * rate * area * depth * amplitude(cycle) * amplitude(cycle) / (4 * 2e5);
    assertThat(loss(cycle, "hysteresis")).isCloseTo(expected, withinPercentage(2));
  }

  /** A displacer alone, with equal temperatures, pushes its whole sweep through laminar tubes. */
  @Test
  void pressureDropMeetsPoiseuille() throws Exception {
    String tubes = "={type: tubes, count: 1000, diameter: 1 mm, length: 50 mm, minor-loss: 0}";
    Cycle cycle =
        gentle(
            "drive.expansion.swept=20 cc",
            "drive.compression.swept=0.001 cc",
            "heater" + tubes,
            "regenerator" + tubes,
            "cooler" + tubes,
            "models.losses.regenerator=off");
    double resistance = 3 * 128 * 2e-5 * 0.05 / (Math.PI * 1e-12 * 1000);
    double flow = 2 * Math.PI * 50 * 10e-6;
    assertThat(loss(cycle, "pressure-drop"))
        .isCloseTo(resistance * flow * flow / 2, withinPercentage(0.5));
  }

  @Test
  void saysWhichLossesTheFileLeavesOut() throws Exception {
    assertThat(Examples.solve("ross-d90", "losses").warnings())
        .anyMatch(line -> line.contains("mechanical-friction (mechanism)"));
  }

  @Test
  void geometryThatItCannotUseIsRefusedByKey() {
    assertThatThrownBy(() -> Examples.solve("oviedo-alpha", "losses"))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageStartingWith("cooler:");
  }
}
