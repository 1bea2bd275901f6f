package org.stirlab.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stirlab.lab.Result;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.Json;

/** Makes a report: one HTML file that holds its data, its scripts and its style. */
public final class Report {
  private static final String ENTRY = "report.js";
  private static final Pattern IMPORT = Pattern.compile("from \"\\./([\\w-]+\\.js)\"");

  private Report() {}

  /** Engine or plant results, side by side. */
  public static String ofResults(List<Result> results) {
    return ofResults(results, Optional.empty());
  }

  /** As above, opening with the answer that they give. */
  public static String ofResults(List<Result> results, Optional<Verdict> verdict) {
    String title =
        results.stream()
            .map(result -> result.run().job().subject().name())
            .distinct()
            .collect(Collectors.joining("; "));
    Map<String, Object> sections = Json.object("results", PlantTraces.detailed(results));
    sections.put("files", Inputs.of(results));
    verdict.ifPresent(answer -> sections.put("verdict", answer.sentences()));
    return of(title, sections);
  }

  /**
   * @param sections the data of each section, under the name by which report.js knows it
   */
  public static String of(String title, Map<String, Object> sections) {
    Map<String, String> modules = new TreeMap<>();
    collect(ENTRY, modules);
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:">
        <title>%1$s · Stirlab</title>
        <style>%2$s</style>
        <script type="importmap">%3$s</script>
        </head>
        <body class="report">
        <header><p class="product">Stirlab report</p><h1>%1$s</h1></header>
        <main><noscript>This report draws its tables and plots with JavaScript.</noscript></main>
        <script type="application/json" id="data">%4$s</script>
        <script>%5$s</script>
        <script type="module">import "%6$s";</script>
        </body>
        </html>
        """
        .formatted(
            title.replace("&", "&amp;").replace("<", "&lt;"),
            asset("style.css").orElseThrow() + asset("drawings.css").orElseThrow(),
            Json.compact(Map.of("imports", modules)),
            Json.compact(sections).replace("<", "\\u003c"),
            asset("echarts.min.js").orElseThrow(),
            ENTRY);
  }

  /**
   * A module cannot import a neighbour from inside one file, so each gets a data URL and a name.
   */
  private static void collect(String name, Map<String, String> modules) {
    String code = asset(name).orElseThrow();
    byte[] named = IMPORT.matcher(code).replaceAll("from \"$1\"").getBytes(StandardCharsets.UTF_8);
    modules.put(
        name,
        "data:text/javascript;charset=utf-8;base64," + Base64.getEncoder().encodeToString(named));
    Matcher imports = IMPORT.matcher(code);
    while (imports.find()) {
      if (!modules.containsKey(imports.group(1))) {
        collect(imports.group(1), modules);
      }
    }
  }

  /** A script or style sheet, by its file name; the workbench draws with the same ones. */
  public static Optional<String> asset(String name) {
    try (InputStream stream = Report.class.getResourceAsStream("/web/" + name)) {
      return stream == null
          ? Optional.empty()
          : Optional.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
