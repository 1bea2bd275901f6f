package org.stirlab.testing.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.result.Series;
import org.stirlab.api.result.Trace;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.Weather;
import org.stirlab.files.InputException;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.output.Csv;

/** The farm in real weather files. Its tank overflows from the top, so demand changes nothing. */
class RealWeatherTest {
  private static final String OVERFLOW =
      "tank={volume: 150 m3, height: 3 m, inlet: top, when-full: overflow}";

  @TempDir Path folder;

  private static PlantSubject farm(String file) throws InputException {
    assumeTrue(Files.isDirectory(Plants.realWeather()), "the real weather files are not here");
    return Plants.open("farm", OVERFLOW, "weather.file=" + Plants.realWeather().resolve(file));
  }

  private static double pumped(PlantSubject plant) throws Exception {
    return Checks.sum(Plants.run(plant, "losses"), "water-pumped");
  }

  @Test
  void bothPvgisFilesOfOneSitePumpTheSame() throws Exception {
    assertThat(pumped(farm("tmy_45.000_8.000_2005_2023.csv")))
        .isPositive()
        .isCloseTo(pumped(farm("tmy_45.000_8.000_2005_2023.epw")), withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ETH_Addis.Ababa-Bole.634500_SWERA.epw",
        "phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv",
        "ZAF_WC_Cape.Town.Portnet.688170_TMYx.2009-2023.epw"
      })
  void aYearFromTheMonthlyMeansPumpsWithinATenthOfTheFile(String file) throws Exception {
    PlantSubject real = farm(file);
    Site site = real.weather().site();
    Trace means = Plants.WEATHER.summarise(real.weather()).traces().get(0);
    Csv csv = new Csv();
    means.columns().forEach(column -> csv.text(Csv.heading(column.name(), column.dimension())));
    for (int month = 0; month < 12; month++) {
      csv.endRow();
      for (Series column : means.columns()) {
        csv.number(column.get(month));
      }
    }
    Path months = Files.writeString(folder.resolve("months.csv"), csv.endRow().toString());
    for (int seed = 1; seed <= 3; seed++) {
      PlantSubject generated =
          Plants.open(
              "farm",
              OVERFLOW,
              "weather={latitude: %s deg, longitude: %s deg, elevation: %s m, utc-offset: %s s, seed: %s}"
                  .formatted(
                      site.latitude(), site.longitude(), site.elevation(), site.utcOffset(), seed),
              "weather.months=" + months);
      assertThat(spread(generated.weather()))
          .isCloseTo(spread(real.weather()), withinPercentage(30));
      assertThat(pumped(generated)).isPositive().isCloseTo(pumped(real), withinPercentage(10));
    }
  }

  /** The RMS share by which a day's beam differs from its month's mean. */
  private static double spread(Weather weather) {
    double[] means =
        Plants.WEATHER
            .summarise(weather)
            .traces()
            .get(0)
            .column("direct-normal")
            .orElseThrow()
            .toArray();
    double squares = 0;
    for (int day = 0; day < 365; day++) {
      List<Conditions> hours = weather.steps().subList(24 * day, 24 * day + 24);
      double beam = hours.stream().mapToDouble(Conditions::directNormal).average().orElseThrow();
      squares += Math.pow(beam / means[hours.get(0).start().getMonthValue() - 1] - 1, 2);
    }
    return Math.sqrt(squares / 365);
  }

  /**
   * A 6.48 kW array logged by the minute, from Sandia's pecos examples. Nothing is fitted, and the
   * miss is the one that the manual reports.
   */
  @Test
  void anArrayIsAnEighthHighOnAMeasuredDay() throws Exception {
    Path day = Plants.realWeather().resolveSibling("sandia-pv-day");
    assumeTrue(Files.isDirectory(day), "the measured day is not here");
    double measured =
        60
            * Files.readAllLines(day.resolve("measured.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .mapToDouble(cells -> Double.parseDouble(cells[4]) + Double.parseDouble(cells[6]))
                .sum();
    assertThat(
            Checks.sum(
                    Plants.run(Plants.open(day.resolve("plant.yaml").toString()), ""),
                    "shaft-energy")
                / measured)
        .isCloseTo(1.123, within(0.005));
  }
}
