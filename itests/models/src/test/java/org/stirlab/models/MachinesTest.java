package org.stirlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.files.InputException;
import org.stirlab.lab.Result;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

/** Several cylinders, coolers and loads, against theory and conservation. */
class MachinesTest {
  private static Findings run(String example, String model, String... settings) throws Exception {
    Result result = new PlainLab().run(example, model, settings).execute(Progress.NONE);
    assertThat(result.reason()).isEmpty();
    return result.findings();
  }

  private static double value(Findings findings, String key) {
    return findings.value(key).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"schmidt", "empirical", "losses", "network"})
  void cyclesAddUp(String model) throws Exception {
    Findings one = run("gpu-3", model, "operating.gas-mass=1 g");
    Findings three = run("gpu-3", model, "operating.gas-mass=3 g", "cylinders=3");
    for (String total : List.of("brake-power", "heat-in", "gas-mass")) {
      assertThat(value(three, total)).isCloseTo(3 * value(one, total), withinPercentage(1e-6));
    }
    for (String same : List.of("brake-efficiency", "pressure-max")) {
      assertThat(value(three, same)).isCloseTo(value(one, same), withinPercentage(1e-6));
    }
  }

  /** Siemens's rule: the volumes are 180° − 360°/N apart. */
  @ParameterizedTest
  @CsvSource({"3, 60", "4, 90", "6, 120"})
  void aDoubleActingRingIsSoManyAlphaEngines(int cylinders, int phase) throws Exception {
    String space =
        "{swept: " + Math.PI / 4 * 7.3 * 7.3 * 5.2 + " cm3, clearance: 53.55 cm3, bore: 73 mm}";
    Findings alpha =
        run(
            "ford-4-215",
            "schmidt",
            "cylinders=",
            "drive={type: sinusoidal, layout: alpha, phase: "
                + phase
                + " deg, expansion: "
                + space
                + ", compression: "
                + space
                + "}");
    assertThat(value(run("ford-4-215", "schmidt", "cylinders=" + cylinders), "brake-power"))
        .isCloseTo(cylinders * value(alpha, "brake-power"), withinPercentage(1e-6));
  }

  /**
   * With a small swing p₁, the torque is {@code p₁V₁/2} times a second harmonic. So the work swings
   * by {@code p₁V₁/2}, and three cylinders cancel it.
   */
  @Test
  void theFlywheelTakesUpTheSwingOfTheWork() throws Exception {
    Findings one = run("ltd-gamma", "schmidt", "operating.hot=311 K", "flywheel.speed-ripple=5 %");
    double swing = (value(one, "pressure-max") - value(one, "pressure-min")) / 2 * 1.544e-6 / 4;
    double rate = 2 * Math.PI * value(one, "frequency");
    assertThat(value(one, "flywheel-inertia"))
        .isCloseTo(swing / (0.05 * rate * rate), withinPercentage(2));
    assertThat(value(one, "torque-max") - value(one, "torque-min"))
        .isCloseTo(2 * swing, withinPercentage(2));
    assertThat(value(one, "torque-mean") * rate)
        .isCloseTo(value(one, "brake-power"), withinPercentage(0.01));
    assertThat(
            value(
                run(
                    "ltd-gamma",
                    "schmidt",
                    "operating.hot=311 K",
                    "cylinders=3",
                    "flywheel.speed-ripple=5 %"),
                "flywheel-inertia"))
        .isLessThan(0.05 * value(one, "flywheel-inertia"));
    Findings fitted =
        run("ltd-gamma", "schmidt", "operating.hot=311 K", "flywheel.inertia=1e-5 kg m2");
    assertThat(2 * Math.PI * value(fitted, "lowest-speed"))
        .isCloseTo(Math.sqrt(2 * swing / 1e-5), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"cooler, 193.15", "heat-pump, 308.15"})
  void schmidtHasCarnotsCoefficientAndTheOthersLess(String duty, double useful) throws Exception {
    double[] cop = new double[3];
    List<String> models = List.of("schmidt", "adiabatic", "network");
    for (int index = 0; index < cop.length; index++) {
      Findings findings =
          run("cooler", models.get(index), "duty=" + duty, "operating.cooling-load=");
      cop[index] = value(findings, "cop");
      assertThat(value(findings, "cooling-power")).isPositive();
      assertThat(value(findings, "cooling-power") + value(findings, "input-power"))
          .isCloseTo(value(findings, "heating-power"), withinPercentage(0.2));
      assertThat(findings.warnings())
          .noneMatch(warning -> warning.contains("would have to be driven"))
          .noneMatch(warning -> warning.contains("a real engine"));
    }
    assertThat(cop[0]).isCloseTo(useful / 115, withinPercentage(0.01)).isGreaterThan(cop[1]);
    assertThat(cop[1]).isGreaterThan(cop[2]);
  }

  @Test
  void atTheTemperatureReachedItLiftsTheLoad() throws Exception {
    double reached = value(run("cooler", "network"), "temperature-reached");
    assertThat(
            value(
                run(
                    "cooler",
                    "network",
                    "operating.cooling-load=",
                    "operating.cold=" + reached + " K"),
                "cooling-power"))
        .isCloseTo(150, withinPercentage(0.1));
  }

  @Test
  void aCoolerGoesOnlyToModelsThatDeclareIt() throws Exception {
    Result result = new PlainLab().run("cooler", "losses").execute(Progress.NONE);
    assertThat(result.status()).isEqualTo(Result.Status.SKIPPED);
    assertThat(result.reason()).startsWith("duty");
  }

  @Test
  void aCoolerThatCannotHoldItsTemperatureSaysWhatItReaches() throws Exception {
    assertThat(
            new PlainLab()
                .run("cooler", "network", "walls.conductance=4 W/K")
                .execute(Progress.NONE)
                .reason())
        .contains("lifts no heat", "With no load it reaches");
  }

  @Test
  void anEngineRunInReversePointsToTheDuty() throws Exception {
    assertThat(run("oviedo-alpha", "schmidt", "drive.phase=-90 deg").warnings())
        .anyMatch(warning -> warning.contains("duty: cooler"));
    assertThatThrownBy(() -> Examples.engine("gpu-3", "operating.hot=200 K"))
        .hasMessageContaining("duty: cooler");
  }

  /** Schmidt's work is the same at any speed, so it settles where {@code W/2π = a × speed}. */
  @Test
  void anEngineSettlesWhereItsTorqueMeetsTheLoad() throws Exception {
    double work = value(run("ross-d90", "schmidt"), "work");
    assertThat(value(run("ross-d90", "schmidt", "operating.load.per-speed=0.02 N m/Hz"), "speed"))
        .isCloseTo(work / (2 * Math.PI * 0.02), withinPercentage(1e-4));
  }

  /** Its leak stalls it at low speed, which must not end the search. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 8})
  void aLeakyEngineIsFoundRunningOnTheFallingSide(double torque) throws Exception {
    Findings settled = run("gpu-3", "losses", "operating.load.torque=" + torque + " N m");
    double speed = value(settled, "speed");
    assertThat(value(run("gpu-3", "losses", "operating.speed=" + speed + " Hz"), "brake-power"))
        .isCloseTo(2 * Math.PI * speed * torque, within(0.1));
    assertThat(speed).isGreaterThan(30);
    assertThat(settled.warnings()).anyMatch(warning -> warning.contains("spun up"));
  }

  @Test
  void aModelWhoseTorqueNeverFallsIsSkipped() throws Exception {
    Result result =
        new PlainLab()
            .run("ross-d90", "schmidt", "operating.load.torque=0 N m")
            .execute(Progress.NONE);
    assertThat(result.status()).isEqualTo(Result.Status.SKIPPED);
    assertThat(result.reason()).contains("runs away");
  }

  @Test
  void anOverloadedEngineStalls() throws Exception {
    Findings stalled = run("gpu-3", "losses", "operating.load.torque=50 N m");
    assertThat(value(stalled, "speed")).isZero();
    assertThat(stalled.warnings()).anyMatch(warning -> warning.contains("stalls"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ford-4-215|cylinders=2|cylinders",
        "ford-4-215|cylinders=|cylinders",
        "ford-4-215|crankcase.volume=9 L|crankcase.volume",
        "re-1000|cylinders=2|cylinders",
        "re-1000|duty=cooler|duty",
        "re-1000|operating.load.torque=1 N m|operating.load",
        "cooler|operating.load.torque=1 N m|operating.load",
        "gpu-3|operating.cooling-load=1 W|operating.cooling-load"
      })
  void aBadCombinationIsRefusedByName(String example, String setting, String key) {
    assertThatThrownBy(() -> Examples.engine(example, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key + ": ");
  }
}
