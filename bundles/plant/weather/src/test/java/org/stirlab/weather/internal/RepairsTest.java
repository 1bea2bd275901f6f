package org.stirlab.weather.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stirlab.weather.internal.Samples.START;
import static org.stirlab.weather.internal.Samples.read;
import static org.stirlab.weather.internal.Samples.withCell;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;

/** In the EPW sample, hour 0 is on line 9. */
class RepairsTest {
  @ParameterizedTest
  @CsvSource({
    "6, 99.9, air-temperature is missing at line 19",
    "7, 99.9, ''",
    "13, 9999, summed from beam and diffuse",
    "14, 9999, ''",
    "21, 999, wind-speed is missing at line 19",
    "21, 80, wind-speed is impossible at line 19",
    "6, 75, air-temperature is impossible at line 19"
  })
  void mendsOneBadValue(int cell, String value, String warning) throws WeatherException {
    Conditions clean = read(Samples.epw()).steps().get(10);
    Weather weather = read(withCell(Samples.epw(), 19, cell, value));
    Conditions mended = weather.steps().get(10);
    assertThat(String.join(" ", weather.warnings())).contains(warning);
    assertThat(mended.airTemperature()).isCloseTo(clean.airTemperature(), within(1e-9));
    assertThat(mended.globalHorizontal()).isCloseTo(clean.globalHorizontal(), within(1.0));
    assertThat(mended.directNormal()).isCloseTo(clean.directNormal(), within(1.0));
    assertThat(mended.windSpeed()).isEqualTo(3);
    assertThat(mended.dewPoint()).isPresent();
  }

  @Test
  void fillsThreeMissingRowsAndRefusesFour() throws WeatherException {
    Weather weather = read(Samples.withoutLines(Samples.epw(), 18, 3));
    assertThat(weather.steps()).hasSize(48);
    assertThat(weather.steps().get(10).airTemperature()).isCloseTo(294.15, within(1e-9));
    assertThat(weather.warnings())
        .anyMatch(each -> each.contains("in 3 steps, the first at line 18"));
    WeatherException fault =
        catchThrowableOfType(
            WeatherException.class, () -> read(Samples.withoutLines(Samples.epw(), 18, 4)));
    assertThat(fault).hasMessageContaining("4 h of rows are missing");
    assertThat(fault.line()).isEqualTo(18);
  }

  @Test
  void refusesALongRunOfMissingLight() {
    String text = Samples.all().get("power-lst");
    for (int line = 20; line < 25; line++) {
      text = withCell(text, line, 5, "-999");
    }
    String damaged = text;
    WeatherException fault = catchThrowableOfType(WeatherException.class, () -> read(damaged));
    assertThat(fault).hasMessageContaining("global-horizontal is missing or impossible for 5 h");
    assertThat(fault.line()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({
    "-30, 30 min earlier",
    "60, 1 h too early",
    "-60, 1 h too late",
    "180, 3 h too early"
  })
  void saysHowWrongAClockIs(int minutes, String words) throws WeatherException {
    String rows =
        Samples.rows(
            START, 48, 60, time -> Samples.epwRow(time, time.plusMinutes(30 + minutes), "0"));
    assertThat(read(Samples.epwHeader("") + rows).warnings())
        .anyMatch(each -> each.contains(words));
  }

  @Test
  void findsUtcTakenForLocalTimeFromGlobalLightAlone() throws WeatherException {
    String text = Samples.plain(START, 240, 60).replace("direct-", "x").replace("diffuse-", "y");
    assertThat(read(text).warnings()).noneMatch(each -> each.contains("clock"));
    assertThat(read(text.replace("utc-offset: 3", "utc-offset: 0")).warnings())
        .anyMatch(each -> each.contains("3 h too late"));
  }

  /** Erbs's diffuse shares, worked from his polynomial. */
  @Test
  void splitsGlobalLightSoThatItAddsUp() throws WeatherException {
    assertThat(Sun.erbs(0.1)).isCloseTo(0.991, within(1e-9));
    assertThat(Sun.erbs(0.5)).isCloseTo(0.65915, within(1e-9));
    Weather weather = read(Samples.all().get("power-utc"));
    assertThat(weather.warnings()).anyMatch(each -> each.contains("Erbs"));
    assertThat(weather.steps().get(12).directNormal()).isGreaterThan(400);
    for (Conditions step : weather.steps()) {
      assertThat(step.diffuseHorizontal() + step.beamOnTracker() * step.cosZenith())
          .isCloseTo(step.globalHorizontal(), within(1e-9));
    }
  }

  @Test
  void keepsTheLightOfLongStepsAndPutsItInTheDay() throws WeatherException {
    Weather weather =
        read(
            """
            # latitude: -20
            # longitude: 45
            # utc-offset: 3
            date,ghi [kWh/m2/d],temperature [C],humidity [%],rain [mm]
            2019-03-01,6,20,50,12
            2019-03-02,5,20,50,0
            """);
    assertThat(weather.step()).isEqualTo(3600);
    assertThat(weather.total(Conditions::globalHorizontal)).isCloseTo(11 * 3.6e6, within(1e-3));
    assertThat(weather.total(Conditions::rain)).isCloseTo(0.012, within(1e-12));
    assertThat(weather.steps().get(2).globalHorizontal()).isZero();
  }

  @Test
  void minutesAndHoursGiveTheSameDay() throws WeatherException {
    assertThat(read(Samples.plain(START, 2880, 1)).total(Conditions::evapotranspiration))
        .isCloseTo(
            read(Samples.plain(START, 48, 60)).total(Conditions::evapotranspiration),
            withinPercentage(1));
  }

  @Test
  void rainOfZeroThroughoutIsNoDataAndCloudburstsAreNotBelieved() throws WeatherException {
    assertThat(Samples.SERVICE.summarise(read(Samples.epw())).warnings())
        .anyMatch(each -> each.contains("no rain"));
    String wet = withCell(Samples.epw(), 12, 33, "7");
    assertThat(read(wet).total(Conditions::rain)).isCloseTo(0.007, within(1e-12));
    for (int line = 13; line < 16; line++) {
      wet = withCell(wet, line, 33, "300");
    }
    assertThat(read(wet).hasRain()).isFalse();
  }

  @Test
  void usesHargreavesWhenHumidityIsLacking() throws WeatherException {
    Weather weather = read(Samples.all().get("power-lst"));
    Fao56 fao = new Fao56(Samples.SITE);
    assertThat(weather.warnings()).anyMatch(each -> each.contains("Hargreaves"));
    assertThat(weather.total(Conditions::evapotranspiration))
        .isCloseTo(
            fao.hargreaves(284.15, 298.15, 60) + fao.hargreaves(284.15, 298.15, 61), within(1e-12));
  }

  @Test
  void aPlaneSouthOfTheEquatorGainsByFacingNorthInWinter() throws WeatherException {
    Weather june = read(Samples.plain(LocalDateTime.of(2019, 6, 21, 0, 0), 24, 60));
    double level = june.total(Conditions::globalHorizontal);
    assertThat(june.total(step -> step.onPlane(0, 0, 0.2))).isCloseTo(level, withinPercentage(0.2));
    assertThat(june.total(step -> step.onPlane(0.5, june.site().equatorAzimuth(), 0.2)))
        .isGreaterThan(1.25 * level);
  }
}
