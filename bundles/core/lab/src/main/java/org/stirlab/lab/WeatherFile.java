package org.stirlab.lab;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.InputFile;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;
import org.stirlab.api.weather.WeatherService;
import org.stirlab.files.Catalog;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Problem;
import org.stirlab.files.Scalars;
import org.stirlab.files.Source;
import org.stirlab.files.TableFile;

/** Reads a weather file with the installed readers. */
public final class WeatherFile {
  private static final String CLOCK_SHIFT = "weather.clock-shift";

  private WeatherFile() {}

  /**
   * A file on its own, which may be packed or a workbook.
   *
   * @param clockShift as typed, or null
   */
  public static Weather read(
      Lab lab, Source source, @Nullable String clockShift, Consumer<String> warnings)
      throws InputException {
    Catalog catalog = lab.catalog();
    WeatherService service = lab.weather();
    Source text = TableFile.text(source, catalog, warnings).requireText("a weather file");
    Settings.Builder settings = Settings.builder(service.parameters());
    for (Parameter key : service.parameters()) {
      if (clockShift != null && key.name().equals(CLOCK_SHIFT)) {
        settings.set(key, Scalars.option("--clock-shift", clockShift, key));
      }
    }
    try {
      return read(text, catalog, service, settings.build());
    } catch (SettingException e) {
      throw new InputException(e.key(), String.valueOf(e.getMessage()));
    }
  }

  public static Weather read(InputFile file, Catalog catalog, WeatherService service)
      throws InputException {
    try {
      return service.read(file, readers(catalog));
    } catch (WeatherException e) {
      throw refusal(file, e);
    }
  }

  /** As above, with the settings of a plant's weather section. */
  public static Weather read(
      InputFile file, Catalog catalog, WeatherService service, Settings settings)
      throws InputException, SettingException {
    try {
      return service.read(file, readers(catalog), settings);
    } catch (WeatherException e) {
      throw refusal(file, e);
    }
  }

  /** A lab's own reader goes first, since it may take over a dialect of a built-in format. */
  private static List<WeatherReader> readers(Catalog catalog) {
    return catalog.newest(Kind.WEATHER_READER).stream()
        .sorted(Comparator.comparing(Installed::isBuiltIn))
        .map(each -> (WeatherReader) each.provider())
        .toList();
  }

  private static InputException refusal(InputFile file, WeatherException fault) {
    return new InputException(
        new Problem(file.name(), fault.line(), "", String.valueOf(fault.getMessage())));
  }
}
