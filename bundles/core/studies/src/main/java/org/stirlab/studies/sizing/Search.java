package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;
import org.stirlab.composer.PlantSize;
import org.stirlab.lab.PlantFile;

/** Finds the cheapest sizes: the best of some first guesses, then descents from there. */
final class Search {
  /** Designs for each size, at an effort of 1. A year with an engine takes three times as long. */
  private static final int DESIGNS_WITH_ENGINE = 30;

  private static final int DESIGNS_WITHOUT = 40;

  /** The weight of a missed margin in choosing where to start. */
  private static final double PENALTY = 0.3;

  /** Steps, as logarithms. Each charge needs an engine map of its own, so few are tried. */
  private static final double FINE_GRAIN = 0.002;

  private static final double CHARGE_GRAIN = 0.1;

  /** The least charge, as a share of the candidate's. */
  private static final double LOWEST_CHARGE = 0.1;

  /** Of the design month's demand. A smaller tank would start its pump many times an hour. */
  private static final double FEWEST_DAYS = 0.1;

  /** A descent that saves less than this share is not followed by another from its end. */
  private static final double LEAST_GAIN = 0.005;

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

  static int budget(int sizes, boolean hasEngine, double effort) {
    return (int) (effort * (hasEngine ? DESIGNS_WITH_ENGINE : DESIGNS_WITHOUT) * (sizes + 1));
  }

  /**
   * Leaves its findings in the trials.
   *
   * @param thorough whether to spend the whole budget, on descents from scattered starts
   */
  void run(int budget, boolean thorough) {
    Trial start = start();
    if (!start.works() || directions(start).isEmpty()) {
      return;
    }
    descend(start, budget);
    // A box that closed on a kink often gets past it when it is opened again.
    boolean gained = true;
    while (gained && trials.count() < budget) {
      Trial before = best();
      descend(before, budget);
      gained = before.merit(1) - best().merit(1) > LEAST_GAIN;
    }
    Random random = new Random(1);
    while ((thorough || best().violation() > 0) && trials.count() < budget) {
      descend(scattered(best(), random), budget);
    }
  }

  private Trial best() {
    return trials.best().orElseThrow();
  }

  private void descend(Trial start, int budget) {
    if (start.works()) {
      new Descent(trials, directions(start), start).run(budget);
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
                .mapToObj(load -> new FirstGuess.Trim(0.8, load, 1.5))
                .toList());
    List<FirstGuess.Trim> trims = new ArrayList<>(List.of(matched));
    for (double output : new double[] {0.5, 0.8, 1.4, 4}) {
      for (double days : new double[] {0.3, 1.5, 5}) {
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

  /**
   * The power to which one size follows another. The pump grows with the engine, and its gears with
   * its swept volume, so that the gearing alone changes the engine's load: the cost has a sharp
   * valley there.
   */
  private double power(PlantSize follower, PlantSize leader) {
    if (follower.equals(leader)) {
      return 1;
    }
    // A steady source, such as a burner or a diesel set, is of use only as far as the rest can take
    // it.
    String driver = guess.hasEngine() || !guess.isSteady() ? "engine" : "source";
    if (!follower.section().equals("pump")) {
      return guess.isSteady()
              && follower.section().equals("source")
              && leader.section().equals("engine")
          ? 1
          : 0;
    }
    if (leader.section().equals(driver)) {
      return guess.growth(follower);
    }
    boolean isSwept =
        leader.section().equals("pump")
            && leader.declared().parameter().dimension().sameAs(Dimension.VOLUME);
    return isSwept
            && follower.declared().isGearing()
            && follower.declared().parameter().dimension().sameAs(Dimension.NUMBER)
        ? 1
        : 0;
  }

  /** One for each size that is searched. */
  private List<Descent.Direction> directions(Trial from) {
    List<Descent.Direction> directions = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      PlantSize size = sizes.get(i);
      if (unsearched.contains(size)) {
        continue;
      }
      double[] powers = sizes.stream().mapToDouble(other -> power(other, size)).toArray();
      double value = from.values().get(i);
      Parameter parameter = size.declared().parameter();
      double least = Math.max(size.declared().least(), parameter.range().lowest());
      double most = parameter.range().highest();
      double grain =
          parameter.shape() == Parameter.Shape.COUNT ? Math.log1p(1 / value) : FINE_GRAIN;
      if (size.section().equals("tank")) {
        least = Math.max(least, guess.at(new FirstGuess.Trim(1, 1, FEWEST_DAYS))[i]);
      }
      if (PlantFile.changesEngine(size.key())) {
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
