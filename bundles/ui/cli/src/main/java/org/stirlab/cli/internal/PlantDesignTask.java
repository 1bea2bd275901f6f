package org.stirlab.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Result;
import org.stirlab.lab.Verdict;
import org.stirlab.report.Report;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Variation;
import org.stirlab.studies.sizing.PlantDesigner;
import org.stirlab.studies.sizing.SizedPlant;

/**
 * What {@code design} does with a site's file: sizes the candidates, and prints and writes them.
 */
final class PlantDesignTask {
  private final DesignCommand command;

  PlantDesignTask(DesignCommand command) {
    this.command = command;
  }

  int perform(PlantDesigner designer) throws InputException {
    Map<String, Optional<OutputFile>> files = outputs(designer.fileNames());
    Optional<OutputFile> report = command.output(command.report, "html");
    PlantDesigner.Designs designs;
    try (ProgressBar bar = command.terminal().progress()) {
      designs = designer.design(workers(), command.interruptible(bar));
    }
    List<Result> results = designs.results();
    Optional<Verdict> verdict = Optional.of(designs.verdict());
    command.print(results, verdict, true);
    designs.warnings().forEach(command.terminal()::warn);
    for (SizedPlant plant : designs.plants()) {
      write(plant, files.getOrDefault(plant.fileName(), Optional.empty()));
    }
    command.write(report, writer -> writer.write(Report.ofResults(results, verdict)));
    if (command.format == Format.CSV) {
      command.terminal().note(verdict.get().text());
    }
    boolean failed = results.stream().anyMatch(result -> result.status() == Result.Status.FAILED);
    return failed || results.stream().noneMatch(Result::isOk) ? LabCommand.FAILED : LabCommand.DONE;
  }

  /** Checks each file's place before the search, so that none of it is lost. */
  private Map<String, Optional<OutputFile>> outputs(List<String> names) throws InputException {
    Path folder = command.out;
    Map<String, Optional<OutputFile>> files = new HashMap<>();
    if (folder == null) {
      return files;
    }
    OutputFile.makeFolder(folder);
    for (String name : names) {
      files.put(name, command.output(folder.resolve(name), "yaml"));
    }
    return files;
  }

  private void write(SizedPlant plant, Optional<OutputFile> file) throws InputException {
    if (file.isEmpty()) {
      return;
    }
    Path path = file.get().path();
    if (plant.result().isOk()) {
      command.writeDocument(file, plant::text);
    } else if (Files.exists(path)) {
      command.terminal().warn(path + " is from an earlier run, and is no design for this need");
    }
  }

  private PlantDesigner.Workers workers() {
    return new PlantDesigner.Workers() {
      @Override
      public <T> T perform(Variation variation, BiFunction<Evaluator, Integer, T> work)
          throws InputException {
        return command.distribute(
            variation, Progress.NONE, (evaluator, slots, unused) -> work.apply(evaluator, slots));
      }
    };
  }
}
