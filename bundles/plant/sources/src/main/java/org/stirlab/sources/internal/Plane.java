package org.stirlab.sources.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Site;

/** A fixed, tilted surface, which faces the equator unless told otherwise. */
record Plane(OptionalDouble tilt, OptionalDouble azimuth, double albedo) {
  /** Any flatter, and rain does not wash it. */
  private static final double LEAST_TILT = 10;

  private static final Parameter TILT =
      Parameter.quantity("tilt", Dimension.ANGLE, "From level; else the latitude, at least 10°")
          .atLeast(0)
          .atMost(Math.PI / 2)
          .optional();
  private static final Parameter AZIMUTH =
      Parameter.quantity("azimuth", Dimension.ANGLE, "Clockwise from north; else to the equator")
          .atLeast(0)
          .atMost(2 * Math.PI)
          .optional();
  private static final Parameter ALBEDO =
      Parameter.quantity("albedo", Dimension.FRACTION, "Share of light that the ground reflects")
          .atLeast(0)
          .atMost(1)
          .byDefault(0.2);

  static final List<Parameter> PARAMETERS = List.of(TILT, AZIMUTH, ALBEDO);

  static Plane of(Settings settings) {
    return new Plane(
        settings.optionalQuantity(TILT),
        settings.optionalQuantity(AZIMUTH),
        settings.quantity(ALBEDO));
  }

  /** All that falls on it, in W/m². */
  double irradiance(Conditions weather) {
    return weather.onPlane(tiltAt(weather.site()), azimuthAt(weather.site()), albedo);
  }

  /** What passes its cover, in W/m². */
  double transmitted(Conditions weather, Incidence cover) {
    if (weather.globalHorizontal() + weather.diffuseHorizontal() + weather.directNormal() == 0) {
      return 0;
    }
    double slope = tiltAt(weather.site());
    double facing = azimuthAt(weather.site());
    return weather.onPlane(
        slope,
        facing,
        albedo,
        cover.beam(weather.cosIncidence(slope, facing)),
        cover.sky(slope),
        cover.ground(slope));
  }

  private double tiltAt(Site site) {
    return tilt.orElse(Math.toRadians(Math.max(LEAST_TILT, Math.abs(site.latitude()))));
  }

  private double azimuthAt(Site site) {
    return azimuth.orElse(site.equatorAzimuth());
  }
}
