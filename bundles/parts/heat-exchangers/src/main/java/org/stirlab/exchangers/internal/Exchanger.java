package org.stirlab.exchangers.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** Channels, and the gas that they and their headers hold. */
record Exchanger(double volume, Optional<Passage> passage, OptionalDouble plenumArea)
    implements HeatExchanger {
  static final Parameter LENGTH = size("length", "Length along the flow");
  private static final Parameter HEADER_VOLUME =
      Parameter.quantity(
              "header-volume", Dimension.VOLUME, "Gas in headers and ducts, outside the channels")
          .atLeast(0)
          .optional();
  private static final Parameter VOLUME =
      Parameter.quantity(
              "volume", Dimension.VOLUME, "All the gas, where it is known; replaces header-volume")
          .above(0)
          .optional();

  static final List<Parameter> VOLUMES = List.of(HEADER_VOLUME, VOLUME);

  /** Published volumes and dimensions are rounded apart, so the whole may fall a little short. */
  private static final double ROUNDING = 0.97;

  static Exchanger around(Passage passage, Settings settings) throws SettingException {
    double channels = passage.flowArea() * passage.length();
    if (!settings.has(VOLUME)) {
      double headers = settings.optionalQuantity(HEADER_VOLUME).orElse(0);
      return new Exchanger(channels + headers, Optional.of(passage), OptionalDouble.empty());
    }
    if (settings.has(HEADER_VOLUME)) {
      throw new SettingException("volume", "give either volume or header-volume, not both");
    }
    double volume = settings.quantity(VOLUME);
    if (volume < ROUNDING * channels) {
      throw new SettingException(
          "volume",
          "is less than the "
              + Units.format(channels, Dimension.VOLUME)
              + " that the channels alone hold; leave it out, or check their size");
    }
    return new Exchanger(volume, Optional.of(passage), OptionalDouble.empty());
  }

  /** A required length above zero. */
  static Parameter size(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).above(0);
  }
}
