package org.stirlab.operations;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stirlab.files.InputException;
import org.stirlab.files.Source;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Threads;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultCsv;
import org.stirlab.lab.output.ResultJson;

/** The operation behind {@code run} and {@code compare}. */
final class Runs {
  private static final int MOST_BESIDE = 8;
  private static final String MODELS = "models";

  private final Lab lab;
  private final Documents documents;

  Runs(Lab lab, Documents documents) {
    this.lab = lab;
    this.documents = documents;
  }

  void run(Query query, Reply reply) throws InputException, IOException {
    query.allow(MODELS, "model", "beside", "others", "format");
    String format = query.choice("format", "json", "detailed", "arrays", "csv", "series", "report");
    List<Run> runs = runs(query);
    if (reply.streams()) {
      stream(runs, format, reply);
      return;
    }
    List<Result> results = Threads.map(runs, Operations.THREADS, reply, Run::execute);
    if (format.equals("series")) {
      StringWriter csv = new StringWriter();
      ResultCsv.series(results, csv);
      reply.end(200, "text/csv", csv.toString());
      return;
    }
    List<String> warnings =
        runs.stream()
            .flatMap(run -> run.job().inspection().warnings().stream())
            .distinct()
            .toList();
    Optional<Verdict> verdict =
        query.has("model") ? Optional.empty() : Verdict.ofComparison(results);
    reply.end(new ResultsAnswer(results, verdict, warnings, List.of(), List.of()), format);
  }

  private static void stream(List<Run> runs, String format, Reply reply) throws IOException {
    List<Result> results =
        Threads.map(
            IntStream.range(0, runs.size()).boxed().toList(),
            Operations.THREADS,
            reply,
            (index, progress) -> {
              long start = System.nanoTime();
              Result result = runs.get(index).execute(progress);
              double milliseconds = (System.nanoTime() - start) / 1e6;
              Object json =
                  format.equals("detailed")
                      ? ResultJson.detailed(List.of(result)).get(0)
                      : ResultJson.summary(result);
              reply.add(Json.object("index", index, "milliseconds", milliseconds, "result", json));
              return result;
            });
    reply.end(
        200,
        Json.object(
            "done",
            true,
            "verdict",
            Verdict.ofComparison(results).map(Verdict::sentences).orElse(null)));
  }

  private List<Run> runs(Query query) throws InputException {
    List<String> beside = query.texts("beside");
    List<Query> others = query.documents("others");
    if (beside.size() + others.size() > MOST_BESIDE) {
      throw new Refusal(400, "\"beside\" and \"others\" take at most " + MOST_BESIDE + " files");
    }
    if (query.has("model") && (query.has(MODELS) || query.has("beside") || query.has("others"))) {
      throw new Refusal(400, "\"model\" is for one run; give \"models\" to compare");
    }
    Job job = lab.open(documents.open(query));
    if (query.has("model")) {
      return List.of(job.run(Operations.model(query)));
    }
    List<String> models = query.texts(MODELS);
    List<Job> jobs = new ArrayList<>(List.of(job));
    for (Query other : others) {
      jobs.add(lab.open(documents.open(other)));
    }
    boolean besideAlone = query.has(MODELS) && models.isEmpty() && !beside.isEmpty();
    List<Run> runs = new ArrayList<>(besideAlone ? List.of() : Job.comparison(jobs, models));
    for (String other : beside) {
      runs.add(lab.open(documents.beside(job.document(), other)).run(null));
    }
    return runs;
  }

  static List<Source> inputs(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> run.job().document().workspace().inputs().stream())
        .distinct()
        .toList();
  }
}
