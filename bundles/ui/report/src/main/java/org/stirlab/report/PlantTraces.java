package org.stirlab.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Series;
import org.stirlab.api.result.Trace;
import org.stirlab.lab.Result;
import org.stirlab.lab.output.ResultJson;

/** Keeps a report of plants small: their hourly results would take over a megabyte a model. */
final class PlantTraces {
  /** The heat map shows the first year. */
  private static final int MOST_HOURS = 366 * 24;

  private static final Set<String> PLOTTED = Set.of("hour", "pumped");

  private PlantTraces() {}

  /** As {@link ResultJson#detailed}, with a plant's traces cut to what the plots need. */
  static List<Map<String, Object>> detailed(List<Result> results) {
    return ResultJson.detailed(results, PlantTraces::plotted);
  }

  private static List<Trace> plotted(Findings findings) {
    if (findings.value(PlantKeys.WATER_PUMPED).isEmpty()) {
      return findings.traces();
    }
    return findings.traces().stream().map(PlantTraces::cut).toList();
  }

  private static Trace cut(Trace trace) {
    boolean hourly = trace.name().equals(Trace.HISTORY);
    Trace.Builder cut = Trace.builder(trace.name());
    for (Series column : trace.columns()) {
      if (!hourly || PLOTTED.contains(column.name())) {
        cut.column(
            column.name(),
            column.dimension(),
            Arrays.stream(column.toArray()).limit(hourly ? MOST_HOURS : Long.MAX_VALUE).toArray());
      }
    }
    return cut.build();
  }
}
