package org.stirlab.studies;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stirlab.lab.Run;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultJson;

/** What a study found, in the form that the terminal, JSON, CSV and plots are made from. */
public record Study(List<Sheet> sheets, List<Plot> plots, List<String> warnings) {
  /** The heading for a study of these runs of one file. */
  public static String title(List<Run> runs) {
    return runs.get(0).job().subject().name()
        + (runs.size() == 1 ? ", by " + runs.get(0).modelId() : "");
  }

  /** With these warnings before its own. */
  public Study warning(List<String> first) {
    return new Study(sheets, plots, Stream.concat(first.stream(), warnings.stream()).toList());
  }

  /** What {@code --format json} prints: each sheet's rows under its key, in SI. */
  public Map<String, Object> summary(List<Run> runs) {
    Map<String, Object> json = Json.object("format", ResultJson.FORMAT);
    sheets.forEach(sheet -> json.put(sheet.key(), sheet.json()));
    json.put("warnings", warnings);
    if (!runs.isEmpty()) {
      Map<String, String> bundles = new TreeMap<>();
      runs.forEach(run -> bundles.putAll(run.bundles()));
      json.putAll(Json.object("inputs-hash", runs.get(0).job().inputsHash(), "bundles", bundles));
    }
    return json;
  }

  /** What the report and the workbench draw. */
  public Map<String, Object> page() {
    return Json.object(
        "tables",
            sheets.stream()
                .map(sheet -> Json.object("title", sheet.title(), "rows", sheet.shown()))
                .toList(),
        "plots", plots.stream().map(Plot::json).toList(),
        "warnings", warnings);
  }
}
