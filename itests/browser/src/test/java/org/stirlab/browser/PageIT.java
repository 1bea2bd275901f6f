package org.stirlab.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.stirlab.testing.Program;
import org.stirlab.testing.Served;

@EnabledIf(
    value = "org.stirlab.browser.Browser#isInstalled",
    disabledReason = "needs chromium and chromedriver on PATH")
class PageIT {
  private static final String HOT = "[id='field-operating.hot']";

  @RegisterExtension static final SharedWorkbench WORKBENCH = new SharedWorkbench();

  private final Path folder = WORKBENCH.folder();
  private final Path downloads = WORKBENCH.downloads();
  private final Path plugins = WORKBENCH.plugins();
  private final Program program = WORKBENCH.program();
  private final Served served = WORKBENCH.served();
  private final Browser browser = WORKBENCH.browser();

  @BeforeEach
  void open() {
    browser.open(served.address());
  }

  private String cell(String model, String key) {
    return browser.text("td[data-model='" + model + "'][data-key='" + key + "']", "");
  }

  /** A number as the command line's table prints it. */
  private String printed(String key, String... arguments) throws Exception {
    String row =
        program
            .run(arguments)
            .successfulOut()
            .lines()
            .filter(line -> line.strip().startsWith(key + " "))
            .findFirst()
            .orElseThrow();
    return Stream.of(row.split("\\s+"))
        .filter(word -> word.matches("-?[\\d.]+"))
        .findFirst()
        .orElseThrow();
  }

  private Path download(String button, String name) {
    browser.click(button);
    return browser.await(() -> downloads.resolve(name), path -> path.toFile().length() > 0);
  }

  @Test
  void anEditShowsTheNumberThatTheCommandLineGives() throws Exception {
    String before = cell("losses", "brake-power");
    browser.click("#pin");
    browser.type(HOT, "600 °C");
    String after =
        printed(
            "brake-power", "run", "gpu-3", "--model", "losses", "--set", "operating.hot=600 °C");
    assertThat(cell("losses", "brake-power")).isEqualTo(after + "\nwas " + before);
  }

  @Test
  void aSliderMovesByKeyboardAndItsLastValueWins() throws Exception {
    browser
        .find("[id='field-operating.speed-slider']")
        .sendKeys(Keys.ARROW_LEFT.toString().repeat(20));
    browser.settle();
    assertThat(browser.find("[id='field-operating.speed']").getDomProperty("value"))
        .isEqualTo("2000 rpm");
    assertThat(cell("fpse", "brake-power"))
        .isEqualTo(
            printed(
                "brake-power",
                "run",
                "gpu-3",
                "--model",
                "fpse",
                "--set",
                "operating.speed=2000 rpm"));
  }

  @Test
  void aFaultShowsAtItsFieldAndItsLineUntilItIsMended() {
    String good = cell("losses", "brake-power");
    browser.type(HOT, "922 bar");
    assertThat(browser.text("[id='field-operating.hot-error']", "expected"))
        .contains("a temperature");
    assertThat(browser.find(HOT).getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(browser.count("td[data-key]")).isZero();

    browser.click("#edit-yaml");
    String line = browser.text(".gutter .faulty", "");
    assertThat(
            browser
                .find("#yaml")
                .getDomProperty("value")
                .lines()
                .toList()
                .get(Integer.parseInt(line) - 1))
        .contains("hot: 922 bar");
    browser.click("#edit-form");
    browser.type(HOT, "922 K");
    assertThat(cell("losses", "brake-power")).isEqualTo(good);
    browser.await(() -> browser.find(HOT).getDomAttribute("aria-invalid"), "false"::equals);
  }

  @Test
  void aDownloadedFileRunsAndGivesThePagesNumber() throws Exception {
    browser.type("[id='field-drive.bore']", "2.9 in");
    browser.click("[id='field-gas'] option[value='hydrogen']");
    Path file = download("#download-file", "gpu-3.yaml");
    assertThat(file).content().contains("bore: 2.9 in", "hydrogen", "# published");
    assertThat(printed("brake-power", "run", file.toString()))
        .isEqualTo(cell("losses", "brake-power"));
    assertThat(download("#download-csv", "gpu-3.csv"))
        .content()
        .contains("brake-power [W]", "GPU-3,losses");
    assertThat(download("#download-report", "gpu-3.html")).content().contains("Stirlab report");
  }

  @Test
  void aPlantsReportDrawsItAndPutsTheIdealModelLast() throws Exception {
    program
        .run("compare", "farm", "--model", "schmidt,losses", "--report", "farm.html")
        .successfulOut();
    browser.open(folder.resolve("farm.html").toUri());
    assertThat(browser.text("#results thead", ""))
        .containsSubsequence("losses", "schmidt", "(ideal)");
    assertThat(browser.text(".drawing", ""))
        .contains("area 8 m²", "water at 14 m", "volume 150 m³");
    assertThat(browser.text(".inputs", "")).contains("drive.bore", "70.1 mm");
    assertThat(browser.count("[aria-label='Cumulative cost'] canvas")).isOne();
  }

  @Test
  void aDroppedPluginAppearsWithoutAReloadAndABrokenOneSaysWhy() throws Exception {
    String colour =
        browser.find("input[value='rallis'] + .model .swatch").getCssValue("background-color");
    program
        .run(
            "new-plugin", "dropped", "--kind", "model", "--as", "java", "--dir", plugins.toString())
        .successfulOut();
    assertThat(Double.parseDouble(cell("dropped", "brake-power"))).isPositive();
    browser.click("input[value='rallis']");
    browser.click("input[value='losses']");
    assertThat(browser.count("td[data-model='losses']")).isZero();
    assertThat(browser.find("th:last-child .swatch").getCssValue("background-color"))
        .isEqualTo(colour);

    browser.click("#view-plugins");
    browser.text("#plugins", "model dropped@");
    Files.writeString(plugins.resolve("Broken.java"), "public class Broken {");
    assertThat(browser.text("#plugins", "Not loaded")).contains("Broken.java", "end of file");
    try (Stream<Path> files = Files.list(plugins)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    browser.text("#plugins", "There are none");
  }

  @Test
  void aNameThatLooksLikeMarkupStaysText() throws Exception {
    String markup = "<script>1</script><img src=x>";
    Path file = downloads.resolve("<img src=y>.yaml");
    Files.writeString(
        file,
        Files.readString(Program.installation().resolve("examples/ross-d90.yaml"))
            .replaceFirst("(?m)^name:.*", "name: " + markup));
    browser.find("#open-file").sendKeys(file.toString());
    browser.text("#name", markup);
    browser.type(HOT, markup);
    browser.text("#alerts", markup);
    browser.text("[id='field-operating.hot-error']", markup);
    assertThat(browser.count("body script, img")).isZero();
  }

  @Test
  void measurementsLieOverTheModels() {
    browser.click("#measurements option[value='gpu-3-measured.csv']");
    assertThat(browser.text(".study", "Errors")).contains("Brake power against speed", "losses");

    browser.click("#file option[value='re-1000']");
    browser.text("#view", "Piston and displacer over the cycle");
  }

  @Test
  void aPlantStandsBesidePvInUploadedWeather() throws Exception {
    browser.click("#view-plant");
    assertThat(browser.text("#view", "Cost of the water"))
        .contains("Days that go short", "Tank level", "through the day");
    assertThat(cell("farm-pv", "water-cost")).isEqualTo(printed("water-cost", "run", "farm-pv"));

    Path weather = Files.writeString(downloads.resolve("dull.csv"), Samples.dullYear());
    browser.find("#upload-weather").sendKeys(weather.toString());
    browser.find("#weather option[value='dull.csv']");
    browser.settle();
    assertThat(cell("farm-pv", "water-pumped"))
        .isEqualTo(printed("water-pumped", "run", "farm-pv", "--weather", weather.toString()));
  }

  @Test
  void oneKeySweepsToACurveAndTwoToAMap() {
    browser.click("#view-sweep");
    browser.text(".study", "Brake power against hot");
    browser.click("#sweep-and option[value='operating.speed']");
    assertThat(browser.text(".study", "121 rows")).contains("Brake power by losses");
  }
}
