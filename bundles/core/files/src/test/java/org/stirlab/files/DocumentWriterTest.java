package org.stirlab.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentWriterTest {
  private static final String FILE =
      """
      # The head, with 𝜂.

      Name: "No. #3"      # quoted
      operating:          # published
          hot: 922 K      # thermocouple 3
          cold: 288 K
          # speed: 1 Hz
      rain:               # a year
        [1 mm,            # January
         2 mm]
      pipe: {length: 60 m, diameter: 65 mm}   # assumed
      rows:
      # The first.
      - at: here          # one
        size: 1 m
      - {at: there}       # two
      -                   # three
        at: yonder
      # The end.
      """;

  @TempDir Path path;

  private Document read(String yaml) throws Exception {
    return new Folder(path).document(yaml);
  }

  private String write(Document document) throws InputException {
    return DocumentWriter.write(document, path, Map.of());
  }

  private String set(String yaml, String... assignments) throws Exception {
    return write(read(yaml).withAssignments(List.of(assignments)));
  }

  private String withRows(int... numbers) throws Exception {
    Document document = read(FILE);
    List<Node> rows = new ArrayList<>();
    for (int number : numbers) {
      rows.add(document.root().find("rows." + number).orElseThrow());
    }
    String written = write(document.withRows("rows", rows));
    return written.substring(written.indexOf("rows:"));
  }

  @Test
  void onlyTheLinesOfWhatChangedDiffer() throws Exception {
    assertThat(set(FILE)).isEqualTo(FILE);
    assertThat(
            set(
                FILE,
                "operating.hot=900 K",
                "operating.cold=3 K",
                "pipe.length=8 m",
                "rows.1.size=2 m"))
        .isEqualTo(
            FILE.replace(
                    "922 K      # thermocouple 3",
                    "900 K      # changed; was 922 K (thermocouple 3)")
                .replace("288 K", "3 K  # changed")
                .replace("60 m, diameter: 65 mm}   # ", "8 m, diameter: 65 mm}    # changed; was ")
                .replace("size: 1 m", "size: 2 m"));
  }

  @Test
  void aCommentRemembersTheFirstValueAndComesBackWithIt() throws Exception {
    String twice = set(set(FILE, "operating.hot=900 K"), "operating.hot=800 K");
    assertThat(twice).contains("800 K      # changed; was 922 K (thermocouple 3)\n");
    assertThat(set(twice, "operating.hot=922 K")).isEqualTo(FILE);
  }

  @Test
  void rowsTakeTheirCommentsWhenTheyMoveOrGo() throws Exception {
    assertThat(withRows(3, 1))
        .isEqualTo(
            """
            rows:
            -                   # three
              at: yonder
            # The first.
            - at: here          # one
              size: 1 m
            # The end.
            """);
    assertThat(withRows()).isEqualTo("rows: []\n# The end.\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rain=[3 mm]",
        "rows.3.at=far",
        "rows.1.at=near",
        "rows.2.more=1",
        "operating.cold=",
        "new.key=1"
      })
  void noCommentIsLost(String assignment) throws Exception {
    String written = set(FILE, assignment);
    assertThat(written)
        .contains("The head", "quoted", "published", "thermocouple", "speed: 1 Hz", "a year")
        .contains("January", "assumed", "The first", "one", "two", "three", "The end");
    assertThat(read(written).text("rows.1.size")).contains("1 m");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: &same {b: 1}  # first\nc: *same  # second\nd: 2\n",
        "{a: {b: 1},  # first\n c: {b: 1},  # second\n d: 2}",
        "--- # first\n  a:\n    b: 1\n  c: {b: 1}\n  d: |\n    2\n... # second\n"
      })
  void rarerYamlKeepsItsMeaningAndItsComments(String yaml) throws Exception {
    String written = set(yaml, "a.b=5");
    assertThat(written).contains("first", "second");
    assertThat(List.of("a.b", "c.b", "d"))
        .map(read(written)::text)
        .map(value -> value.orElseThrow())
        .containsExactly("5", "1", "2");
  }

  @Test
  void aPathNamesTheSameFileFromAnotherFolder() throws Exception {
    Files.writeString(path.resolve("table.csv"), "a");
    Document document = read("file: table.csv  # logged\n");
    document.workspace().open("table.csv", document.source());
    assertThat(DocumentWriter.write(document, path.resolve("sub"), Map.of()))
        .isEqualTo("file: ../table.csv  # logged\n");
  }
}
