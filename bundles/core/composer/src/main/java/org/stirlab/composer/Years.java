package org.stirlab.composer;

import java.util.Arrays;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.weather.Weather;

/**
 * Runs a plant through its weather. Whole years are run as one of an endless row of such years:
 * tank, soil and store start as they will end, so that nothing is drawn that was not put in.
 */
final class Years {
  private static final double DAY = 86_400;

  /** A tank or store of a usual size forgets its start in this many days. */
  private static final int RUN_UP_DAYS = 30;

  /** The tank has come round when it misses its start by this share of the demand. */
  private static final double VOLUME_TOLERANCE = 2e-5;

  /** And the store, by this share of the heat that the engine took. */
  private static final double HEAT_TOLERANCE = 2e-5;

  /**
   * A plant starts in an hour or does not, so a vast tank may miss its start by an hour's water.
   */
  private static final int MOST_PASSES = 16;

  /** In m³ or J: a sum this small is what rounding leaves of nothing. */
  static final double ROUNDING = 1e-9;

  private final Plant plant;
  private final Weather weather;
  private final Coupling coupling;
  private final double hottest;
  private final Progress progress;

  /**
   * @param hottest the hottest wall allowed; infinite if there is no engine
   */
  Years(Plant plant, Weather weather, Coupling coupling, double hottest, Progress progress) {
    this.plant = plant;
    this.weather = weather;
    this.coupling = coupling;
    this.hottest = hottest;
    this.progress = progress;
  }

  /** Whether the weather lasts whole years, with or without their leap days, to within a day. */
  static boolean areWhole(Weather weather) {
    double days = weather.step() * weather.steps().size() / DAY;
    long years = Math.round(days / 365);
    return years > 0 && days >= 365 * years - 1 && days <= 365.25 * years + 1;
  }

  static boolean repeat(Plant plant, Weather weather) {
    return areWhole(weather) && !plant.tank.hasInitialVolume();
  }

  Simulation run() throws SolveException {
    double[] demands = plant.demands(weather);
    Simulation.State start =
        new Simulation.State(
            plant.tank.initialVolume(), weather.steps().get(0).airTemperature(), true);
    if (!repeat(plant, weather)) {
      return from(start, weather).through(demands, progress);
    }
    return repeated(runUp(start, demands), demands);
  }

  private Simulation repeated(Simulation.State first, double[] demands) throws SolveException {
    Simulation.State earlier = first;
    Simulation.State start = first;
    Simulation run = from(start, weather).through(demands, progress);
    Simulation nearest = run;
    double fillsFrom = Double.NaN;
    double drainsFrom = Double.NaN;
    for (int pass = 1; miss(run) > 1 && pass < MOST_PASSES; pass++) {
      Simulation.State next = pass % 2 == 1 ? run.state() : limit(earlier, start, run.state());
      double change = run.totals.get(Account.TANK_CHANGE);
      fillsFrom = change > 0 ? start.volume() : fillsFrom;
      drainsFrom = change < 0 ? start.volume() : drainsFrom;
      if (pass > 2 && fillsFrom < drainsFrom && storeMiss(run) <= 1) {
        // The answer is now known to lie between two volumes, and halving cannot overshoot it.
        next =
            new Simulation.State(
                (fillsFrom + drainsFrom) / 2, next.storeTemperature(), next.atRest());
      }
      earlier = start;
      start = next;
      run = from(start, weather).through(demands, progress.silent());
      nearest = miss(run) < miss(nearest) ? run : nearest;
    }
    return nearest;
  }

  private Simulation from(Simulation.State start, Weather stretch) {
    return new Simulation(plant, stretch, coupling, hottest, start);
  }

  /** The state after the weather's last days, which mostly saves a second pass through it all. */
  private Simulation.State runUp(Simulation.State start, double[] demands) throws SolveException {
    int first = demands.length - (int) (RUN_UP_DAYS * DAY / weather.step());
    Weather end =
        Weather.builder(weather.step(), weather.steps().subList(first, demands.length)).build();
    return from(start, end)
        .through(Arrays.copyOfRange(demands, first, demands.length), progress.silent())
        .state();
  }

  /** How far a run ends from its start, in tolerances. */
  private static double miss(Simulation run) {
    double water = run.totals.get(Account.WATER_DEMAND) + run.totals.get(Account.WATER_EVAPORATED);
    return Math.max(
        storeMiss(run),
        Math.abs(run.totals.get(Account.TANK_CHANGE)) / (VOLUME_TOLERANCE * water + ROUNDING));
  }

  private static double storeMiss(Simulation run) {
    double heat =
        run.totals.get(Account.HEAT_ENERGY) + Math.abs(run.totals.get(Account.STORE_LOSS));
    return Math.abs(run.totals.get(Account.STORE_CHANGE)) / (HEAT_TOLERANCE * heat + ROUNDING);
  }

  /** Where the states at three new years in a row are heading. */
  private Simulation.State limit(
      Simulation.State first, Simulation.State second, Simulation.State third) {
    double coolest = Math.min(third.storeTemperature(), weather.steps().get(0).airTemperature());
    return new Simulation.State(
        aitken(first.volume(), second.volume(), third.volume(), 0, plant.tank.capacity()),
        aitken(
            first.storeTemperature(),
            second.storeTemperature(),
            third.storeTemperature(),
            coolest,
            hottest),
        third.atRest());
  }

  /** Aitken's extrapolation. A drift that does not slow goes on until the tank is empty or full. */
  private static double aitken(
      double first, double second, double third, double least, double most) {
    if (second == first || third == second) {
      return third;
    }
    double ratio = (third - second) / (second - first);
    if (ratio >= 1) {
      return third > second ? most : least;
    }
    return Math.max(least, Math.min(most, third + (third - second) * ratio / (1 - ratio)));
  }
}
