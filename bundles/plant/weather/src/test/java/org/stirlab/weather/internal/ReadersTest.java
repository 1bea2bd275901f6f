package org.stirlab.weather.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.stirlab.weather.internal.Samples.START;
import static org.stirlab.weather.internal.Samples.read;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;

/** Each format's clock, units and calendar, on files written from one known sky. */
class ReadersTest {
  static Set<String> formats() {
    return Samples.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void putsTheLightUnderTheSunThatMadeIt(String format) throws WeatherException {
    Weather weather = read(Samples.all().get(format));
    assertThat(weather.site().latitude()).isEqualTo(-20);
    assertThat(weather.site().longitude()).isEqualTo(45);
    assertThat(weather.site().elevation()).isEqualTo(800);
    assertThat(weather.steps().get(0).start()).isEqualTo(START);
    assertThat(weather.step() * weather.steps().size()).isEqualTo(48 * 3600);
    assertThat(weather.hasRain()).isFalse();
    assertThat(weather.warnings()).noneMatch(warning -> warning.contains("clock"));
    for (Conditions step : weather.steps()) {
      double expected = step.cosZenith() > 0 ? Samples.BEAM * step.cosZenith() + 60 : 0;
      assertThat(step.globalHorizontal()).isCloseTo(expected, within(1.0));
      assertThat(step.airTemperature() - 273.15)
          .isCloseTo(Samples.Light.warmth(step.start()), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsWhatSpreadsheetsSave(String format) throws WeatherException {
    String text = Samples.all().get(format);
    double light = read(text).total(Conditions::globalHorizontal);
    for (String saved :
        List.of(
            text.replace("\n", ",,\r\n"),
            text.replace(',', '\t'),
            text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"),
            "Exported for the farm\n\n" + text.replace("\n", "\n\n"))) {
      assertThat(read(saved).total(Conditions::globalHorizontal)).isEqualTo(light);
    }
  }

  /** The worked example of Reda and Andreas's algorithm, less its 0.016° of refraction. */
  @Test
  void findsTheSun() {
    long moment = LocalDateTime.of(2003, 10, 17, 12, 30, 30).toEpochSecond(ZoneOffset.ofHours(-7));
    Sun sun = Sun.at(Site.at(39.742476, -105.1786), moment);
    assertThat(Math.toDegrees(sun.zenith())).isCloseTo(50.128, within(0.02));
    assertThat(Math.toDegrees(sun.azimuth())).isCloseTo(194.340, within(0.02));
  }

  @Test
  void epwMinuteZeroMeansSixtyAndAPlaceMayHoldCommasAndAccents() throws WeatherException {
    String text = Samples.epw().replace(",60,?", ",0,?").replace("Testville", "São Tomé, ሰ 🌞");
    assertThat(read(text).steps().get(0).start()).isEqualTo(START);
    assertThat(read(text).site().latitude()).isEqualTo(-20);
  }

  @Test
  void epwHeaderMayGrow() throws WeatherException {
    assertThat(read(Samples.epw().replace("DATA PERIODS", "COMMENTS 3,new\nDATA PERIODS")).steps())
        .hasSize(48);
  }

  @Test
  void epwMayHaveSeveralRowsAnHour() throws WeatherException {
    String rows =
        Samples.rows(
            START,
            96,
            30,
            time ->
                Samples.epwRow(time, time.plusMinutes(15), "0")
                    .replace(",60,?", "," + (time.getMinute() + 30) + ",?"));
    Weather weather = read(Samples.epwHeader("").replace("PERIODS,1,1", "PERIODS,1,2") + rows);
    assertThat(weather.step()).isEqualTo(1800);
    assertThat(weather.warnings()).isEmpty();
  }

  @Test
  void joinsMonthsFromDifferentYearsThoughFebruaryIsOfALeapYear() throws WeatherException {
    Weather weather =
        read(
            Samples.epwHeader("")
                + Samples.epwRows(LocalDateTime.of(1988, 2, 28, 0, 0), 24)
                + Samples.epwRows(LocalDateTime.of(1975, 3, 1, 0, 0), 24));
    assertThat(weather.dayStarts()).containsExactly(0, 24, 48);
    assertThat(weather.steps().get(23).start().getDayOfMonth()).isEqualTo(28);
    assertThat(weather.warnings()).isEmpty();
  }

  @Test
  void readsALeapYearWithOrWithoutItsLeapDay() throws WeatherException {
    String year = Samples.epwHeader("") + Samples.epwRows(LocalDateTime.of(2020, 1, 1, 0, 0), 8784);
    assertThat(read(year).dayStarts()).hasSize(367);
    assertThat(read(year.replaceAll("2020,2,29,.*\n", "")).dayStarts()).hasSize(366);
  }

  @Test
  void readsSeveralYears() throws WeatherException {
    Weather weather = read(Samples.plain(LocalDateTime.of(2019, 1, 1, 0, 0), 24 * 731, 60));
    assertThat(weather.dayStarts()).hasSize(732);
    assertThat(weather.steps().get(24 * 730).start()).isEqualTo("2020-12-31T00:00");
  }

  @Test
  void turnsAWholeYearInUtcIntoTheWholeLocalYear() throws WeatherException {
    Weather weather =
        read(
            Samples.epwHeader("Irradiance Time Offset (h):-0.5")
                + Samples.rows(
                    LocalDateTime.of(2019, 1, 1, 0, 0),
                    8760,
                    60,
                    utc -> Samples.epwRow(utc, utc.plusMinutes(210), "999")));
    assertThat(weather.steps().get(0).start()).isEqualTo("2019-01-01T00:00");
    assertThat(weather.dayStarts()).hasSize(366);
    assertThat(weather.warnings()).isEmpty();
  }

  @Test
  void tmy3MidnightMayBeZeroOnEitherDate() throws WeatherException {
    Function<LocalDateTime, String> nextDate =
        time -> Samples.format("%1$tm/%1$td/%1$tY,%1$tR", time.plusHours(1));
    Function<LocalDateTime, String> sameDate =
        time -> Samples.format("%1$tm/%1$td/%1$tY,%2$tR", time, time.plusHours(1));
    for (Function<LocalDateTime, String> stamp : List.of(nextDate, sameDate)) {
      assertThat(read(Samples.tmy3(START, stamp)).dayStarts()).containsExactly(0, 24, 48);
    }
    String leap =
        Samples.tmy3(LocalDateTime.of(1988, 2, 27, 0, 0), nextDate).replace("02/29/", "03/01/")
            + Samples.tmy3Rows(LocalDateTime.of(1991, 3, 1, 0, 0), nextDate);
    assertThat(read(leap).dayStarts()).containsExactly(0, 24, 48, 72, 96);
  }

  @Test
  void pvgisWithoutAnOffsetHasItFoundFromTheSun() throws WeatherException {
    Weather weather = read(Samples.pvgis().replaceAll("Irradiance Time.*\n", ""));
    Sun sun =
        Sun.at(
            Samples.SITE, START.plusHours(8).plusMinutes(10).toEpochSecond(ZoneOffset.ofHours(3)));
    assertThat(weather.steps().get(8).cosZenith()).isCloseTo(sun.cosZenith(), within(1e-12));
  }

  /** FAO-56's equation 47 puts the wind at 2 m at 0.748 of that at 10 m. */
  @Test
  void bringsWindToTenMetres() throws WeatherException {
    assertThat(read(Samples.all().get("power-lst")).steps().get(0).windSpeed())
        .isCloseTo(2 / 0.748, within(0.002));
  }

  @Test
  void aMarkBeforeThreeDigitsIsReadByTheOtherCellsOrRefused() throws WeatherException {
    String table =
        "# latitude: -20\n# longitude: 45\ntime;ghi [W/m2];temperature [C]\n"
            + Samples.rows(START.plusHours(8), 4, 60, time -> time + "Z;LIGHT;AIR");
    String commas = table.replace("LIGHT", "1.050").replace("AIR", "20,5");
    assertThatThrownBy(() -> read(commas)).hasMessageContaining("ambiguous");
    Weather weather = read(commas.replace("11:00Z;1.050", "11:00Z;950"));
    assertThat(weather.steps().get(0).globalHorizontal()).isEqualTo(1050);
    assertThatThrownBy(() -> read(table.replace("LIGHT", "1,050").replace("AIR", "20.5")))
        .hasMessageContaining("ambiguous");
  }

  @Test
  void plainCsvTakesZonesUnitsAndStamps() throws WeatherException {
    Weather weather =
        read(
            """
            # Latitude: -20
            # Longitude: 45
            # stamp: end
            Timestamp,GHI (kW/m2),temp_air [°F],rain [in],gust
            2019-03-01T09:00Z,0.5,68,1,7
            2019-03-01T11:00:00+01:00,0.6,68,0,9
            """);
    Conditions first = weather.steps().get(0);
    assertThat(first.start()).isEqualTo("2019-03-01T11:00");
    assertThat(first.globalHorizontal()).isEqualTo(500);
    assertThat(first.airTemperature()).isCloseTo(293.15, within(1e-9));
    assertThat(weather.total(Conditions::rain)).isCloseTo(0.0254, within(1e-12));
    assertThat(weather.warnings()).anyMatch(warning -> warning.contains("\"gust\""));
  }

  @ParameterizedTest
  @CsvSource({
    "'# latitude: -20', '', 5, the site is missing",
    "'latitude: -20', 'latitude: 20 up', 1, is not a number",
    "'latitude: -20', 'latitude: 120', 5, the latitude is 120",
    "'# utc-offset: 3', '', 6, has no zone",
    "' [°C],dew', ',dew', 5, has no unit",
    "'2019-03-01 02', '03/01/2019 02', 8, day or the month first",
    "'2019-03-01 02', '2019-02-30 02', 8, is no date",
    "'2019-03-01 02', '2019-03-01 01', 8, repeats",
    "'2019-03-01 02:00', '2019-03-01 02:10', 8, make the steps equal",
    "'02:00,0,', '02:00,dark,', 8, is not a number",
    "'time,', 'when,', 5, add a column headed time"
  })
  void namesTheLineOfAFault(String good, String bad, int line, String words) {
    String text = Samples.plain(START, 48, 60).replace(good, bad);
    WeatherException fault = catchThrowableOfType(WeatherException.class, () -> read(text));
    assertThat(fault).hasMessageContaining(words);
    assertThat(fault.line()).isEqualTo(line);
  }

  @Test
  void refusesMoreRowsThanTheLimit() throws WeatherException {
    Observations.Builder rows = Observations.builder(Samples.SITE, Stamp.START);
    for (int line = 1; line <= Observations.MOST_ROWS; line++) {
      rows.row(line, START);
    }
    assertThatThrownBy(() -> rows.row(0, START)).hasMessageContaining("more than 530000 rows");
    assertThatThrownBy(() -> read(Samples.plain(START, 23_000, 1440)))
        .hasMessageContaining("more than 530000 steps");
  }

  /** Damaged files are read or refused by line; nothing else may come out. */
  @ParameterizedTest
  @MethodSource("formats")
  void survivesDamage(String format) {
    List<String> pieces =
        List.of(
            ",",
            "\n",
            "\"",
            "-",
            ".",
            ";",
            ":",
            "",
            "0",
            "9999",
            "-999",
            "1e308",
            "1e-320",
            "NaN",
            "99999999999999999999",
            "é",
            "%s",
            "(",
            "[",
            "24",
            "29",
            "2",
            "12",
            "\t",
            " ");
    Random random = new Random(format.hashCode());
    String clean = Samples.all().get(format);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(clean);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at =
            random.nextInt(random.nextBoolean() ? Math.min(500, text.length()) : text.length());
        int length = random.nextInt(20) == 0 ? random.nextInt(5000) : random.nextInt(4);
        text.replace(at, at + length, pieces.get(random.nextInt(pieces.size()))).append('\n');
      }
      try {
        // A summary holds only finite numbers, and so checks every step.
        assertThat(Samples.SERVICE.summarise(read(text.toString())).values()).isNotEmpty();
      } catch (WeatherException e) {
        assertThat(e.line()).isPositive();
        refused++;
      }
    }
    assertThat(refused).isBetween(60, 590);
  }
}
