package org.stirlab.operations;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Run;
import org.stirlab.studies.Study;
import org.stirlab.studies.bench.Bench;
import org.stirlab.studies.bench.Calibration;
import org.stirlab.studies.bench.Fitter;
import org.stirlab.studies.bench.Indicator;
import org.stirlab.studies.bench.LoggedPoint;
import org.stirlab.studies.bench.MeasuredMotion;
import org.stirlab.studies.bench.Measurements;
import org.stirlab.studies.bench.TraceOptions;
import org.stirlab.studies.bench.Validation;

/** The operations behind {@code validate}, {@code fit} and {@code trace}. */
final class BenchStudies {
  private static final String MODELS = "models";
  private static final String MEASUREMENTS = "measurements";
  private static final String IMPOSE_MOTION = "impose-motion";

  private final Lab lab;
  private final Documents documents;

  BenchStudies(Lab lab, Documents documents) {
    this.lab = lab;
    this.documents = documents;
  }

  void validate(Query query, Reply reply) throws InputException, IOException {
    query.allow(MODELS, MEASUREMENTS, IMPOSE_MOTION, "format");
    String format = Answer.format(query);
    if (!query.hasDocument()) {
      reply.end(bench(query, reply), format);
      return;
    }
    boolean imposed = query.flag(IMPOSE_MOTION);
    Document document = documents.open(query);
    List<Run> runs =
        lab.open(imposed ? MeasuredMotion.imposedOn(document) : document)
            .comparison(query.texts(MODELS));
    Measurements measurements =
        Measurements.read(lab, query.required(MEASUREMENTS), runs, Operations.THREADS, reply);
    if (imposed) {
      MeasuredMotion.requireIn(measurements);
    }
    reply.end(
        StudyAnswer.of(
            new Validation(lab, runs, measurements, Operations.THREADS, reply).study(), runs),
        format);
  }

  private Answer bench(Query query, Progress progress) throws InputException {
    if (query.has(MEASUREMENTS)
        || query.has("weather")
        || query.flag(IMPOSE_MOTION)
        || !query.pairs("set").isEmpty()) {
      throw new InputException(
          "validate",
          "measurements, set, weather and impose-motion need a file; with none it runs the bench");
    }
    Bench bench = new Bench(lab, query.texts(MODELS), Operations.THREADS, progress);
    return new StudyAnswer(
        Bench.HEADING,
        bench.study(),
        bench.runs(),
        List.of(),
        Map.of("ranking", bench.ranking()),
        Optional.empty(),
        Runs.inputs(bench.runs()));
  }

  void fit(Query query, Reply reply) throws InputException, IOException {
    query.allow("model", MEASUREMENTS, "vary", "hold-out", "results", IMPOSE_MOTION, "format");
    String format = Answer.format(query);
    Document document = documents.openToRewrite(query);
    Fitter fitter =
        new Fitter(
            lab,
            document,
            new Fitter.Brief(
                query.required(MEASUREMENTS),
                Operations.model(query),
                query.texts("vary"),
                query.texts("hold-out"),
                query.texts("results"),
                query.flag(IMPOSE_MOTION)),
            Operations.THREADS,
            reply);
    Calibration calibration = fitter.fit(Operations.THREADS, reply);
    Proposal fitted =
        documents.proposal(
            "Apply the fitted values", document, folder -> fitter.text(calibration, folder));
    reply.end(StudyAnswer.of(calibration.study(), List.of(fitter.run()), fitted), format);
  }

  void trace(Query query, Reply reply) throws InputException, IOException {
    query.allow(MODELS, "trace", "gauge", "ambient", "zero", "lag", "charge", "format");
    String format = Answer.format(query);
    Document document = documents.openToRewrite(query);
    List<Run> runs = lab.open(document).comparison(query.texts(MODELS));
    TraceOptions options =
        TraceOptions.parse(
            query.flag("gauge"),
            query.text("ambient").orElse(null),
            query.text("zero").orElse(null),
            query.text("lag").orElse(null),
            query.texts("charge"));
    String trace = query.required("trace");
    Study study = Indicator.study(lab, runs, trace, options, Operations.THREADS, reply);
    Proposal logged =
        documents.proposal(
            "Apply the logged operating point",
            document,
            folder -> LoggedPoint.text(document, study, trace, folder));
    reply.end(StudyAnswer.of(study, runs, logged), format);
  }
}
