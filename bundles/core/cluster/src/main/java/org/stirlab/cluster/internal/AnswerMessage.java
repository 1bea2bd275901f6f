package org.stirlab.cluster.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.result.ResultKey;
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
    Map<String, ResultKey> results = new HashMap<>();
    fields
        .records("results", AnswerMessage::result)
        .forEach(result -> results.put(result.name(), result));
    AnswerMessage answer =
        new AnswerMessage(
            fields.records("evaluations", each -> evaluation(each, results)),
            fields.optionalText("refusal"));
    if (answer.refusal.isEmpty() && answer.evaluations.size() != points) {
      throw new BadMessageException(
          "answers " + answer.evaluations.size() + " of " + points + " points");
    }
    return answer;
  }

  private static ResultKey result(Fields fields) throws BadMessageException {
    try {
      return ResultKey.of(
          fields.text("name"),
          Dimension.of(fields.text("dimension"), fields.text("unit"), fields.text("shown-in")));
    } catch (IllegalArgumentException e) {
      throw Fields.malformed("results");
    }
  }

  private static Evaluation evaluation(Fields fields, Map<String, ResultKey> results)
      throws BadMessageException {
    String word = fields.text("status");
    Result.Status status =
        Arrays.stream(Result.Status.values())
            .filter(each -> each.word().equals(word))
            .findFirst()
            .orElseThrow(() -> Fields.malformed("status"));
    List<Value> values = new ArrayList<>();
    for (Map.Entry<String, Double> value : fields.byName("values", Double.class).entrySet()) {
      ResultKey result = results.get(value.getKey());
      if (result == null || !Double.isFinite(value.getValue())) {
        throw Fields.malformed("values");
      }
      values.add(result.at(value.getValue()));
    }
    return new Evaluation(
        status, fields.text("reason"), values, fields.list("warnings", String.class));
  }

  /** Each result's dimension travels once, however many points give it. */
  String text() {
    Map<String, Map<String, Object>> results = new LinkedHashMap<>();
    evaluations.forEach(
        evaluation ->
            evaluation
                .values()
                .forEach(
                    value ->
                        results.computeIfAbsent(
                            value.name(), name -> json(name, value.dimension()))));
    return Json.compact(
        Json.object(
            "results",
            results.values(),
            "evaluations",
            evaluations.stream().map(AnswerMessage::json).toList(),
            "refusal",
            refusal.orElse(null)));
  }

  private static Map<String, Object> json(Evaluation evaluation) {
    Map<String, Double> values = new LinkedHashMap<>();
    evaluation.values().forEach(value -> values.putIfAbsent(value.name(), value.si()));
    return Json.object(
        "status",
        evaluation.status().word(),
        "reason",
        evaluation.reason(),
        "values",
        values,
        "warnings",
        evaluation.warnings());
  }

  private static Map<String, Object> json(String result, Dimension dimension) {
    return Json.object(
        "name",
        result,
        "dimension",
        dimension.name(),
        "unit",
        dimension.siUnit(),
        "shown-in",
        dimension.displayUnit());
  }
}
