package org.stirlab.cluster.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.studies.Variation;

/** Answers tasks, and keeps the last few jobs open. */
final class Worker {
  private static final int MOST_OPEN_JOBS = 4;

  private final Lab lab;
  private final String address;
  private final Seal seal;
  private final Map<String, Variation> open = new LinkedHashMap<>();

  Worker(Lab lab, String address, Seal seal) {
    this.seal = seal;
    this.lab = lab;
    this.address = address;
  }

  String answer(String job, Supplier<@Nullable String> description, String points) {
    Envelopes envelopes = new Envelopes(seal, job);
    AnswerMessage answer;
    try {
      String batch = envelopes.openPoints(points);
      Variation variation = variation(envelopes, description);
      answer =
          AnswerMessage.of(
              variation.evaluate(
                  PointsMessage.parse(batch, variation.keys()).points(), Progress.NONE));
    } catch (InputException | BadMessageException | RuntimeException e) {
      answer =
          AnswerMessage.refusing(
              "the worker at " + address + " refused the work: " + e.getMessage());
    }
    return envelopes.closeAnswer(points, answer);
  }

  private synchronized Variation variation(
      Envelopes envelopes, Supplier<@Nullable String> description)
      throws BadMessageException, InputException {
    Variation variation = open.get(envelopes.job());
    if (variation == null) {
      variation =
          envelopes
              .openJob(requireNonNull(description.get(), "the job has been withdrawn"))
              .open(lab);
      if (open.size() == MOST_OPEN_JOBS) {
        open.remove(open.keySet().iterator().next());
      }
      open.put(envelopes.job(), variation);
    }
    return variation;
  }
}
