package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Threads;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.ResultCsv;
import org.stirlab.report.Report;
import picocli.CommandLine.Option;

/** A command that executes runs and prints their results side by side. */
abstract class ResultCommand extends JobCommand {
  @Option(
      names = "--series",
      paramLabel = "F.csv",
      description = "Also write the hourly results, the transient or the cycle, as CSV.")
  @Nullable Path series;

  /** The answer that the output opens with, if any. */
  Optional<Verdict> verdict(List<Result> results) {
    return Optional.empty();
  }

  List<Result> executeAndPrint(List<Run> runs) throws InputException {
    Optional<OutputFile> reportFile = output(report, "html");
    Optional<OutputFile> seriesFile = output(series, "csv");
    List<Result> results;
    try (ProgressBar progress = terminal().progress()) {
      results = Threads.map(runs, threads, progress, Run::execute);
    }
    Optional<Verdict> verdict = verdict(results);
    print(results, verdict, runs.stream().map(Run::job).distinct().count() > 1);
    if (seriesFile.isPresent()
        && results.stream().allMatch(result -> ResultCsv.series(result).isEmpty())) {
      terminal().warn("no result has a series, so " + series + " was not written");
    } else {
      write(seriesFile, writer -> ResultCsv.series(results, writer));
    }
    write(reportFile, writer -> writer.write(Report.ofResults(results, verdict)));
    return results;
  }
}
