package org.stirlab.weather.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.result.Findings;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;

/**
 * Real files, kept outside the project, against totals computed with pvlib and pyet. Cape Town's
 * light is that of each hour's end. Its tilted plane and trough are from a separate calculation
 * with the Astronomical Almanac's short formulae, which at mid-hour meets pvlib's to 0.03 %.
 */
class RealFilesTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("stirlab.checkout", ""), "../shared/data/weather");
  private static final double KILOWATT_HOUR = 3.6e6;

  private static Weather read(String name) throws IOException, WeatherException {
    assumeTrue(Files.isDirectory(FOLDER), "the real weather files are not here");
    return Samples.read(Files.readString(FOLDER.resolve(name), StandardCharsets.ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource({
    "723170TYA.CSV, 8760, 1566.2, 1476.55, 682.22, 14.422, 1697.88, 1276.03,",
    "ETH_Addis.Ababa-Bole.634500_SWERA.epw, 8760, 2033.73, 1662.43, 884.54, 16.151, 2078.16, 1557.59, 1539.0",
    "POWER_Point_Hourly_20250517_20250618_048d33N_025d93E_LST.csv, 792, 171.58,,, 16.05,,,",
    "ZAF_WC_Cape.Town.Portnet.688170_TMYx.2009-2023.epw, 8760, 1974.65, 2511.06, 443.41, 17.457, 2141.6, 2238.45, 1349.1",
    "phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv, 8760, 2115.09, 2677.51, 492.18, 21.938, 2323.89, 2361.63,",
    "test_read_psm4.csv, 17520, 1827.41, 2268.35, 567.88, 7.367, 2034.55, 1942.24,",
    "tmy_45.000_8.000_2005_2023.csv, 8760, 1435.86, 1591.57, 570.95, 13.564, 1614.32, 1311.86,",
    "tmy_45.000_8.000_2005_2023.epw, 8760, 1435.86, 1591.57, 570.95, 13.564, 1614.32, 1311.86, 816.1"
  })
  void totalsAgree(
      String name,
      int rows,
      Double global,
      Double direct,
      Double diffuse,
      double celsius,
      Double tilted,
      Double trough,
      Double evapotranspiration)
      throws IOException, WeatherException {
    Weather weather = read(name);
    Findings summary = Samples.SERVICE.summarise(weather);
    assertThat(weather.steps()).hasSize(rows);
    agree(summary.value("global-horizontal").orElseThrow() / KILOWATT_HOUR, global, 0.1);
    agree(summary.value("direct-normal").orElseThrow() / KILOWATT_HOUR, direct, 0.1);
    agree(summary.value("diffuse-horizontal").orElseThrow() / KILOWATT_HOUR, diffuse, 0.1);
    agree(summary.value("air-temperature").orElseThrow() - 273.15, celsius, 0.1);
    agree(summary.value("beam-on-trough").orElseThrow() / KILOWATT_HOUR, trough, 0.5);
    agree(
        1000 * summary.value("reference-evapotranspiration").orElseThrow(), evapotranspiration, 1);
    double equator = weather.site().equatorAzimuth();
    agree(
        weather.total(step -> step.onPlane(Math.toRadians(15), equator, 0.2)) / KILOWATT_HOUR,
        tilted,
        0.5);
    assertThat(weather.warnings()).noneMatch(each -> each.contains("clock"));
    assertThat(weather.warnings().stream().anyMatch(each -> each.contains("30 min later")))
        .isEqualTo(name.contains("Cape.Town"));
  }

  private static void agree(double actual, Double expected, double percent) {
    if (expected != null) {
      assertThat(actual).isCloseTo(expected, withinPercentage(percent));
    }
  }
}
