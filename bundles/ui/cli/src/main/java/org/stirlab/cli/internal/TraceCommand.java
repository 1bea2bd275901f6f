package org.stirlab.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Job;
import org.stirlab.lab.Run;
import org.stirlab.studies.bench.Indicator;
import org.stirlab.studies.bench.TraceOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Reduce a logged pressure trace, or zones from CFD, to a p-V loop beside the models'.")
final class TraceCommand extends StudyCommand {

  @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
  String file = "";

  @Parameters(
      index = "1",
      paramLabel = "TRACE",
      description =
          "A table with pressure, and time, angle or volume; a crank column marks each revolution.")
  String table = "";

  @Option(
      names = "--model",
      paramLabel = "ID[@VERSION]",
      split = ",",
      description = CompareCommand.MODELS_HELP)
  List<String> models = new ArrayList<>();

  @Option(
      names = "--gauge",
      description = "The pressures are above ambient, though their unit does not say so.")
  boolean gauge;

  @Option(
      names = "--ambient",
      paramLabel = "PRESSURE",
      description = "What a gauge pressure is above; by default 1 atm.")
  @Nullable String ambient;

  @Option(
      names = "--zero",
      paramLabel = "ANGLE",
      description = "The drive's angle at the crank mark, or where the logged angle is zero.")
  @Nullable String zero;

  @Option(
      names = "--lag",
      paramLabel = "ANGLE",
      description =
          "With no crank signal, or several marks a turn: how long after the smallest volume the pressure peaks.")
  @Nullable String lag;

  @Option(
      names = "--charge",
      arity = "2",
      paramLabel = "PRESSURE TEMPERATURE",
      hideParamSyntax = true,
      description = "For zones: the state at which the gas was sealed in.")
  List<String> charge = new ArrayList<>();

  @Override
  int execute() throws InputException {
    Job job = open(file);
    List<Run> runs = job.comparison(models);
    TraceOptions options = TraceOptions.parse(gauge, ambient, zero, lag, charge);
    job.document().workspace().open(table);
    Optional<OutputFile> reportFile = output(report, "html");
    present(Indicator.study(lab(), runs, table, options, threads, Progress.NONE), runs, reportFile);
    return DONE;
  }
}
