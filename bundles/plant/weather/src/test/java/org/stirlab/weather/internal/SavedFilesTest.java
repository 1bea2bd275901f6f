package org.stirlab.weather.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stirlab.weather.internal.Samples.START;
import static org.stirlab.weather.internal.Samples.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;

/** Weather as people bring it, against the sums of its own columns or its twin in a plain form. */
class SavedFilesTest {
  private static final String SITE =
      "# lat: 20 S\n# lon: 45\n# altitude: 800\n# timezone: UTC+03:00\n";

  private static String text(String name) throws IOException {
    try (InputStream stream = SavedFilesTest.class.getResourceAsStream("/tables/" + name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static double total(String name, ToDoubleFunction<Conditions> rate) throws Exception {
    return read(text(name)).total(rate);
  }

  @ParameterizedTest
  @CsvSource({
    "weather.ok.csv, 21.15",
    "weather-date-and-time.csv, 21.15",
    "weather-slash-dates.csv, 21.15",
    "weather-wh.csv, 21.15",
    "open-meteo.csv, 21.09",
    "pvgis-hourly.csv, 21.09"
  })
  void readsTheLightUnderTheRightSun(String name, double kilowattHours) throws Exception {
    Weather weather = read(text(name));
    assertThat(weather.total(Conditions::globalHorizontal) / 3.6e6)
        .isCloseTo(kilowattHours, within(0.005));
    assertThat(weather.warnings())
        .noneMatch(each -> each.contains("clock") || each.contains("not used"));
  }

  @Test
  void aDayAboveTwelveShowsThatItComesFirst() throws Exception {
    assertThat(read(text("weather-slash-dates.csv")).steps().get(0).start())
        .isEqualTo("2023-03-13T00:00");
  }

  @Test
  void leavesOutTheRainOfTmy3AndOfAnEpwMadeFromIt() throws Exception {
    String epw = Samples.withCell(Samples.epw(), 12, 33, "7").replace(",Own,", ",TMY3,");
    for (String text : new String[] {text("tmy3-rain-tenths.csv"), epw}) {
      assertThat(read(text).hasRain()).isFalse();
      assertThat(read(text).warnings()).containsExactly(Tmy3Reader.RAIN_LEFT_OUT);
    }
  }

  @Test
  void ninesAreNoRain() throws Exception {
    Weather weather = read(text("weather-rain-999.csv"));
    assertThat(weather.total(Conditions::rain)).isZero();
    assertThat(weather.warnings()).anyMatch(each -> each.contains("the mark 999.9"));
  }

  @ParameterizedTest
  @CsvSource({"0, 40, more than has ever fallen", "0.01, 0, running total", "0, 2, unlikely"})
  void doubtsRainThatIsNotPlausible(double growth, double depth, String words)
      throws WeatherException {
    String rows =
        Samples.rows(
            START,
            240,
            60,
            time ->
                time
                    + ",0,20,"
                    + (depth * (1 + time.getHour() % 2)
                        + growth * (24 * time.getDayOfMonth() + time.getHour())));
    assertThat(read(SITE + "time,ghi [W/m2],T [C],P [mm/h]\n" + rows).warnings())
        .anyMatch(each -> each.contains(words));
  }

  @Test
  void usesTmy3sRelativeHumidity() throws Exception {
    assertThat(total("tmy3-humidity-only.csv", Conditions::evapotranspiration))
        .isCloseTo(
            total("tmy3-humidity-only.ok.csv", Conditions::evapotranspiration), within(1e-9));
  }

  /**
   * FAO-56's example 4: at 1200 m, 25.6 °C dry and 19.5 °C wet are a vapour pressure of 1.91 kPa.
   */
  @ParameterizedTest
  @CsvSource({
    "wet bulb [C], 19.5",
    "ea [kPa], 1.91",
    "RH, 58.2",
    "VPD [kPa], 1.37",
    "specific humidity [g/kg], 13.63"
  })
  void takesHumidityInAnyForm(String heading, double value) throws WeatherException {
    Weather weather =
        read(
            SITE.replace("800", "1200")
                + "time,ghi [W/m2],T [C],"
                + heading
                + "\n"
                + Samples.rows(START, 2, 60, time -> time + ",0,25.6," + value));
    assertThat(Fao56.saturationPressure(weather.steps().get(0).dewPoint().orElseThrow()))
        .isCloseTo(1910, within(6.0));
  }

  @Test
  void meetsExample18OfFao56FromADailyTable() throws WeatherException {
    Weather uccle =
        read(
            """
            # latitude: 50.8
            # longitude: 4.35
            # altitude: 100 m
            Date,Tmax (°C),Tmin (°C),RHmax (%),RHmin (%),Wind (km/h),Sunshine (h)
            6 July 2001,21.5,12.3,84,63,10,9.25
            """);
    assertThat(uccle.total(Conditions::globalHorizontal)).isCloseTo(22.07e6, withinPercentage(0.2));
    assertThat(uccle.total(Conditions::evapotranspiration)).isCloseTo(3.88e-3, withinPercentage(1));
  }

  /**
   * A mean of the relative humidity does not quite fix the vapour pressure, which is 2 % of ET0.
   */
  @Test
  void dailyExtremesGiveTheEvapotranspirationOfTheHoursAndMeansAloneWarn() throws Exception {
    assertThat(total("weather-daily-max-min.csv", Conditions::evapotranspiration))
        .isCloseTo(
            total("weather-daily-means.ok.csv", Conditions::evapotranspiration),
            withinPercentage(2));
    assertThat(read(text("weather-daily-means.csv")).warnings())
        .anyMatch(each -> each.contains("daily range") && each.contains("ET0"));
  }

  @Test
  void findsTheClockOfAnOldPvgisFile() throws Exception {
    Weather weather = read(text("pvgis-old.epw"));
    assertThat(weather.total(Conditions::beamOnTrough))
        .isCloseTo(total("pvgis-old.ok.epw", Conditions::beamOnTrough), withinPercentage(0.5));
    assertThat(weather.warnings())
        .anyMatch(each -> each.contains("taken as UTC"))
        .noneMatch(each -> each.contains("wrong"));
  }

  @ParameterizedTest
  @CsvSource({"UTC, taken as UTC", "LST, 'local time, UTC+3'"})
  void findsTheClockOfAnOldPowerFile(String clock, String words) throws WeatherException {
    Weather weather = read(Samples.power(clock, "Wh/m^2", 1).replace(" in " + clock, ""));
    assertThat(weather.steps().get(0).start()).isEqualTo(START);
    assertThat(weather.warnings()).anyMatch(each -> each.contains(words));
  }

  @Test
  void shiftsTheClockByHand() throws Exception {
    String late = Samples.plain(START, 48, 60).replace("utc-offset: 3", "utc-offset: 0");
    assertThat(read(late).warnings())
        .anyMatch(each -> each.contains("weather.clock-shift to -180 min"));
    Settings shift =
        Settings.builder(WeatherKeys.ALL).set(WeatherKeys.CLOCK_SHIFT, -3 * 3600).build();
    Weather mended = Samples.SERVICE.read(new Samples.Text("sample", late), Samples.READERS, shift);
    assertThat(mended.warnings()).isEmpty();
    assertThat(mended.total(Conditions::beamOnTrough))
        .isEqualTo(read(Samples.plain(START, 48, 60)).total(Conditions::beamOnTrough));
  }

  @Test
  void movesTheSunToLightThatIsGivenOnTheHour() throws Exception {
    Weather weather = read(text("epw-light-on-the-hour.epw"));
    assertThat(weather.warnings())
        .singleElement()
        .asString()
        .contains("30 min later", "Nothing needs changing");
    for (Conditions step : weather.steps()) {
      assertThat(step.diffuseHorizontal() + step.beamOnTracker() * step.cosZenith())
          .isCloseTo(step.globalHorizontal(), within(10.0));
    }
  }

  @Test
  void anEpwsLocationMayHaveMoreFields() throws Exception {
    for (String field : new String[] {"Cwb", "7"}) {
      assertThat(read(text("epw-extra-field.epw").replace("Cwb", field)).site())
          .extracting("latitude", "longitude", "elevation")
          .containsExactly(9.0, 38.8, 100.0);
    }
  }

  @Test
  void namesALineAboveTheTableThatIsNotUsed() throws WeatherException {
    assertThat(read(Samples.plain(START, 48, 60).replace("elevation", "elevaton")).warnings())
        .singleElement()
        .asString()
        .contains("Line 3", "did you mean elevation");
  }

  @Test
  void refusesPvgisLightOnASlope() {
    assertThatThrownBy(() -> read(text("pvgis-hourly.csv").replace("Slope: 0", "Slope: 30")))
        .hasMessageContaining("slope of 0°");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PVGIS's JSON|{\"inputs\": {\"meteo_data\": {}}}",
        "TMY2| 12839 MIAMI                  FL  -5 N 25 48 W  80 16     2",
        "weather.months|month,ghi [kWh/m2/d]\n1,5\n2,6"
      })
  void namesAFormatThatItDoesNotRead(String sample) {
    String[] parts = sample.split("\\|", 2);
    assertThatThrownBy(() -> read(parts[1])).hasMessageContaining(parts[0]);
  }
}
