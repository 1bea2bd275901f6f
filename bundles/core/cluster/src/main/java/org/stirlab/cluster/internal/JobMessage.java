package org.stirlab.cluster.internal;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Run;
import org.stirlab.lab.output.Json;
import org.stirlab.studies.Key;
import org.stirlab.studies.Variation;

/**
 * All that a worker needs of a job, since it reads no file of its own.
 *
 * @param file the engine or plant, among the files
 * @param bundles the versions that the sender has, by name
 * @param keys those that each point gives a value
 */
record JobMessage(
    String file,
    Map<String, byte[]> files,
    List<String> assignments,
    Optional<String> model,
    List<Needed> providers,
    Map<String, String> bundles,
    List<String> keys) {
  /** A provider that the job uses, as {@code id@version}. */
  record Needed(Kind kind, String reference) {
    static Needed read(Fields fields) throws BadMessageException {
      return new Needed(
          Kind.named(fields.text("kind")).orElseThrow(() -> Fields.malformed("kind")),
          fields.text("reference"));
    }

    Map<String, Object> json() {
      return Json.object("kind", kind.singular(), "reference", reference);
    }
  }

  static JobMessage of(Variation variation) {
    Run run = variation.base();
    Document document = run.job().document();
    return new JobMessage(
        document.source().name(),
        document.workspace().contents(),
        document.assignments(),
        run.model().map(Installed::reference),
        Stream.concat(run.model().stream(), run.job().inspection().providers().stream())
            .map(provider -> new Needed(provider.kind(), provider.reference()))
            .toList(),
        run.bundles(),
        variation.keys().stream().map(Key::name).toList());
  }

  static JobMessage parse(String text) throws BadMessageException {
    Fields fields = Fields.parse(text);
    Map<String, byte[]> files = new LinkedHashMap<>();
    try {
      fields
          .byName("files", String.class)
          .forEach((name, content) -> files.put(name, Base64.getDecoder().decode(content)));
    } catch (IllegalArgumentException e) {
      throw Fields.malformed("files");
    }
    return new JobMessage(
        fields.text("file"),
        files,
        fields.list("set", String.class),
        fields.optionalText("model"),
        fields.records("providers", Needed::read),
        fields.byName("bundles", String.class),
        fields.list("keys", String.class));
  }

  String text() {
    Map<String, String> encoded = new LinkedHashMap<>();
    files.forEach((name, bytes) -> encoded.put(name, Base64.getEncoder().encodeToString(bytes)));
    return Json.compact(
        Json.object(
            "file",
            file,
            "files",
            encoded,
            "set",
            assignments,
            "model",
            model.orElse(null),
            "providers",
            providers.stream().map(Needed::json).toList(),
            "bundles",
            bundles,
            "keys",
            keys));
  }

  /** Opens the job on the very versions that its sender has, or refuses it. */
  Variation open(Lab lab) throws InputException {
    Catalog catalog = lab.catalog();
    for (Needed needed : providers) {
      if (catalog.find(needed.kind(), needed.reference()).isEmpty()) {
        throw new InputException(
            "",
            "it lacks the "
                + needed.kind().singular()
                + " "
                + needed.reference()
                + "; install that version there");
      }
    }
    Document document = Document.open(Workspace.of(files), file).withAssignments(assignments);
    Run run = lab.inspect(document, catalog).requireJob().run(model.orElse(null));
    for (Map.Entry<String, String> bundle : bundles.entrySet()) {
      if (!bundle.getValue().equals(run.bundles().get(bundle.getKey()))) {
        throw new InputException(
            "",
            "it would not use "
                + bundle.getKey()
                + " "
                + bundle.getValue()
                + "; install the same Stirlab and plugins there");
      }
    }
    List<Key> found = new ArrayList<>();
    for (String name : keys) {
      found.add(Key.find(run.job(), name, "--vary"));
    }
    return new Variation(lab, run, found);
  }
}
