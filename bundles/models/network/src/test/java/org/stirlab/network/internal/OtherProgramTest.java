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
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.model.Cycle;

/**
 * Against a separate one-dimensional program with the same correlations and inputs. That verifies
 * the solver, and says nothing of real engines.
 */
class OtherProgramTest {
  @ParameterizedTest
  @CsvSource({
    "2.76, 16.67, 1170, 4190",
    "2.76, 41.67, 2422, 8210",
    "4.14, 25, 2619, 7734",
    "4.14, 41.67, 3551, 11518",
    "4.14, 58.33, 3485, 14746"
  })
  void gpu3(double pressure, double speed, double power, double heat) throws Exception {
    Cycle cycle =
        solve(
            GPU_3,
            "operating.mean-pressure=" + pressure + " MPa",
            "operating.speed=" + speed + " Hz");
    assertThat(power(cycle)).isCloseTo(power, withinPercentage(3));
    assertThat(cycle.heatIn()).isCloseTo(heat, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({
    "293.79, 111, 13.44, 446, 119.3, 14.0, 106.2, 28880, 185",
    "441, 150, 13.32, 698, 101.9, 21.0, 90.1, 36380, 334"
  })
  void raphael(
      double pressure,
      double speed,
      double work,
      double heat,
      double heater,
      double cooler,
      double gas,
      double amplitude,
      double drop)
      throws Exception {
    Cycle cycle =
        solve(
            "raphael",
            "operating.mean-pressure=" + pressure + " kPa",
            "operating.speed=" + speed + " rpm");
    assertThat(value(cycle, "work")).isCloseTo(work, withinPercentage(5));
    assertThat(cycle.heatIn()).isCloseTo(heat, withinPercentage(5));
    assertThat(value(cycle, "heater-wall-temperature") - 273.15)
        .isCloseTo(heater, withinPercentage(5));
    assertThat(value(cycle, "cooler-wall-temperature") - 273.15)
        .isCloseTo(cooler, withinPercentage(5));
    assertThat(value(cycle, "expansion-space-gas-temperature") - 273.15)
        .isCloseTo(gas, withinPercentage(5));
    assertThat(value(cycle, "pressure-amplitude")).isCloseTo(amplitude, withinPercentage(5));
    assertThat(value(cycle, "pressure-drop-max")).isCloseTo(drop, withinPercentage(5));
  }

  /** That program's start had no cylinder walls and no leak, and lumped the heater's ends. */
  @ParameterizedTest
  @CsvSource({"heater-expansion, -8", "heater-middle, -153", "regenerator-heater, -479"})
  void aVolumeCostsMoreTheColderItLies(String place, double change) throws Exception {
    List<String> plain =
        List.of(
            "seal=",
            "displacer=",
            "regenerator.friction-multiplier=1",
            "walls={expansion: adiabatic, compression: adiabatic}",
            "heater.active-length=");
    List<String> moved = new ArrayList<>(plain);
    moved.add("drive.expansion.clearance=10.52 cm3");
    moved.add("ducts=[{at: " + place + ", type: volume, volume: 20 cm3, wall: adiabatic}]");
    double before = power(solve("gpu-3", plain.toArray(String[]::new)));
    assertThat(power(solve("gpu-3", moved.toArray(String[]::new))) - before)
        .isCloseTo(change, within(0.02 * before));
  }

  /**
   * Its crankcase loses 82 W to the leak. What the working space loses follows the temperature at
   * which gas returns, which that program does not state.
   */
  @Test
  void ringsThatLeakIntoACrankcase() throws Exception {
    Cycle leaky = solve(GPU_3, "seal.orifice=0.3 mm2", "crankcase.volume=521 cm3");
    Cycle tight = solve(GPU_3, "crankcase.volume=521 cm3");
    double behind = (power(leaky) - leaky.brakePower()) - (power(tight) - tight.brakePower());
    assertThat(behind).isCloseTo(82, withinPercentage(10));
  }

  @Test
  void senftsFriction() throws Exception {
    assertThat(loss(solve(GPU_3, "mechanism={effectiveness: 0.8}"), "forced-friction"))
        .isCloseTo(1634, withinPercentage(3));
  }
}
