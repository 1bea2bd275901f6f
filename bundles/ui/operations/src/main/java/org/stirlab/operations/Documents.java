package org.stirlab.operations;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.units.Units;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentText;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.files.Node;
import org.stirlab.files.Scalars;
import org.stirlab.files.Source;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;
import org.stirlab.lab.PlantFile;
import org.stirlab.studies.Key;

/** Opens the document that a request describes. Thread-safe. */
public final class Documents {
  /** What a message blames for a value in the request's {@code set}. */
  private static final String SET = "set";

  /** The sections that say which water is wanted where, and not how it is lifted. */
  private static final List<String> SITE = List.of("weather", "well", "pipe", "tank", "demand");

  private static final Workspace NOWHERE = Workspace.of(Map.of());

  /** A slider sends one text over and over, and parsing it costs more than a quick model does. */
  private static volatile @Nullable Document lastParsed;

  private final Lab lab;
  private final Workspace place;
  private final Uploads uploads;

  /**
   * @param place where names start, and how far they may lead
   */
  public Documents(Lab lab, Workspace place, Uploads uploads) {
    this.lab = lab;
    this.place = place;
    this.uploads = uploads;
  }

  /** A workspace with the request's uploads and texts. */
  public Workspace workspace(Query query) throws InputException {
    Workspace workspace = place.fresh();
    query
        .pairs("texts")
        .forEach((name, text) -> workspace.supply(name, text.getBytes(StandardCharsets.UTF_8)));
    for (Map.Entry<String, String> upload : query.pairs("uploads").entrySet()) {
      workspace.supply(upload.getKey(), uploads.get(upload.getKey(), upload.getValue()));
    }
    return workspace;
  }

  /** The file named, or the text given in its place. */
  public Source source(Query query, Workspace workspace) throws InputException {
    Optional<String> text = query.text("text");
    if (text.isEmpty()) {
      return workspace.open(query.required("file"));
    }
    String name = query.text("file").orElse("untitled.yaml");
    if (name.contains("/")) {
      return workspace.edited(name, text.get());
    }
    workspace.supply(name, text.get().getBytes(StandardCharsets.UTF_8));
    return workspace.open(name);
  }

  public Document open(Query query) throws InputException {
    Workspace workspace = workspace(query);
    return read(query, workspace, source(query, workspace));
  }

  /**
   * As {@link #open}, with real units in place of the word SI, for a file that people will read.
   */
  Document openToRewrite(Query query) throws InputException {
    Document document = open(query);
    for (Field field : lab.inspect(document, lab.catalog()).fields()) {
      if (field.written() instanceof Node.Scalar value
          && value.text().endsWith(Units.SI)
          && field.number().isPresent()) {
        document =
            document.with(
                SET,
                field.key(),
                Scalars.write(field.number().getAsDouble(), field.parameter().dimension()));
      }
    }
    return document;
  }

  /** A file that can take this document's place. */
  Proposal proposal(String label, Document document, DocumentText text) {
    return new Proposal(
        label,
        document
            .source()
            .name()
            .replaceFirst(".*[/\\\\]", "")
            .replaceFirst("(?i)(\\.ya?ml)?$", ".yaml"),
        start(document),
        text);
  }

  /** The source, with the request's values set over it; an empty value removes its key. */
  public Document read(Query query, Workspace workspace, Source source) throws InputException {
    Document document = parse(source).in(workspace);
    if (query.has("weather")) {
      document = PlantFile.withWeather(document, query.required("weather"), "weather");
    }
    for (Map.Entry<String, String> pair : query.pairs(SET).entrySet()) {
      String key = Key.whole(lab, document, pair.getKey(), SET);
      document =
          pair.getValue().isBlank()
              ? document.without(Document.normaliseKey(key))
              : document.with(SET, key, pair.getValue());
    }
    return document;
  }

  private static Document parse(Source source) throws InputException {
    Document last = lastParsed;
    if (last == null
        || !last.source().name().equals(source.name())
        || !last.source().path().equals(source.path())
        || !last.source().text().equals(source.text())) {
      // Kept apart from the request's workspace, which would hold on to its files and plugins.
      last = Document.read(NOWHERE, source);
      lastParsed = last;
    }
    return last;
  }

  /** Another plant, moved to this one's weather, well, pipe, tank and demand. */
  Document beside(Document plant, String name) throws InputException {
    Document other = Document.open(plant.workspace(), name);
    if (!PlantFile.isPlant(plant) || !PlantFile.isPlant(other)) {
      throw new InputException("beside", "sets a plant beside a plant; one of these is an engine");
    }
    Node.Mapping site = Node.Mapping.empty(plant.root().location());
    for (String key : SITE) {
      other = other.without(key);
      site = site.with(key, plant.root().entries().get(key));
    }
    return other.overlaid(site);
  }

  /** An inspected document as a file, whose paths start where the original's do. */
  String text(Query query, Document document) throws InputException {
    if (query.pairs(SET).isEmpty()) {
      return document.source().text();
    }
    return DocumentWriter.write(document, start(document), Map.of());
  }

  /** Where the paths start in a text that takes this document's place. */
  public Path start(Document document) {
    Source source = document.source();
    Path folder = place.folder().orElseThrow();
    return source.name().contains("/") ? source.path().map(Path::getParent).orElse(folder) : folder;
  }
}
