package org.stirlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.files.Catalog;
import org.stirlab.files.EngineFile;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Omissions;
import org.stirlab.lab.Job;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

/** The optional keys of an engine file, and what models that do not read them make of them. */
class RealMachineKeysTest {
  private static double value(Cycle cycle, String key) {
    return cycle.value(key).orElseThrow();
  }

  @Test
  void aModelNamesWhatItLeavesOut() throws Exception {
    assertThat(Examples.solve("raphael", "losses").warnings())
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains("leaves out", "ducts", "walls.source-conductance", "displacer.open")
                    .doesNotContain("displacer.gap"));
    assertThat(Examples.solve("gpu-3", "schmidt").warnings())
        .anyMatch(warning -> warning.contains("seal.orifice"));
    assertThat(Examples.solve("raphael", "network").warnings())
        .noneMatch(warning -> warning.contains("leaves out"));
  }

  /** A model as release 1 let one be written, which takes any drive. */
  private static class Silent implements EngineModel {
    @Override
    public Descriptor descriptor() {
      return Descriptor.builder("silent", "Says nothing").build();
    }

    @Override
    public Solver prepare(Engine engine, Settings settings) {
      return (point, progress) ->
          Cycle.builder().frequency(1).heatIn(2).heatOut(1).indicatedPower(1).build();
    }
  }

  private static List<String> warnings(EngineModel model, String example) throws Exception {
    EngineFile file = Examples.engine(example);
    return Omissions.prepare(model, file.engine(), Settings.builder(model.descriptor()).build())
        .solve(file.point(), Progress.NONE)
        .warnings();
  }

  @Test
  void anOldModelIsTakenToReadTheOldKeysAlone() throws Exception {
    assertThat(warnings(new Silent(), "gpu-3")).isEmpty();
    assertThat(warnings(new Silent(), "re-1000")).isEmpty();
    assertThat(warnings(new Silent(), "gpu-3-detailed"))
        .singleElement()
        .asString()
        .contains("ducts", "piston.gap", "heater.inactive");
  }

  @Test
  void aModelIsSkippedWhereItsAnswerWouldMeanNothing() {
    EngineModel cranked =
        new Silent() {
          @Override
          public Set<Feature> reads() {
            return Set.of();
          }
        };
    assertThatThrownBy(() -> warnings(cranked, "re-1000"))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageStartingWith("drive");
  }

  @Test
  void aSlowModelRunsOnlyWhenNamed() throws Exception {
    EngineModel slow =
        new Silent() {
          @Override
          public boolean isSlow() {
            return true;
          }
        };
    Installed installed =
        new Installed(Kind.MODEL, slow, slow.descriptor(), "1.0.0", "test", Installed.BUILT_IN);
    Catalog catalog =
        new Catalog(kind -> kind == Kind.MODEL ? List.of(installed) : Examples.catalog().all(kind));
    Job job = new PlainLab().inspect(Examples.document("ross-d90"), catalog).requireJob();
    assertThat(job.comparison(List.of()).get(0).execute(Progress.NONE).reason())
        .contains("--model silent");
    assertThat(job.comparison(List.of("silent")).get(0).execute(Progress.NONE).isOk()).isTrue();
  }

  /** Schmidt's cycle sees only how much gas is hot and how much cold. */
  @Test
  void otherModelsTakeDuctsAsVolumeAtTheirEnd() throws Exception {
    Cycle ducted =
        Examples.solve(
            "ross-d90",
            "schmidt",
            "ducts=[{at: regenerator-heater, type: volume, volume: 7 cm3}, {at: compression-cooler, type: volume, volume: 5 cm3}]");
    Cycle lumped =
        Examples.solve(
            "ross-d90",
            "schmidt",
            "drive.expansion.clearance=17 cm3",
            "drive.compression.clearance=13 cm3");
    assertThat(ducted.brakePower()).isCloseTo(lumped.brakePower(), withinPercentage(1e-9));
  }

  /** Chen and Flynn's form gives 0.861 bar at 57.3 bar and 4.06 m/s with these constants. */
  @Test
  void aFrictionPressureActsOnTheSweptVolume() throws Exception {
    double speed = 4.06 / (Math.PI * 0.06);
    Cycle cycle =
        Examples.solve(
            "topgul-gamma",
            "schmidt",
            "operating={hot: 850 K, cold: 350 K, mean-pressure: 57.3 bar, speed: " + speed + " Hz}",
            "mechanism.friction-pressure={constant: 0.3 bar, per-pressure: 0.006, per-velocity: 0.05 bar s/m, per-velocity-squared: 8.5e-4 bar s2/m2}");
    assertThat(value(cycle, "indicated-power") - cycle.brakePower())
        .isCloseTo(0.861e5 * Math.PI / 4 * 0.09 * 0.09 * 0.06 * speed, withinPercentage(0.1));
  }

  /** The ideal gas law, for the working space alone and with the back space. */
  @Test
  void aChargeAtRestIsSharedWithTheSpaceBehindThePiston() throws Exception {
    String[] keys = {
      "gas={type: ideal, gas-constant: 287 J/(kg K), gamma: 1.4}",
      "drive.expansion.swept=200 cm3",
      "drive.compression.swept=200 cm3",
      "operating.charge-pressure=5 bar",
      "operating.charge-temperature=300 K"
    };
    double working = (200 + 24 + 90 + 70 + 20.06) * 1e-6;
    double constant = 287;
    assertThat(value(Examples.solve("oviedo-alpha", "schmidt", keys), "gas-mass"))
        .isCloseTo(5e5 * working / (constant * 300), withinPercentage(0.01));
    Cycle shared =
        Examples.solve(
            "oviedo-alpha",
            "adiabatic",
            Stream.concat(Stream.of(keys), Stream.of("crankcase.volume=2 L"))
                .toArray(String[]::new));
    assertThat(
            value(shared, "gas-mass") + value(shared, "pressure-mean") * 2e-3 / (constant * 333.15))
        .isCloseTo(5e5 * (working + 2e-3) / (constant * 300), withinPercentage(0.02));
  }

  /** Left to themselves, the pistons move as they are made to here, but for their harmonics. */
  @Test
  void imposingTheFreeMotionGivesTheFreePower() throws Exception {
    Cycle free = Examples.solve("re-1000", "fpse");
    Cycle imposed =
        Examples.solve(
            "re-1000",
            "fpse",
            "operating.speed=" + free.frequency() + " Hz",
            "drive.motion={piston-amplitude: %s m, displacer-amplitude: %s m, phase: %s rad}"
                .formatted(
                    value(free, "piston-amplitude"),
                    value(free, "displacer-amplitude"),
                    value(free, "phase")));
    assertThat(imposed.brakePower()).isCloseTo(free.brakePower(), withinPercentage(2));
    assertThat(imposed.warnings()).anyMatch(warning -> warning.contains("motion is imposed"));
  }

  @ParameterizedTest
  @CsvSource({
    "rallis, 0",
    "rallis, -90",
    "rallis, 180",
    "empirical, 0",
    "empirical, -90",
    "similarity, 0",
    "similarity, -90"
  })
  void aModelThatCannotSeeThePhaseRefusesADriveThatIsNoEngine(String model, int phase) {
    assertThatThrownBy(() -> Examples.solve("oviedo-alpha", model, "drive.phase=" + phase + " deg"))
        .hasMessageContaining("let the expansion space lead");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rallis", "empirical"})
  void andWarnsOfOneThatIsBadlyTimed(String model) throws Exception {
    assertThat(Examples.solve("oviedo-alpha", model, "drive.phase=10 deg").warnings())
        .anyMatch(warning -> warning.contains("phase"));
    assertThat(Examples.solve("oviedo-alpha", model).warnings())
        .noneMatch(warning -> warning.contains("phase"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ross-d90|ducts=[{at: power-pipe, type: volume, volume: 1 cm3}]|ducts.1.at",
        "ross-d90|ducts=[{at: heater-middle, type: volume, volum: 1 cm3}]|ducts.1.volum",
        "ross-d90|ducts=[{at: heater-middle, volume: 1 cm3}]|ducts.1.type",
        "ross-d90|displacer={gap: 1 mm, length: 9 mm, open: true}|displacer.open",
        "ross-d90|heater.inactive.cold-end=40 mm|heater.inactive",
        "ross-d90|regenerator.inactive.cold-end=4 mm|regenerator.inactive",
        "ross-d90|walls.power=driven|walls.power",
        "ross-d90|walls.room-temperature=300 K|walls.room-conductance",
        "ross-d90|rod-seal={gap: 9 um, length: 9 mm}|rod-seal.diameter",
        "gpu-3|piston={gap: 1 mm, length: 9 mm, open: true}|piston.open",
        "re-1000|crankcase.volume=1 L|crankcase.volume",
        "re-1000|mechanism.effectiveness=0.8|mechanism.effectiveness",
        "re-1000|drive.motion.phase=60 deg|drive.motion.piston-amplitude"
      })
  void aKeyThatCannotApplyIsRefusedByName(String example, String setting, String key) {
    assertThatThrownBy(() -> Examples.engine(example, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key + ": ");
  }
}
