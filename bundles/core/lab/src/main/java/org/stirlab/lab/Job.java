package org.stirlab.lab;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Node;
import org.stirlab.files.Source;

/** A checked file, with the providers that were installed when it was opened. Thread-safe. */
public final class Job {
  private final Inspection inspection;
  private final Subject subject;

  Job(Inspection inspection, Subject subject) {
    this.inspection = inspection;
    this.subject = subject;
  }

  public Inspection inspection() {
    return inspection;
  }

  public Document document() {
    return inspection.document();
  }

  public Subject subject() {
    return subject;
  }

  /**
   * One run for each model named or, if none is, for the highest version of every model. Those of
   * the latter that are too slow to run unless named are skipped, and say so.
   */
  public List<Run> comparison(List<String> references) throws InputException {
    Catalog catalog = inspection.catalog();
    Set<Installed> models =
        new LinkedHashSet<>(references.isEmpty() ? catalog.newest(Kind.MODEL) : List.of());
    for (String reference : references) {
      models.add(
          catalog
              .find(Kind.MODEL, reference)
              .orElseThrow(
                  () ->
                      new InputException(
                          "--model", catalog.explainMissing(Kind.MODEL, reference))));
    }
    if (subject.engine().isEmpty()) {
      return List.of(new Run(this, null, true));
    }
    return models.stream().map(model -> new Run(this, model, !references.isEmpty())).toList();
  }

  /** Files side by side. Each of several runs with its own model, unless models are named. */
  public static List<Run> comparison(List<Job> jobs, List<String> references)
      throws InputException {
    List<Run> runs = new ArrayList<>();
    for (Job job : jobs) {
      runs.addAll(
          jobs.size() > 1 && references.isEmpty()
              ? List.of(job.run(null))
              : job.comparison(references));
    }
    return runs;
  }

  /**
   * The run with the model named or, failing that, the file's own, or else the first that applies.
   */
  public Run run(@Nullable String reference) throws InputException {
    if (reference != null || subject.engine().isEmpty()) {
      return comparison(reference == null ? List.of() : List.of(reference)).get(0);
    }
    Optional<Installed> own = subject.engine().get().model();
    if (own.isPresent()) {
      return new Run(this, own.get(), true);
    }
    return comparison(List.of()).stream()
        .filter(run -> !run.involvesPlugin() && run.applies())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--model",
                    "no built-in model takes this engine by default; name one, or see why with compare"));
  }

  /** A SHA-256 over the values, with any set over them, and every file that they name. */
  public String inputsHash() {
    StringBuilder values = new StringBuilder();
    flatten(document().root(), values);
    // The first input is the document itself, whose comments and layout change no result.
    Stream<String> named = document().workspace().inputs().stream().skip(1).map(Source::text);
    return digest(Stream.concat(Stream.of(values.toString()), named).toList());
  }

  /** The SHA-256 of some texts, in hexadecimal. */
  public static String digest(List<String> texts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String text : texts) {
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        digest.update((byte) 0);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void flatten(Node node, StringBuilder text) {
    text.append('(');
    if (node instanceof Node.Mapping mapping) {
      new TreeMap<>(mapping.entries()).forEach((key, value) -> flatten(value, text.append(key)));
    } else if (node instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> flatten(item, text));
    } else {
      text.append(((Node.Scalar) node).text());
    }
    text.append(')');
  }
}
