package org.stirlab.studies.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.api.engine.FlowBench;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.EngineFile;
import org.stirlab.files.InputException;
import org.stirlab.studies.Study;
import org.stirlab.studies.StudyException;
import org.stirlab.testing.Examples;

class CharacterizationTest {
  @TempDir Path folder;

  /**
   * Follows f = 64/Re and Nu = 0.2 √Re, but for a friction that is 12 % higher on a coarse mesh.
   */
  private static final class KnownBench implements FlowBench, FlowBench.Sample {
    @Override
    public List<Descriptor> geometries() {
      return List.of(Descriptor.builder("known", "Known laws").build());
    }

    @Override
    public Sample mount(String geometry, Settings settings) {
      return this;
    }

    @Override
    public List<Value> sizes() {
      return List.of(Value.of("hydraulic-diameter", Dimension.LENGTH, 0.003));
    }

    @Override
    public List<String> caveats(double[] reynolds) {
      return List.of("A doubt, with a comma.");
    }

    @Override
    public Reading measure(double reynolds, double prandtl, double refinement, Progress progress)
        throws SolveException {
      if (reynolds == 777) {
        throw new SolveException("the flow diverged");
      }
      return new Reading((refinement < 1 ? 1.12 : 1) * 64 / reynolds, 0.2 * Math.sqrt(reynolds), 0);
    }
  }

  private Characterization characterize(String text) throws Exception {
    Path file = Files.writeString(folder.resolve("shape.yaml"), text);
    return Characterization.of(
        ExchangerFile.read(
            Examples.document(file.toString()), Examples.catalog(), new KnownBench()),
        2,
        Progress.NONE);
  }

  @Test
  void findsTheLawsAndTheMeshError() throws Exception {
    Study study = characterize("{type: known, reynolds: [1000, 100, 10000]}").study();
    Map<String, Object> first = study.sheets().get(0).json().get(0);
    assertThat(first).containsEntry("reynolds", 100.0);
    assertThat((Double) first.get("friction-mesh-error")).isCloseTo(0.12, withinPercentage(1e-6));
    Map<String, Object> heat = study.sheets().get(1).json().get(1);
    assertThat((Double) heat.get("factor")).isCloseTo(0.2, withinPercentage(1e-6));
    assertThat((Double) heat.get("exponent")).isCloseTo(0.5, withinPercentage(1e-6));
    assertThat(study.warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.contains("raise refinement"));
  }

  @Test
  void anEngineReadsTheTableThatItWrites() throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("my table.csv"),
            characterize("{type: known, reynolds: [100, 1000, 10000]}").csv());
    EngineFile file =
        Examples.engine(
            "gpu-3",
            "heater={type: table, table: '"
                + table
                + "', flow-area: 3 cm2, hydraulic-diameter: 3 mm, length: 0.2 m, wall-resistance: 0 K/W}");
    Passage heater = file.engine().heater().passage().orElseThrow();
    assertThat(heater.frictionFactor(400)).isCloseTo(0.16, withinPercentage(1e-6));
    assertThat(heater.nusselt(400, 0.7)).isCloseTo(4, withinPercentage(1e-6));
    assertThat(heater.rangeWarning(400).orElseThrow()).contains("mesh error");
  }

  @Test
  void faultsAreNamedWithTheirPlace() {
    assertThatThrownBy(() -> characterize("type: fins"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("type", "one of known");
    assertThatThrownBy(() -> characterize("{type: known, reynolds: [100, 100]}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("reynolds", "two numbers");
    assertThatThrownBy(() -> characterize("{type: known, reynolds: [100, 777]}"))
        .isInstanceOf(StudyException.class)
        .hasMessage("at Reynolds number 777: the flow diverged");
  }
}
