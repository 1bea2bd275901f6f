package org.stirlab.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stirlab.api.units.Dimension;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultJson;

/** A plot of a study, as data; study-charts.js draws it. Numbers are in SI, and NaN is a gap. */
public final class Plot {
  private final Map<String, Object> json;
  private final List<Map<String, Object>> series = new ArrayList<>();

  /** What an axis shows. */
  public record Scale(String name, Dimension dimension) {
    Map<String, Object> json() {
      return Json.object("name", name, "unit", ResultJson.unit(dimension));
    }
  }

  private Plot(String kind, String title, Scale across, Scale up) {
    json =
        Json.object(
            "kind",
            kind,
            "title",
            title,
            "across",
            across.json(),
            "up",
            up.json(),
            "series",
            series);
  }

  public static Plot curves(String title, Scale across, Scale up) {
    return new Plot("curves", title, across, up);
  }

  /** Colours over a grid; {@code values} runs through {@code ups} for each of {@code acrosses}. */
  public static Plot map(
      String title,
      Scale across,
      Scale up,
      Scale colour,
      List<String> acrosses,
      List<String> ups,
      double[] values) {
    Plot plot = new Plot("map", title, across, up);
    plot.json.putAll(
        Json.object("colour", colour.json(), "columns", acrosses, "rows", ups, "values", values));
    return plot;
  }

  /** A bar for each name. */
  public static Plot bars(String title, Scale length, List<String> names, double[] values) {
    Plot plot = new Plot("bars", title, length, length);
    plot.json.putAll(Json.object("rows", names, "values", values));
    return plot;
  }

  /** Series with the same label share a colour and an entry in the legend. */
  public Plot line(String label, double[] across, double[] up) {
    return add("line", label, across, up);
  }

  public Plot points(String label, double[] across, double[] up) {
    return add("points", label, across, up);
  }

  /** Black marks, which no model has. */
  public Plot measured(double[] across, double[] up) {
    return add("measured", "measured", across, up);
  }

  private Plot add(String style, String label, double[] across, double[] up) {
    series.add(Json.object("style", style, "label", label, "across", across, "up", up));
    return this;
  }

  /** Gives curves logarithmic axes. */
  public Plot logarithmic() {
    json.put("logarithmic", true);
    return this;
  }

  public Plot note(String sentence) {
    json.put("note", sentence);
    return this;
  }

  Map<String, Object> json() {
    return json;
  }
}
