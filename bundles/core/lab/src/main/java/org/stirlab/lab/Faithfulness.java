package org.stirlab.lab;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Fidelity;

/** The order in which tables and pages show models: from the most faithful to the least. */
public final class Faithfulness {
  public static final Comparator<Run> MOST_FIRST =
      Comparator.comparingDouble(Faithfulness::of).reversed();

  private static final List<Fidelity> LADDER = List.of(Fidelity.values());
  private static final double UNSTATED = LADDER.indexOf(Fidelity.SECOND_ORDER) - 0.5;

  private Faithfulness() {}

  /**
   * A number that serves only to sort: by stated fidelity, then by how much of an engine the model
   * reads. A model that states none comes after those with losses, and before the rules of thumb.
   */
  public static double of(Run run) {
    return run.model().map(model -> ofModel((EngineModel) model.provider())).orElse(UNSTATED);
  }

  /** As above. Its whole part is the same for all models of one stated fidelity. */
  public static double ofModel(EngineModel model) {
    double rung =
        model.fidelity().map(fidelity -> (double) LADDER.indexOf(fidelity)).orElse(UNSTATED);
    return rung + 0.4 * model.reads().size() / Feature.values().length;
  }

  /** Each file's results stay together, and the files stay in the order in which they came. */
  public static List<Result> sorted(List<Result> results) {
    List<Job> jobs = results.stream().map(result -> result.run().job()).distinct().toList();
    return results.stream()
        .sorted(
            Comparator.comparingInt((Result result) -> jobs.indexOf(result.run().job()))
                .thenComparing(Result::run, MOST_FIRST))
        .toList();
  }

  public static boolean isIdeal(Run run) {
    return run.fidelity().equals(Optional.of(Fidelity.IDEAL));
  }
}
