package org.stirlab.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentText;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Job;
import org.stirlab.lab.PlantFile;
import org.stirlab.lab.Result;
import org.stirlab.lab.Verdict;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultCsv;
import org.stirlab.lab.output.ResultJson;
import org.stirlab.studies.Key;
import picocli.CommandLine.Option;

/** A command that opens engine or plant files and may write files of its own. */
abstract class JobCommand extends LabCommand {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Set a key, or its last words, over the file: --set \"speed=1500 rpm\". Repeatable.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--weather",
      paramLabel = "FILE",
      description = "Run a plant through this weather file in place of its own.")
  @Nullable String weather;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  Format format = Format.TABLE;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      description = "Also write a report with plots, as one file that works offline.")
  @Nullable Path report;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use this many threads; by default, one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  private final List<Workspace> workspaces = new ArrayList<>();
  private final Set<Path> outputs = new HashSet<>();

  Workspace newWorkspace() {
    return remember(lab().workspace());
  }

  /** Keeps outputs from replacing anything that the workspace reads. */
  Workspace remember(Workspace workspace) {
    workspaces.add(workspace);
    return workspace;
  }

  Job open(String file) throws InputException {
    return open(read(file));
  }

  Job open(Document document) throws InputException {
    Job job = lab().open(document);
    job.inspection().warnings().forEach(terminal()::warn);
    return job;
  }

  void checkThreads() throws InputException {
    if (threads < 1 || threads > 1024) {
      throw new InputException("--threads", "must be from 1 to 1024");
    }
  }

  /** The file with the options set over it, not yet checked. */
  Document read(String file) throws InputException {
    checkThreads();
    Document document = Document.open(newWorkspace(), file);
    if (weather != null) {
      document = PlantFile.withWeather(document, weather, "--weather");
    }
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      sides[0] = Key.whole(lab(), document, sides[0], "--set");
      document = document.withAssignments(List.of(String.join("=", sides)));
    }
    return document;
  }

  /** Checks an output's place before the work starts; call it once every input is open. */
  Optional<OutputFile> output(@Nullable Path path, String type) throws InputException {
    if (path == null) {
      return Optional.empty();
    }
    String suffix =
        String.valueOf(path.getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceAll(".*\\.", "")
            .replace("yml", "yaml");
    boolean otherType = !suffix.equals(type) && !(type.equals("html") && suffix.equals("htm"));
    if (otherType && (Files.isRegularFile(path) || suffix.startsWith("xls"))) {
      throw new InputException(
          path.toString(),
          "would be filled with "
              + type.toUpperCase(Locale.ROOT)
              + "; choose a name that ends in ."
              + type);
    }
    if (!outputs.add(path.toAbsolutePath().normalize())) {
      throw new InputException(path.toString(), "is named for two outputs; give each its own file");
    }
    return Optional.of(
        OutputFile.at(
            path, workspaces.stream().flatMap(workspace -> workspace.inputs().stream()).toList()));
  }

  /** Writes an output, if it was asked for, and says so. */
  void write(Optional<OutputFile> output, OutputFile.Content content) throws InputException {
    if (output.isPresent()) {
      output.get().write(content);
      terminal().note("wrote " + output.get().path());
    }
  }

  /** Writes an engine or plant file, if it was asked for, with paths that start where it lies. */
  void writeDocument(Optional<OutputFile> output, DocumentText document) throws InputException {
    if (output.isPresent()) {
      String text = document.from(requireNonNull(output.get().path().toAbsolutePath().getParent()));
      write(output, writer -> writer.write(text));
    }
  }

  /** Prints results side by side, after the answer that they give. */
  void print(List<Result> results, Optional<Verdict> verdict, boolean withSizes) {
    print(
        switch (format) {
          case TABLE ->
              verdict.map(answer -> TextTable.wrap(answer.text(), "") + "\n").orElse("")
                  + ResultTable.render(results, withSizes);
          case JSON -> Json.indented(ResultJson.summary(results, verdict));
          case CSV -> ResultCsv.summary(results);
        });
    warnAbout(results);
    for (Result result : results) {
      if (format != Format.TABLE && result.status() == Result.Status.FAILED) {
        terminal().note(result.label(results) + " failed: " + result.reason());
      }
    }
  }

  /** Prints each distinct warning once, with the models that gave it. */
  void warnAbout(List<Result> results) {
    Map<String, Set<String>> givers = new LinkedHashMap<>();
    for (Result result : results) {
      result
          .findings()
          .warnings()
          .forEach(
              warning ->
                  givers
                      .computeIfAbsent(warning, each -> new LinkedHashSet<>())
                      .add(result.label(results)));
    }
    givers.forEach(
        (warning, labels) -> terminal().warn(String.join(", ", labels) + ": " + warning));
  }
}
