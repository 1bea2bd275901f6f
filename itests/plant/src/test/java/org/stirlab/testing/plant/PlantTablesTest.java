package org.stirlab.testing.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.api.result.Findings;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;
import org.stirlab.files.InputException;
import org.stirlab.testing.Examples;

/** A plant's tables as people save them, each against its twin in the plain form. */
class PlantTablesTest {
  private static final Path TABLES =
      Examples.checkout().resolve("itests/plant/src/test/resources/tables");
  private static final String PUMP_PLANT = TABLES.resolve("pump-plant.yaml").toString();

  private static Weather months(String name, String... more) throws InputException {
    String months = "weather.months=" + TABLES.resolve(name);
    return Plants.open("farm-pv", months, more.length == 0 ? "weather.seed=1" : more[0]).weather();
  }

  private static Findings run(String plant, String assignment) throws Exception {
    return Plants.run(Plants.open(plant, assignment), "");
  }

  private static double pumped(String assignment) throws Exception {
    return run(PUMP_PLANT, assignment).value("water-pumped").orElseThrow();
  }

  @Test
  void monthsMayHaveNames() throws InputException {
    assertThat(months("months-by-name.csv").total(Conditions::evapotranspiration))
        .isEqualTo(months("months.ok.csv").total(Conditions::evapotranspiration));
  }

  @Test
  void monthsMayHaveTheirRain() throws Exception {
    double sum =
        Files.readAllLines(TABLES.resolve("months-rain-column.csv")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
            .sum();
    assertThat(1e3 * months("months-rain-column.csv", "weather.rain=").total(Conditions::rain))
        .isCloseTo(sum, withinPercentage(1e-6));
    assertThat(months("months-rain-column.csv").warnings())
        .anyMatch(each -> each.contains("replaces"));
  }

  /** At 18 °C, 60 % is FAO-56's 1.238 kPa, and its wind at 2 m is 0.748 of that at 10 m. */
  @Test
  void monthsMayBeGivenAsAClimateStationListsThem(@TempDir Path folder) throws Exception {
    String rows = "5,5;25;11;60;2;50\n".repeat(12);
    Path station =
        Files.writeString(
            folder.resolve("station.csv"),
            "GHI kWh/m2/day;Tmax °C;Tmin °C;RH %;u2 m/s;Rain mm/month\n" + rows);
    Path plain =
        Files.writeString(
            folder.resolve("plain.csv"),
            "ghi [kWh/m2/d],temperature [C],temperature-range [K],ea [kPa],wind [m/s]\n"
                + "5.5,18,14,1.238,2.674\n".repeat(12));
    Weather weather = months(station.toString(), "weather.rain=");
    assertThat(weather.total(Conditions::rain)).isCloseTo(0.6, withinPercentage(1e-6));
    assertThat(weather.total(Conditions::evapotranspiration))
        .isCloseTo(
            months(plain.toString()).total(Conditions::evapotranspiration), withinPercentage(0.1));
  }

  @Test
  void plantingsMayHaveFaosHeadingsAndADate(@TempDir Path folder) throws Exception {
    Path dated =
        Files.writeString(
            folder.resolve("dated.csv"),
            "Crop;ha;Sowing date;Kc ini;Kc mid;Kc end;Lini (days)\nMaize;1;15 Oct;0,7;1,2;0,6;20");
    double demand =
        run("farm-pv", "demand.plantings=" + TABLES.resolve("plantings.ok.csv"))
            .value("water-demand")
            .orElseThrow();
    for (Path table : new Path[] {TABLES.resolve("plantings-fao-headings.csv"), dated}) {
      assertThat(run("farm-pv", "demand.plantings=" + table).value("water-demand"))
          .hasValue(demand);
    }
  }

  /** The table in gallons and feet is the other, rounded to two digits. */
  @Test
  void aPumpsTableMayBeInGallonsOrLackTheVoltage() throws Exception {
    assertThat(pumped("pump.points=" + TABLES.resolve("pump-gpm-feet.csv")))
        .isCloseTo(pumped("pump.count=1"), withinPercentage(1));
    assertThat(pumped("pump.points=" + TABLES.resolve("pump-no-voltage.csv"))).isPositive();
  }

  @Test
  void aPumpLiftsNothingBeyondItsTable() throws Exception {
    Findings deep = run(PUMP_PLANT, "well.rest-level=100 m");
    assertThat(deep.value("water-pumped")).hasValue(0);
    assertThat(deep.warnings()).anyMatch(each -> each.contains("ends at 70 m"));
  }

  @Test
  void saysOnceWhatIsWrongWithAColumn(@TempDir Path folder) throws Exception {
    String table =
        Files.readString(TABLES.resolve("pump-diaphragm.csv")).replace("[m]", "[fathom]");
    Path file = Files.writeString(folder.resolve("pump.csv"), table);
    assertThatThrownBy(() -> Plants.open(PUMP_PLANT, "pump.points=" + file))
        .hasMessageContaining("pump.csv:1: head: \"fathom\" is an unknown unit")
        .hasMessageNotContaining("\n");
  }

  @Test
  void weatherMayBeZipped() throws InputException {
    assertThat(
            Plants.open(PUMP_PLANT, "weather.file=" + TABLES.resolve("epw-in.zip"))
                .weather()
                .steps())
        .hasSize(48);
  }
}
