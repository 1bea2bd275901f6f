package org.stirlab.api.weather;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.OptionalDouble;

/**
 * The weather during one step, in SI. Irradiances are means over the step, in W/m². Azimuths are in
 * radians clockwise from north. Immutable.
 */
public final class Conditions {
  private static final double SOLAR_CONSTANT = 1367;

  private final Site site;
  private final long start;
  private final double sunEast;
  private final double sunNorth;
  private final double sunUp;
  private final double globalHorizontal;
  private final double directNormal;
  private final double diffuseHorizontal;
  private final double airTemperature;
  private final double dewPoint;
  private final double windSpeed;
  private final double rain;
  private final double evapotranspiration;

  private Conditions(Builder builder) {
    site = builder.site;
    start = builder.start;
    sunEast = builder.sunEast;
    sunNorth = builder.sunNorth;
    sunUp = builder.sunUp;
    globalHorizontal = builder.globalHorizontal;
    directNormal = builder.directNormal;
    diffuseHorizontal = builder.diffuseHorizontal;
    airTemperature = builder.airTemperature;
    dewPoint = builder.dewPoint;
    windSpeed = builder.windSpeed;
    rain = builder.rain;
    evapotranspiration = builder.evapotranspiration;
  }

  /** Starts from still, dry, dark air at 25 °C on the equator, with the sun overhead. */
  public static Builder builder() {
    return new Builder();
  }

  public Site site() {
    return site;
  }

  /** When the step starts, in local standard time. A typical year is given a nominal year. */
  public LocalDateTime start() {
    return LocalDateTime.ofEpochSecond(start, 0, ZoneOffset.UTC);
  }

  long day() {
    return Math.floorDiv(start, 86_400);
  }

  /** The cosine of the sun's zenith angle, without refraction; negative at night. */
  public double cosZenith() {
    return sunUp;
  }

  public double sunAzimuth() {
    double azimuth = Math.atan2(sunEast, sunNorth);
    return azimuth < 0 ? azimuth + 2 * Math.PI : azimuth;
  }

  public double globalHorizontal() {
    return globalHorizontal;
  }

  /** As recorded, even if the sun is down; a collector wants {@link #beamOnTracker()}. */
  public double directNormal() {
    return directNormal;
  }

  public double diffuseHorizontal() {
    return diffuseHorizontal;
  }

  /** In K. */
  public double airTemperature() {
    return airTemperature;
  }

  /** In K; empty if humidity was not recorded. */
  public OptionalDouble dewPoint() {
    return Double.isNaN(dewPoint) ? OptionalDouble.empty() : OptionalDouble.of(dewPoint);
  }

  /** In m/s, 10 m above the ground. */
  public double windSpeed() {
    return windSpeed;
  }

  /** In m/s of depth. */
  public double rain() {
    return rain;
  }

  /** FAO-56's reference evapotranspiration, ET0, in m/s of depth. */
  public double evapotranspiration() {
    return evapotranspiration;
  }

  /** The beam on an aperture that faces the sun. */
  public double beamOnTracker() {
    return sunUp > 0 ? directNormal : 0;
  }

  /** The beam on an aperture that follows the sun about a level north–south axis. */
  public double beamOnTrough() {
    return beamOnTracker() * Math.sqrt(1 - sunNorth * sunNorth);
  }

  /** The cosine of the angle between the sun and a fixed plane's normal; negative from behind. */
  public double cosIncidence(double tilt, double azimuth) {
    return Math.cos(tilt) * sunUp
        + Math.sin(tilt) * (Math.sin(azimuth) * sunEast + Math.cos(azimuth) * sunNorth);
  }

  /**
   * All the light on a fixed plane: beam, ground and a sky after Hay and Davies, of whose light the
   * share {@code direct normal / extraterrestrial} comes from the sun's direction.
   */
  public double onPlane(double tilt, double azimuth, double albedo) {
    return onPlane(tilt, azimuth, albedo, 1, 1, 1);
  }

  /**
   * The light that passes a plane's cover, which keeps a share of each part.
   *
   * @param fromSun the share kept of the beam, and of the sky's light from the sun's direction
   */
  public double onPlane(
      double tilt,
      double azimuth,
      double albedo,
      double fromSun,
      double fromSky,
      double fromGround) {
    if (globalHorizontal == 0 && diffuseHorizontal == 0 && directNormal == 0) {
      return 0;
    }
    double facing = fromSun * Math.max(0, cosIncidence(tilt, azimuth));
    double circumsolar = Math.min(1, beamOnTracker() / extraterrestrial(start().getDayOfYear()));
    double skyView = (1 + Math.cos(tilt)) / 2;
    // The floor, at 89°, keeps the ratio finite at sunrise.
    double sky =
        circumsolar * facing / Math.max(sunUp, 0.01745) + fromSky * (1 - circumsolar) * skyView;
    return beamOnTracker() * facing
        + diffuseHorizontal * sky
        + fromGround * globalHorizontal * albedo * (1 - skyView);
  }

  /** The beam above the atmosphere (FAO-56, equation 23), on a day counted from 1. */
  public static double extraterrestrial(int dayOfYear) {
    return SOLAR_CONSTANT * (1 + 0.033 * Math.cos(2 * Math.PI * dayOfYear / 365));
  }

  /** A builder that starts from these conditions. */
  public Builder toBuilder() {
    Builder builder =
        new Builder()
            .site(site)
            .irradiance(globalHorizontal, directNormal, diffuseHorizontal)
            .airTemperature(airTemperature)
            .dewPoint(dewPoint)
            .windSpeed(windSpeed)
            .rain(rain)
            .evapotranspiration(evapotranspiration);
    builder.start = start;
    builder.sunEast = sunEast;
    builder.sunNorth = sunNorth;
    builder.sunUp = sunUp;
    return builder;
  }

  /** Collects one step's weather, in the units of the accessors. */
  public static final class Builder {
    private static final Site EQUATOR = Site.at(0, 0);

    private Site site = EQUATOR;
    private long start;
    private double sunEast;
    private double sunNorth;
    private double sunUp = 1;
    private double globalHorizontal;
    private double directNormal;
    private double diffuseHorizontal;
    private double airTemperature = 298.15;
    private double dewPoint = Double.NaN;
    private double windSpeed;
    private double rain;
    private double evapotranspiration;

    private Builder() {}

    public Builder site(Site site) {
      this.site = site;
      return this;
    }

    public Builder start(LocalDateTime localStandardTime) {
      start = localStandardTime.toEpochSecond(ZoneOffset.UTC);
      return this;
    }

    public Builder sun(double zenith, double azimuth) {
      double level = Math.sin(zenith);
      sunEast = level * Math.sin(azimuth);
      sunNorth = level * Math.cos(azimuth);
      sunUp = Math.cos(zenith);
      return this;
    }

    public Builder irradiance(double global, double direct, double diffuse) {
      globalHorizontal = global;
      directNormal = direct;
      diffuseHorizontal = diffuse;
      return this;
    }

    public Builder airTemperature(double temperature) {
      airTemperature = temperature;
      return this;
    }

    /** NaN if it is not known. */
    public Builder dewPoint(double temperature) {
      dewPoint = temperature;
      return this;
    }

    public Builder windSpeed(double speed) {
      windSpeed = speed;
      return this;
    }

    public Builder rain(double rate) {
      rain = rate;
      return this;
    }

    public Builder evapotranspiration(double rate) {
      evapotranspiration = rate;
      return this;
    }

    public Conditions build() {
      return new Conditions(this);
    }
  }
}
