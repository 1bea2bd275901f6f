package org.stirlab.workbench.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.stirlab.files.Catalog;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;
import org.stirlab.files.Kind;
import org.stirlab.files.Workspace;
import org.stirlab.lab.Lab;
import org.stirlab.lab.PlantFile;
import org.stirlab.lab.Plugins;
import org.stirlab.lab.output.DescriptorJson;
import org.stirlab.lab.output.Json;
import org.stirlab.operations.Forms;

/** What there is to choose from: providers, plugins, examples and the folder's files. */
final class Inventory {
  private static final int DEEPEST_FOLDER = 3;
  private static final int MOST_FILES = 200;
  private static final int MOST_FOLDERS = 200;
  private static final Pattern DOCUMENT = Pattern.compile("(?i).*\\.ya?ml");
  private static final Pattern DATA = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx|epw|tm2|json)");

  private final Lab lab;
  private final Path folder;

  Inventory(Lab lab, Path folder) {
    this.lab = lab;
    this.folder = folder;
  }

  /** Cheap enough to poll: its number changes whenever the plugins do. */
  Map<String, Object> status() {
    return Json.object("generation", lab.plugins().map(Plugins::generation).orElse(0L));
  }

  Map<String, Object> catalog() throws InputException {
    // The generation comes first, so that a change in between is fetched again.
    Map<String, Object> json = status();
    Catalog catalog = lab.catalog();
    List<String> files = files(folder);
    json.putAll(
        Json.object(
            "folder",
            folder.normalize().toString(),
            "providers",
            Arrays.stream(Kind.values())
                .flatMap(kind -> catalog.all(kind).stream())
                .map(DescriptorJson::provider)
                .toList(),
            "plugin-folders",
            lab.plugins().stream()
                .flatMap(plugins -> plugins.folders().stream())
                .map(Path::toString)
                .toList(),
            "plugins",
            lab.plugins().stream()
                .flatMap(plugins -> plugins.entries().stream())
                .map(Inventory::plugin)
                .toList(),
            "examples",
            examples(),
            "example-data",
            files(lab.examples()).stream().filter(DATA.asMatchPredicate()).toList(),
            "files",
            files.stream().filter(DOCUMENT.asMatchPredicate()).limit(MOST_FILES).toList(),
            "data",
            files.stream().filter(DATA.asMatchPredicate()).limit(MOST_FILES).toList()));
    return json;
  }

  private static Map<String, Object> plugin(Plugins.Entry entry) {
    return Json.object(
        "file", entry.file().toString(),
        "providers",
            entry.providers().stream()
                .map(each -> each.kind().singular() + " " + each.reference())
                .toList(),
        "problem", entry.problem());
  }

  private List<Map<String, Object>> examples() throws InputException {
    List<Map<String, Object>> examples = new ArrayList<>();
    Workspace workspace = Workspace.confinedTo(lab.examples(), lab.examples());
    for (String name : workspace.examples()) {
      Document document = Document.open(workspace, name);
      examples.add(
          Json.object(
              "file",
              name,
              "kind",
              Forms.kind(document),
              "has-engine",
              !PlantFile.isPlant(document) || document.text("engine.file").isPresent()));
    }
    return examples;
  }

  /** The shallowest first, leaving out what is hidden and what is linked. */
  private static List<String> files(Path root) {
    List<String> files = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    for (int seen = 0; seen < MOST_FOLDERS && !folders.isEmpty(); seen++) {
      File[] entries =
          Objects.requireNonNullElse(folders.remove().toFile().listFiles(), new File[0]);
      Arrays.sort(entries);
      for (File entry : entries) {
        if (entry.getName().startsWith(".") || Files.isSymbolicLink(entry.toPath())) {
          continue;
        }
        Path relative = root.relativize(entry.toPath());
        if (entry.isFile()) {
          files.add(relative.toString().replace(File.separatorChar, '/'));
        } else if (relative.getNameCount() < DEEPEST_FOLDER) {
          folders.add(entry.toPath());
        }
      }
    }
    return files;
  }
}
