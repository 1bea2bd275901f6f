package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Run;
import org.stirlab.studies.design.Goals;
import org.stirlab.studies.design.Optimiser;
import org.stirlab.studies.design.Optimum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Search for the best design within bounds, or for a Pareto front.")
final class OptimizeCommand extends DistributedCommand {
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
    Optimiser optimiser =
        new Optimiser(
            lab(),
            run,
            new Optimiser.Brief(
                variations, new Goals.Wishes(maximise, minimise, requirements), evaluations, seed));
    Optional<OutputFile> design = output(out, "yaml");
    Optional<OutputFile> reportFile = output(report, "html");
    Optimum optimum =
        distribute(
            optimiser.variation(),
            (evaluator, slots, progress) ->
                optimiser.search(evaluator, slots, interruptible(progress)));
    present(optimiser.study(optimum), List.of(run), reportFile);
    writeDocument(design, folder -> optimiser.text(optimum, folder));
    return DONE;
  }
}
