package org.stirlab.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.testing.Program;

class BadInputIT {
  private static final String ENGINE =
      """
      format: 1
      gas: air
      operating:
        hot: 650 °C
        cold: 300 K
        speed: 3000 rpm
        mean-pressure: 2 bar
      drive:
        type: ross-yoke
        crank-radius: 8.5 mm
        yoke: {half-base: 35.4 mm, height: 35.4 mm}
        expansion: {bore: 55.9 mm, clearance: 10 cm3}
        compression: {bore: 55.9 mm, clearance: 8 cm3}
      heater: {type: volume, volume: 28 cm3}
      regenerator: {type: volume, volume: 35 cm3}
      cooler: {type: volume, volume: 33 cm3}
      """;

  @TempDir Path folder;

  private String refusal(String file) throws Exception {
    Program.Outcome outcome = Program.in(folder).run("compare", file);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).doesNotContain("Exception");
    return outcome.err();
  }

  @Test
  void allOfAFilesFaultsComeAtOnce() throws Exception {
    Files.writeString(
        folder.resolve("engine.yaml"),
        ENGINE
            .replace("3000 rpm", "3000 bar")
            .replace("2 bar", "2")
            .replace("cooler", "coler")
            .replace("28 cm3", "-28 cm3"));
    assertThat(refusal("engine.yaml").lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo(
                        "engine.yaml:6: operating.speed: \"3000 bar\" is a pressure; expected a speed such as 3000 rpm"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "engine.yaml:7: operating.mean-pressure: \"2\" has no unit; expected a pressure such as 2 bar"),
            line ->
                assertThat(line)
                    .startsWith(
                        "engine.yaml:14: heater.volume: \"-28 cm3\" is out of range; it must be"),
            line ->
                assertThat(line)
                    .isEqualTo("engine.yaml:16: coler: unknown key; did you mean cooler?"));
  }

  @Test
  void valuesThatDoNotFitTogetherAreRefused() throws Exception {
    Files.writeString(
        folder.resolve("engine.yaml"),
        ENGINE.replace("650 °C", "10 °C").replace("8.5 mm", "40 mm"));
    assertThat(refusal("engine.yaml"))
        .contains(
            "engine.yaml:4: operating.hot: 10 °C is not above the cold wall's 26.85 °C; raise it")
        .containsPattern("engine.yaml:1[01]: drive\\.\\S+: .*turn");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run ross-d90 --set volume=20cm3 | write the whole key
      run ross-d90 --report engine.yaml | would be filled with HTML
      run farm-pv --model nosuch | is not an installed model
      sweep ross-d90 --tolerance mean-pressure=5psig | gauge pressure
      sweep ross-d90 --model schmidt --vary polytropic-index=1.1,1.2 | is not a setting of schmidt
      optimize ross-d90 --vary speed=1:9Hz --maximize work --require efficiency>=20 | write 20 %
      """)
  void aSlipInAnOptionIsRefusedAndLosesNothing(String line, String remedy) throws Exception {
    Path engine = Files.writeString(folder.resolve("engine.yaml"), ENGINE);
    Program.Outcome outcome = Program.in(folder).run(line.split(" "));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(remedy);
    assertThat(engine).usingCharset(StandardCharsets.UTF_8).hasContent(ENGINE);
  }

  @Test
  void aMissingEmptyOrBinaryFileIsRefused() throws Exception {
    Files.writeString(folder.resolve("empty.yaml"), "");
    Files.write(folder.resolve("binary.yaml"), new byte[] {'P', 'K', 3, 4, 0, 0, 8});
    assertThat(refusal("gpu3")).contains("gpu3: no such file or example; did you mean gpu-3?");
    assertThat(refusal("empty.yaml")).contains("empty.yaml: is empty", "stirlab new");
    assertThat(refusal("binary.yaml")).contains("binary.yaml: is a binary file; expected");
  }
}
