package org.stirlab.gases.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.engine.EquationOfState;
import org.stirlab.api.engine.Gas;

/** Against the reference equations of state, to which the series were fitted. */
class RealGasTest {
  private static final Map<String, Gas> GASES =
      Map.of(
          "Air",
          new Air(),
          "Argon",
          new Argon(),
          "CarbonDioxide",
          new CarbonDioxide(),
          "Helium",
          new Helium(),
          "Hydrogen",
          new Hydrogen(),
          "Nitrogen",
          new Nitrogen());

  @ParameterizedTest
  @CsvSource({
    "Air, 300, 1e7, 116.93, 1162.2",
    "Air, 800, 1e7, 42.012, 1113.2",
    "Argon, 300, 1e7, 167.6, 648.15",
    "CarbonDioxide, 300, 1e6, 18.579, 920.89",
    "CarbonDioxide, 800, 2e7, 128.34, 1237",
    "Helium, 80, 5e6, 27.718, 5310.1",
    "Helium, 300, 2e7, 29.368, 5198.5",
    "Hydrogen, 300, 2e7, 14.4, 14712",
    "Hydrogen, 80, 5e6, 15.705, 13252",
    "Nitrogen, 250, 5e6, 69.544, 1172.1"
  })
  void meetsTheReferenceOrWarns(
      String name, double temperature, double pressure, double density, double heat) {
    EquationOfState gas = GASES.get(name).equationOfState().orElseThrow();
    if (temperature < 250 && !name.equals("Helium")) {
      assertThat(gas.rangeWarning(temperature, pressure))
          .get()
          .asString()
          .contains("equation of state is extrapolated");
      return;
    }
    assertThat(1 / gas.specificVolume(temperature, pressure))
        .as(name)
        .isCloseTo(density, withinPercentage(1));
    assertThat(gas.isobaricSpecificHeat(temperature, pressure))
        .as(name)
        .isCloseTo(heat, withinPercentage(2));
  }

  @Test
  void soDoesEveryRowOfTheFullTable() throws IOException {
    Path table = Path.of(System.getProperty("stirlab.checkout", ""), "../shared/data/real-gas.csv");
    assumeTrue(Files.exists(table));
    List<String[]> rows =
        Files.readAllLines(table).stream().skip(1).map(line -> line.split(",")).toList();
    assertThat(rows).hasSizeGreaterThan(100);
    for (String[] row : rows) {
      double[] cells = Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      meetsTheReferenceOrWarns(row[0], cells[0], cells[1], cells[3], cells[4]);
    }
  }

  /** Maxwell's relation, without which a cycle could make work from one temperature. */
  @Test
  void enthalpyAndVolumeAgree() {
    GASES
        .values()
        .forEach(
            named -> {
              EquationOfState gas = named.equationOfState().orElseThrow();
              double volume = gas.specificVolume(450, 8e6);
              double expansion =
                  (gas.specificVolume(450.1, 8e6) - gas.specificVolume(449.9, 8e6)) / 0.2;
              assertThat((gas.enthalpy(450, 8.001e6) - gas.enthalpy(450, 7.999e6)) / 2e3)
                  .isCloseTo(volume - 450 * expansion, within(1e-6 * volume));
            });
  }
}
