package org.stirlab.operations;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Run;
import org.stirlab.lab.Verdict;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Study;
import org.stirlab.studies.Variation;
import org.stirlab.studies.design.Design;
import org.stirlab.studies.design.Goals;
import org.stirlab.studies.design.GridFile;
import org.stirlab.studies.design.Optimiser;
import org.stirlab.studies.design.Optimum;
import org.stirlab.studies.design.Sweep;
import org.stirlab.studies.design.SweepRows;
import org.stirlab.studies.design.Tolerances;
import org.stirlab.studies.scaling.DesignedEngine;
import org.stirlab.studies.scaling.EngineDesigner;
import org.stirlab.studies.sizing.DesignOrder;
import org.stirlab.studies.sizing.PlantDesigner;
import org.stirlab.studies.sizing.SizedPlant;

/** The operations behind {@code sweep}, {@code optimize} and {@code design}. */
final class DesignStudies {
  private final Lab lab;
  private final Documents documents;
  private final int mostPoints;

  DesignStudies(Lab lab, Documents documents, int mostPoints) {
    this.lab = lab;
    this.documents = documents;
    this.mostPoints = mostPoints;
  }

  void sweep(Query query, Reply reply) throws InputException, IOException {
    query.allow("model", "vary", "tolerance", "samples", "show", "format");
    String format = Answer.format(query);
    Run run = lab.open(documents.open(query)).run(Operations.model(query));
    List<String> tolerances = query.texts("tolerance");
    Design design =
        Design.of(run.job(), query.texts("vary"), tolerances, query.count("samples").orElse(null));
    if (design.size() > mostPoints) {
      throw new InputException(
          "vary",
          "needs a key to vary, over at most " + mostPoints + " points; stirlab sweep takes more");
    }
    Variation variation = new Variation(lab, run, design.keys());
    Sweep sweep = new Sweep(run, design, variation, reply);
    List<Plot.Scale> outputs = SweepRows.choose(sweep, query.texts("show"));
    SweepRows rows = SweepRows.collect(sweep, Operations.THREADS, reply);
    boolean drawn = format.equals("detailed") || format.equals("report");
    Study found =
        tolerances.isEmpty()
            ? rows.study(run.modelId(), drawn ? outputs : rows.everything(), outputs)
            : Tolerances.summarise(rows, outputs);
    List<String> failures =
        rows.failures() == 0 ? List.of() : List.of(design.failed(rows.failures()));
    Study study = found.warning(failures).warning(variation.warnings());
    reply.end(
        StudyAnswer.of(study, List.of(run))
            .with(
                Map.of("outputs", rows.everything().stream().map(Plot.Scale::name).toList()),
                design.axes().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new GridFile(lab, rows, study.warnings()))),
        format);
  }

  void optimize(Query query, Reply reply) throws InputException, IOException {
    query.allow(
        "model", "vary", "maximize", "minimize", "require", "evaluations", "seed", "format");
    String format = Answer.format(query);
    Document document = documents.openToRewrite(query);
    Run run = lab.open(document).run(Operations.model(query));
    Optimiser optimiser =
        new Optimiser(
            lab,
            run,
            new Optimiser.Brief(
                query.texts("vary"),
                new Goals.Wishes(
                    query.texts("maximize"), query.texts("minimize"), query.texts("require")),
                query.count("evaluations").orElse(null),
                query.count("seed").orElse(1)));
    Optimum optimum = optimiser.search(optimiser.variation(), Operations.THREADS, reply);
    Proposal best =
        documents.proposal(
            "Apply the best design", document, folder -> optimiser.text(optimum, folder));
    reply.end(StudyAnswer.of(optimiser.study(optimum), List.of(run), best), format);
  }

  void design(Query query, Reply reply) throws InputException, IOException {
    query.allow("model", "require", "candidates", "material", "effort", "format");
    String format = Answer.format(query);
    Document document = documents.openToRewrite(query);
    DesignOrder order =
        new DesignOrder(
            query.texts("require"),
            query.texts("candidates"),
            Operations.model(query),
            query.text("material").orElse(null),
            query.number("effort").orElse(1.0));
    reply.end(
        PlantDesigner.takes(document)
            ? plants(document, order, reply)
            : engine(document, order, reply),
        format);
  }

  /** The winner's file comes first. */
  private Answer plants(Document site, DesignOrder order, Progress progress) throws InputException {
    PlantDesigner.Designs designs =
        order.ofPlants(lab, site).design(PlantDesigner.Workers.local(Operations.THREADS), progress);
    Verdict verdict = designs.verdict();
    List<Proposal> proposals =
        designs.plants().stream()
            .filter(plant -> plant.result().isOk())
            .sorted(
                Comparator.comparing(plant -> !verdict.winner().equals(Optional.of(stem(plant)))))
            .map(
                plant ->
                    new Proposal(
                        "Apply " + stem(plant),
                        plant.fileName(),
                        documents.start(site),
                        plant::text))
            .toList();
    return new ResultsAnswer(
        designs.results(), Optional.of(verdict), designs.warnings(), List.of(), proposals);
  }

  private static String stem(SizedPlant plant) {
    return plant.fileName().replaceFirst("\\.ya?ml$", "");
  }

  private Answer engine(Document prototype, DesignOrder order, Progress progress)
      throws InputException {
    EngineDesigner designer = order.ofEngine(lab, prototype);
    DesignedEngine design = designer.design(designer.variation(), Operations.THREADS, progress);
    return new ResultsAnswer(
        List.of(design.result()),
        Optional.of(design.verdict()),
        Stream.concat(
                lab.open(prototype).inspection().warnings().stream(), design.warnings().stream())
            .toList(),
        design.sizes(),
        List.of(documents.proposal("Apply the design", prototype, design::text)));
  }
}
