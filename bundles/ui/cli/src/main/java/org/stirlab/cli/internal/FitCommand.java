package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.studies.bench.Calibration;
import org.stirlab.studies.bench.Fitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Calibrate keys to measurements by least squares.")
final class FitCommand extends StudyCommand {

  @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
  String file = "";

  @Parameters(index = "1", paramLabel = "MEASUREMENTS", description = ValidateCommand.TABLE_HELP)
  String table = "";

  @Option(names = "--model", paramLabel = "ID[@VERSION]", description = RunCommand.MODEL_HELP)
  @Nullable String model;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY[=FROM:TO]",
      description = "A key to fit, starting from its value in the file. Repeatable.")
  List<String> variations = new ArrayList<>();

  @Option(
      names = "--hold-out",
      paramLabel = "COLUMN=VALUE",
      description =
          "Keep these rows out of the fit, as its test. By default each fifth is left out in turn.")
  List<String> holdOut = new ArrayList<>();

  @Option(
      names = "--result",
      paramLabel = "KEY",
      split = ",",
      description = "Fit to these measured results alone; by default to all.")
  List<String> results = new ArrayList<>();

  @Option(names = "--impose-motion", description = ValidateCommand.IMPOSE_HELP)
  boolean imposeMotion;

  @Option(names = "--out", paramLabel = "F.yaml", description = "Write the calibrated file.")
  @Nullable Path out;

  @Override
  int execute() throws InputException {
    Fitter fitter =
        new Fitter(
            lab(),
            read(file),
            new Fitter.Brief(table, model, variations, holdOut, results, imposeMotion),
            threads,
            Progress.NONE);
    fitter.run().job().inspection().warnings().forEach(terminal()::warn);
    Optional<OutputFile> calibrated = output(out, "yaml");
    Optional<OutputFile> reportFile = output(report, "html");
    Calibration calibration;
    try (ProgressBar progress = terminal().progress()) {
      calibration = fitter.fit(threads, interruptible(progress));
    }
    present(calibration.study(), List.of(fitter.run()), reportFile);
    writeDocument(calibrated, folder -> fitter.text(calibration, folder));
    return DONE;
  }
}
