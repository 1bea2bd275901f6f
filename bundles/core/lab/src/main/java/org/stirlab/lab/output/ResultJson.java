package org.stirlab.lab.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Conversion;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.composer.Plant;
import org.stirlab.lab.Faithfulness;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Verdict;

/** Results as JSON, in SI. */
public final class ResultJson {
  /** The version of the layout of result files. */
  public static final int FORMAT = 1;

  private ResultJson() {}

  /** What {@code --format json} prints. */
  public static Map<String, Object> summary(List<Result> results) {
    return Json.object(
        "format", FORMAT, "results", results.stream().map(ResultJson::summary).toList());
  }

  /** As above, with the answer that the results give. */
  public static Map<String, Object> summary(List<Result> results, Optional<Verdict> verdict) {
    Map<String, Object> json = Json.object("format", FORMAT);
    verdict.ifPresent(answer -> json.put("verdict", answer.json()));
    json.putAll(summary(results));
    return json;
  }

  /** One result, as an item of the above. */
  public static Map<String, Object> summary(Result result) {
    Run run = result.run();
    Map<String, Object> json =
        Json.object(
            "model", run.modelId(), "version", run.version(), "status", result.status().word());
    if (result.isOk()) {
      Findings findings = result.findings();
      json.put("values", values(findings.values()));
      json.put(
          "losses",
          findings.losses().stream()
              .map(
                  loss ->
                      Json.object(
                          "name",
                          loss.name(),
                          "effect",
                          loss.effect().name().toLowerCase(Locale.ROOT),
                          "power",
                          loss.power()))
              .toList());
      json.put("warnings", findings.warnings());
      if (run.job().subject() instanceof PlantSubject plant) {
        json.put("sizes", values(plant.sizes()));
      }
    } else {
      json.put("reason", result.reason());
    }
    json.putAll(
        Json.object(
            "name",
            run.job().subject().name(),
            "inputs-hash",
            run.job().inputsHash(),
            "bundles",
            run.bundles()));
    return json;
  }

  public static Map<String, Object> values(List<Value> values) {
    Map<String, Object> json = new LinkedHashMap<>();
    values.forEach(value -> json.put(value.name(), value.si()));
    return json;
  }

  /** The summaries with what plots need besides: a label, display units and the traces. */
  public static List<Map<String, Object>> detailed(List<Result> results) {
    return detailed(results, Findings::traces);
  }

  /** As above, with the traces that a function picks. */
  public static List<Map<String, Object>> detailed(
      List<Result> results, Function<Findings, List<Trace>> picker) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Result result : results) {
      Map<String, Object> units = new LinkedHashMap<>();
      PlantRows.of(result, true).forEach(value -> units.put(value.name(), unit(value.dimension())));

      Map<String, Object> traces = new LinkedHashMap<>();
      picker.apply(result.findings()).forEach(trace -> traces.put(trace.name(), columns(trace)));
      Map<String, Object> json = summary(result);
      json.putAll(Json.object("label", result.label(results), "units", units, "traces", traces));
      json.put("faithfulness", Faithfulness.of(result.run()));
      json.put("ideal", Faithfulness.isIdeal(result.run()));
      json.put("own", result.run().isFilesOwn());
      result.findings().warnings().stream()
          .filter(warning -> warning.startsWith(Plant.NEVER_LIFTS))
          .findFirst()
          .ifPresent(why -> json.put("standstill", why));
      all.add(json);
    }
    return all;
  }

  /** A trace's columns in order, each with its name, display unit and SI values to seven digits. */
  public static List<Map<String, Object>> columns(Trace trace) {
    return trace.columns().stream()
        .map(
            column ->
                Json.object(
                    "name",
                    column.name(),
                    "unit",
                    unit(column.dimension()),
                    "values",
                    new PlotNumbers(column.toArray())))
        .toList();
  }

  /** How to show an SI number: {@code shown = si × scale + shift}. */
  public static Map<String, Object> unit(Dimension dimension) {
    Conversion display = Units.display(dimension);
    return Json.object(
        "symbol",
        dimension.displayUnit(),
        "scale",
        display.fromSi(1) - display.fromSi(0),
        "shift",
        display.fromSi(0));
  }
}
