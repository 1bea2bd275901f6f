package org.stirlab.files;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.files.machine.Shaft;

/** An engine file, checked: the hardware, its operating point and its settings for each model. */
public final class EngineFile {
  private static final String MODELS = "models";
  private static final String OPERATING = "operating";
  private static final String MODEL = "model";

  private final String name;
  private final Engine engine;
  private final OperatingPoint point;
  private final Document document;
  private final Catalog catalog;
  private final OperatingKeys operating;
  private final EngineKeys.Hardware hardware;

  private EngineFile(
      Document document, Catalog catalog, EngineKeys.Hardware hardware, OperatingKeys operating) {
    this.name = document.text("name").orElse(document.source().name());
    engine = hardware.engine();
    this.hardware = hardware;
    this.operating = operating;
    point = operating.point(engine, cylinders());
    this.document = document;
    this.catalog = catalog;
  }

  public static EngineFile read(Document document, Catalog catalog) throws InputException {
    Binder binder = new Binder(catalog, document);
    Optional<EngineFile> file = bind(document, binder);
    binder.check();
    return file.orElseThrow();
  }

  /** Binds the document, reporting its faults to the binder. */
  public static Optional<EngineFile> bind(Document document, Binder binder) {
    Optional<OperatingKeys> keys = OperatingKeys.bind(operating(document), binder);
    Optional<EngineKeys.Hardware> hardware = EngineKeys.hardware(document.root(), binder);
    bindModels(document, binder);
    return join(document, binder, keys, hardware);
  }

  /**
   * This engine at another document's operating point, whose section alone is bound.
   *
   * @return empty if that section has a fault, or if the documents differ in any other
   */
  public Optional<EngineFile> moved(Document other, Binder binder) {
    if (!other.root().with(OPERATING, null).equals(document.root().with(OPERATING, null))) {
      return Optional.empty();
    }
    return join(other, binder, OperatingKeys.bind(operating(other), binder), Optional.of(hardware));
  }

  private static Node operating(Document document) {
    return document.root().find(OPERATING).orElse(Node.Mapping.empty(document.root().location()));
  }

  private static Optional<EngineFile> join(
      Document document,
      Binder binder,
      Optional<OperatingKeys> keys,
      Optional<EngineKeys.Hardware> hardware) {
    if (keys.isEmpty() || hardware.isEmpty()) {
      return Optional.empty();
    }
    try {
      keys.get().checkAgainst(hardware.get().engine());
    } catch (SettingException e) {
      binder.report(operating(document), OPERATING, e);
      return Optional.empty();
    }
    return Optional.of(new EngineFile(document, binder.catalog(), hardware.get(), keys.get()));
  }

  private static void bindModels(Document document, Binder binder) {
    Catalog catalog = binder.catalog();
    Node models =
        document
            .root()
            .find(MODELS)
            .filter(node -> !node.isBlank())
            .orElse(Node.Mapping.empty(document.root().location()));
    if (!(models instanceof Node.Mapping sections)) {
      binder.report(
          models.location().problem(MODELS, "expected a section for each model, under its id"));
      return;
    }
    for (Installed model : catalog.newest(Kind.MODEL)) {
      List<Binder> trials =
          catalog.versions(Kind.MODEL, model.id()).stream()
              .map(
                  version -> {
                    Binder trial = new Binder(catalog, document.workspace());
                    bindSettings(document, version, trial);
                    return trial;
                  })
              .toList();
      binder.declare(trials.get(0).fields());
      // Versions may differ in their keys; a section is at fault only if it suits none.
      if (sections.entries().containsKey(model.id())
          && trials.stream().noneMatch(trial -> trial.problems().isEmpty())) {
        trials.get(0).problems().forEach(binder::report);
      }
    }
    sections
        .entries()
        .forEach(
            (id, section) -> {
              if (!catalog.ids(Kind.MODEL).contains(id)) {
                absentModel(id, section, binder);
              }
            });
  }

  /** A colleague's file may name a plugin that is not here, and must still open. */
  private static void absentModel(String id, Node section, Binder binder) {
    Catalog catalog = binder.catalog();
    String key = MODELS + "." + id;
    if (catalog.ids(Kind.MODEL).stream()
        .anyMatch(
            known ->
                Spelling.isSlip(id, known) && !(id.startsWith(known) && id.matches(".*\\d")))) {
      binder.report(section.location().problem(key, catalog.explainMissing(Kind.MODEL, id)));
    } else {
      binder.warn(
          section
              .location()
              .problem(key, "no such model is installed, so these settings are not used")
              .toString());
    }
  }

  private static Optional<Settings> bindSettings(
      Document document, Installed model, Binder binder) {
    String key = MODELS + "." + model.id();
    Node section =
        document.root().find(key).orElse(Node.Mapping.empty(document.root().locate(MODELS)));
    return binder.bind(section, key, model.descriptor().parameters());
  }

  public String name() {
    return name;
  }

  /** The model that the file names as its own. */
  public Optional<Installed> model() throws InputException {
    Optional<String> named = document.text(MODEL);
    if (named.isPresent() && catalog.find(Kind.MODEL, named.get()).isEmpty()) {
      throw new InputException(
          document
              .root()
              .locate(MODEL)
              .problem(MODEL, catalog.explainMissing(Kind.MODEL, named.get())));
    }
    return named.flatMap(reference -> catalog.find(Kind.MODEL, reference));
  }

  public Engine engine() {
    return engine;
  }

  public OperatingPoint point() {
    return point;
  }

  /**
   * Whether the file gives its gas as a pressure at rest, from which {@link #point()} has a mass.
   */
  public boolean isChargedAtRest() {
    return operating.charge(engine).isPresent();
  }

  /** How many of the {@link #engine()} share its shaft. */
  public int cylinders() {
    return hardware.shaft().map(Shaft::cylinders).orElse(1);
  }

  /** Prepares a model for this engine, with its settings from the file. */
  public Solver prepare(Installed model) throws NotApplicableException {
    EngineModel provider = (EngineModel) model.provider();
    Solver solver = Omissions.prepare(provider, engine, settings(model));
    solver = wrap(solver, operating.charge(engine).map(charge -> charge::sharing));
    solver = wrap(solver, hardware.shaft().map(cycles -> cycles::around));
    solver = wrap(solver, operating.refrigeration(engine).map(duty -> duty::around));
    return wrap(solver, operating.load().map(torque -> torque::around));
  }

  private static Solver wrap(Solver solver, Optional<UnaryOperator<Solver>> layer) {
    return layer.isPresent() ? layer.get().apply(solver) : solver;
  }

  /** A model's section of the file, checked against that very version of the model. */
  public Settings settings(Installed model) throws NotApplicableException {
    Binder binder = new Binder(catalog, document.workspace());
    Optional<Settings> settings = bindSettings(document, model, binder);
    if (settings.isEmpty()) {
      Problem first = binder.problems().get(0);
      throw new NotApplicableException(first.key(), first.message());
    }
    return settings.get();
  }
}
