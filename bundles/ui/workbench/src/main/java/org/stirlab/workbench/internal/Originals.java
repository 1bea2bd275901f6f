package org.stirlab.workbench.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stirlab.files.Binder;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.files.Source;
import org.stirlab.files.Spelling;
import org.stirlab.lab.Inspection;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Plugins;
import org.stirlab.lab.output.Json;
import org.stirlab.operations.Documents;
import org.stirlab.operations.Forms;
import org.stirlab.operations.Query;
import org.stirlab.operations.Refusal;
import org.stirlab.operations.Reply;

/**
 * Reads and saves the files that the page edits. A file is replaced only by someone who gives the
 * stamp of what it holds now, and so has seen it. Thread-safe.
 */
final class Originals {
  private static final Pattern KEY = Pattern.compile("([\\w-]+)[\"']?\\s*:");

  /** A file of any other kind may share one section's name, such as "source", by chance. */
  private static final int FEWEST_SECTIONS = 2;

  private final Lab lab;
  private final Documents documents;
  private final Path folder;

  Originals(Lab lab, Documents documents, Path folder) {
    this.lab = lab;
    this.documents = documents;
    this.folder = folder;
  }

  /** A file's text, with its stamp unless it is an example or an upload. */
  void read(Query query, Reply reply) throws InputException, IOException {
    query.allow();
    String name = query.required("file");
    Source source = documents.workspace(query).open(name);
    boolean inFolder = source.path().equals(Optional.of(folder.resolve(name)));
    reply.end(200, Json.object("text", source.text(), "stamp", inFolder ? source.stamp() : null));
  }

  void save(Query query, Reply reply) throws InputException, IOException {
    query.allow("as", "stamp");
    Path path =
        SavePlace.of(
            query.has("as") ? query.required("as") : query.required("file"),
            folder,
            lab.plugins().map(Plugins::folders).orElse(List.of()));
    String name = folder.normalize().relativize(path).toString().replace(File.separatorChar, '/');
    Inspection inspection = lab.inspect(documents.open(query), lab.catalog());
    Document document = inspection.document();
    requireEngineOrPlant(inspection, name);
    Path start = requireNonNull(path.getParent());
    String text =
        query.pairs("set").isEmpty()
                && !query.has("weather")
                && start.equals(documents.start(document).normalize())
            ? document.source().text()
            : DocumentWriter.write(document, start, Map.of());
    Source saved = write(query, inspection, name, text);
    reply.end(
        200,
        Json.object(
            "file", name,
            "text", saved.text(),
            "stamp", saved.stamp(),
            "warnings", warnings(query, inspection)));
  }

  /** A file with faults in its values is still one, and may be work in progress. */
  private static void requireEngineOrPlant(Inspection inspection, String name)
      throws InputException {
    Document document = inspection.document();
    Set<String> known = firstWords(inspection);
    for (String key : document.root().entries().keySet()) {
      if (!known.contains(key)) {
        throw new InputException(
            document
                .root()
                .locate(key)
                .problem(
                    key,
                    "is no key of an engine or plant, and Save writes only those; "
                        + Spelling.suggest(key, known)));
      }
    }
    if (!hasSections(inspection, Set.copyOf(document.root().entries().keySet()))) {
      throw new InputException(
          name, "would hold no engine or plant, and Save writes only those; start from an example");
    }
  }

  private static Set<String> firstWords(Inspection inspection) {
    return inspection.fields().stream()
        .map(field -> field.key().split("\\.", 2)[0])
        .collect(Collectors.toSet());
  }

  private static boolean hasSections(Inspection inspection, Set<String> keys) {
    return firstWords(inspection).stream()
            .filter(keys::contains)
            .filter(key -> Binder.HEADER.stream().noneMatch(header -> header.name().equals(key)))
            .count()
        >= FEWEST_SECTIONS;
  }

  private synchronized Source write(Query query, Inspection inspection, String name, String text)
      throws InputException, IOException {
    Path path = folder.resolve(name);
    String content = text;
    if (Files.exists(path)) {
      Source old = documents.workspace(new Query(Map.of())).open(name);
      requireReplaceable(query, inspection, old);
      content = inStyleOf(old, text);
    } else if (query.has("stamp")) {
      throw new Refusal(409, name + ": is no longer on disk; Save as writes it again");
    }
    OutputFile.at(path, List.of()).write(content);
    return Source.of(name, content);
  }

  private static void requireReplaceable(Query query, Inspection inspection, Source old) {
    if (!query.has("stamp")) {
      throw new Refusal(409, old.name() + ": is there already; choose another name");
    }
    if (!query.required("stamp").equals(old.stamp())) {
      throw new Refusal(
          409,
          old.name()
              + ": has changed on disk; keep your version with Save as, or take that one with Revert");
    }
    // By its words, since a slip in its YAML may be what this save mends.
    Set<String> keys =
        KEY.matcher(old.text())
            .results()
            .map(match -> Document.normaliseKey(match.group(1)))
            .collect(Collectors.toSet());
    if (!old.isText() || !(old.text().isBlank() || hasSections(inspection, keys))) {
      throw new Refusal(
          403,
          old.name()
              + ": holds no "
              + Forms.kind(inspection.document())
              + ", and would be lost; choose another name with Save as");
    }
  }

  /** Windows' editors need their line ends and byte-order mark back. */
  private static String inStyleOf(Source old, String text) throws IOException {
    String raw = new String(old.stream().readAllBytes(), StandardCharsets.UTF_8);
    return (raw.startsWith("\ufeff") ? "\ufeff" : "")
        + (raw.contains("\r") ? text.replaceAll("\r?\n", "\r\n") : text);
  }

  private static List<String> warnings(Query query, Inspection inspection) {
    List<String> warnings = new ArrayList<>();
    if (!inspection.problems().isEmpty()) {
      warnings.add("It has faults, and will not run until they are mended.");
    }
    for (Source input : inspection.document().workspace().inputs()) {
      if (query.pairs("uploads").containsKey(input.name())) {
        warnings.add("It needs " + input.name() + ", which was uploaded; put a copy beside it.");
      }
    }
    return warnings.stream().distinct().toList();
  }
}
