package org.stirlab.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Faithfulness;
import org.stirlab.lab.Run;
import org.stirlab.studies.bench.Bench;
import org.stirlab.studies.bench.MeasuredMotion;
import org.stirlab.studies.bench.Measurements;
import org.stirlab.studies.bench.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run every model at each measured point, and show the errors. With no file, on every measured engine that Stirlab ships.")
final class ValidateCommand extends StudyCommand {
  static final String TABLE_HELP =
      "A CSV, TSV or xlsx table, with columns such as hot [K], speed [Hz] and brake-power [W].";

  static final String IMPOSE_HELP =
      "Make free pistons follow each row's frequency, amplitudes and phase.";

  @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
  String file = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "MEASUREMENTS", description = TABLE_HELP)
  String table = "";

  @Option(
      names = "--model",
      paramLabel = "ID[@VERSION]",
      split = ",",
      description = CompareCommand.MODELS_HELP)
  List<String> models = new ArrayList<>();

  @Option(names = "--impose-motion", description = IMPOSE_HELP)
  boolean imposeMotion;

  @Override
  int execute() throws InputException {
    if (file.isEmpty()) {
      return bench();
    }
    if (table.isEmpty()) {
      throw new InputException(
          "validate",
          "needs a table of measurements after " + file + ", such as gpu-3-measured.csv");
    }
    List<Run> runs =
        open(imposeMotion ? MeasuredMotion.imposedOn(read(file)) : read(file)).comparison(models);
    if (format == Format.TABLE) {
      runs = runs.stream().sorted(Faithfulness.MOST_FIRST).toList();
    }
    Measurements measurements = Measurements.read(lab(), table, runs, threads, Progress.NONE);
    if (imposeMotion) {
      MeasuredMotion.requireIn(measurements);
    }
    Optional<OutputFile> reportFile = output(report, "html");
    Validation validation;
    try (ProgressBar progress = terminal().progress()) {
      validation = new Validation(lab(), runs, measurements, threads, progress);
    }
    present(validation.study(), runs, reportFile);
    return validation.failed() ? FAILED : DONE;
  }

  private int bench() throws InputException {
    if (!assignments.isEmpty() || weather != null || imposeMotion) {
      throw new InputException(
          "validate", "--set, --weather and --impose-motion need a file and its measurements");
    }
    checkThreads();
    Optional<OutputFile> reportFile = output(report, "html");
    Bench bench;
    try (ProgressBar progress = terminal().progress()) {
      bench = new Bench(lab(), models, threads, progress);
    }
    present(bench.study(), bench.runs(), reportFile);
    return bench.failed() ? FAILED : DONE;
  }

  @Override
  String title(List<Run> runs) {
    return file.isEmpty() ? Bench.HEADING : super.title(runs);
  }
}
