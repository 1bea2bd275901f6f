package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Run;
import org.stirlab.studies.Span;
import org.stirlab.studies.Variation;
import org.stirlab.studies.design.Goals;
import org.stirlab.studies.design.Optimisation;
import org.stirlab.studies.design.Optimum;
import org.stirlab.studies.design.ParetoSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Search for the best design within bounds, or for a Pareto front.")
final class OptimizeCommand extends DistributedCommand {
  private static final int EVALUATIONS_FOR_EACH_KEY = 600;
  private static final int MOST_EVALUATIONS = 50_000;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=FROM:TO",
      description = "A key and its bounds. Repeatable.")
  List<String> variations = new ArrayList<>();

  @Option(
      names = {"--maximize", "--maximise"},
      paramLabel = "RESULT",
      description = "A result to raise. Two or more objectives give a front.")
  List<String> maximise = new ArrayList<>();

  @Option(
      names = {"--minimize", "--minimise"},
      paramLabel = "RESULT",
      description = "A result to lower.")
  List<String> minimise = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "RESULT>=VALUE",
      description = "A bound on a result, in quotes: \"demand-met>=95 %%\". Repeatable.")
  List<String> requirements = new ArrayList<>();

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Try about this many designs at most; by default 600 for each key.")
  @Nullable Integer evaluations;

  @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same search.")
  long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "F.yaml",
      description = "Write the winning design as a file that runs.")
  @Nullable Path out;

  @Override
  int execute() throws InputException {
    Run run = open(file).run(model);
    if (maximise.isEmpty() && minimise.isEmpty()) {
      throw new InputException("optimize", "needs an objective; try --maximize brake-power");
    }
    List<Span> spans = new ArrayList<>();
    for (String text : variations) {
      spans.add(Span.parse(run.job(), text, "--vary"));
    }
    int budget = evaluations == null ? EVALUATIONS_FOR_EACH_KEY * spans.size() : evaluations;
    if (budget < 20 || budget > MOST_EVALUATIONS) {
      throw new InputException("--evaluations", "must be from 20 to " + MOST_EVALUATIONS);
    }
    Optional<OutputFile> design = output(out, "yaml");
    Optional<OutputFile> reportFile = output(report, "html");
    Variation variation = new Variation(lab(), run, spans.stream().map(Span::key).toList());
    Optimum optimum =
        distribute(
            variation,
            (evaluator, slots, progress) ->
                new Optimisation(spans, evaluator, slots, budget, interruptible(progress))
                    .search(
                        new Goals.Wishes(maximise, minimise, requirements),
                        seed,
                        () -> lab().feature(ParetoSearch.FEATURE, ParetoSearch.class)));
    present(optimum.study(run.modelId()).warning(variation.warnings()), List.of(run), reportFile);
    writeDesign(
        design,
        run,
        variation.keys(),
        optimum.point(),
        (optimum.isFinished() ? "optimised with " : "unfinished: the best so far with ")
            + run.modelId());
    return DONE;
  }
}
