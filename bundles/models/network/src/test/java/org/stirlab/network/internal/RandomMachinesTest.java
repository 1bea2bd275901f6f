package org.stirlab.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stirlab.network.internal.Runs.loss;
import static org.stirlab.network.internal.Runs.power;
import static org.stirlab.network.internal.Runs.solve;
import static org.stirlab.network.internal.Runs.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;

/**
 * Engines that nobody chose, with every optional part in turn. Each keeps the laws, or fails with a
 * remedy that works.
 */
class RandomMachinesTest {
  private static final String[] PLACES = {
    "compression-cooler",
    "cooler-middle",
    "cooler-regenerator",
    "regenerator-heater",
    "heater-middle",
    "heater-expansion"
  };

  static IntStream seeds() {
    return IntStream.range(0, 120);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void massEnergyAndEntropyClose(int seed) throws Exception {
    Dice dice = new Dice(new Random(1816L * seed));
    List<String> keys = new ArrayList<>(dice.core());
    keys.addAll(dice.options(keys.get(0)));
    keys.add("models.network.gas=" + (seed % 2 == 0 ? "ideal" : "real"));
    Cycle cycle;
    try {
      cycle = solve("ross-d90", keys.toArray(String[]::new));
    } catch (SolveException failure) {
      assertThat(failure).hasMessageContaining("raise models.network.steps");
      keys.add("models.network.steps=480");
      cycle = solve("ross-d90", keys.toArray(String[]::new));
    }
    assertThat(cycle.losses())
        .as(keys.toString())
        .noneMatch(loss -> loss.name().startsWith("in-") && loss.power() < 0);
    // A dense real gas that is barely heated can miss, and must then say so.
    if (keys.contains("models.network.gas=ideal")
        || cycle.warnings().stream()
            .noneMatch(warning -> warning.contains("read the ladder roughly"))) {
      assertThat(value(cycle, "entropy-imbalance")).isCloseTo(0, within(0.01));
    }
    assertThat(cycle.brakePower()).isLessThanOrEqualTo(power(cycle));
  }

  private record Dice(Random random) {
    /** Each range is covered evenly in its logarithm. */
    String size(double least, double most, String unit) {
      return least * Math.pow(most / least, random.nextDouble()) + " " + unit;
    }

    String oneOf(String... choices) {
      return choices[random.nextInt(choices.length)];
    }

    String piston() {
      return "bore: "
          + size(40, 110, "mm")
          + ", crank-radius: "
          + size(8, 30, "mm")
          + ", rod-length: 120 mm, clearance: "
          + size(1, 60, "cm3");
    }

    List<String> core() {
      String layout =
          oneOf(
              "alpha, compression: {",
              "beta, compression: {",
              "gamma, compression: {clearance: 5 cm3}, power: {end: cold, ",
              "gamma, compression: {clearance: 5 cm3}, power: {end: hot, ");
      return List.of(
          "drive={type: slider-crank, phase: "
              + size(50, 130, "deg")
              + ", expansion: {"
              + piston()
              + "}, layout: "
              + layout
              + piston()
              + "}}",
          "gas=" + oneOf("air", "helium", "hydrogen", "argon"),
          "operating={cold: 300 K, hot: "
              + size(310, 1100, "K")
              + ", speed: "
              + size(60, 2500, "rpm")
              + ", mean-pressure: "
              + size(1, 80, "bar")
              + "}",
          "heater={type: tubes, count: "
              + (20 + random.nextInt(100))
              + ", diameter: 3 mm, length: 200 mm, active-length: "
              + size(80, 200, "mm")
              + "}",
          "cooler={type: slots, count: "
              + (100 + random.nextInt(500))
              + ", width: 0.5 mm, height: 3 mm, length: 50 mm}",
          "regenerator={type: "
              + oneOf("screens", "fibre", "random-fibre")
              + ", diameter: 70 mm, porosity: "
              + size(65, 92, "%")
              + ", length: "
              + size(15, 60, "mm")
              + ", wire-diameter: "
              + size(20, 120, "um")
              + "}");
    }

    List<String> options(String drive) {
      List<String> ducts = new ArrayList<>();
      for (int count = random.nextInt(5); count > 0; count--) {
        ducts.add(duct(oneOf(PLACES)));
      }
      if (drive.contains("power")) {
        ducts.add(duct("power-pipe"));
      }
      String open = drive.contains("alpha") ? "false" : oneOf("true", "false");
      return Stream.of(
              "ducts=" + ducts,
              "displacer={gap: "
                  + size(0.1, 1.5, "mm")
                  + ", length: "
                  + size(40, 150, "mm")
                  + ", open: "
                  + open
                  + "}",
              "piston={gap: " + size(0.1, 1, "mm") + ", length: 20 mm}",
              oneOf(
                  "seal={gap: " + size(3, 30, "um") + ", length: 20 mm}",
                  "seal.orifice=" + size(0.02, 1, "mm2")),
              "rod-seal={diameter: 10 mm, gap: " + size(3, 30, "um") + ", length: 15 mm}",
              "crankcase.volume=" + size(1500, 20000, "cm3"),
              "cooler.coolant-conductance=" + size(20, 2000, "W/K"),
              "cooler.fin={thickness: 0.5 mm, conductivity: " + size(15, 400, "W/(m K)") + "}",
              "walls.source-conductance=" + size(5, 500, "W/K"),
              "walls.room-conductance=" + size(0.05, 2, "W/K"),
              "walls.expansion=" + oneOf("driven", "driven-head", "adiabatic"),
              "walls.compression=" + oneOf("driven", "driven-head", "adiabatic"),
              "mechanism.effectiveness=90 %")
          .filter(key -> random.nextBoolean())
          .toList();
    }

    String duct(String place) {
      String shape =
          oneOf(
              "volume, volume: " + size(0.5, 40, "cm3"),
              "tubes, count: 1, diameter: "
                  + size(15, 35, "mm")
                  + ", length: "
                  + size(10, 300, "mm"));
      return "{at: "
          + place
          + ", wall: "
          + oneOf("floating", "driven", "adiabatic")
          + ", type: "
          + shape
          + "}";
    }
  }
}
