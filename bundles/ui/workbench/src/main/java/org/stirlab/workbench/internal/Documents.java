package org.stirlab.workbench.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.InputException;
import org.stirlab.files.Node;
import org.stirlab.files.Source;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;
import org.stirlab.lab.PlantFile;
import org.stirlab.studies.Key;

/** Opens the document that a request describes, confined to the served folder. Thread-safe. */
final class Documents {
  /** What a message blames for a value in the request's {@code set}. */
  private static final String SET = "set";

  /** The sections that say which water is wanted where, and not how it is lifted. */
  private static final List<String> SITE = List.of("weather", "well", "pipe", "tank", "demand");

  private static final Workspace NOWHERE = Workspace.of(Map.of());

  private final Path folder;
  private final Lab lab;
  private final Uploads uploads;

  /** A slider sends one text over and over, and parsing it costs more than a quick model does. */
  private volatile @Nullable Document lastParsed;

  Documents(Lab lab, Path folder, Uploads uploads) {
    this.folder = folder;
    this.lab = lab;
    this.uploads = uploads;
  }

  /** A workspace with the request's uploads. */
  Workspace workspace(Query query) throws InputException {
    Workspace workspace = Workspace.confinedTo(folder, lab.examples());
    for (Map.Entry<String, String> upload : query.pairs("uploads").entrySet()) {
      workspace.supply(upload.getKey(), uploads.get(upload.getKey(), upload.getValue()));
    }
    return workspace;
  }

  /** The file named, or the text given in its place. */
  Source source(Query query, Workspace workspace) throws InputException {
    Optional<String> text = query.text("text");
    if (text.isEmpty()) {
      return workspace.open(query.required("file"));
    }
    String name = query.text("file").orElse("untitled.yaml");
    if (name.contains("/")) {
      return workspace.open(name).edited(text.get());
    }
    workspace.supply(name, text.get().getBytes(StandardCharsets.UTF_8));
    return workspace.open(name);
  }

  Document open(Query query) throws InputException {
    Workspace workspace = workspace(query);
    return read(query, workspace, source(query, workspace));
  }

  /** The source, with the request's values set over it; an empty value removes its key. */
  Document read(Query query, Workspace workspace, Source source) throws InputException {
    Document document = parse(source).in(workspace);
    for (Map.Entry<String, String> pair : query.pairs(SET).entrySet()) {
      String key = Key.whole(lab, document, pair.getKey(), SET);
      document =
          pair.getValue().isBlank()
              ? document.without(Document.normaliseKey(key))
              : document.with(SET, key, pair.getValue());
    }
    return document;
  }

  private Document parse(Source source) throws InputException {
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
    Source source = document.source();
    Path start =
        source.name().contains("/") ? source.path().map(Path::getParent).orElse(folder) : folder;
    return DocumentWriter.write(document, start, Map.of());
  }
}
