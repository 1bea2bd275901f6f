package org.stirlab.sources.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/** Mirrors that follow the sun about a level north–south axis and heat a tube. */
final class LineFocus implements HeatSource {
  private static final Parameter OPTICAL_EFFICIENCY =
      SourceKeys.share("optical-efficiency", "With the sun overhead");
  private static final Parameter CONCENTRATION =
      Parameter.quantity("concentration", Dimension.NUMBER, "Aperture over the tube's surface")
          .atLeast(1)
          .atMost(200)
          .byDefault(25);
  private static final Parameter EMITTANCE =
      SourceKeys.share("emittance", "Of the tube").byDefault(0.12);
  private static final Parameter LOSS_COEFFICIENT =
      Parameter.quantity(
              "loss-coefficient",
              Dimension.HEAT_TRANSFER_COEFFICIENT,
              "Convection and conduction from the tube's surface")
          .atLeast(0)
          .byDefault(2);
  private static final Parameter APPROACH = SourceKeys.approach(20);

  private final double area;
  private final double opticalEfficiency;
  private final Incidence cover;
  private final double tubeArea;
  private final double emittance;
  private final double lossCoefficient;
  private final double approach;
  private final double highestTemperature;
  private final DoubleUnaryOperator acrossFactor;

  /**
   * @param acrossFactor the share of the aperture that works, by the cosine of the sun's angle from
   *     the vertical as seen along the axis
   */
  LineFocus(Settings settings, DoubleUnaryOperator acrossFactor) {
    area = settings.quantity(SourceKeys.AREA);
    opticalEfficiency = settings.quantity(OPTICAL_EFFICIENCY) * SourceKeys.clean(settings);
    cover = new Incidence.Ashrae(settings.quantity(Incidence.Ashrae.COEFFICIENT));
    tubeArea = area / settings.quantity(CONCENTRATION);
    emittance = settings.quantity(EMITTANCE);
    lossCoefficient = settings.quantity(LOSS_COEFFICIENT);
    approach = settings.quantity(APPROACH);
    highestTemperature = settings.quantity(SourceKeys.HIGHEST_TEMPERATURE);
    this.acrossFactor = acrossFactor;
  }

  static List<Parameter> parameters(double opticalEfficiency) {
    return List.of(
        SourceKeys.AREA,
        OPTICAL_EFFICIENCY.byDefault(opticalEfficiency),
        Incidence.Ashrae.COEFFICIENT.byDefault(0.2),
        SourceKeys.SOILING,
        CONCENTRATION,
        EMITTANCE,
        LOSS_COEFFICIENT,
        APPROACH,
        SourceKeys.HIGHEST_TEMPERATURE.byDefault(673.15));
  }

  @Override
  public double heat(Conditions weather, double wallTemperature) {
    double beam = weather.beamOnTrough();
    if (beam <= 0) {
      return 0;
    }
    double across = Math.min(1, weather.cosZenith() * weather.beamOnTracker() / beam);
    double tube = wallTemperature + approach;
    double air = weather.airTemperature();
    return area
            * beam
            * cover.beam(beam / weather.beamOnTracker())
            * opticalEfficiency
            * acrossFactor.applyAsDouble(across)
        - tubeArea * (emittance * SourceKeys.emission(tube, air) + lossCoefficient * (tube - air));
  }

  @Override
  public double sunlight(Conditions weather) {
    return area * weather.beamOnTrough();
  }

  @Override
  public double highestTemperature() {
    return highestTemperature;
  }

  @Override
  public double area() {
    return area;
  }
}
