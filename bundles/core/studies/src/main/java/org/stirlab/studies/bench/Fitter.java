package org.stirlab.studies.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Run;
import org.stirlab.studies.Variation;

/** A calibration of one file, from what the user typed to the calibrated file. */
public final class Fitter {
  private final Lab lab;
  private final Document document;
  private final Brief brief;
  private final Run run;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final Measurements measurements;

  /**
   * What is asked for.
   *
   * @param model null for the file's own
   * @param variations each like {@code KEY} or {@code KEY=FROM:TO}
   * @param holdOut each like {@code COLUMN=VALUE}
   * @param results those to fit to; none stands for all that were measured
   */
  public record Brief(
      String table,
      @Nullable String model,
      List<String> variations,
      List<String> holdOut,
      List<String> results,
      boolean imposeMotion) {}

  /** Reads and checks the file and the measurements, so that bad input costs no search. */
  public Fitter(Lab lab, Document document, Brief brief, int threads, Progress progress)
      throws InputException {
    this.lab = lab;
    this.document = document;
    this.brief = brief;
    run =
        lab.open(brief.imposeMotion() ? MeasuredMotion.imposedOn(document) : document)
            .run(brief.model());
    if (brief.variations().isEmpty()) {
      throw new InputException("fit", "needs a key to fit; name one with --vary");
    }
    for (String text : brief.variations()) {
      unknowns.add(Unknown.parse(run.job(), text));
    }
    measurements = Measurements.read(lab, brief.table(), List.of(run), threads, progress);
    measurements.keepOnly(brief.results(), "--result");
    if (brief.imposeMotion()) {
      MeasuredMotion.requireIn(measurements);
    }
  }

  public Run run() {
    return run;
  }

  /** If it is cancelled, it returns the best so far. */
  public Calibration fit(int threads, Progress progress) throws InputException {
    return new Calibration(lab, run, unknowns, measurements, brief.holdOut(), threads, progress);
  }

  /** The calibrated file, whose pistons are free again, to run from this folder. */
  public String text(Calibration calibration, Path folder) throws InputException {
    return Variation.file(
        brief.imposeMotion() ? lab.open(document).run(brief.model()) : run,
        calibration.keys(),
        calibration.point(),
        folder,
        "%sfitted with %s to %s"
            .formatted(
                calibration.isFinished() ? "" : "unfinished: ",
                run.modelId(),
                measurements.name()));
  }
}
