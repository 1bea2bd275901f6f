package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Run;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Study;
import org.stirlab.studies.Variation;
import org.stirlab.studies.design.Design;
import org.stirlab.studies.design.GridFile;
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

  @Option(
      names = "--out",
      paramLabel = "F.csv|F.mat",
      description = "Stream the rows to this file, or write the grid as arrays for MATLAB.")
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
    boolean asGrid = String.valueOf(out).toLowerCase(Locale.ROOT).endsWith(".mat");
    check(design, summed, asGrid);
    Optional<OutputFile> rowsFile = output(out, asGrid ? "mat" : "csv");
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
              if (rowsFile.isEmpty() || asGrid) {
                SweepRows rows = SweepRows.collect(sweep, slots, progress);
                if (rowsFile.isPresent()) {
                  writeGrid(rows, variation, rowsFile.get());
                }
                return summed ? summarise(rows, outputs, variation, reportFile) : rows.failures();
              }
              Path path = rowsFile.get().path();
              long failed = SweepFile.fill(sweep, path, resume, slots, progress);
              terminal().note("wrote " + path + ": " + design.size() + " rows");
              return summed
                  ? summarise(SweepRows.read(sweep, path), outputs, variation, reportFile)
                  : failed;
            });
    if (failures > 0) {
      terminal()
          .warn(
              asGrid
                  ? failures
                      + " of "
                      + design.size()
                      + " points gave no numbers, and are NaN; a .csv says why"
                  : design.failed(failures));
    }
    return failures < design.size() ? DONE : FAILED;
  }

  private void check(Design design, boolean summed, boolean asGrid) throws InputException {
    if (summed && design.size() > SweepRows.MOST_ROWS) {
      throw new InputException(
          "sweep",
          design.size()
              + " points are too many to print, plot or rank; the limit is "
              + SweepRows.MOST_ROWS
              + ", so use fewer, or --out alone");
    }
    if (out != null && asGrid) {
      checkGrid(design, out);
    }
    if (resume && out == null) {
      throw new InputException("--resume", "needs --out, the file to finish");
    }
  }

  private void checkGrid(Design design, Path path) throws InputException {
    if (resume || design.size() > SweepRows.MOST_HELD) {
      throw new InputException(
          path.toString(),
          "is written whole, so it cannot be resumed and holds at most "
              + SweepRows.MOST_HELD
              + " points; write a .csv");
    }
    GridFile.check(design, path);
  }

  private void writeGrid(SweepRows rows, Variation variation, OutputFile grid)
      throws InputException {
    new GridFile(
            lab(),
            rows,
            Stream.concat(variation.warnings().stream(), rows.warnings().stream()).toList())
        .write(grid);
    rows.warnings().forEach(terminal()::warn);
    terminal().note("wrote " + grid.path());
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
