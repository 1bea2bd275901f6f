package org.stirlab.sources.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** A parabolic dish with a cavity receiver. */
@Component
public final class DishType implements HeatSourceType {
  static final Parameter REFLECTIVITY =
      SourceKeys.share("reflectivity", "Of the mirrors").byDefault(0.94);
  static final Parameter UNSHADED =
      SourceKeys.share("unshaded", "Share of the mirrors in the sun").byDefault(0.98);
  static final Parameter INTERCEPT =
      SourceKeys.share("intercept", "Share of the beam that enters the cavity").byDefault(0.96);
  static final Parameter CONCENTRATION =
      Parameter.quantity("concentration", Dimension.NUMBER, "Dish's area over the cavity's opening")
          .atLeast(50)
          .atMost(20_000)
          .byDefault(2700);
  static final Parameter CAVITY_RATIO =
      Parameter.quantity("cavity-ratio", Dimension.NUMBER, "Cavity's diameter over its opening's")
          .atLeast(1)
          .atMost(10)
          .byDefault(2.5);
  static final Parameter CAVITY_AREA_RATIO =
      Parameter.quantity("cavity-area-ratio", Dimension.NUMBER, "Cavity's area over its opening's")
          .atLeast(1)
          .atMost(1000)
          .byDefault(20);
  static final Parameter ABSORPTANCE =
      SourceKeys.share("absorptance", "Mean of absorber and cavity wall").byDefault(0.75);
  static final Parameter INSULATION =
      Parameter.quantity(
              "insulation",
              Dimension.HEAT_TRANSFER_COEFFICIENT,
              "Conductivity over thickness of the cavity's lining")
          .above(0)
          .byDefault(0.8);
  static final Parameter APPROACH = SourceKeys.approach(70);
  static final Parameter CUT_IN =
      Parameter.quantity("cut-in", Dimension.IRRADIANCE, "Least beam at which it tracks")
          .atLeast(0)
          .byDefault(200);
  static final Parameter STOW_WIND =
      Parameter.quantity("stow-wind", Dimension.VELOCITY, "Wind above which it is parked")
          .above(0)
          .byDefault(16);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("dish", "Parabolic dish with a cavity receiver")
          .summary(
              "Tracks on two axes. The receiver loses heat by reflection, emission, convection and"
                  + " conduction. The defaults are scaled from the four dishes in NREL's SAM.")
          .reference("NREL, System Advisor Model, dish-Stirling model")
          .parameter(SourceKeys.AREA)
          .parameter(REFLECTIVITY)
          .parameter(SourceKeys.SOILING)
          .parameter(UNSHADED)
          .parameter(INTERCEPT)
          .parameter(CONCENTRATION)
          .parameter(CAVITY_RATIO)
          .parameter(CAVITY_AREA_RATIO)
          .parameter(ABSORPTANCE)
          .parameter(INSULATION)
          .parameter(APPROACH)
          .parameter(SourceKeys.HIGHEST_TEMPERATURE.byDefault(993))
          .parameter(CUT_IN)
          .parameter(STOW_WIND)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    return new Dish(settings);
  }
}
