package org.stirlab.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stirlab.files.InputException;
import org.stirlab.lab.Job;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run every model on a file, or several files, side by side.")
final class CompareCommand extends ResultCommand {
  static final String MODELS_HELP = "Only these models. Repeatable.";

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Engine or plant files, or examples' names. Each of several runs with its own model.")
  List<String> files = new ArrayList<>();

  @Option(names = "--model", paramLabel = "ID[@VERSION]", split = ",", description = MODELS_HELP)
  List<String> models = new ArrayList<>();

  @Override
  Optional<Verdict> verdict(List<Result> results) {
    return Verdict.ofComparison(results);
  }

  @Override
  int execute() throws InputException {
    List<Run> runs = new ArrayList<>();
    for (String file : files) {
      Job job = open(file);
      runs.addAll(
          files.size() > 1 && models.isEmpty() ? List.of(job.run(null)) : job.comparison(models));
    }
    List<Result> results = executeAndPrint(runs);
    boolean failed = results.stream().anyMatch(result -> result.status() == Result.Status.FAILED);
    return failed || results.stream().noneMatch(Result::isOk) ? FAILED : DONE;
  }
}
