package org.stirlab.api.weather;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.stirlab.api.plugin.InputFile;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Findings;

/** Turns files and monthly means into weather. Stirlab provides it. Thread-safe. */
@ProviderType
public interface WeatherService {
  /** The keys of a plant file's {@code weather} section, each starting {@code weather.}. */
  List<Parameter> parameters();

  /** Reads, checks and completes a file, with whichever of the readers recognises it. */
  Weather read(InputFile file, List<WeatherReader> readers) throws WeatherException;

  /**
   * As above, as a plant file asks: with the shift of the clock and the monthly rain in {@link
   * #parameters()}.
   */
  Weather read(InputFile file, List<WeatherReader> readers, Settings settings)
      throws WeatherException, SettingException;

  /** Generates a year from the monthly means in {@link #parameters()}. */
  Weather generate(Settings settings) throws SettingException;

  /** A file's weather with the monthly rain in {@link #parameters()}, if that applies to it. */
  Weather withRain(Weather weather, Settings settings) throws SettingException;

  /** The site, the totals, the monthly means and the warnings. */
  Findings summarise(Weather weather);
}
