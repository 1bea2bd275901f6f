package org.stirlab.studies.sizing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.InputException;
import org.stirlab.files.Node;
import org.stirlab.files.Problem;
import org.stirlab.files.Scalars;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;

/**
 * What a design keeps of the user's file: the place, the need, and how the water is led and held.
 */
final class Site {
  static final String OPTION = "design";

  private static final List<String> NEED = List.of("weather", "well", "demand");
  private static final List<String> MACHINE =
      List.of("source", "backup", "store", "parasitic", "engine", "pump");
  private static final String COSTS = "costs";
  private static final String ITEMS = "costs.items";

  /** The keys by which the items for tank and pipe are known. */
  private static final List<String> WATERWAY_PRICES = List.of("per-volume", "per-length");

  /** In m: the pipe from the well's head to the tank, where the file gives no length. */
  private static final double PIPE_ABOVE_GROUND = 20;

  private final Document file;

  Site(Document file) throws InputException {
    this.file = file;
    for (String section : NEED) {
      if (file.root().find(section).filter(node -> !node.isBlank()).isEmpty()) {
        throw new InputException(
            new Problem(
                file.source().name(),
                0,
                section,
                "is missing; a design needs weather, well and demand, as the farm example has them"));
      }
    }
  }

  /** What of the file no design will use, in a sentence. */
  Optional<String> unused() {
    List<String> sections = MACHINE.stream().filter(file.root().entries()::containsKey).toList();
    List<String> unused = new ArrayList<>(sections);
    if (items(file).stream()
            .anyMatch(item -> WATERWAY_PRICES.stream().allMatch(key -> item.find(key).isEmpty()))
        || file.text(ITEMS).isPresent()) {
      unused.add("prices but those listed for tank and pipe");
    }
    String name = file.source().name();
    return unused.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The candidates bring their own, so these of %s are not used: %s. To size its own plant, add --candidate %s."
                .formatted(name, String.join(", ", unused), name));
  }

  /**
   * A candidate on this site, as a file of its own with the comments of both.
   *
   * @throws InputException at the line of whichever file is at fault
   */
  Job with(Candidate candidate, Lab lab) throws InputException {
    Document kept = kept();
    Document machine = priced(candidate.document());
    for (String section : NEED) {
      machine = machine.without(section);
    }
    if (file.root().find("pipe.length").isEmpty()) {
      machine =
          machine.with(
              OPTION,
              "pipe.length",
              Scalars.write(restLevel() + PIPE_ABOVE_GROUND, Dimension.LENGTH.shownIn("m")));
    }
    // The sizes that the file lacks start at the candidate's.
    for (String key : List.of("tank.volume", "pipe.diameter", "pipe.length")) {
      String section = key.substring(0, key.indexOf('.'));
      if (kept.root().find(section).isPresent() && kept.root().find(key).isEmpty()) {
        kept = kept.with(OPTION, key, machine.text(key).orElse("1"));
      }
    }
    for (String section : kept.root().entries().keySet()) {
      machine = machine.without(section);
    }
    // A float switch and a year that ends as it began are part of every design.
    machine = machine.without("tank.initial").without("tank.when-full");
    lab.open(machine.overlaid(kept.root()));
    Path folder = file.workspace().folder().orElseThrow();
    String text =
        DocumentWriter.write(
                machine,
                folder,
                Map.of("pipe.length", "assumed: from the water to a tank near the well"))
            + DocumentWriter.write(kept, folder, Map.of());
    Workspace own = file.workspace().fresh();
    own.supply(candidate.fileName(), text.getBytes(StandardCharsets.UTF_8));
    return lab.open(Document.open(own, candidate.fileName()));
  }

  /** Unknown sections are kept too, for the binder to name. */
  private Document kept() {
    Document kept =
        file.without("format")
            .without("name")
            .without(COSTS)
            .without("tank.initial")
            .without("tank.when-full");
    for (String section : MACHINE) {
      kept = kept.without(section);
    }
    return kept;
  }

  /** Zero if it cannot be read, which the binder will then report. */
  private double restLevel() {
    try {
      return Math.max(0, Units.parse(file.text("well.rest-level").orElse(""), Dimension.LENGTH));
    } catch (UnitException e) {
      return 0;
    }
  }

  /** The file's own terms, and its prices for tank and pipe, hold for every candidate alike. */
  private Document priced(Document candidate) {
    if (!(file.root().entries().get(COSTS) instanceof Node.Mapping given)) {
      return candidate;
    }
    Node.Mapping terms = given.with("items", null).with("diesel", null);
    Optional<String> type = file.text("source.type");
    if (type.isPresent() && !type.equals(candidate.text("source.type"))) {
      // The file's fuel is not this candidate's.
      terms = terms.with("fuel-price", null);
    }
    if (candidate.text("source.type").equals(Optional.of("diesel"))
        && terms.find("fuel-price").isEmpty()) {
      terms = terms.with("fuel-price", given.find("diesel.fuel-price").orElse(null));
    }
    List<Node> items = new ArrayList<>(items(candidate));
    for (String key : WATERWAY_PRICES) {
      List<Node> own = items(file).stream().filter(item -> item.find(key).isPresent()).toList();
      if (!own.isEmpty() && !items.isEmpty()) {
        items.removeIf(item -> item.find(key).isPresent());
        items.addAll(own);
        terms =
            terms.with(
                "items", new Node.Sequence(candidate.root().locate(ITEMS), List.copyOf(items)));
      }
    }
    return candidate.overlaid(Node.Mapping.empty(given.location()).with(COSTS, terms));
  }

  private static List<Node> items(Document document) {
    return document.root().find(ITEMS).orElse(null) instanceof Node.Sequence list
        ? list.items()
        : List.of();
  }
}
