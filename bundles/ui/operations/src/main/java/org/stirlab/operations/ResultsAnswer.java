package org.stirlab.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.Source;
import org.stirlab.lab.Result;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.Digits;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.PlantRows;
import org.stirlab.lab.output.ResultCsv;
import org.stirlab.lab.output.ResultJson;
import org.stirlab.report.Report;

/**
 * Results side by side.
 *
 * @param warnings of the files or of a design, beside each result's own
 * @param sizes those of a designed engine
 */
record ResultsAnswer(
    List<Result> results,
    Optional<Verdict> verdict,
    List<String> warnings,
    List<Value> sizes,
    List<Proposal> proposals)
    implements Answer {

  @Override
  public Map<String, Object> json() {
    return completed(ResultJson.summary(results, verdict));
  }

  @Override
  public Map<String, Object> detailed() {
    return completed(
        Json.object(
            "results",
            ResultJson.detailed(results),
            "verdict",
            verdict.map(Verdict::sentences).orElse(null)));
  }

  @Override
  public Map<String, Object> arrays() {
    return completed(
        Json.object(
            "results", results.stream().map(this::arrays).toList(),
            "verdict", verdict.map(Verdict::json).orElse(null)));
  }

  private Map<String, Object> arrays(Result result) {
    List<List<String>> rows = new ArrayList<>();
    for (Value value : PlantRows.of(result, true)) {
      Dimension dimension = value.dimension();
      rows.add(
          List.of(
              value.name(),
              dimension.siUnit(),
              dimension.displayUnit(),
              Digits.of(value.si(), dimension)));
    }
    Map<String, Object> traces = new LinkedHashMap<>();
    result.findings().traces().forEach(trace -> traces.put(trace.name(), Columns.of(trace)));
    Map<String, Object> json = ResultJson.summary(result);
    json.putAll(Json.object("label", result.label(results), "rows", rows, "traces", traces));
    return json;
  }

  private Map<String, Object> completed(Map<String, Object> json) {
    json.putAll(
        Json.object(
            "sizes", sizes.isEmpty() ? null : ResultJson.values(sizes),
            "warnings", warnings.isEmpty() && !isStudy() ? null : warnings,
            "files", proposals.isEmpty() ? null : Proposal.json(proposals)));
    return json;
  }

  @Override
  public String csv() {
    return ResultCsv.summary(results);
  }

  @Override
  public String report() {
    return Report.ofResults(results, verdict);
  }

  @Override
  public boolean isStudy() {
    return !proposals.isEmpty();
  }

  @Override
  public List<Source> inputs() {
    return Runs.inputs(results.stream().map(Result::run).toList());
  }
}
