package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.composer.PlantSize;
import org.stirlab.composer.Survey;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.PlantFile;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;
import org.stirlab.studies.Variation;

/** Sizes one candidate on its site. */
final class Sizing {
  static final String ENGINE_SCALE = "engine.scale";

  private static final String REST_LEVEL = "well.rest-level";
  private static final String CAPITAL = PlantKeys.CAPITAL_COST.name();

  /** Most probes are run at one depth, and the other designs at two. */
  private static final double RUNS_FOR_EACH_DESIGN = 1.5;

  /** A tank that holds more days of the design month's demand carries water between seasons. */
  private static final double SEASONAL_DAYS = 20;

  private final Lab lab;
  private final Run run;
  private final PlantSubject plant;
  private final PlantDesigner.Brief brief;
  private final List<String> notes = new ArrayList<>();

  /** Why a candidate has no design. */
  private static final class Unmet extends Exception {
    Unmet(String reason) {
      super(reason);
    }
  }

  Sizing(Lab lab, Run run, PlantDesigner.Brief brief) {
    this.lab = lab;
    this.run = run;
    this.brief = brief;
    plant = (PlantSubject) run.job().subject();
  }

  SizedPlant design(PlantDesigner.Workers workers, Progress progress) throws InputException {
    Result given;
    try {
      given = run.execute(progress.silent());
    } catch (CancellationException e) {
      return new SizedPlant(
          Result.skipped(run, "the work was stopped before its turn"), List.of(), notes, false);
    }
    if (!given.isOk()) {
      return new SizedPlant(given, List.of(), notes, true);
    }
    try {
      return search(Evaluation.of(given), workers, progress);
    } catch (Unmet e) {
      return new SizedPlant(
          Result.skipped(run, String.valueOf(e.getMessage())), List.of(), notes, true);
    } catch (SolveException e) {
      return new SizedPlant(
          Result.failed(run, String.valueOf(e.getMessage())), List.of(), notes, true);
    }
  }

  private SizedPlant search(Evaluation given, PlantDesigner.Workers workers, Progress progress)
      throws InputException, SolveException, Unmet {
    Targets targets = new Targets(brief.requirements(), given);
    Survey survey =
        Survey.of(
            plant.plant(),
            plant.weather(),
            plant.engine().map(file -> file.point().hot()).orElse(0.0));
    checkPossible(survey, targets, given);
    List<PlantSize> all = plant.plant().sizes();
    Set<PlantSize> unpriced = unpriced(all, given);
    List<PlantSize> sizes = chosen(all, unpriced);
    List<Key> keys = keys(sizes);
    Key level = Key.find(run.job(), REST_LEVEL, Site.OPTION);
    double restLevel = level.current(Site.OPTION);
    int budget = Search.budget(sizes.size(), plant.engine().isPresent(), brief.effort());
    FirstGuess guess = new FirstGuess(survey, sizes, given, highestSpeed());
    Set<PlantSize> unsearched =
        sizes.stream()
            .filter(size -> size.section().equals("pipe") && unpriced.contains(size))
            .collect(Collectors.toSet());
    AtomicBoolean finished = new AtomicBoolean(true);
    Optional<Trial> found =
        workers.perform(
            new Variation(lab, run, Stream.concat(keys.stream(), Stream.of(level)).toList()),
            (evaluator, slots) -> {
              AtomicInteger runs = new AtomicInteger();
              Trials trials =
                  new Trials(
                      sizes,
                      restLevel,
                      targets,
                      points -> {
                        progress.report(
                            Math.min(
                                1,
                                runs.getAndAdd(points.size()) / (RUNS_FOR_EACH_DESIGN * budget)));
                        return evaluator.evaluateAll(points, slots, progress.silent());
                      });
              try {
                new Search(trials, guess, sizes, unsearched).run(budget, brief.effort() > 1);
              } catch (CancellationException e) {
                finished.set(false);
              }
              return trials.best();
            });
    if (!finished.get()
        && found.filter(trial -> trial.works() && trial.violation() == 0).isEmpty()) {
      return new SizedPlant(
          Result.skipped(run, "the work was stopped before one was found"),
          List.of(),
          notes,
          false);
    }
    return sized(keys, checked(found.orElseThrow(), targets), survey, finished.get());
  }

  private void checkPossible(Survey survey, Targets targets, Evaluation given)
      throws InputException, Unmet {
    if (survey.demand() == 0) {
      throw new InputException(
          "demand",
          "wants no water in this weather, so there is nothing to design; check its flow, or its dates and the rain");
    }
    if (survey.litTime() == 0) {
      throw new Unmet("its source gives nothing in this weather");
    }
    if (given.number(PlantKeys.DESIGN_POWER.name()) <= 0) {
      throw new Unmet("its engine gives no power at its operating point");
    }
    double most = survey.wellYield() * survey.litTime();
    if (most < targets.share() * survey.demand()) {
      Dimension flow = PlantKeys.PEAK_FLOW.dimension();
      throw new Unmet(
          "the well yields too little. Drawn at its %s for all the %s in which this plant can run, it gives %s of the demand, and %s takes a well.yield of at least %s"
              .formatted(
                  Units.format(survey.wellYield(), flow),
                  Units.format(survey.litTime(), PlantKeys.RUNNING_TIME.dimension()),
                  Units.format(most / survey.demand(), Dimension.FRACTION),
                  Units.format(targets.share(), Dimension.FRACTION),
                  Units.format(targets.share() * survey.demand() / survey.litTime(), flow)));
    }
  }

  /** The sizes that no price follows, found by running the plant with each one doubled. */
  private Set<PlantSize> unpriced(List<PlantSize> sizes, Evaluation given) throws InputException {
    Set<PlantSize> unpriced = new HashSet<>();
    for (PlantSize size : sizes) {
      if (!size.section().equals("pump") && !isCharge(size)) {
        Evaluation doubled =
            new Variation(lab, run, keys(List.of(size)))
                .evaluateOne(List.of(2 * size.value()), Progress.NONE);
        if (doubled.number(CAPITAL) == given.number(CAPITAL)) {
          unpriced.add(size);
        }
      }
    }
    return unpriced;
  }

  private static boolean isCharge(PlantSize size) {
    return PlantFile.changesEngine(size.key());
  }

  /** One price buys one size, so such a part is kept; an engine then has its charge chosen. */
  private List<PlantSize> chosen(List<PlantSize> all, Set<PlantSize> unpriced) {
    boolean keepsEngine = unpriced.stream().anyMatch(size -> size.key().equals(ENGINE_SCALE));
    List<PlantSize> chosen = new ArrayList<>();
    for (PlantSize size : all) {
      if (!unpriced.contains(size)) {
        if (keepsEngine || !isCharge(size)) {
          chosen.add(size);
        }
      } else if (size.section().equals("pipe")) {
        chosen.add(size);
        notes.add(
            "No price follows pipe.diameter, so it is set for about 1 m/s; give the pipe's item a diameter.");
      } else {
        notes.add(
            size.key().equals(ENGINE_SCALE)
                ? "The engine has one price, so it keeps its size and only its charge is chosen; price it per-engine-power to let it be scaled."
                : "No price follows "
                    + size.key()
                    + ", so it is kept as it is; give a price by its size to have it chosen.");
      }
    }
    return chosen;
  }

  private List<Key> keys(List<PlantSize> sizes) throws InputException {
    List<Key> keys = new ArrayList<>();
    for (PlantSize size : sizes) {
      keys.add(Key.find(run.job(), size.key(), Site.OPTION));
    }
    return keys;
  }

  private OptionalDouble highestSpeed() throws InputException {
    OptionalDouble governor =
        Key.find(run.job(), "engine.highest-speed", Site.OPTION).field().number();
    OptionalDouble own =
        plant.engine().map(file -> file.point().speed()).orElse(OptionalDouble.empty());
    return own.isPresent() && governor.isPresent() ? governor : own;
  }

  private static Trial checked(Trial best, Targets targets) throws Unmet {
    if (!best.design().isOk()) {
      throw new Unmet("no sizes were found that run; one failed with: " + best.design().reason());
    }
    if (!best.works()) {
      throw new Unmet(
          best.design().number(PlantKeys.WATER_DELIVERED.name()) > 0
              ? "its water costs nothing, so none is cheapest; give its prices"
              : "no sizes were found with which it lifts water");
    }
    if (best.violation() > 0) {
      throw new Unmet(
          "no sizes were found that give " + targets.miss(best.design(), best.deeper()));
    }
    return best;
  }

  private SizedPlant sized(List<Key> keys, Trial best, Survey survey, boolean finished)
      throws InputException {
    Document document = run.job().document();
    for (int i = 0; i < keys.size(); i++) {
      document =
          document.with(Site.OPTION, keys.get(i).name(), keys.get(i).typed(best.values().get(i)));
    }
    Job job = lab.inspect(document, run.job().inspection().catalog()).requireJob();
    PlantSubject sized = (PlantSubject) job.subject();
    for (Value size : sized.sizes()) {
      if (size.name().startsWith("tank.")
          && size.dimension().sameAs(Dimension.VOLUME)
          && size.si() > SEASONAL_DAYS * survey.daily()) {
        notes.add(
            "The tank holds %s days of the demand: the well or the weather cannot keep up in the season of need."
                .formatted(Math.round(size.si() / survey.daily())));
      }
    }
    Result result =
        job.run(run.model().map(Installed::reference).orElse(null)).execute(Progress.NONE);
    return new SizedPlant(result, keys.stream().map(Key::name).toList(), notes, finished);
  }
}
