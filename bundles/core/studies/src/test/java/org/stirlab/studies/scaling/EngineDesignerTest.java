package org.stirlab.studies.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Value;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;
import org.stirlab.studies.Variation;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

class EngineDesignerTest {
  private static final double QUICK = 0.15;

  private final PlainLab lab = new PlainLab();

  private DesignedEngine design(String example, List<String> requirements, String... assignments)
      throws InputException {
    EngineDesigner designer =
        new EngineDesigner(
            lab,
            Examples.document(example, assignments),
            new EngineDesigner.Brief(requirements, "losses", null, QUICK));
    return designer.design(designer.variation(), 2, Progress.NONE);
  }

  private static double size(DesignedEngine design, String key) {
    return design.sizes().stream()
        .filter(size -> size.name().equals(key))
        .findFirst()
        .orElseThrow()
        .si();
  }

  @Test
  void writesAnAirEngineThatRunsToTheSameNumbers(@TempDir Path folder)
      throws InputException, IOException {
    DesignedEngine design = design("gpu-3", List.of("brake-power>=500 W"), "gas=air");
    Evaluation found = Evaluation.of(design.result());
    assertThat(found.number("brake-power")).isBetween(500.0, 505.0);
    // The GPU-3 itself, on helium and at several kilowatts, measured 25 % at best.
    assertThat(found.number("brake-efficiency")).isBetween(0.1, 0.3);
    assertThat(design.verdict().text()).contains("no pressure-vessel design");

    Path file = Files.writeString(folder.resolve("air.yaml"), design.text(folder));
    Run again = lab.open(Document.open(lab.workspace(), file.toString())).run(null);
    assertThat(Evaluation.of(again.execute(Progress.NONE)).values().stream().map(Value::si))
        .containsExactlyElementsOf(found.values().stream().map(Value::si).toList());
    assertThat(design.text(folder)).doesNotContain("friction-per-speed", "General Motors");
  }

  @Test
  void givesBareVolumesChannelsAndKeepsWhatIsSetOrRequired() throws InputException {
    DesignedEngine design =
        design(
            "topgul-gamma",
            List.of("heat-in<=2 kW", "pressure-mean<=10 bar"),
            "operating.speed=900 rpm",
            "walls.conductance=0.2 W/K");
    Evaluation found = Evaluation.of(design.result());
    assertThat(found.number("heat-in")).isBetween(1970.0, 2000.0);
    assertThat(found.number("frequency")).isCloseTo(15, within(1e-9));
    assertThat(size(design, "operating.mean-pressure")).isLessThanOrEqualTo(1e6);
    assertThat(design.verdict().text()).contains("a heater of tubes");
    assertThat(design.warnings()).anyMatch(each -> each.startsWith("walls.conductance stays"));
  }

  @Test
  void scalesEveryLossWithItsPart() throws InputException {
    Prototype prototype = new Prototype(lab, Examples.document("gpu-3"));
    Scaling scaling = new Scaling(prototype, WallMaterial.STAINLESS);
    Proportions.Channels same = new Proportions.Channels(1, 1, 1);
    Proportions doubled =
        new Proportions(
            2,
            4.14e6,
            2500 / 60.0,
            1,
            0,
            Map.of("heater", same, "regenerator", same, "cooler", same));
    List<String> names = scaling.keys().stream().map(Key::name).toList();
    List<Object> values = scaling.values(doubled, 5.6e6);
    ToDoubleFunction<String> of = key -> (Double) values.get(names.indexOf(key));
    assertThat(of.applyAsDouble("heater.count")).isEqualTo(160);
    assertThat(of.applyAsDouble("displacer.gap")).isCloseTo(0.326e-3, withinPercentage(0.1));
    assertThat(of.applyAsDouble("seal.orifice")).isCloseTo(4.24e-6, withinPercentage(0.1));
    assertThat(of.applyAsDouble("cooler.coolant-conductance"))
        .isCloseTo(1760, withinPercentage(0.1));
    // Worked by hand for 316H at 650 °C, the GPU-3's walls pass 1.09 W/K; area over length doubles.
    assertThat(of.applyAsDouble(Prototype.WALLS)).isCloseTo(2 * 1.09, withinPercentage(3));
    // 2π × 0.1151 N m/Hz × 41.67 Hz, over the swept volume.
    assertThat(of.applyAsDouble(Prototype.FRICTION))
        .isCloseTo(30.13 / prototype.swept(), withinPercentage(0.1));
  }

  @Test
  void thickensAWallAsItsMetalWeakens() {
    // Worked by hand from t = p r / (S − 0.6 p), for 107 and 17.7 MPa.
    assertThat(WallMaterial.STAINLESS.thickness(0.0701, 5.6e6, 773.15))
        .isCloseTo(1.89e-3, withinPercentage(0.5));
    assertThat(WallMaterial.STAINLESS.thickness(0.0701, 5.6e6, 1023.15))
        .isCloseTo(13.7e-3, withinPercentage(0.5));
  }

  @Test
  void saysWhyItCannot() {
    List<String> power = List.of("brake-power>=50 W");
    assertThatThrownBy(() -> design("gpu-3", power, "operating.hot=300 K"))
        .hasMessageContaining("no engine of this kind turns");
    assertThatThrownBy(() -> design("gpu-3", List.of())).hasMessageContaining("brake-power>=500 W");
    assertThatThrownBy(() -> design("gpu-3", power, "operating.hot=900 °C"))
        .hasMessageContaining("at most 800 °C");
  }

  @Test
  void warnsOfALossThatStaysFixedWhileItsSizeVaries() throws InputException {
    assertThat(warnings("losses", "drive.bore"))
        .singleElement()
        .asString()
        .contains(
            "walls.conductance", "mechanism.friction-per-speed", "seal.orifice", "drive.bore");
    assertThat(warnings("losses", "cooler.count"))
        .singleElement()
        .asString()
        .contains("coolant-conductance");
    assertThat(warnings("losses", "operating.speed")).isEmpty();
    assertThat(warnings("losses", "heater.length", "heater.volume")).isEmpty();
  }

  private List<String> warnings(String model, String... names) throws InputException {
    Run run = lab.run("gpu-3", model);
    List<Key> keys = new ArrayList<>();
    for (String name : names) {
      keys.add(Key.find(run.job(), name, "--vary"));
    }
    return new Variation(lab, run, keys).warnings();
  }
}
