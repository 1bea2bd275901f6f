package org.stirlab.composer;

import java.util.Arrays;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/**
 * What a site asks of a plant, and what its source offers there, found without running it. In SI.
 *
 * @param demand over the whole of the weather
 * @param daily the demand on a day of the design month, in which it is greatest for what is on
 *     offer
 * @param fullTime for how long each day of that month the source would have to give its peak
 * @param litTime how long the source gives anything, over the whole of the weather
 * @param head to the brim of the tank, with no flow
 * @param drawdown in m for each m³/s
 */
public record Survey(
    double demand,
    double daily,
    double fullTime,
    double peakOffer,
    double litTime,
    double head,
    double drawdown,
    double wellYield,
    double tankCapacity) {
  private static final double DAY = 86_400;
  private static final int MONTH_DAYS = 30;

  /** A wall mostly runs at about this share of the rise that is allowed. */
  private static final double USUAL_RISE = 0.8;

  /** A month counts only if it has this share of the source's peak on offer, on average. */
  private static final double DULLEST = 0.02;

  /**
   * @param hottest the hottest wall that the engine allows; ignored if there is no engine
   */
  public static Survey of(Plant plant, Weather weather, double hottest) throws SolveException {
    double[] demands = plant.demands(weather);
    double wall = Math.min(hottest, plant.supply.source().highestTemperature());
    double[] offers = new double[demands.length];
    boolean helped = plant.supply.backup().isPresent() || plant.supply.heatCapacity() > 0;
    double lit = 0;
    for (int i = 0; i < offers.length; i++) {
      Conditions now = weather.steps().get(i);
      double air = now.airTemperature();
      offers[i] =
          Math.max(
              0,
              plant
                  .supply
                  .source()
                  .heat(now, plant.needsEngine() ? air + USUAL_RISE * (wall - air) : air));

      lit += helped || plant.supply.source().heat(now, air) > 0 ? weather.step() : 0;
    }
    double peak = Arrays.stream(offers).max().orElseThrow();
    int month = Math.min(offers.length, (int) (MONTH_DAYS * DAY / weather.step()));
    double daily = 0;
    double fullTime = DAY;
    for (int first = 0; first + month <= offers.length; first += Math.max(1, month / 6)) {
      double wanted =
          Arrays.stream(demands, first, first + month).sum() * DAY / (month * weather.step());
      double share =
          peak > 0 ? Arrays.stream(offers, first, first + month).sum() / (month * peak) : 0;
      double time = DAY * Math.max(DULLEST, share);
      if (wanted / time > daily / fullTime) {
        daily = wanted;
        fullTime = time;
      }
    }
    return new Survey(
        Arrays.stream(demands).sum(),
        daily,
        fullTime,
        peak,
        lit,
        plant.highestStandingHead(),
        plant.waterway.drawdown,
        plant.waterway.wellYield,
        plant.tank.capacity());
  }
}
