package org.stirlab.weather.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plugin.InputFile;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Findings;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;
import org.stirlab.api.weather.WeatherService;

/** Reads, repairs and generates weather. */
@Component
public final class StandardWeatherService implements WeatherService {
  /** Monthly rain holds for a file this near to its site, in degrees. */
  private static final double SAME_SITE = 1;

  @Override
  public List<Parameter> parameters() {
    return WeatherKeys.ALL;
  }

  @Override
  public Weather read(InputFile file, List<WeatherReader> readers) throws WeatherException {
    return read(file, readers, 0);
  }

  @Override
  public Weather read(InputFile file, List<WeatherReader> readers, Settings settings)
      throws WeatherException, SettingException {
    double shift = settings.optionalQuantity(WeatherKeys.CLOCK_SHIFT).orElse(0);
    return withRain(read(file, readers, shift), settings);
  }

  private static Weather read(InputFile file, List<WeatherReader> readers, double shift)
      throws WeatherException {
    Draft draft = Clock.lay(checked(readerOf(file, readers).read(file)), shift);
    Repairs.apply(draft, shift);
    return draft.finish();
  }

  /** The plain reader goes last, since it knows the headings of every format but not its header. */
  private static WeatherReader readerOf(InputFile file, List<WeatherReader> readers)
      throws WeatherException {
    for (WeatherReader reader : readers) {
      if (!(reader instanceof PlainCsvReader) && reader.recognises(file)) {
        return reader;
      }
    }
    OtherFormats.refuse(file);
    for (WeatherReader reader : readers) {
      if (reader instanceof PlainCsvReader && reader.recognises(file)) {
        return reader;
      }
    }
    throw new WeatherException(
        1,
        "is in no weather format that Stirlab knows ("
            + readers.stream()
                .map(reader -> reader.descriptor().id())
                .collect(Collectors.joining(", "))
            + "); \"stirlab describe csv\" shows how to write a plain table");
  }

  private static Observations checked(Observations rows) throws WeatherException {
    if (!(rows.windHeight() >= 0.5 && rows.windHeight() <= 200)) {
      throw new WeatherException(1, "the wind's height must be from 0.5 m to 200 m");
    }
    if (!(Math.abs(rows.clockOffset()) <= 14 * Draft.HOUR
        && Math.abs(rows.sunOffset().orElse(0)) <= Draft.DAY)) {
      throw new WeatherException(1, "the header's time zone or offset is impossible; correct it");
    }
    return rows;
  }

  @Override
  public Weather generate(Settings settings) throws SettingException {
    for (Parameter key : List.of(WeatherKeys.MONTHS, WeatherKeys.LATITUDE, WeatherKeys.LONGITUDE)) {
      if (!settings.has(key)) {
        throw new SettingException(
            key.name(),
            "is missing; give weather.file, or a latitude, a longitude and twelve months");
      }
    }
    if (settings.has(WeatherKeys.CLOCK_SHIFT)) {
      throw new SettingException(
          WeatherKeys.CLOCK_SHIFT.name(),
          "mends the clock of a file; remove it, or give weather.file");
    }
    List<Month> months = Month.all(settings);
    Site site =
        Site.at(settings.quantity(WeatherKeys.LATITUDE), settings.quantity(WeatherKeys.LONGITUDE))
            .withElevation(settings.quantity(WeatherKeys.ELEVATION));
    site =
        site.withUtcOffset(
            settings.optionalQuantity(WeatherKeys.UTC_OFFSET).orElse(site.utcOffset()));
    Weather weather =
        Generator.generate(
            site, months, settings.count(WeatherKeys.YEARS), settings.count(WeatherKeys.SEED));
    if (months.get(0).rain().isEmpty()) {
      return withRain(weather, settings);
    }
    return settings.has(WeatherKeys.RAIN)
        ? withWarning(
            withRain(weather, settings), "weather.rain replaces the rain in weather.months.")
        : raining(
            weather, months.stream().mapToDouble(month -> month.rain().orElseThrow()).toArray());
  }

  @Override
  public Weather withRain(Weather weather, Settings settings) throws SettingException {
    if (!settings.has(WeatherKeys.RAIN)) {
      return weather;
    }
    double[] depths = settings.quantities(WeatherKeys.RAIN);
    if (depths.length != 12) {
      throw new SettingException(
          WeatherKeys.RAIN.name(), "has " + depths.length + " values; give twelve, January first");
    }
    if (isFar(settings, WeatherKeys.LATITUDE, weather.site().latitude())
        || isFar(settings, WeatherKeys.LONGITUDE, weather.site().longitude())) {
      return withWarning(
          weather, "weather.rain is for another site than the file's, and is not used.");
    }
    Weather raining = raining(weather, depths);
    return weather.hasRain()
        ? withWarning(raining, "weather.rain replaces the file's own rain.")
        : raining;
  }

  private static Weather raining(Weather weather, double[] depths) {
    List<Conditions> steps = MonthlyRain.spread(weather, depths);
    return Weather.builder(weather.step(), steps)
        .hasRain(true)
        .warnings(weather.warnings())
        .warnings(RainCheck.doubts(steps, weather.step()))
        .build();
  }

  private static Weather withWarning(Weather weather, String warning) {
    return Weather.builder(weather.step(), weather.steps())
        .hasRain(weather.hasRain())
        .warnings(weather.warnings())
        .warnings(List.of(warning))
        .build();
  }

  private static boolean isFar(Settings settings, Parameter key, double degrees) {
    return Math.abs(settings.optionalQuantity(key).orElse(degrees) - degrees) > SAME_SITE;
  }

  @Override
  public Findings summarise(Weather weather) {
    return Summary.of(weather);
  }
}
