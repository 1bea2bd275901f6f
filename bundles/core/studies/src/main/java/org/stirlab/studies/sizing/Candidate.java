package org.stirlab.studies.sizing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Node;
import org.stirlab.files.Workspace;

/**
 * A kind of plant to size: a plant file, whose site is ignored and may be left out.
 *
 * @param name that of the file that its design is written to, without the ending
 * @param borrowed the sections that it lacked, and took from the nearest shipped candidate
 */
record Candidate(String name, Document document, List<String> borrowed) {
  private static final String FOLDER = "candidates";
  private static final String ENDING = ".yaml";
  private static final String SOURCE_TYPE = "source.type";
  private static final List<String> SECTIONS =
      List.of("source", "engine", "pump", "pipe", "tank", "costs");

  /** The candidates named, or else those that are shipped, in a folder beside the examples. */
  static List<Candidate> of(List<String> names, Workspace workspace, Path examples)
      throws InputException {
    List<Candidate> shipped = new ArrayList<>();
    try (Stream<Path> files = Files.list(examples.resolve(FOLDER))) {
      for (Path file :
          files
              .filter(path -> String.valueOf(path.getFileName()).matches("[^.].*\\.yaml"))
              .sorted()
              .toList()) {
        shipped.add(
            new Candidate(
                stem(file.toString()),
                Document.open(workspace, file.toAbsolutePath().toString()),
                List.of()));
      }
    } catch (IOException e) {
      throw new InputException(
          examples.resolve(FOLDER).toString(), "cannot be read; install Stirlab afresh");
    }
    if (names.isEmpty()) {
      return shipped;
    }
    List<Candidate> named = new ArrayList<>();
    for (String name : names) {
      Optional<Candidate> known =
          shipped.stream().filter(candidate -> candidate.name().equals(name)).findFirst();
      Candidate candidate =
          known.isPresent()
              ? known.get()
              : completed(stem(name), Document.open(workspace, name), shipped);
      if (named.stream().anyMatch(other -> other.name().equalsIgnoreCase(candidate.name()))) {
        throw new InputException(
            "--candidate",
            "two candidates would both be written to " + candidate.fileName() + "; rename one");
      }
      named.add(candidate);
    }
    return named;
  }

  private static String stem(String path) {
    return path.replaceAll(".*[/\\\\]|\\.ya?ml$", "");
  }

  /**
   * A lab may bring only a source or an engine, and leave the rest to the nearest shipped plant.
   */
  private static Candidate completed(String name, Document own, List<Candidate> shipped)
      throws InputException {
    if (own.root().find("source").isEmpty() && own.root().find("engine").isEmpty()) {
      throw new InputException(
          own.source().name(),
          "has neither a source nor an engine section, so it is no candidate; to try an engine file, name it as engine.file in a plant");
    }
    Document nearest =
        shipped.stream()
            .map(Candidate::document)
            .max(
                Comparator.comparing(
                        (Document other) -> other.text(SOURCE_TYPE).equals(own.text(SOURCE_TYPE)))
                    .thenComparing(other -> other.root().find("engine").isPresent()))
            .orElse(own);
    Node.Mapping lent = Node.Mapping.empty(own.root().location());
    for (String section : SECTIONS) {
      if (own.root().find(section.equals("costs") ? "costs.items" : section).isEmpty()) {
        lent = lent.with(section, nearest.root().find(section).orElse(null));
      }
    }
    return new Candidate(
        name,
        own.overlaid(lent).overlaid(own.root()).without("costs.diesel"),
        List.copyOf(lent.entries().keySet()));
  }

  String fileName() {
    return name + ENDING;
  }
}
