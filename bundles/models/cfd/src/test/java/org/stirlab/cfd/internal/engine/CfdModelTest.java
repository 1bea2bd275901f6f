package org.stirlab.cfd.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.Laws;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Trace;
import org.stirlab.cfd.internal.foam.OpenFoam;
import org.stirlab.files.EngineFile;
import org.stirlab.testing.Examples;
import org.stirlab.testing.MockOpenFoam;

class CfdModelTest {
  private static final Map<Parameter, Object> ISOTHERMAL =
      Map.of(CfdModel.DISPLACER_WALL, "linear", CfdModel.SIDE_WALL, "adiabatic");

  @TempDir Path folder;

  private OpenFoam on(String searchPath, String temporary) throws Exception {
    return new OpenFoam(
        searchPath, Files.createDirectories(folder.resolve(temporary)), folder.resolve("my cache"));
  }

  private OpenFoam real() throws Exception {
    OpenFoam openFoam = on(System.getenv("PATH"), "my files");
    assumeTrue(openFoam.isUsable(), "OpenFOAM is not installed");
    return openFoam;
  }

  private OpenFoam mock(String version, String solver) throws Exception {
    return on(MockOpenFoam.in(folder.resolve("bin"), version, solver).folder().toString(), "tmp");
  }

  private static Cycle solve(
      OpenFoam openFoam, Map<Parameter, Object> chosen, Progress progress, String... assignments)
      throws Exception {
    EngineFile file = Examples.engine("ltd-gamma", assignments);
    CfdModel model = new CfdModel();
    Settings.Builder settings = Settings.builder(model.descriptor()).set(CfdModel.REFINEMENT, 0.5);
    chosen.forEach(settings::set);
    return model.prepare(file.engine(), settings.build(), openFoam).solve(file.point(), progress);
  }

  private static double[] column(Cycle cycle, String trace, String name) {
    return cycle.trace(trace).orElseThrow().column(name).orElseThrow().toArray();
  }

  @Test
  void theExampleSettlesKeepsTheLawsAndIsCached() throws Exception {
    List<String> stages = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void checkpoint() {}

          @Override
          public void report(double share, String stage) {
            stages.add(stage);
          }
        };
    Cycle cycle = solve(real(), Map.of(CfdModel.KEEP_CASE, true), progress);

    // A case that was set up apart from this model gave 3.0 mJ. It guards, and validates nothing.
    assertThat(cycle.value(CycleKeys.WORK).orElseThrow()).isCloseTo(3.0e-3, withinPercentage(5));
    assertThat(cycle.value(CycleKeys.PRESSURE_MEAN).orElseThrow())
        .isCloseTo(101_325, withinPercentage(0.5));
    assertThat(cycle.value(CycleReport.MASS_DRIFT).orElseThrow()).isLessThan(1e-6);
    assertThat(cycle.value(CycleReport.FIRST_LAW_ERROR).orElseThrow()).isBetween(-0.002, 0.002);
    assertThat(Laws.breach(cycle, Examples.engine("ltd-gamma").point())).isEmpty();
    assertThat(stages).containsAnyOf("cycle 2", "cycle 3", "cycle 4");
    theZonesGiveThePressureBySchmidtsEquation(cycle);
    theFieldFillsTheEngineAndIsHotBelow(cycle);

    assertThat(cycle.warnings()).hasSize(1);
    Path kept = Path.of(cycle.warnings().get(0).replaceAll(".* open | in ParaView.", ""));
    assertThat(kept).exists();
    assertThat(kept.resolveSibling("constant/polyMesh/faces")).exists();

    assertThat(solve(on("", "tmp"), Map.of(), Progress.NONE).values())
        .hasToString(cycle.values().toString());
    assertThatThrownBy(() -> solve(on("", "tmp"), Map.of(), Progress.NONE, "operating.hot=353 K"))
        .hasMessageContaining("not installed");
    try (Stream<Path> results = Files.list(folder.resolve("my cache/results"))) {
      Files.writeString(results.findFirst().orElseThrow(), "damaged");
    }
    assertThatThrownBy(() -> solve(on("", "tmp"), Map.of(), Progress.NONE))
        .hasMessageContaining("not installed");
  }

  private static void theZonesGiveThePressureBySchmidtsEquation(Cycle cycle) throws Exception {
    double charge =
        cycle.value(CycleKeys.GAS_MASS).orElseThrow()
            * Examples.engine("ltd-gamma").engine().gas().gasConstant();
    double[] pressure = column(cycle, Trace.CYCLE, "pressure");
    for (int step = 0; step < pressure.length; step++) {
      double sum = 0;
      for (String zone : List.of("expansion", "gap", "compression", "power")) {
        sum +=
            column(cycle, Trace.CYCLE, zone + "-volume")[step]
                / column(cycle, Trace.CYCLE, zone + "-temperature")[step];
      }
      assertThat(charge / sum).isCloseTo(pressure[step], withinPercentage(1e-3));
    }
  }

  /** The gas's mass, summed over the cells of all frames, shows that each value is in its place. */
  private static void theFieldFillsTheEngineAndIsHotBelow(Cycle cycle) throws Exception {
    double[] inner = column(cycle, "field", "inner-radius");
    double[] outer = column(cycle, "field", "outer-radius");
    double[] bottom = column(cycle, "field", "bottom");
    double[] top = column(cycle, "field", "top");
    double[] temperature = column(cycle, "field", "temperature");
    double[] pressure = column(cycle, Trace.CYCLE, "pressure");
    double charge = 0;
    for (int row = 0; row < inner.length; row++) {
      int frame = row / (inner.length / MovingCase.FRAMES);
      double volume =
          Math.PI * (outer[row] * outer[row] - inner[row] * inner[row]) * (top[row] - bottom[row]);
      charge +=
          pressure[frame * pressure.length / MovingCase.FRAMES]
              * volume
              / temperature[row]
              / MovingCase.FRAMES;
    }
    assertThat(charge / Examples.engine("ltd-gamma").engine().gas().gasConstant())
        .isCloseTo(cycle.value(CycleKeys.GAS_MASS).orElseThrow(), withinPercentage(0.01));
    assertThat(temperature[0]).isBetween(348.0, 353.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drive.layout=gamma",
        "drive={type: sinusoidal, layout: beta, phase: 90 deg, expansion: {swept: 50 cm3, clearance: 12 cm3, bore: 90 mm}, compression: {swept: 2 cm3, clearance: 6 cm3}}"
      })
  void aSlowEngineIsWithinFourPercentOfSchmidt(String drive) throws Exception {
    Cycle cycle = solve(real(), ISOTHERMAL, Progress.NONE, "operating.speed=1 rpm", drive);
    Cycle ideal = Examples.solve("ltd-gamma", "schmidt", "operating.speed=1 rpm", drive);
    assertThat(cycle.brakePower())
        .isCloseTo(ideal.brakePower(), withinPercentage(4))
        .isLessThan(ideal.brakePower());
  }

  @Test
  void aCycleThatHasNotSettledIsAFailure() throws Exception {
    OpenFoam openFoam = real();
    assertThatThrownBy(
            () -> solve(openFoam, Map.of(CfdModel.CYCLES, 3, CfdModel.STEPS, 32), Progress.NONE))
        .isInstanceOf(SolveException.class)
        .hasMessageContainingAll("not settled after 3 cycles", "models.cfd.cycles");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gpu-3 | name=tubes | heater: this model is for engines of two plates and a gap",
        "re-1000 | name=free | drive: this model needs a crank",
        "ltd-gamma | regenerator.diameter=70 mm | regenerator: ",
        "ltd-gamma | drive.compression.clearance=0 cm3 | drive.compression.clearance: ",
        "ltd-gamma | drive.power.bore=85 mm | drive.power.bore: ",
        "ltd-gamma | displacer= | displacer.solid: ",
        "ltd-gamma | models.cfd.steps=50 | multiple of 16"
      })
  void otherEnginesAreRefusedWithTheReason(String example, String assignment, String reason) {
    assertThatThrownBy(() -> Examples.solve(example, "cfd", assignment))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aMaterialNeedsAllThreeProperties() {
    assertThatThrownBy(() -> Examples.engine("ltd-gamma", "displacer.solid.conductivity="))
        .hasMessageContaining("displacer.solid.conductivity: is missing");
  }

  @Test
  void withoutTheRightOpenFoamItSaysWhatToInstall() {
    assertThatThrownBy(() -> solve(on("", "tmp"), Map.of(), Progress.NONE))
        .hasMessageContainingAll("not installed", "apt install openfoam");
    assertThatThrownBy(() -> solve(mock("2312", "true"), Map.of(), Progress.NONE))
        .hasMessageContainingAll("version 2312, which was not tried", "apt install openfoam");
  }

  @Test
  void divergenceIsNamedWithItsLog() throws Exception {
    OpenFoam openFoam = mock("1912", "echo '#1  Foam::sigFpe::sigHandler(int)'; exit 136");
    assertThatThrownBy(() -> solve(openFoam, Map.of(), Progress.NONE))
        .hasMessageStartingWith("the flow diverged")
        .satisfies(
            failure ->
                assertThat(Path.of(failure.getMessage().replaceAll(".*The log is ", "")))
                    .content()
                    .contains("sigFpe"));
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aCancelledRunLeavesNoSolverAndNoFolder() throws Exception {
    OpenFoam openFoam = mock("1912", MockOpenFoam.ENDLESS);
    MockOpenFoam programs = new MockOpenFoam(folder.resolve("bin"));
    Progress cancelling =
        () -> {
          if (programs.hasStarted()) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> solve(openFoam, Map.of(), cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(programs.isRunning()).isFalse();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }
}
