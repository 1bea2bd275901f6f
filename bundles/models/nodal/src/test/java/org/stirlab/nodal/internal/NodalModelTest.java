package org.stirlab.nodal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.files.EngineFile;
import org.stirlab.testing.Examples;
import org.stirlab.testing.ExplicitNodes;

class NodalModelTest {
  private static double topgul(String... assignments) throws Exception {
    return Examples.solve("topgul-gamma", "nodal", assignments).indicatedPower().orElseThrow();
  }

  /** The powers are those that Topgül computed. */
  @ParameterizedTest
  @CsvSource({
    "850 K, 350 K, gas-mass=0.15 g, 100 rad/s, 657.8",
    "850 K, 350 K, gas-mass=0.15 g, 300 rad/s, 1141.5",
    "350 C, 35 C, mean-pressure=4 bar, 260 rpm, 188.9",
    "350 C, 35 C, mean-pressure=4 bar, 1432 rpm, 571.5",
    "350 C, 35 C, mean-pressure=2.5 bar, 2387 rpm, 573"
  })
  void meetsThePublishedPowers(String hot, String cold, String charge, String speed, double power)
      throws Exception {
    assertThat(
            topgul(
                "operating.hot=" + hot,
                "operating.cold=" + cold,
                "operating." + charge,
                "operating.speed=" + speed))
        .isCloseTo(power, withinPercentage(2.5));
  }

  @Test
  void findsThePublishedBestSpeedAndMass() throws Exception {
    Map<Double, Integer> speeds = new HashMap<>();
    Map<Double, Integer> masses = new HashMap<>();
    for (int value = 50; value <= 700; value += 50) {
      speeds.put(topgul("operating.speed=" + value + " rad/s"), value);
      masses.put(topgul("operating.gas-mass=" + value + " mg"), value);
    }
    assertThat(speeds.get(Collections.max(speeds.keySet()))).isEqualTo(300);
    assertThat(masses.get(Collections.max(masses.keySet()))).isEqualTo(450);
  }

  @Test
  void fixedCoefficientsFeelOnlyTheProductOfMassAndSpeed() throws Exception {
    assertThat(topgul("operating.gas-mass=0.45 g"))
        .isCloseTo(topgul("operating.speed=300 rad/s"), withinPercentage(1e-4));
  }

  @Test
  void agreesWithExplicitMarchingAtFixedWalls() throws Exception {
    EngineFile file = Examples.engine("topgul-gamma");
    double reference =
        ExplicitNodes.asPublished(file.engine(), 0.266).power(file.point(), 540, 1e-6);
    assertThat(topgul()).isCloseTo(reference, withinPercentage(0.01));
  }

  @Test
  void agreesWithExplicitMarchingWhereTheMatrixFindsItsTemperature() throws Exception {
    // With a matrix of steel, plain marching would need thousands of turns.
    String[] light = {
      "operating.gas-mass=0.26 g",
      "regenerator.solid.density=40 kg/m3",
      "models.nodal.pressure-drop=off",
      "models.nodal.cylinder-coefficient=0 W/(m2 K)"
    };
    EngineFile file = Examples.engine("ross-d90", light);
    double reference =
        ExplicitNodes.withCorrelations(file.engine(), 6, 12, 6).power(file.point(), 360, 1e-5);
    assertThat(Examples.solve("ross-d90", "nodal", light).brakePower())
        .isCloseTo(reference, withinPercentage(0.1));
  }

  private static Cycle gpu3(int refinement) throws Exception {
    return Examples.solve(
        "gpu-3",
        "nodal",
        "models.nodal.nodes.cooler=" + (2 * refinement + 1),
        "models.nodal.nodes.regenerator=" + (4 * refinement + 1),
        "models.nodal.nodes.heater=" + (2 * refinement + 1),
        "models.nodal.steps=" + 36 * refinement);
  }

  @Test
  void refiningTheGridConverges() throws Exception {
    double finest = gpu3(16).indicatedPower().orElseThrow();
    double error = Double.POSITIVE_INFINITY;
    for (int refinement : new int[] {1, 2, 4}) {
      double finer = Math.abs(gpu3(refinement).indicatedPower().orElseThrow() - finest);
      assertThat(finer).isLessThan(error / 2);
      error = finer;
    }
    assertThat(Examples.solve("gpu-3", "nodal").indicatedPower().orElseThrow())
        .isCloseTo(finest, withinPercentage(0.2));
  }

  @Test
  void geometryThatItCannotUseIsRefusedByKey() {
    assertThatThrownBy(
            () -> Examples.solve("gpu-3", "nodal", "heater={type: volume, volume: 70 cc}"))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageStartingWith("heater:");
    assertThatThrownBy(() -> Examples.solve("ltd-gamma", "nodal", "drive.power.bore="))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageStartingWith("drive.power.bore:");
    assertThatThrownBy(() -> Examples.solve("gpu-3", "nodal", "models.nodal.wetted-area=1 m2"))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining("heat-transfer: fixed");
  }
}
