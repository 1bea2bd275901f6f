package org.stirlab.weather.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Trace;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

class GeneratorTest {
  private static final double[] RAIN = {0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.3, 0.1, 0.05, 0, 0};

  private static Settings.Builder site(double latitude, double global) {
    Settings month =
        Settings.builder(WeatherKeys.MONTHS.columns())
            .set("global-horizontal", global)
            .set("direct-normal", 190)
            .set("air-temperature", 290)
            .set("dew-point", 280)
            .build();
    return Settings.builder(WeatherKeys.ALL)
        .set(WeatherKeys.LATITUDE, latitude)
        .set(WeatherKeys.LONGITUDE, 38.8)
        .set(WeatherKeys.MONTHS, Collections.nCopies(12, month));
  }

  private static Weather year(int seed) throws SettingException {
    return Samples.SERVICE.generate(site(9, 230).set(WeatherKeys.SEED, seed).build());
  }

  static double[] dailyLight(Weather weather) {
    int[] starts = weather.dayStarts();
    return IntStream.range(0, starts.length - 1)
        .mapToDouble(
            day ->
                weather.steps().subList(starts[day], starts[day + 1]).stream()
                    .mapToDouble(Conditions::globalHorizontal)
                    .sum())
        .toArray();
  }

  @Test
  void keepsEveryMonthsMeans() throws SettingException {
    Trace months = Samples.SERVICE.summarise(year(7)).traces().get(0);
    Map.of("global-horizontal", 230.0, "direct-normal", 190.0, "air-temperature", 290.0)
        .forEach(
            (name, mean) ->
                assertThat(months.column(name).orElseThrow().toArray())
                    .containsExactly(
                        DoubleStream.generate(() -> mean).limit(12).toArray(), within(0.05)));
  }

  @Test
  void saysWhatItAssumed() throws SettingException {
    assertThat(year(1).warnings()).singleElement().asString().contains("lack wind-speed");
  }

  @Test
  void aSeedFixesTheYear() throws SettingException {
    assertThat(dailyLight(year(1)))
        .isEqualTo(dailyLight(year(1)))
        .isNotEqualTo(dailyLight(year(2)));
  }

  @Test
  void cloudComesInSpellsAndNoHourOutshinesTheSun() throws SettingException {
    Weather weather = year(1);
    double[] days = Arrays.stream(dailyLight(weather)).map(day -> day / (24 * 230) - 1).toArray();
    double variance = Arrays.stream(days).map(day -> day * day).sum();
    double lagged = IntStream.range(1, 365).mapToDouble(day -> days[day] * days[day - 1]).sum();
    assertThat(lagged / variance).isBetween(0.1, 0.45);
    for (Conditions step : weather.steps()) {
      assertThat(step.globalHorizontal()).isBetween(0.0, 1412 * Math.max(0, step.cosZenith()));
      assertThat(step.diffuseHorizontal()).isNotNegative();
    }
  }

  @Test
  void refusesMoreLightThanTheLatitudeGets() {
    assertThatThrownBy(() -> Samples.SERVICE.generate(site(65, 230).build()))
        .hasMessageContaining("more than a cloudless month");
  }

  @Test
  void rainFallsOnTheDullDaysOfItsMonth() throws SettingException {
    Weather weather = Samples.SERVICE.generate(site(9, 230).set(WeatherKeys.RAIN, RAIN).build());
    for (int month = 1; month <= 12; month++) {
      int number = month;
      assertThat(weather.total(step -> step.start().getMonthValue() == number ? step.rain() : 0))
          .isCloseTo(RAIN[month - 1], within(1e-12));
    }
    double wetLight = weather.total(step -> step.rain() > 0 ? step.globalHorizontal() : 0);
    assertThat(wetLight / weather.total(step -> step.rain() > 0 ? 1 : 0)).isLessThan(210);
  }

  @Test
  void oneSitesRainIsNotLentToAnother() throws Exception {
    Weather file = Samples.read(Samples.epw());
    Weather far = Samples.SERVICE.withRain(file, site(9, 230).set(WeatherKeys.RAIN, RAIN).build());
    assertThat(far.hasRain()).isFalse();
    assertThat(far.warnings()).anyMatch(each -> each.contains("another site"));
    Settings unplaced = Settings.builder(WeatherKeys.ALL).set(WeatherKeys.RAIN, RAIN).build();
    assertThat(Samples.SERVICE.withRain(file, unplaced).total(Conditions::rain))
        .isCloseTo(0.02 * 2 / 31, within(1e-12));
  }
}
