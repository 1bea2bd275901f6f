package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.composer.PlantSize;

/**
 * Finds the cheapest sizes: the best of some first guesses, then descents until the budget is
 * spent.
 */
final class Search {
  /** Designs for each direction, and one more, at an effort of 1. */
  private static final int DESIGNS_FOR_EACH_DIRECTION = 24;

  /** The weight of a missed margin in choosing where to start. */
  private static final double PENALTY = 1;

  /** Steps, as logarithms. Each charge needs an engine map of its own, so few are tried. */
  private static final double FINE_GRAIN = 0.002;

  private static final double CHARGE_GRAIN = 0.1;

  /** The least charge, as a share of the candidate's. */
  private static final double LOWEST_CHARGE = 0.1;

  /** Of the design month's demand. A smaller tank would start its pump many times an hour. */
  private static final double FEWEST_DAYS = 0.1;

  /** The spread of the logarithms of the sizes from which a later descent starts. */
  private static final double SCATTER = 0.3;

  private final Trials trials;
  private final FirstGuess guess;
  private final List<PlantSize> sizes;
  private final Set<PlantSize> unsearched;

  /**
   * @param unsearched sizes that stay at their first guess
   */
  Search(Trials trials, FirstGuess guess, List<PlantSize> sizes, Set<PlantSize> unsearched) {
    this.trials = trials;
    this.guess = guess;
    this.sizes = sizes;
    this.unsearched = unsearched;
  }

  static int budget(int sizes, double effort) {
    return (int) (effort * DESIGNS_FOR_EACH_DIRECTION * (sizes + 1));
  }

  /** Leaves its findings in the trials. */
  void run(int budget) {
    Trial start = start();
    if (!start.works() || directions(start).isEmpty()) {
      return;
    }
    Random random = new Random(1);
    for (int descents = 0; descents == 0 || trials.count() < budget; descents++) {
      if (start.works()) {
        Descent descent = new Descent(trials, directions(start), start);
        descent.run(budget);
        descent.settle();
      }
      Trial best = trials.best().orElseThrow();
      // A box that closed on a kink often gets past it when it is opened again.
      start = descents == 0 ? best : scattered(best, random);
    }
  }

  private Trial scattered(Trial best, Random random) {
    List<Descent.Direction> directions = directions(best);
    double[] position =
        directions.stream()
            .mapToDouble(direction -> direction.allowed(SCATTER * random.nextGaussian()))
            .toArray();
    return trials.run(List.of(Descent.values(best.values(), directions, position))).get(0);
  }

  /**
   * Matches the pump to its engine first, since a pump that is too heavy lifts nothing at any size.
   */
  private Trial start() {
    boolean matches = guess.hasEngine();
    FirstGuess.Trim matched =
        bestOf(
            DoubleStream.of(matches ? new double[] {1.4, 1, 0.7, 0.45, 0.25} : new double[] {1})
                .mapToObj(load -> new FirstGuess.Trim(1.2, load, 2))
                .toList());
    List<FirstGuess.Trim> trims = new ArrayList<>(List.of(matched));
    for (double output : new double[] {0.6, 1.2, 2.4, 8}) {
      for (double days : new double[] {0.3, 1, 5}) {
        trims.add(new FirstGuess.Trim(output, matched.load(), days));
      }
    }
    Trial start = trials.run(List.of(guess.at(bestOf(trims)))).get(0);
    return start.works() ? start : rescued(start);
  }

  private FirstGuess.Trim bestOf(List<FirstGuess.Trim> trims) {
    List<Trial> found = trials.run(trims.stream().map(guess::at).toList());
    // Of guesses that all lift nothing, the last has the lightest pump and the largest source.
    int best = trims.size() - 1;
    for (int i = 0; i < trims.size(); i++) {
      best = found.get(i).merit(PENALTY) < found.get(best).merit(PENALTY) ? i : best;
    }
    return trims.get(best);
  }

  /** Where no guess lifts water, tries the candidate as it came, and each size far either way. */
  private Trial rescued(Trial dry) {
    List<Descent.Direction> directions = directions(dry);
    List<double[]> population = new ArrayList<>();
    population.add(sizes.stream().mapToDouble(PlantSize::value).toArray());
    for (int i = 0; i < directions.size(); i++) {
      for (double leap : new double[] {-3, -1.5, 1.5, 3}) {
        double[] position = new double[directions.size()];
        position[i] = directions.get(i).allowed(leap);
        population.add(Descent.values(dry.values(), directions, position));
      }
    }
    return Collections.min(
        trials.run(population), Comparator.comparingDouble(trial -> trial.merit(PENALTY)));
  }

  /** One for each size. The pump grows with the engine, which keeps them matched. */
  private List<Descent.Direction> directions(Trial from) {
    List<Descent.Direction> directions = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      PlantSize size = sizes.get(i);
      if (unsearched.contains(size)) {
        continue;
      }
      boolean ofEngine = size.section().equals("engine");
      double[] powers =
          sizes.stream()
              .mapToDouble(
                  other -> ofEngine && other.section().equals("pump") ? guess.growth(other) : 0)
              .toArray();
      powers[i] = 1;
      double value = from.values().get(i);
      Parameter parameter = size.declared().parameter();
      double least = Math.max(size.declared().least(), parameter.range().lowest());
      double most = parameter.range().highest();
      double grain =
          parameter.shape() == Parameter.Shape.COUNT ? Math.log1p(1 / value) : FINE_GRAIN;
      if (size.section().equals("tank")) {
        least = Math.max(least, guess.at(new FirstGuess.Trim(1, 1, FEWEST_DAYS))[i]);
      }
      if (ofEngine && !size.key().equals(Sizing.ENGINE_SCALE)) {
        // Only the candidate's own charge is known to be safe.
        most = size.value();
        least = LOWEST_CHARGE * most;
        grain = CHARGE_GRAIN;
      }
      directions.add(
          new Descent.Direction(
              powers,
              grain,
              Math.min(0, Math.log(Math.max(0, least) / value)),
              Math.max(0, Math.log(most / value))));
    }
    return directions;
  }
}
