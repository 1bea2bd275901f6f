package org.stirlab.plugins.internal.external;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.regex.Pattern;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Provider;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;
import org.stirlab.files.Binder;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Scalars;
import org.stirlab.files.Source;
import org.stirlab.files.Spelling;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;
import org.stirlab.lab.OutsideProgram;
import org.stirlab.plugins.internal.Checksum;
import org.stirlab.plugins.internal.Loaded;
import org.stirlab.plugins.internal.Refusal;

/**
 * Reads the small file that describes an outside program. Nothing runs until a point is asked for.
 */
public final class ExternalPlugin {
  public static final String SUFFIX = ".plugin.yaml";
  public static final String VERSION = "\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}";

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Parameter NAME =
      Parameter.text("name", "Lower-case words joined by hyphens");
  private static final Parameter UNIT =
      Parameter.text("unit", "The SI unit; none for a plain number").byDefault("");

  private static final Parameter KIND =
      Parameter.choice("kind", "What the program is", "model", "source");
  private static final Parameter ID = Parameter.text("id", "Its name in files and commands");
  private static final Parameter OWN_VERSION =
      Parameter.text("version", "Three numbers").byDefault("1.0.0");
  private static final Parameter TITLE = Parameter.text("title", "A few words for listings");
  private static final Parameter SUMMARY =
      Parameter.text("summary", "What it assumes").byDefault("");
  private static final Parameter REFERENCE =
      Parameter.text("reference", "The source of its equations").optional();
  private static final Parameter COMMAND =
      Parameter.text("command", "What to run, in this file's folder");
  private static final Parameter HELP = Parameter.text("help", "One line");
  private static final Parameter DEFAULT = Parameter.text("default", "With a unit").optional();
  private static final Parameter EXAMPLE =
      Parameter.text("example", "A typical value, if it has no default").optional();
  private static final Parameter LOWEST = Parameter.text("lowest", "With a unit").optional();
  private static final Parameter HIGHEST = Parameter.text("highest", "With a unit").optional();
  private static final Parameter PARAMETERS =
      Parameter.rows(
              "parameters",
              "The keys that it takes",
              NAME,
              UNIT,
              HELP,
              DEFAULT,
              EXAMPLE,
              LOWEST,
              HIGHEST)
          .optional();
  private static final Parameter RESULTS =
      Parameter.rows("results", "The values of its own that a model gives", NAME, UNIT).optional();
  private static final Parameter FIDELITY =
      Parameter.choice(
              "fidelity",
              "How much of a real engine a model holds",
              Arrays.stream(Fidelity.values()).map(Fidelity::key).toArray(String[]::new))
          .optional();
  private static final Parameter SLOW =
      Parameter.flag("slow", "Whether a model runs only when it is named").byDefault(false);
  private static final Parameter READS =
      Parameter.text(
              "reads",
              "The optional keys of an engine that a model takes into account, with commas between; or none")
          .optional();
  private static final List<Parameter> KEYS =
      List.of(
          Parameter.count("protocol", "The version of the protocol that the program speaks")
              .atLeast(1),
          KIND,
          ID,
          OWN_VERSION,
          TITLE,
          SUMMARY,
          REFERENCE,
          COMMAND,
          PARAMETERS,
          RESULTS,
          FIDELITY,
          SLOW,
          READS);

  private final Document document;
  private final Settings settings;

  private ExternalPlugin(Document document, Settings settings) {
    this.document = document;
    this.settings = settings;
  }

  /**
   * @param timer watches the time limit of the program's calls
   */
  public static Loaded load(Lab lab, Path file, ScheduledExecutorService timer) throws Refusal {
    Path folder = requireNonNull(file.getParent());
    try {
      Document document =
          Document.open(Workspace.at(folder, lab.examples()), String.valueOf(file.getFileName()));
      String protocol = document.text("protocol").orElse("");
      if (protocol.matches("\\d{1,9}") && Integer.parseInt(protocol) > Conversation.PROTOCOL) {
        throw new Refusal(
            "it needs a newer API (protocol "
                + protocol
                + ", where this Stirlab speaks "
                + Conversation.PROTOCOL
                + "); upgrade Stirlab");
      }
      return read(lab, document, KEYS).plugIn(file, folder, timer);
    } catch (InputException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  /** A program that runs already, and so is described without a command. */
  public static Installed function(Lab lab, Source description, OutsideProgram program)
      throws InputException {
    return read(
            lab,
            Document.read(Workspace.of(Map.of()), description),
            KEYS.stream().filter(key -> !key.equals(COMMAND)).toList())
        .installed(
            program,
            Checksum.of(description.text().getBytes(StandardCharsets.UTF_8)),
            description.name());
  }

  private static ExternalPlugin read(Lab lab, Document document, List<Parameter> keys)
      throws InputException {
    Binder binder = new Binder(lab.catalog(), document);
    Optional<Settings> settings = binder.bind(document.root(), "", keys);
    binder.check();
    return new ExternalPlugin(document, settings.orElseThrow());
  }

  private Loaded plugIn(Path file, Path folder, ScheduledExecutorService timer)
      throws InputException {
    List<String> command =
        new ArrayList<>(
            WORD.matcher(settings.text(COMMAND))
                .results()
                .map(word -> word.group().replaceAll("^([\"'])(.*)\\1$", "$2"))
                .toList());
    List<Path> files = new ArrayList<>(List.of(file));
    command.stream()
        .filter(word -> word.matches("[^/\\\\:*?\"<>|\\p{Cntrl}][^:*?\"<>|\\p{Cntrl}]*"))
        .map(folder::resolve)
        .forEach(files::add);
    // A program that is named by a path starts from the plugin's folder, not the working one.
    if (command.get(0).contains("/")) {
      command.set(0, folder.resolve(command.get(0)).toString());
    }
    Processes processes = new Processes(command, folder, files, timer);
    Installed installed = installed(processes, processes.checksum(), file.toString());
    return new Loaded(List.of(installed), files, () -> true, processes::retire);
  }

  private Installed installed(OutsideProgram program, String checksum, String origin)
      throws InputException {
    String version = settings.text(OWN_VERSION);
    if (!version.matches(VERSION)) {
      throw fault("version", "must be three numbers, such as 1.2.0");
    }
    Descriptor descriptor = descriptor();
    Set<Feature> reads = reads();
    boolean isModel = settings.choice(KIND).equals("model");
    Provider provider =
        isModel
            ? new ExternalModel(
                descriptor, results(), reads, fidelity(), settings.flag(SLOW), program)
            : new ExternalSource(descriptor, program);
    return new Installed(
        isModel ? Kind.MODEL : Kind.SOURCE,
        provider,
        descriptor,
        version,
        "plugin." + descriptor.id() + "." + checksum,
        origin);
  }

  private Descriptor descriptor() throws InputException {
    String key = "id";
    try {
      Descriptor.Builder descriptor =
          Descriptor.builder(settings.text(ID), settings.text(TITLE))
              .summary(settings.text(SUMMARY));
      if (settings.has(REFERENCE)) {
        descriptor.reference(settings.text(REFERENCE));
      }
      List<Settings> rows = rows(PARAMETERS);
      for (int i = 0; i < rows.size(); i++) {
        key = "parameters." + (i + 1);
        descriptor.parameter(parameter(rows.get(i)));
      }
      return descriptor.build();
    } catch (IllegalArgumentException | UnitException e) {
      throw fault(key, String.valueOf(e.getMessage()));
    }
  }

  private static Parameter parameter(Settings row) throws UnitException {
    Dimension dimension = Units.dimension(row.text(UNIT));
    Parameter parameter =
        Parameter.quantity(Document.normaliseKey(row.text(NAME)), dimension, row.text(HELP));
    if (row.has(LOWEST)) {
      parameter = parameter.atLeast(Scalars.number(row.text(LOWEST), parameter));
    }
    if (row.has(HIGHEST)) {
      parameter = parameter.atMost(Scalars.number(row.text(HIGHEST), parameter));
    }
    if (row.has(EXAMPLE)) {
      parameter = parameter.suchAs(row.text(EXAMPLE));
    }
    return row.has(DEFAULT)
        ? parameter.byDefault(Scalars.number(row.text(DEFAULT), parameter))
        : parameter;
  }

  private Map<String, Dimension> results() throws InputException {
    Map<String, Dimension> results = new LinkedHashMap<>();
    for (Settings row : rows(RESULTS)) {
      try {
        results.put(row.text(NAME), Units.dimension(row.text(UNIT)));
      } catch (UnitException e) {
        throw fault("results." + (results.size() + 1), String.valueOf(e.getMessage()));
      }
    }
    return results;
  }

  private Optional<Fidelity> fidelity() {
    return Arrays.stream(Fidelity.values())
        .filter(level -> settings.has(FIDELITY) && level.key().equals(settings.choice(FIDELITY)))
        .findFirst();
  }

  private Set<Feature> reads() throws InputException {
    if (!settings.has(READS)) {
      return EngineMessage.OF_FIRST_RELEASE;
    }
    Map<String, Feature> offered = new LinkedHashMap<>();
    EngineMessage.FEATURES.forEach(feature -> offered.put(feature.key(), feature));
    // Stirlab applies the mechanism for a program that does not.
    Set<Feature> reads = EnumSet.of(Feature.MECHANISM);
    for (String key : settings.text(READS).strip().split("[,\\s]+")) {
      if (offered.containsKey(key)) {
        reads.add(offered.get(key));
      } else if (!key.equals("none")) {
        throw fault(
            READS.name(),
            key + " is not sent to a program; " + Spelling.suggest(key, offered.keySet()));
      }
    }
    return reads;
  }

  private List<Settings> rows(Parameter key) {
    return settings.has(key) ? settings.rows(key) : List.of();
  }

  private InputException fault(String key, String message) {
    return new InputException(document.root().locate(key).problem(key, message));
  }
}
