package org.stirlab.studies.scaling;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Faithfulness;
import org.stirlab.lab.Job;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;

/** Chooses the model that designs an engine, and the one that checks it. */
final class Models {
  private Models() {}

  /** The one named, or the file's own if it has losses, or else the most faithful that applies. */
  static Run forDesign(Job job, @Nullable String named) throws InputException {
    if (named != null) {
      Run run = job.run(named);
      if (!hasLosses(run)) {
        throw new InputException(
            "--model",
            run.modelId()
                + " does not work out losses from an engine's sizes, so it cannot choose them; leave --model out");
      }
      return run;
    }
    Optional<Run> own =
        job.comparison(List.of()).stream()
            .filter(run -> run.isFilesOwn() && hasLosses(run))
            .findFirst();
    return own.or(() -> mostFaithful(job).map(Result::run))
        .orElseThrow(
            () ->
                new InputException(
                    job.document().source().name(),
                    "no model with losses takes this engine; stirlab compare says why"));
  }

  /** A model that does not state its fidelity is given the benefit of the doubt. */
  private static boolean hasLosses(Run run) {
    return run.fidelity().orElse(Fidelity.SECOND_ORDER).compareTo(Fidelity.SECOND_ORDER) >= 0;
  }

  /** The result of the most faithful model that is quick enough, and gives one. */
  static Optional<Result> mostFaithful(Job job) {
    try {
      return job.comparison(List.of()).stream()
          .filter(run -> run.fidelity().isPresent() && hasLosses(run))
          .sorted(Faithfulness.MOST_FIRST)
          .map(run -> run.execute(Progress.NONE))
          .filter(Result::isOk)
          .findFirst();
    } catch (InputException e) {
      throw new IllegalStateException("no model was named, so none can be missing", e);
    }
  }
}
