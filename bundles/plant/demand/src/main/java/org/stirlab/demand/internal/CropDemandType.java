package org.stirlab.demand.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Demand;
import org.stirlab.api.plant.DemandType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/**
 * The irrigation that crops need: {@code area × (Kc × ET0 − effective rain) / field efficiency}.
 */
@Component
public final class CropDemandType implements DemandType {
  /**
   * A soil that once dries or fills forgets how it began. One that still gains after so many years
   * is never dry, and needs no water in any of them.
   */
  private static final int MOST_YEARS = 4;

  private static final Parameter FIELD_EFFICIENCY =
      Parameter.quantity(
              "field-efficiency",
              Dimension.FRACTION,
              "Drip up to 90 %, sprinkler 60 to 80 %, surface 50 to 60 %")
          .atLeast(0.05)
          .atMost(1)
          .byDefault(0.9);
  private static final Parameter EFFECTIVE_RAIN =
      Parameter.quantity("effective-rain", Dimension.FRACTION, "Share that soaks in")
          .atLeast(0)
          .atMost(1)
          .byDefault(0.8);
  private static final Parameter SOIL_STORE =
      Parameter.quantity("soil-store", Dimension.LENGTH, "Rain that the root zone can keep")
          .atLeast(0)
          .byDefault(0.03);
  private static final Parameter PLANTINGS =
      Parameter.rows("plantings", "What is sown, and when", Planting.columns());

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("crop", "Crops, by FAO-56")
          .summary("Rain that a crop cannot use at once waits in the root zone.")
          .reference("Allen and others, FAO Irrigation and Drainage Paper 56, 1998")
          .parameter(PLANTINGS)
          .parameter(FIELD_EFFICIENCY)
          .parameter(EFFECTIVE_RAIN)
          .parameter(SOIL_STORE)
          .parameters(Window.parameters(20, 8))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Demand create(Settings settings) throws SettingException {
    List<Planting> plantings = new ArrayList<>();
    for (Settings row : settings.rows(PLANTINGS)) {
      plantings.add(Planting.of(row, "plantings." + (plantings.size() + 1)));
    }
    return new Crops(
        List.copyOf(plantings),
        settings.quantity(FIELD_EFFICIENCY),
        settings.quantity(EFFECTIVE_RAIN),
        settings.quantity(SOIL_STORE),
        Window.of(settings));
  }

  private record Crops(
      List<Planting> plantings,
      double fieldEfficiency,
      double effectiveRain,
      double soilStore,
      Window window)
      implements Demand {
    @Override
    public double[] volumes(Weather weather) {
      return volumes(weather, new double[plantings.size()]);
    }

    @Override
    public double[] repeatingVolumes(Weather weather) {
      double[] stored = new double[plantings.size()];
      for (int year = 1; ; year++) {
        double[] before = stored.clone();
        double[] volumes = volumes(weather, stored);
        if (Arrays.equals(before, stored) || year == MOST_YEARS) {
          return volumes;
        }
      }
    }

    /** Starts from the rain that each planting's soil holds, in m, and leaves it as at the end. */
    private double[] volumes(Weather weather, double[] stored) {
      double[] volumes = new double[weather.steps().size()];
      int[] starts = weather.dayStarts();
      for (int day = 0; day + 1 < starts.length; day++) {
        List<Conditions> steps = weather.steps().subList(starts[day], starts[day + 1]);
        double need = need(steps, weather.step(), stored);
        double[] shares =
            steps.stream().mapToDouble(step -> window.share(step, weather.step())).toArray();
        double whole = Arrays.stream(shares).sum();
        for (int i = 0; whole > 0 && i < shares.length; i++) {
          volumes[starts[day] + i] = need * shares[i] / whole;
        }
      }
      return volumes;
    }

    /** One day's volume; updates the rain that each planting's soil holds, in m. */
    private double need(List<Conditions> steps, double step, double[] stored) {
      double reference = step * steps.stream().mapToDouble(Conditions::evapotranspiration).sum();
      double rain = step * effectiveRain * steps.stream().mapToDouble(Conditions::rain).sum();
      LocalDate date = steps.get(0).start().toLocalDate();
      double volume = 0;
      for (int i = 0; i < stored.length; i++) {
        OptionalDouble coefficient = plantings.get(i).coefficient(date);
        double deficit =
            coefficient.isEmpty() ? 0 : coefficient.getAsDouble() * reference - rain - stored[i];
        stored[i] = Math.min(soilStore, Math.max(0, -deficit));
        volume += plantings.get(i).area() * Math.max(0, deficit);
      }
      return volume / fieldEfficiency;
    }

    @Override
    public List<String> warnings(Weather weather) {
      return weather.hasRain()
          ? List.of()
          : List.of(
              "The weather has no rain, so the crop's demand is the most that it could be; give"
                  + " each month's as weather.rain.");
    }
  }
}
