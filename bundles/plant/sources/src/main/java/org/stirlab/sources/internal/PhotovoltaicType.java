package org.stirlab.sources.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/** A fixed array: {@code P = Pp G/1000 (1 − γ (Tcell − 25 °C))}, less losses and ageing. */
@Component
public final class PhotovoltaicType implements HeatSourceType {
  private static final double TEST_IRRADIANCE = 1000;
  private static final double TEST_TEMPERATURE = 298.15;
  private static final double YEAR = 365 * 86_400;
  private static final Parameter POWER = SourceKeys.power("Peak power, at 1000 W/m2 and 25 °C");
  private static final Parameter MODULE_EFFICIENCY =
      SourceKeys.share("module-efficiency", "Sets the array's area").byDefault(0.195);
  private static final Parameter SYSTEM_EFFICIENCY =
      SourceKeys.share("system-efficiency", "After dust, wiring and the inverter").byDefault(0.88);
  private static final Parameter ANGULAR_LOSS =
      Parameter.quantity(
              "angular-loss", Dimension.NUMBER, "Martin and Ruiz's coefficient of the glass")
          .above(0)
          .atMost(0.3)
          .byDefault(0.16);
  private static final Parameter TEMPERATURE_LOSS =
      Parameter.quantity(
              "temperature-loss",
              Dimension.of("temperature coefficient", "1/K", "%/K"),
              "Power lost as the cells warm")
          .atLeast(0)
          .atMost(0.01)
          .byDefault(0.004);
  private static final Parameter NOMINAL_CELL_TEMPERATURE =
      Parameter.quantity(
              "nominal-cell-temperature",
              Dimension.TEMPERATURE,
              "At 800 W/m2 in air at 20 °C and 1 m/s (NOCT)")
          .atLeast(293.15)
          .atMost(353.15)
          .byDefault(318.15);
  private static final Parameter AGE =
      Parameter.quantity("age", Dimension.TIME.shownIn("yr"), "Age at which it is rated")
          .atLeast(0)
          .atMost(50 * YEAR)
          .byDefault(0);
  private static final Parameter YEARLY_LOSS =
      Parameter.quantity("yearly-loss", Dimension.FRACTION, "Power lost with each year")
          .atLeast(0)
          .atMost(0.1)
          .byDefault(0.008);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("pv", "Photovoltaic array (a baseline, with no engine)")
          .summary("Held at its point of greatest power. It needs an electric pump.")
          .parameter(POWER)
          .parameters(Plane.PARAMETERS)
          .parameter(MODULE_EFFICIENCY)
          .parameter(SYSTEM_EFFICIENCY)
          .parameter(ANGULAR_LOSS)
          .parameter(SourceKeys.SOILING)
          .parameter(TEMPERATURE_LOSS)
          .parameter(NOMINAL_CELL_TEMPERATURE)
          .parameter(AGE)
          .parameter(YEARLY_LOSS)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    double rating = settings.quantity(POWER);
    return new Panels(
        rating,
        rating / (TEST_IRRADIANCE * settings.quantity(MODULE_EFFICIENCY)),
        Plane.of(settings),
        new Incidence.MartinRuiz(settings.quantity(ANGULAR_LOSS)),
        settings.quantity(SYSTEM_EFFICIENCY)
            * SourceKeys.clean(settings)
            * Math.pow(1 - settings.quantity(YEARLY_LOSS), settings.quantity(AGE) / YEAR),
        settings.quantity(TEMPERATURE_LOSS),
        (settings.quantity(NOMINAL_CELL_TEMPERATURE) - 293.15) / 800);
  }

  /**
   * The cells' warming over that in the nominal test's wind of 1 m/s, by Duffie and Beckman's
   * {@code 9.5 / (5.7 + 3.8 v)}. As in NREL's SAM, an array near the ground has 0.51 of the wind at
   * 10 m.
   */
  private static double windFactor(Conditions weather) {
    return 9.5 / (5.7 + 3.8 * 0.51 * weather.windSpeed());
  }

  private record Panels(
      double rating,
      double area,
      Plane plane,
      Incidence glass,
      double kept,
      double temperatureLoss,
      double warming)
      implements HeatSource {
    @Override
    public double heat(Conditions weather, double wallTemperature) {
      double light = plane.transmitted(weather, glass);
      double cell = weather.airTemperature() + warming * light * windFactor(weather);
      return rating
          * kept
          * (light / TEST_IRRADIANCE)
          * (1 - temperatureLoss * (cell - TEST_TEMPERATURE));
    }

    @Override
    public double sunlight(Conditions weather) {
      return area * plane.irradiance(weather);
    }

    @Override
    public Output output() {
      return Output.ELECTRICITY;
    }
  }
}
