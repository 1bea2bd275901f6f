package org.stirlab.lab;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Duty;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Provider;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.weather.Weather;
import org.stirlab.api.weather.WeatherService;
import org.stirlab.composer.Plant;
import org.stirlab.files.Binder;
import org.stirlab.files.Document;
import org.stirlab.files.EngineFile;
import org.stirlab.files.EngineKeys;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Node;
import org.stirlab.files.Source;
import org.stirlab.files.Workspace;

/** Checks a plant file, with the engine file and the weather that it names. */
public final class PlantFile {
  private static final String ENGINE = "engine";
  private static final String WEATHER_FILE = "weather.file";

  private static final Parameter ENGINE_FILE =
      Parameter.file("engine.file", "An engine file or example; none for pv or diesel").optional();
  private static final Parameter ENGINE_MODEL =
      Parameter.text("engine.model", "The model that run uses unless told another").optional();

  /** The sections of an engine file, which a plant may set over that file under {@code engine}. */
  private static final Set<String> ENGINE_SECTIONS =
      Stream.concat(
              Stream.of("models"),
              EngineKeys.descriptor().parameters().stream()
                  .map(parameter -> parameter.name().split("\\.")[0]))
          .collect(Collectors.toCollection(LinkedHashSet::new));

  private record Made(Optional<Node> section, List<Provider> readers, Weather weather) {}

  /** A sweep binds one document at every point, and mostly leaves its weather as it is. */
  private static final Map<Workspace, Made> LAST_WEATHER =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Document document;
  private final Binder binder;
  private final WeatherService service;

  private PlantFile(Document document, Binder binder, WeatherService service) {
    this.document = document;
    this.binder = binder;
    this.service = service;
  }

  /** Whether a document has a section that only a plant has. */
  public static boolean isPlant(Document document) {
    return Stream.of("pump", "source", "demand", "weather")
        .anyMatch(document.root().entries()::containsKey);
  }

  /**
   * The plant in another file's weather.
   *
   * @param option what to blame in a message
   */
  public static Document withWeather(Document plant, String file, String option)
      throws InputException {
    if (!isPlant(plant)) {
      throw new InputException(
          option,
          plant.source().name() + " is not a plant, so it has no weather; try the farm example");
    }
    return plant.with(option, WEATHER_FILE, file);
  }

  /** Whether a key of a plant's file names its engine, or is set over that engine's file. */
  public static boolean changesEngine(String key) {
    return key.startsWith(ENGINE + ".")
        && Plant.PARAMETERS.stream().noneMatch(parameter -> parameter.name().equals(key));
  }

  /** The whole file's keys. */
  public static Descriptor descriptor(WeatherService service) {
    return Descriptor.builder("plant", "A plant file")
        .summary("Any key of the engine's file may be set over it, under engine.")
        .parameters(Binder.HEADER)
        .parameters(service.parameters())
        .parameter(ENGINE_FILE)
        .parameter(ENGINE_MODEL)
        .parameters(Plant.PARAMETERS)
        .build();
  }

  /** Binds the document, reporting its faults to the binder. */
  public static Optional<PlantSubject> bind(
      Document document, Binder binder, WeatherService service) {
    return new PlantFile(document, binder, service).bind();
  }

  private Optional<PlantSubject> bind() {
    Optional<Settings> bound =
        binder.bind(
            document.root(),
            "",
            descriptor(service).parameters(),
            ENGINE_SECTIONS.stream()
                .map(section -> ENGINE + "." + section)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
    Optional<EngineFile> engine = engine();
    if (bound.isEmpty()) {
      return Optional.empty();
    }
    Settings settings = bound.get();
    Optional<Weather> weather = attempt(() -> weather(settings));
    Optional<Plant> plant = attempt(() -> plant(settings, engine));
    if (weather.isEmpty() || plant.isEmpty() || !binder.problems().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new PlantSubject(
            document.text("name").orElse(document.source().name()),
            plant.get(),
            weather.get(),
            engine,
            binder.providers().stream()
                .filter(provider -> provider.kind() == Kind.SOURCE)
                .map(Installed::id)
                .findFirst()
                .orElseThrow()));
  }

  private Plant plant(Settings settings, Optional<EngineFile> engine) throws SettingException {
    Plant plant = Plant.of(settings, new PartSizes(document, binder, engine));
    if (plant.needsEngine() != settings.has(ENGINE_FILE)) {
      throw new SettingException(
          ENGINE_FILE.name(),
          plant.needsEngine()
              ? "is missing; a source of heat needs an engine, such as gpu-3"
              : "is of no use to a source of electricity; remove the engine section");
    }
    if (engine.isPresent()) {
      requireDriving(engine.get());
      plant.check(engine.get().engine(), engine.get().point());
    }
    return plant;
  }

  /** Goes on whatever else is at fault, so that the engine's faults and fields come too. */
  private Optional<EngineFile> engine() {
    Optional<String> name = document.text(ENGINE_FILE.name());
    if (name.isEmpty()
        || !(document.root().entries().get(ENGINE) instanceof Node.Mapping section)) {
      return Optional.empty();
    }
    Node.Mapping overrides = section;
    for (String key : section.entries().keySet()) {
      overrides = ENGINE_SECTIONS.contains(key) ? overrides : overrides.with(key, null);
    }
    Source source;
    try {
      source = document.workspace().open(name.get(), section.locate("file").source());
    } catch (InputException e) {
      // The binder has reported this already, at the key that names the file.
      return Optional.empty();
    }
    section
        .find("operating.cold")
        .ifPresent(
            cold ->
                binder.warn(
                    cold.location()
                        .problem(
                            "engine.operating.cold",
                            "sets only the design point; through the year the cold wall follows engine.cooling, engine.sink-conductance and well.temperature")
                        .toString()));
    Node.Mapping overlay = overrides;
    return attempt(() -> engineDocument(source).overlaid(overlay))
        .flatMap(
            file -> {
              Binder own = new Binder(binder.catalog(), file);
              Optional<EngineFile> engine = EngineFile.bind(file, own);
              binder.absorb(own, ENGINE);
              return engine;
            });
  }

  private Document engineDocument(Source source) throws InputException, SettingException {
    Document file = Document.read(document.workspace(), source);
    if (isPlant(file)) {
      throw new SettingException(
          ENGINE_FILE.name(), "names a plant; name an engine, such as gpu-3");
    }
    return file;
  }

  private Weather weather(Settings settings) throws InputException, SettingException {
    Optional<Node> section = document.root().find("weather");
    List<Provider> readers =
        settings.has(WEATHER_FILE)
            ? binder.catalog().newest(Kind.WEATHER_READER).stream()
                .map(Installed::provider)
                .toList()
            : List.of();
    Made last = LAST_WEATHER.get(document.workspace());
    if (last != null && last.section.equals(section) && last.readers.equals(readers)) {
      return last.weather;
    }
    Weather weather =
        settings.has(WEATHER_FILE)
            ? WeatherFile.read(settings.file(WEATHER_FILE), binder.catalog(), service, settings)
            : service.generate(settings);
    LAST_WEATHER.put(document.workspace(), new Made(section, readers, weather));
    return weather;
  }

  private interface Step<T> {
    T take() throws InputException, SettingException;
  }

  private <T> Optional<T> attempt(Step<T> step) {
    try {
      return Optional.of(step.take());
    } catch (InputException e) {
      e.problems().forEach(binder::report);
    } catch (SettingException e) {
      binder.report(document.root(), "", e);
    }
    return Optional.empty();
  }

  /** Refuses a machine that cannot be the one that turns the pump. */
  private static void requireDriving(EngineFile file) throws SettingException {
    if (file.engine().duty() != Duty.ENGINE) {
      throw new SettingException(
          "engine", "is a cooler or a heat pump, which gives no power; name an engine");
    }
    if (file.engine().drive() instanceof CrankDrive && file.point().speed().isEmpty()) {
      throw new SettingException(
          "engine",
          "has a load of its own, and here the pump is its load; give it an operating.speed");
    }
  }
}
