package org.stirlab.studies.sizing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.composer.Plant;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.PlantFile;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Verdict;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Variation;

/**
 * Sizes candidate plants for a site's need, each for the cheapest water that meets the
 * requirements.
 */
public final class PlantDesigner {
  /**
   * What is asked of a design, besides its site.
   *
   * @param candidates plant files, examples or shipped candidates; none stands for all the shipped
   * @param requirements bounds on results, such as {@code demand-met>=95 %}, which is the default
   * @param model for every candidate that has an engine; null for each one's own
   * @param effort how many times longer than usual to search
   */
  public record Brief(
      List<String> candidates, List<String> requirements, @Nullable String model, double effort) {}

  /** Where designs are run. */
  public interface Workers {
    /**
     * Does some work with an evaluator of the variation, and how many points it can take at once.
     */
    <T> T perform(Variation variation, BiFunction<Evaluator, Integer, T> work)
        throws InputException;

    static Workers local(int threads) {
      return new Workers() {
        @Override
        public <T> T perform(Variation variation, BiFunction<Evaluator, Integer, T> work) {
          return work.apply(variation, threads);
        }
      };
    }
  }

  /** The candidates' designs, in their order. */
  public record Designs(List<SizedPlant> plants, List<String> warnings) {
    public List<Result> results() {
      return plants.stream().map(SizedPlant::result).toList();
    }

    public Verdict verdict() {
      Verdict verdict = Verdict.ofDesigns(results());
      return plants.stream().allMatch(SizedPlant::isFinished)
          ? verdict
          : verdict.after("Unfinished: these are the best designs so far.");
    }
  }

  /** A plant with an engine takes about this many times as long to size as one without. */
  private static final double ENGINE_WORK = 3;

  private final Lab lab;
  private final Brief brief;
  private final List<Run> runs = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Reads and checks the site and every candidate, so that bad input costs no search. */
  public PlantDesigner(Lab lab, Document file, Brief brief) throws InputException {
    this.lab = lab;
    this.brief = brief;
    Site site = new Site(file);
    if (!brief.candidates().contains(file.source().name())) {
      site.unused().ifPresent(warnings::add);
    }
    for (Candidate candidate : Candidate.of(brief.candidates(), file.workspace(), lab.examples())) {
      Job job = site.with(candidate, lab);
      warnings.addAll(job.inspection().warnings());
      if (!candidate.borrowed().isEmpty()) {
        warnings.add(
            "%s: It takes what it lacks from the nearest shipped candidate: %s."
                .formatted(candidate.name(), String.join(", ", candidate.borrowed())));
      }
      runs.add(prepared(job));
    }
    if (brief.model() != null && runs.stream().allMatch(run -> run.model().isEmpty())) {
      warnings.add("No candidate has an engine, so the model " + brief.model() + " is not used.");
    }
  }

  /** Whether a file is a plant or a site, and not an engine. */
  public static boolean takes(Document file) {
    return PlantFile.isPlant(file) || file.root().find("well").isPresent();
  }

  /**
   * Writes into the file whatever its run depends on, so that it will run alone to the same
   * numbers.
   */
  private Run prepared(Job job) throws InputException {
    Run run = job.run(brief.model());
    Document document = job.document();
    if (run.model().isPresent() && !run.isFilesOwn()) {
      document =
          document.with(
              Site.OPTION, "engine.model", brief.model() == null ? run.modelId() : brief.model());
    }
    if (!Plant.isWholeYears(((PlantSubject) job.subject()).weather())) {
      // Otherwise the cheapest water would be what a large tank holds at the start.
      document = document.with(Site.OPTION, "tank.initial", "0 %");
      warnings.add(
          "The weather is not whole years, so the sizes hold for its days alone, from an empty tank.");
    }
    return lab.open(document).run(null);
  }

  /** The name of each candidate's file. */
  public List<String> fileNames() {
    return runs.stream().map(run -> run.job().document().source().name()).toList();
  }

  /** The outcome does not depend on the workers. If it is cancelled, it gives the best so far. */
  public Designs design(Workers workers, Progress progress) throws InputException {
    double whole = runs.stream().mapToDouble(PlantDesigner::work).sum();
    double done = 0;
    List<SizedPlant> plants = new ArrayList<>();
    List<String> all = new ArrayList<>(warnings);
    for (Run run : runs) {
      SizedPlant plant =
          new Sizing(lab, run, brief)
              .design(workers, new Stage(progress, done / whole, work(run) / whole));
      plant.notes().forEach(note -> all.add(plant.fileName() + ": " + note));
      plants.add(plant);
      done += work(run);
    }
    return new Designs(List.copyOf(plants), List.copyOf(all));
  }

  private static double work(Run run) {
    return run.model().isPresent() ? ENGINE_WORK : 1;
  }

  private record Stage(Progress whole, double start, double length) implements Progress {
    @Override
    public void checkpoint() {
      whole.checkpoint();
    }

    @Override
    public void report(double share) {
      whole.report(start + length * share);
    }
  }
}
