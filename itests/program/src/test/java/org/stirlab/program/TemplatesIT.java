package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.testing.Program;
import org.stirlab.testing.SamplePlugins;

/** Every template passes the kit, and the Java and Python ones agree on the farm. */
class TemplatesIT {
  @TempDir Path folder;

  private void create(String name, String kind, String form) throws Exception {
    Program.in(folder).run("new-plugin", name, "--kind", kind, "--as", form).successfulOut();
  }

  @Test
  void theModelsAreSchmidtsCycleAndPassTheKit() throws Exception {
    assumeTrue(SamplePlugins.installed("python3"));
    create("in-java", "model", "java");
    create("in-python", "model", "python");
    String json =
        Program.in(folder)
            .run("compare", "gpu-3", "--model", "schmidt,in-java,in-python", "--format", "json")
            .successfulOut();
    for (String id : List.of("in-java", "in-python")) {
      assertThat(Printed.value(Printed.result(json, id), "brake-power"))
          .isCloseTo(Printed.value(json, "brake-power"), withinPercentage(0.02));
      assertThat(Program.in(folder).run("check", id).successfulOut()).contains("passes");
    }
    assertThat(Printed.value(Printed.result(json, "in-python"), "heat-in"))
        .isCloseTo(
            Printed.value(Printed.result(json, "in-java"), "heat-in"), withinPercentage(1e-6));
  }

  @Test
  void theSourcesRunInTheFarm() throws Exception {
    assumeTrue(SamplePlugins.installed("python3"));
    List<Double> pumped = new ArrayList<>();
    for (String form : List.of("java", "python")) {
      create("in-" + form, "source", form);
      assertThat(Program.in(folder).run("check", "in-" + form).successfulOut()).contains("passes");
      pumped.add(
          Printed.value(
              Program.in(folder)
                  .run(
                      "run",
                      "farm",
                      "--set",
                      "source={type: in-" + form + ", area: 20 m2}",
                      "--format",
                      "json")
                  .successfulOut(),
              "water-pumped"));
    }
    assertThat(pumped.get(0)).isGreaterThan(1000).isCloseTo(pumped.get(1), withinPercentage(1e-4));
  }

  @Test
  void aSourceThatMakesEnergyFailsByName() throws Exception {
    create("greedy", "source", "java");
    Path code = folder.resolve(".stirlab/plugins/GreedySource.java");
    Files.writeString(
        code, Files.readString(code).replace("return optics * area", "return 3 * area"));
    Program.Outcome outcome =
        Program.in(folder).run("run", "farm", "--set", "source={type: greedy, area: 4 m2}");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("breaks the first law", "source greedy@1.0.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model", "source"})
  @Tag("slow")
  void aMavenProjectBuildsOutsideTheCheckout(String kind) throws Exception {
    assumeTrue(SamplePlugins.installed("mvn"));
    create("built", kind, "maven");
    Program maven =
        Program.in(folder.resolve("built"))
            .launchedBy(Path.of("mvn"))
            .with("HOME", System.getProperty("user.home"));
    assertThat(maven.run("-B", "-ntp", "verify").successfulOut())
        .contains("Tests run: 1, Failures: 0");
    assertThat(
            Program.in(folder).run("check", "built", "--plugins", "built/target").successfulOut())
        .contains("built@1.0.0 passes");
  }

  @Test
  void thePythonTemplatesTakeNumPysValues() throws Exception {
    assumeTrue(
        SamplePlugins.installed("python3")
            && Program.in(folder).launchedBy(Path.of("python3")).run("-c", "import numpy").status()
                == 0);
    create("arrays", "model", "python");
    create("scalars", "source", "python");
    Path model = folder.resolve(".stirlab/plugins/arrays.py");
    Files.writeString(
        model,
        Files.readString(model)
            .replace("import sys", "import sys, numpy")
            .replace(": pressures,", ": numpy.array(pressures),")
            .replace(": reheat,", ": numpy.int64(7),"));
    Path source = folder.resolve(".stirlab/plugins/scalars.py");
    Files.writeString(
        source,
        Files.readString(source)
            .replace("import sys", "import sys, numpy")
            .replace(": 1000}", ": numpy.float32(1000)}"));
    assertThat(
            Printed.value(
                Program.in(folder)
                    .run("run", "gpu-3", "--model", "arrays", "--format", "json")
                    .successfulOut(),
                "reheat"))
        .isEqualTo(7);
    assertThat(Program.in(folder).run("check", "scalars").successfulOut()).contains("passes");
  }
}
