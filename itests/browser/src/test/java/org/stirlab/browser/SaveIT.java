package org.stirlab.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Served;

/** The routes that change a file: what they write, and what they must never write. */
class SaveIT {
  @RegisterExtension static final SharedWorkbench WORKBENCH = new SharedWorkbench();

  private static final Map<String, String> HOTTER = Map.of("operating.hot", "950 K");

  private final Path folder = WORKBENCH.folder();

  @BeforeAll
  static void layLinks() throws IOException {
    Path places = Files.createDirectories(WORKBENCH.folder().resolve("places/.hidden")).getParent();
    Path outside = WORKBENCH.downloads();
    Files.createSymbolicLink(places.resolve("out"), outside);
    Files.createSymbolicLink(places.resolve("code"), WORKBENCH.plugins());
    Files.createSymbolicLink(places.resolve("dangling.yaml"), outside.resolve("none.yaml"));
    Files.createSymbolicLink(
        places.resolve("linked.yaml"), Files.writeString(outside.resolve("far.yaml"), "far: 1"));
  }

  private static Object stamp(String name) throws IOException {
    return WORKBENCH.ask("original", "file", name).get("stamp");
  }

  private static Served.Answer saveHotter(String name, Object stamp) throws IOException {
    return WORKBENCH.post("save", "file", name, "set", HOTTER, "stamp", stamp);
  }

  private static List<String> everyFile() throws IOException {
    try (Stream<Path> files = Files.walk(WORKBENCH.folder().getParent())) {
      return files.map(file -> file + " " + file.toFile().length()).toList();
    }
  }

  private static void assertRefused(Served.Answer answer, int status, String words) {
    assertThat(answer.body()).contains(words);
    assertThat(answer.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\ufeff"})
  void oneLineChangesAndTheFileKeepsItsLineEndsAndPermissions(String mark) throws IOException {
    String before =
        mark + SharedWorkbench.example("gpu-3.yaml").replace("\n", mark.isEmpty() ? "\n" : "\r\n");
    Path file = Files.writeString(folder.resolve("kept.yaml"), before);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Map<String, Object> saved =
        Json.parse(saveHotter("kept.yaml", stamp("kept.yaml")).successful());
    assertThat(Files.readString(file)).contains("hot: 950 K");
    assertThat(Files.readString(file).replaceFirst("hot: 950 K.*", ""))
        .isEqualTo(before.replaceFirst("hot: 922 K.*", ""));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(saved).containsAllEntriesOf(WORKBENCH.ask("original", "file", "kept.yaml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          403 | Engine.java                | not the name of an engine
          403 | notes.yaml.txt             | not the name of an engine
          403 | mine.Plugin.yaml           | name of a plugin
          403 | plugins/mine.yaml          | plugin folder
          403 | places/code/mine.yaml      | plugin folder
          403 | ../mine.yaml               | outside the folder
          403 | places/../../mine.yaml     | outside the folder
          403 | ROOT/downloads/mine.yaml   | outside the folder
          403 | places/out/mine.yaml       | outside the folder
          403 | places/linked.yaml         | is a link
          403 | places/dangling.yaml       | is a link
          403 | .mine.yaml                 | is hidden
          403 | places/.hidden/mine.yaml   | is hidden
          422 | places/missing/mine.yaml   | does not exist
          """)
  void nothingIsWrittenWhereItDoesNotBelong(int status, String name, String words)
      throws IOException {
    List<String> before = everyFile();
    String target = name.replace("ROOT", folder.getParent().toString());
    assertRefused(WORKBENCH.post("save", "file", "gpu-3", "as", target), status, words);
    assertThat(everyFile()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {services: {web: 1}}                   | is no key of an engine
          {drive: a, gas: air, command: [true]}  | is no key of an engine
          {name: notes, source: here}            | no engine or plant
          [1, 2]                                 | holds no keys
          """)
  void onlyAnEngineOrAPlantIsWritten(String text, String words) throws IOException {
    assertRefused(WORKBENCH.post("save", "file", "other.yaml", "text", text), 422, words);
    assertThat(folder.resolve("other.yaml")).doesNotExist();
  }

  @Test
  void aFileIsReplacedOnlyByWhoeverHasSeenItAsItIs() throws IOException {
    String engine = SharedWorkbench.example("gpu-3.yaml");
    Path file = Files.writeString(folder.resolve("shared.yaml"), engine);
    Object seen = stamp("shared.yaml");
    Files.writeString(file, engine + "# A colleague's note.\n");
    assertRefused(saveHotter("shared.yaml", seen), 409, "changed on disk");
    assertRefused(WORKBENCH.post("save", "file", "gpu-3", "as", "shared.yaml"), 409, "already");
    assertThat(file).hasContent(engine + "# A colleague's note.\n");

    Files.writeString(file, "services:\n  source: here\n");
    assertRefused(
        WORKBENCH.post(
            "save", "file", "shared.yaml", "text", engine, "stamp", stamp("shared.yaml")),
        403,
        "holds no engine");
    assertThat(file).hasContent("services:\n  source: here\n");
  }

  @Test
  void aSlipOnDiskCanBeMendedAndWorkInProgressSaved() throws IOException {
    String engine = SharedWorkbench.example("gpu-3.yaml");
    Path file = Files.writeString(folder.resolve("slip.yaml"), engine + "]\n");
    String unfinished = engine.replace("922 K", "922 bar");
    Map<String, Object> saved =
        WORKBENCH.ask("save", "file", "slip.yaml", "text", unfinished, "stamp", stamp("slip.yaml"));
    assertThat(Json.list(saved.get("warnings"))).singleElement().asString().contains("faults");
    assertThat(file).hasContent(unfinished);
  }

  @Test
  void aPlantSavedInAnotherFolderStillFindsItsFiles() throws IOException {
    Files.writeString(folder.resolve("its-engine.yaml"), SharedWorkbench.example("gpu-3.yaml"));
    Map<String, String> set = Map.of("engine.file", "its-engine.yaml");
    WORKBENCH.ask("save", "file", "farm", "set", set, "as", "places/plant.yaml");
    assertThat(folder.resolve("places/plant.yaml")).content().contains("file: ../its-engine.yaml");
    assertThat(WORKBENCH.ask("inspect", "file", "places/plant.yaml"))
        .containsEntry("problems", List.of());
  }

  @Test
  void anUploadThatASavedFileNeedsIsPointedOutAndNotWritten() throws IOException {
    byte[] months = SharedWorkbench.example("addis-ababa.csv").getBytes(StandardCharsets.UTF_8);
    Served.Answer upload =
        Served.read(
            WORKBENCH.served().send("/api/upload", "application/octet-stream", "*/*", months));
    Map<String, Object> saved =
        WORKBENCH.ask(
            "save",
            "file",
            "farm-pv",
            "as",
            "needy.yaml",
            "set",
            Map.of("weather.months", "months.csv"),
            "uploads",
            Map.of("months.csv", Json.parse(upload.successful()).get("id")));
    assertThat(Json.list(saved.get("warnings"))).singleElement().asString().contains("months.csv");
    assertThat(folder.resolve("months.csv")).doesNotExist();
  }

  @Test
  void aPlantTakesOverItsEnginesRowsToChangeThem() throws IOException {
    Map<String, String> set = Map.of("engine.file", "gpu-3-detailed");
    Map<String, Object> inherited = ducts(WORKBENCH.ask("inspect", "file", "farm", "set", set));
    assertThat(inherited).containsEntry("inherited", "gpu-3-detailed");
    Object text =
        WORKBENCH
            .ask("rows", "file", "farm", "set", set, "key", "engine.ducts", "rows", List.of(2))
            .get("text");
    Map<String, Object> plant = WORKBENCH.ask("inspect", "file", "farm", "text", text);
    assertThat(ducts(plant)).containsEntry("rows", 1.0).doesNotContainKey("inherited");
    assertThat(plant).containsEntry("problems", List.of());
  }

  private static Map<String, Object> ducts(Map<String, Object> inspection) {
    return Json.list(inspection.get("fields")).stream()
        .map(Json::map)
        .filter(field -> "engine.ducts".equals(field.get("key")))
        .findFirst()
        .orElseThrow();
  }
}
