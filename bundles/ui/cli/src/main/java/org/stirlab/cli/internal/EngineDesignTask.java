package org.stirlab.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.result.Value;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.lab.Result;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.Digits;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultJson;
import org.stirlab.report.Report;
import org.stirlab.studies.scaling.DesignedEngine;
import org.stirlab.studies.scaling.EngineDesigner;

/**
 * What {@code design} does with an engine's file: scales it to a power, and prints and writes it.
 */
final class EngineDesignTask {
  private final DesignCommand command;

  EngineDesignTask(DesignCommand command) {
    this.command = command;
  }

  int perform(EngineDesigner designer, Document engine) throws InputException {
    command.lab().open(engine).inspection().warnings().forEach(command.terminal()::warn);
    Optional<OutputFile> file = command.output(command.out, "yaml");
    Optional<OutputFile> report = command.output(command.report, "html");
    DesignedEngine design =
        command.distribute(
            designer.variation(),
            (evaluator, slots, progress) ->
                designer.design(evaluator, slots, command.interruptible(progress)));
    List<Result> results = List.of(design.result());
    Optional<Verdict> verdict = Optional.of(design.verdict());
    if (command.format == Format.JSON) {
      Map<String, Object> json = ResultJson.summary(results, verdict);
      json.put("sizes", ResultJson.values(design.sizes()));
      json.put("warnings", design.warnings());
      command.print(Json.indented(json));
      command.warnAbout(results);
    } else {
      command.print(results, verdict, false);
    }
    if (command.format == Format.CSV) {
      command.terminal().note(verdict.get().text());
    } else if (command.format == Format.TABLE && file.isEmpty()) {
      command.print("\n" + table(design.sizes()));
    }
    design.warnings().forEach(command.terminal()::warn);
    command.writeDocument(file, design::text);
    command.write(report, writer -> writer.write(Report.ofResults(results, verdict)));
    return LabCommand.DONE;
  }

  private static TextTable table(List<Value> sizes) {
    TextTable table = new TextTable(2);
    sizes.forEach(
        size ->
            table.row(
                size.name(),
                size.dimension().displayUnit(),
                Digits.of(size.si(), size.dimension())));
    return table;
  }
}
