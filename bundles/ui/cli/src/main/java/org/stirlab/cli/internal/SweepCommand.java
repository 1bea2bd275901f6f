package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Run;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Study;
import org.stirlab.studies.Variation;
import org.stirlab.studies.design.Design;
import org.stirlab.studies.design.Sweep;
import org.stirlab.studies.design.SweepFile;
import org.stirlab.studies.design.SweepRows;
import org.stirlab.studies.design.Tolerances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Run one model over a grid, lists or samples of any keys, or over their tolerances.")
final class SweepCommand extends DistributedCommand {
  @Option(
      names = "--vary",
      paramLabel = "KEY=FROM:TO:COUNT",
      description =
          "Or KEY=A,B,C, or KEY=FROM:TO with --samples. Repeatable; the last runs fastest.")
  List<String> variations = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "KEY=AMOUNT",
      description =
          "Scatter a key by plus or minus an amount or a percentage, and rank what matters. Repeatable.")
  List<String> tolerances = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Take N points of Sobol's sequence in place of a grid.")
  @Nullable Integer samples;

  @Option(
      names = "--show",
      paramLabel = "RESULT",
      split = ",",
      description = "The results to print and plot; the CSV has them all.")
  List<String> shown = new ArrayList<>();

  @Option(names = "--out", paramLabel = "F.csv", description = "Stream the rows to this file.")
  @Nullable Path out;

  @Option(
      names = "--resume",
      description = "Finish the sweep that was broken off in the --out file.")
  boolean resume;

  @Override
  int execute() throws InputException {
    Run run = open(file).run(model);
    Design design = Design.of(run.job(), variations, tolerances, samples);
    boolean summed = out == null || report != null || !tolerances.isEmpty();
    if (summed && design.size() > SweepRows.MOST_ROWS) {
      throw new InputException(
          "sweep",
          design.size()
              + " points are too many to print, plot or rank; the limit is "
              + SweepRows.MOST_ROWS
              + ", so use fewer, or --out alone");
    }
    if (resume && out == null) {
      throw new InputException("--resume", "needs --out, the file to finish");
    }
    Optional<OutputFile> csv = output(out, "csv");
    Optional<OutputFile> reportFile = output(report, "html");
    Variation variation = new Variation(lab(), run, design.keys());
    if (out != null && tolerances.isEmpty()) {
      // The rows go to the file, so no summary will be printed to carry these.
      variation.warnings().forEach(terminal()::warn);
    }
    long failures =
        distribute(
            variation,
            (evaluator, slots, progress) -> {
              Sweep sweep = new Sweep(run, design, evaluator, progress);
              List<Plot.Scale> outputs = SweepRows.choose(sweep, shown);
              if (csv.isEmpty()) {
                return summarise(
                    SweepRows.collect(sweep, slots, progress), outputs, variation, reportFile);
              }
              Path path = csv.get().path();
              long failed = SweepFile.fill(sweep, path, resume, slots, progress);
              terminal().note("wrote " + path + ": " + design.size() + " rows");
              return summed
                  ? summarise(SweepRows.read(sweep, path), outputs, variation, reportFile)
                  : failed;
            });
    if (failures > 0) {
      terminal().warn(design.failed(failures));
    }
    return failures < design.size() ? DONE : FAILED;
  }

  private long summarise(
      SweepRows rows,
      List<Plot.Scale> outputs,
      Variation variation,
      Optional<OutputFile> reportFile)
      throws InputException {
    Run run = variation.base();
    if (!tolerances.isEmpty()) {
      present(
          Tolerances.summarise(rows, outputs).warning(variation.warnings()),
          List.of(run),
          reportFile);
      return rows.failures();
    }
    Study study =
        rows.study(
                run.modelId(),
                format == Format.TABLE || !shown.isEmpty() ? outputs : rows.everything(),
                outputs)
            .warning(variation.warnings());
    if (out == null) {
      present(study, List.of(run), reportFile);
    } else {
      report(study, List.of(run), reportFile);
    }
    return rows.failures();
  }
}
