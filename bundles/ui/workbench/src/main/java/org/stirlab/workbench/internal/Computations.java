package org.stirlab.workbench.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stirlab.files.InputException;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Threads;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultCsv;
import org.stirlab.lab.output.ResultJson;
import org.stirlab.report.Report;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Study;
import org.stirlab.studies.Variation;
import org.stirlab.studies.bench.Measurements;
import org.stirlab.studies.bench.Validation;
import org.stirlab.studies.design.Design;
import org.stirlab.studies.design.Sweep;
import org.stirlab.studies.design.SweepPlots;
import org.stirlab.studies.design.SweepRows;

/** The API's runs and studies, made by the same classes as the command line's. */
final class Computations {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final int MOST_POINTS = 10_000;
  private static final int MOST_BESIDE = 8;
  private static final String FORMAT = "format";
  private static final String MODELS = "models";

  private final Lab lab;
  private final Documents documents;

  Computations(Lab lab, Documents documents) {
    this.lab = lab;
    this.documents = documents;
  }

  void run(Query query, Reply reply) throws InputException, IOException {
    query.allow(MODELS, "beside", FORMAT);
    String format = query.choice(FORMAT, "json", "detailed", "csv", "series", "report");
    List<Run> runs = runs(query);
    if (reply.streams()) {
      Threads.map(
          IntStream.range(0, runs.size()).boxed().toList(),
          THREADS,
          reply,
          (index, progress) -> {
            long start = System.nanoTime();
            List<Result> one = List.of(runs.get(index).execute(progress));
            double milliseconds = (System.nanoTime() - start) / 1e6;
            Object json =
                format.equals("detailed")
                    ? ResultJson.detailed(one).get(0)
                    : Json.list(ResultJson.summary(one).get("results")).get(0);
            reply.add(Json.object("index", index, "milliseconds", milliseconds, "result", json));
            return index;
          });
      reply.end(200, Json.object("done", true));
      return;
    }
    List<Result> results = Threads.map(runs, THREADS, reply, Run::execute);
    switch (format) {
      case "detailed" -> reply.end(200, Json.object("results", ResultJson.detailed(results)));
      case "csv" -> reply.end(200, "text/csv", ResultCsv.summary(results));
      case "series" -> {
        StringWriter csv = new StringWriter();
        ResultCsv.series(results, csv);
        reply.end(200, "text/csv", csv.toString());
      }
      case "report" ->
          reply.end(200, "text/html", Report.ofResults(results, Verdict.ofComparison(results)));
      default -> reply.end(200, ResultJson.summary(results));
    }
  }

  private List<Run> runs(Query query) throws InputException {
    Job job = lab.open(documents.open(query));
    List<String> models = query.texts(MODELS);
    List<String> others = query.texts("beside");
    if (others.size() > MOST_BESIDE) {
      throw new Refusal(400, "\"beside\" takes at most " + MOST_BESIDE + " plants");
    }
    boolean othersAlone = query.has(MODELS) && models.isEmpty() && !others.isEmpty();
    List<Run> runs = new ArrayList<>(othersAlone ? List.of() : job.comparison(models));
    for (String other : others) {
      runs.add(lab.open(documents.beside(job.document(), other)).run(null));
    }
    return runs;
  }

  void sweep(Query query, Reply reply) throws InputException, IOException {
    query.allow("model", "vary", "show", FORMAT);
    String format = studyFormat(query);
    Run run = lab.open(documents.open(query)).run(query.text("model").orElse(null));
    Design design = Design.grid(run.job(), query.texts("vary"));
    if (design.keys().isEmpty() || design.size() > MOST_POINTS) {
      throw new InputException(
          "vary",
          "needs a key to vary, over at most " + MOST_POINTS + " points; stirlab sweep takes more");
    }
    Variation variation = new Variation(lab, run, design.keys());
    Sweep sweep = new Sweep(run, design, variation, reply);
    List<Plot.Scale> outputs = SweepRows.choose(sweep, query.texts("show"));
    SweepRows rows = SweepRows.collect(sweep, THREADS, reply);
    boolean drawn = format.equals("detailed") || format.equals("report");
    Study study =
        new Study(
            List.of(rows.sheet(drawn ? outputs : rows.everything())),
            SweepPlots.of(rows, run.modelId(), outputs),
            rows.warnings());
    answer(study.warning(variation.warnings()), List.of(run), rows.everything(), format, reply);
  }

  void validate(Query query, Reply reply) throws InputException, IOException {
    query.allow(MODELS, "measurements", FORMAT);
    String format = studyFormat(query);
    List<Run> runs = lab.open(documents.open(query)).comparison(query.texts(MODELS));
    Measurements measurements =
        Measurements.read(lab, query.required("measurements"), runs, THREADS, reply);
    answer(
        new Validation(lab, runs, measurements, THREADS, reply).study(),
        runs,
        List.of(),
        format,
        reply);
  }

  private static String studyFormat(Query query) {
    return query.choice(FORMAT, "json", "detailed", "csv", "report");
  }

  private static void answer(
      Study study, List<Run> runs, List<Plot.Scale> outputs, String format, Reply reply)
      throws IOException {
    switch (format) {
      case "detailed" ->
          reply.end(
              200,
              Json.object(
                  "study",
                  study.page(),
                  "outputs",
                  outputs.stream().map(Plot.Scale::name).toList()));
      case "csv" -> reply.end(200, "text/csv", study.sheets().get(0).csv());
      case "report" ->
          reply.end(
              200,
              "text/html",
              Report.of(runs.get(0).job().subject().name(), Json.object("study", study.page())));
      default -> reply.end(200, study.summary(runs));
    }
  }
}
