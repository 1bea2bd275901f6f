package org.stirlab.cli.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.Catalog;
import org.stirlab.files.EngineKeys;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.files.Scalars;
import org.stirlab.files.Spelling;
import org.stirlab.lab.PlantFile;
import org.stirlab.lab.output.DescriptorJson;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show what a model or part assumes, and the keys that it takes.")
final class DescribeCommand extends LabCommand {
  /** The file types, which have keys but no provider. */
  private List<Descriptor> files() {
    return List.of(EngineKeys.descriptor(), PlantFile.descriptor(lab().weather()));
  }

  @Parameters(
      paramLabel = "ID[@VERSION]",
      description = "A model or part from the list, or engine or plant for the keys of a file.")
  String reference = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  Format format = Format.TABLE;

  @Override
  int execute() throws InputException {
    Catalog catalog = lab().catalog();
    List<Installed> found =
        Arrays.stream(Kind.values())
            .flatMap(kind -> catalog.find(kind, reference).stream())
            .collect(Collectors.toList());
    files().stream()
        .filter(file -> file.id().equalsIgnoreCase(reference))
        .forEach(
            file ->
                found.add(new Installed(Kind.MODEL, () -> file, file, "", "", Installed.BUILT_IN)));
    if (found.isEmpty() && lab().workspace().examples().contains(reference)) {
      throw new InputException(
          "describe",
          reference
              + " is an example; read it with \"stirlab new "
              + reference
              + " FILE\", or describe engine or plant for the keys");
    }
    if (found.isEmpty() && Kind.named(reference).isPresent()) {
      throw new InputException(
          "describe", reference + " is a kind; pick an id from \"stirlab list " + reference + "\"");
    }
    if (found.isEmpty()) {
      List<String> known =
          Arrays.stream(Kind.values())
              .flatMap(kind -> catalog.all(kind).stream())
              .map(each -> reference.contains("@") ? each.reference() : each.id())
              .distinct()
              .toList();
      throw new InputException(
          "describe",
          "\"" + reference + "\" is not installed; " + Spelling.suggest(reference, known));
    }
    print(
        switch (format) {
          case JSON ->
              Json.indented(
                  Json.object(
                      "format",
                      ResultJson.FORMAT,
                      "providers",
                      found.stream().map(DescriptorJson::provider).toList()));
          case CSV -> csv(found);
          case TABLE -> found.stream().map(DescribeCommand::page).collect(Collectors.joining("\n"));
        });
    return DONE;
  }

  private static String csv(List<Installed> found) {
    TextTable table = new TextTable(0).row("id", "key", "takes", "help");
    found.forEach(
        each ->
            flatten("", each.descriptor().parameters())
                .forEach(
                    (key, parameter) ->
                        table.row(each.id(), key, takes(parameter), parameter.help())));
    return table.toCsv();
  }

  private static String page(Installed installed) {
    Descriptor descriptor = installed.descriptor();
    StringBuilder page = new StringBuilder(descriptor.id() + ": " + descriptor.title());
    if (!installed.version().isEmpty()) {
      page.append(
          " ("
              + installed.kind().singular()
              + " "
              + installed.version()
              + ", "
              + installed.origin()
              + ")");
    }
    page.append("\n\n")
        .append(
            descriptor.summary().isEmpty() ? "" : TextTable.wrap(descriptor.summary(), "") + "\n");
    boolean isModel = installed.provider() instanceof EngineModel;
    if (installed.provider() instanceof EngineModel model) {
      page.append(TextTable.wrap(scope(model), "")).append("\n");
    }
    page.append(
        descriptor.parameters().isEmpty()
            ? "It takes no keys.\n"
            : isModel ? "Keys, under models." + descriptor.id() + "\n" : "Keys\n");
    flatten("", descriptor.parameters())
        .forEach(
            (key, parameter) ->
                page.append("  " + key + ": " + takes(parameter) + "\n")
                    .append(TextTable.wrap(parameter.help(), "      ")));
    if (!descriptor.references().isEmpty()) {
      page.append("\nReferences\n");
      descriptor.references().forEach(citation -> page.append(TextTable.wrap(citation, "  ")));
    }
    return page.toString();
  }

  private static String scope(EngineModel model) {
    String keys =
        model.reads().stream()
            .filter(feature -> feature != Feature.FREE_PISTONS)
            .sorted()
            .map(Feature::key)
            .collect(Collectors.joining(", "));
    return model.fidelity().map(fidelity -> "Fidelity: " + fidelity.key() + ". ").orElse("")
        + (model.isSlow() ? "It is slow, and runs only when named. " : "")
        + "Of an engine's optional keys it reads "
        + (keys.isEmpty() ? "none" : keys)
        + ".";
  }

  private static Map<String, Parameter> flatten(String prefix, List<Parameter> parameters) {
    Map<String, Parameter> keys = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      keys.put(prefix + parameter.name(), parameter);
      keys.putAll(flatten(prefix + parameter.name() + ".N.", parameter.columns()));
    }
    return keys;
  }

  private static String takes(Parameter parameter) {
    Dimension dimension = parameter.dimension();
    String unit =
        dimension.name()
            + (dimension.displayUnit().isEmpty() ? "" : " [" + dimension.displayUnit() + "]");
    String shape =
        switch (parameter.shape()) {
          case QUANTITY -> unit;
          case QUANTITIES -> "list of " + unit;
          case PART ->
              "a type from \"stirlab list "
                  + Kind.of(parameter.partType().orElseThrow()).plural()
                  + "\"";
          default -> Scalars.expected(parameter);
        };
    String range = parameter.range().describe(dimension);
    String need =
        parameter
            .defaultValue()
            .map(
                value ->
                    "default "
                        + (value instanceof Double number
                            ? Units.format(number, dimension)
                            : value))
            .orElse(parameter.isRequired() ? "required" : "optional");
    return shape + (range.isEmpty() ? "" : ", " + range) + "; " + need;
  }
}
