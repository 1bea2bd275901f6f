package org.stirlab.operations;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;
import org.stirlab.files.InputException;
import org.stirlab.files.Source;
import org.stirlab.lab.Lab;
import org.stirlab.lab.WeatherFile;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultJson;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;

/** The operation behind {@code weather}. */
final class WeatherSummary {
  private final Lab lab;
  private final Documents documents;

  WeatherSummary(Lab lab, Documents documents) {
    this.lab = lab;
    this.documents = documents;
  }

  void weather(Query query, Reply reply) throws InputException, IOException {
    query.allow("clock-shift", "format");
    String format = Answer.format(query);
    Source source = documents.source(query, documents.workspace(query));
    List<String> warnings = new ArrayList<>();
    Weather weather =
        WeatherFile.read(lab, source, query.text("clock-shift").orElse(null), warnings::add);
    Findings summary = lab.weather().summarise(weather);
    warnings.addAll(summary.warnings());
    Sheet totals = new Sheet("totals", "Totals");
    summary
        .values()
        .forEach(
            value ->
                totals
                    .row()
                    .text("quantity", value.name())
                    .number("value", value.dimension(), value.si()));
    Study study =
        new Study(
            List.of(Sheet.of("months", "Monthly means", summary.traces().get(0)), totals),
            List.of(),
            warnings);
    Map<String, Object> more = Json.object("values", ResultJson.values(summary.values()));
    if (format.equals("arrays")) {
      more.put("hours", Columns.of(steps(weather)));
    }
    reply.end(
        new StudyAnswer(
            source.name(), study, List.of(), List.of(), more, Optional.empty(), List.of(source)),
        format);
  }

  /** Each step, with its time from the first one's start. */
  private static Trace steps(Weather weather) {
    List<Conditions> steps = weather.steps();
    LocalDateTime first = steps.get(0).start();
    Function<ToDoubleFunction<Conditions>, double[]> each =
        value -> steps.stream().mapToDouble(value).toArray();
    return Trace.builder(Trace.HISTORY)
        .column(
            "time",
            Dimension.TIME,
            each.apply(step -> Duration.between(first, step.start()).toSeconds()))
        .column("global-horizontal", Dimension.IRRADIANCE, each.apply(Conditions::globalHorizontal))
        .column("direct-normal", Dimension.IRRADIANCE, each.apply(Conditions::directNormal))
        .column(
            "diffuse-horizontal", Dimension.IRRADIANCE, each.apply(Conditions::diffuseHorizontal))
        .column("air-temperature", Dimension.TEMPERATURE, each.apply(Conditions::airTemperature))
        .column("wind-speed", Dimension.VELOCITY, each.apply(Conditions::windSpeed))
        .build();
  }
}
