package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.FlowBench;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Run;
import org.stirlab.studies.bench.Characterization;
import org.stirlab.studies.bench.ExchangerFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find an exchanger's friction and heat transfer from its geometry, by CFD.")
final class CharacterizeCommand extends StudyCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "An exchanger's geometry, or one of the examples pins, tubes and slots.")
  String file = "";

  @Option(
      names = "--out",
      paramLabel = "F.csv",
      description = "Write the table, for an exchanger of type table.")
  @Nullable Path out;

  private String name = "";

  @Override
  Workspace newWorkspace() {
    return remember(Workspace.at(Path.of(""), lab().examples().resolve("exchangers")));
  }

  @Override
  int execute() throws InputException {
    checkThreads();
    if (weather != null) {
      throw new InputException("--weather", "is for plants; leave it out");
    }
    Document document = Document.open(newWorkspace(), file).withAssignments(assignments);
    ExchangerFile exchanger =
        ExchangerFile.read(document, lab().catalog(), lab().feature("flow-bench", FlowBench.class));
    name = exchanger.name();
    Optional<OutputFile> table = output(out, "csv");
    Optional<OutputFile> reportFile = output(report, "html");
    Characterization found;
    try (ProgressBar progress = terminal().progress()) {
      found = Characterization.of(exchanger, threads, progress);
    }
    present(found.study(), List.of(), reportFile);
    write(table, writer -> writer.write(found.csv()));
    return DONE;
  }

  @Override
  String title(List<Run> runs) {
    return name;
  }
}
