package org.stirlab.sources.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Site;

/** Expected values are worked by hand from each source's stated equation. */
class SourcesTest {
  private static final Conditions NOON = sky(0, 0).build();

  private static Conditions.Builder sky(double zenith, double azimuth) {
    double up = Math.cos(Math.toRadians(zenith));
    return Conditions.builder()
        .sun(Math.toRadians(zenith), Math.toRadians(azimuth))
        .irradiance(1000 * Math.max(0, up), 1000, 0)
        .airTemperature(300);
  }

  private static HeatSource make(HeatSourceType type, Map<String, Object> values)
      throws SettingException {
    Settings.Builder settings = Settings.builder(type.descriptor());
    values.forEach(settings::set);
    return type.create(settings.build());
  }

  /** The SES dish of NREL's SAM, against that model's relations written out in full. */
  @Test
  void dishFollowsTheReceiverRelations() throws SettingException {
    double opening = Math.PI * 0.184 * 0.184 / 4;
    HeatSource dish =
        make(
            new DishType(),
            Map.of(
                "area",
                87.7,
                "intercept",
                0.995,
                "concentration",
                87.7 / opening,
                "cavity-area-ratio",
                1.2 / opening,
                "approach",
                90));
    double input = 1000 * 0.94 * 87.7 * 0.98 * 0.995;
    double reflection = input * (1 - 0.75 / (0.75 + 0.25 * opening / 1.2));
    double conduction = 783 / (0.075 / (0.06 * 1.2) + 1 / (1.5 * 20 * 1.2));
    double emission = 5.67e-8 * opening * (Math.pow(1083, 4) - Math.pow(300, 4));
    // Air at 300 K and 1 atm: 0.0263 W/(m K) and 1.575e-5 m²/s.
    double grashof = 9.81 * 783 / 300 * Math.pow(0.46, 3) / Math.pow(1.575e-5, 2);
    double nusselt =
        0.088
            * Math.cbrt(grashof)
            * Math.pow(1083.0 / 300, 0.18)
            * Math.pow(Math.cos(Math.toRadians(40)), 2.47)
            * Math.pow(0.4, 1.12 - 0.982 * 0.4);
    double convection = (nusselt * 0.0263 / 0.46 + 0.1967 * Math.pow(4, 1.849)) * 1.2 * 783;
    assertThat(input - dish.heat(sky(50, 90).windSpeed(4).build(), 993))
        .isCloseTo(reflection + conduction + emission + convection, withinPercentage(0.5));
  }

  @Test
  void dishGivesNothingAtNightInAGaleOrBelowItsCutIn() throws SettingException {
    HeatSource dish = make(new DishType(), Map.of("area", 10));
    assertThat(dish.heat(sky(91, 90).build(), 500)).isZero();
    assertThat(dish.heat(sky(0, 0).windSpeed(17).build(), 500)).isZero();
    assertThat(dish.heat(sky(0, 0).irradiance(150, 150, 0).build(), 500)).isZero();
    assertThat(dish.heat(NOON, 500)).isBetween(8000.0, 9000.0);
  }

  @Test
  void troughLosesToTheSunAlongItsAxisAndFresnelAcrossItToo() throws SettingException {
    Map<String, Object> lossless =
        Map.of("area", 1, "optical-efficiency", 0.5, "approach", 0, "loss-coefficient", 0);
    HeatSource trough = make(new TroughType(), lossless);
    HeatSource fresnel = make(new FresnelType(), lossless);
    assertThat(trough.heat(sky(60, 90).build(), 300)).isCloseTo(500, within(1e-9));
    assertThat(trough.heat(sky(60, 180).build(), 300)).isCloseTo(250 * 0.8, within(1e-9));
    assertThat(fresnel.heat(sky(30, 90).build(), 300)).isCloseTo(482.96, within(0.01));
    assertThat(fresnel.heat(sky(60, 90).build(), 300)).isCloseTo(250 / 0.7, within(1e-9));
    assertThat(trough.heat(NOON, 600)).isCloseTo(500 - 0.12 * 6889.5 / 25, within(0.01));
  }

  @Test
  void fixedCollectorsFollowTheirCurves() throws SettingException {
    Map<String, Object> level = Map.of("area", 2, "tilt", 0);
    assertThat(make(new FlatPlateType(), level).heat(NOON, 345))
        .isCloseTo(2 * (750 - 175 - 37.5), within(1e-9));
    assertThat(make(new EvacuatedTubeType(), level).heat(NOON, 395))
        .isCloseTo(2 * (650 - 120 - 60), within(1e-9));
  }

  @Test
  void aPlaneFacesTheEquatorFromEitherSide() throws SettingException {
    HeatSource plate = make(new FlatPlateType(), Map.of("area", 1, "albedo", 0));
    assertThat(plate.sunlight(sky(35, 180).site(Site.at(35, 0)).build()))
        .isCloseTo(1000, within(1e-9));
    assertThat(plate.sunlight(sky(35, 0).site(Site.at(-35, 0)).build()))
        .isCloseTo(1000, within(1e-9));
  }

  @Test
  void burnerLosesWhatItsFlueCarries() throws SettingException {
    HeatSource burner =
        make(
            new BiomassType(),
            Map.of("power", 1000, "efficiency", 1, "flame-temperature", 1300, "recuperation", 0));
    assertThat(burner.heat(NOON, 800)).isCloseTo(500, within(1e-9));
    assertThat(burner.fuel(NOON, 800, 100)).isCloseTo(200, within(1e-9));
  }

  @Test
  void streamAndHeaterGiveLessToAHotterWall() throws SettingException {
    HeatSource stream = make(new WasteHeatType(), Map.of("temperature", 700, "mass-flow", 0.1));
    assertThat(stream.heat(NOON, 600)).isCloseTo(7700, within(1e-9));
    HeatSource heater = make(new ElectricHeaterType(), Map.of("power", 1000, "conductance", 1));
    assertThat(heater.heat(NOON, 600)).isEqualTo(700);
    assertThat(heater.fuel(NOON, 600, 100)).isEqualTo(400);
  }

  @Test
  void arrayLosesToHeatAndAge() throws SettingException {
    HeatSource array =
        make(
            new PhotovoltaicType(),
            Map.of("power", 1000, "tilt", 0, "system-efficiency", 1, "age", 365 * 86_400));
    // The nominal test's 1 m/s at the array warms the cells by 31.25 K, and 3.5 m/s by half of
    // that.
    assertThat(array.heat(sky(0, 0).windSpeed(1 / 0.51).build(), 0))
        .isCloseTo(992 * (1 - 0.004 * 33.1), within(1e-6));
    assertThat(array.heat(sky(0, 0).windSpeed(3.5 / 0.51).build(), 0))
        .isCloseTo(992 * (1 - 0.004 * 17.475), within(1e-6));
  }

  @Test
  void dieselIsWastefulAtPartLoad() throws SettingException {
    HeatSource diesel = make(new DieselType(), Map.of("power", 1000));
    assertThat(diesel.fuel(NOON, 0, 1000)).isEqualTo(4000);
    assertThat(diesel.fuel(NOON, 0, 500)).isEqualTo(2500);
  }

  /** The values of pvlib's tests. */
  @Test
  void coversFollowTheirLaws() {
    Incidence glazing = new Incidence.Ashrae(0.05);
    assertThat(glazing.beam(Math.cos(Math.toRadians(67.5)))).isCloseTo(0.9193437, within(1e-7));
    assertThat(glazing.beam(Math.cos(Math.toRadians(89)))).isZero();
    // pvlib integrates over the sky, which one equivalent angle only approaches.
    assertThat(glazing.sky(Math.toRadians(20))).isCloseTo(0.9596, within(0.003));
    Incidence glass = new Incidence.MartinRuiz(0.16);
    assertThat(glass.beam(Math.sqrt(0.5))).isCloseTo(0.98986965, within(1e-8));
    assertThat(glass.sky(Math.toRadians(30))).isCloseTo(0.9549735, within(1e-6));
    assertThat(glass.ground(Math.toRadians(30))).isCloseTo(0.7944426, within(1e-6));
    assertThat(glass.ground(0)).isZero();
  }

  @Test
  void slantingLightIsPartlyReflected() throws SettingException {
    HeatSource plate = make(new FlatPlateType(), Map.of("area", 1, "tilt", 0));
    assertThat(plate.heat(sky(60, 0).build(), 295)).isCloseTo(500 * 0.9 * 0.75, within(1e-9));
    HeatSource array =
        make(
            new PhotovoltaicType(),
            Map.of(
                "power",
                1000,
                "tilt",
                0,
                "system-efficiency",
                1,
                "temperature-loss",
                0,
                "angular-loss",
                0.18));
    assertThat(array.heat(sky(60, 0).build(), 0)).isCloseTo(500 * 0.9414631, within(1e-4));
  }

  @Test
  void dirtTakesItsShareOfTheLightFromEverySolarSource() throws SettingException {
    for (HeatSourceType type :
        List.of(
            new DishType(),
            new TroughType(),
            new FresnelType(),
            new FlatPlateType(),
            new EvacuatedTubeType())) {
      assertThat(make(type, Map.of("area", 1, "soiling", 0.1)).heat(NOON, 350))
          .isCloseTo(
              make(type, Map.of("area", 1)).heat(sky(0, 0).irradiance(900, 900, 0).build(), 350),
              within(1e-9));
    }
    assertThat(make(new PhotovoltaicType(), Map.of("power", 1000, "soiling", 0.1)).heat(NOON, 0))
        .isCloseTo(make(new PhotovoltaicType(), Map.of("power", 900)).heat(NOON, 0), within(1e-9));
  }
}
