package org.stirlab.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stirlab.files.InputException;
import org.stirlab.lab.Job;
import org.stirlab.lab.Result;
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
    List<Job> jobs = new ArrayList<>();
    for (String file : files) {
      jobs.add(open(file));
    }
    List<Result> results = executeAndPrint(Job.comparison(jobs, models));
    boolean failed = results.stream().anyMatch(result -> result.status() == Result.Status.FAILED);
    return failed || results.stream().noneMatch(Result::isOk) ? FAILED : DONE;
  }
}
