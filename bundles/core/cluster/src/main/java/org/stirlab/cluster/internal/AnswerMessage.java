package org.stirlab.cluster.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.lab.Result;
import org.stirlab.lab.output.Json;
import org.stirlab.studies.Evaluation;

/** A worker's answer to a batch: an evaluation of each point, or else why it gives none. */
record AnswerMessage(List<Evaluation> evaluations, Optional<String> refusal) {
  static AnswerMessage of(List<Evaluation> evaluations) {
    return new AnswerMessage(evaluations, Optional.empty());
  }

  static AnswerMessage refusing(String reason) {
    return new AnswerMessage(List.of(), Optional.of(reason));
  }

  /**
   * @param points how many the batch held
   */
  static AnswerMessage parse(String text, int points) throws BadMessageException {
    Fields fields = Fields.parse(text);
    AnswerMessage answer =
        new AnswerMessage(
            fields.records("evaluations", AnswerMessage::evaluation),
            fields.optionalText("refusal"));
    if (answer.refusal.isEmpty() && answer.evaluations.size() != points) {
      throw new BadMessageException(
          "answers " + answer.evaluations.size() + " of " + points + " points");
    }
    return answer;
  }

  private static Evaluation evaluation(Fields fields) throws BadMessageException {
    String word = fields.text("status");
    Result.Status status =
        Arrays.stream(Result.Status.values())
            .filter(each -> each.word().equals(word))
            .findFirst()
            .orElseThrow(() -> Fields.malformed("status"));
    return new Evaluation(
        status,
        fields.text("reason"),
        fields.records("values", AnswerMessage::value),
        fields.list("warnings", String.class));
  }

  private static Value value(Fields fields) throws BadMessageException {
    try {
      return Value.of(
          fields.text("name"),
          Dimension.of(fields.text("dimension"), fields.text("unit"), fields.text("shown-in")),
          fields.get("si", Double.class));
    } catch (IllegalArgumentException e) {
      throw Fields.malformed("values");
    }
  }

  String text() {
    return Json.compact(
        Json.object(
            "evaluations",
            evaluations.stream().map(AnswerMessage::json).toList(),
            "refusal",
            refusal.orElse(null)));
  }

  private static Map<String, Object> json(Evaluation evaluation) {
    return Json.object(
        "status",
        evaluation.status().word(),
        "reason",
        evaluation.reason(),
        "values",
        evaluation.values().stream().map(AnswerMessage::json).toList(),
        "warnings",
        evaluation.warnings());
  }

  private static Map<String, Object> json(Value value) {
    Dimension dimension = value.dimension();
    return Json.object(
        "name",
        value.name(),
        "si",
        value.si(),
        "dimension",
        dimension.name(),
        "unit",
        dimension.siUnit(),
        "shown-in",
        dimension.displayUnit());
  }
}
