package org.stirlab.lab;

import java.util.List;
import java.util.Locale;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;

/**
 * The outcome of one run.
 *
 * @param reason why it was skipped or failed; otherwise empty
 * @param findings empty unless the status is ok
 */
public record Result(Run run, Status status, String reason, Findings findings) {
  /** How a run ended. */
  public enum Status {
    OK,
    SKIPPED,
    FAILED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Nothing(
      List<Value> values, List<Loss> losses, List<Trace> traces, List<String> warnings)
      implements Findings {}

  private static final Findings NOTHING = new Nothing(List.of(), List.of(), List.of(), List.of());

  static Result ok(Run run, Findings findings) {
    return new Result(run, Status.OK, "", findings);
  }

  public static Result skipped(Run run, String reason) {
    return new Result(run, Status.SKIPPED, reason, NOTHING);
  }

  public static Result failed(Run run, String reason) {
    return new Result(run, Status.FAILED, reason, NOTHING);
  }

  public boolean isOk() {
    return status == Status.OK;
  }

  /** The shortest name that tells this result from the others beside it. */
  public String label(List<Result> all) {
    return run.label(all.stream().map(Result::run).toList());
  }
}
