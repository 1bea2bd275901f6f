package org.stirlab.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Examples;
import org.stirlab.testing.MockOpenFoam;
import org.stirlab.testing.Program;
import org.stirlab.testing.Served;

@EnabledIf(
    value = "org.stirlab.browser.Browser#isInstalled",
    disabledReason = "needs chromium and chromedriver on PATH")
class DrawingIT {
  private static final String DRAWING = ".engine-drawing";
  private static final String HOT_GAS = "[data-kind=gas][data-part=expansion-space]";
  private static final String TICKED =
      "return [...document.querySelectorAll('.ticks :checked')].map((box) => box.value)";

  @TempDir static Path folder;
  @TempDir static Path scratch;
  private static MockOpenFoam openFoam;
  private static Served served;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    Path samples = Examples.checkout().resolve("itests/browser/src/test/resources/drawing");
    Path plugins = Files.createDirectory(scratch.resolve("plugins"));
    for (String plugin : List.of("Twin.java", "Resolved.java")) {
      Files.copy(samples.resolve(plugin), plugins.resolve(plugin));
    }
    Files.copy(samples.resolve("twin.yaml"), folder.resolve("twin.yaml"));
    openFoam = MockOpenFoam.in(scratch.resolve("bin"), "1912", MockOpenFoam.ENDLESS);
    served =
        new Served(
            Program.in(folder)
                .with("STIRLAB_PLUGINS", plugins.toString())
                .with("PATH", openFoam.folder() + File.pathSeparator + System.getenv("PATH")));
    browser = new Browser(scratch);
  }

  @AfterAll
  static void stop() throws IOException {
    served.close();
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.complaints()).isEmpty();
  }

  private static void open(String file) {
    browser.open(served.address().resolve("?file=" + file));
  }

  private static void openReport(String query) throws IOException {
    String report = served.post("/api/run", query).successful();
    browser.open(Files.writeString(scratch.resolve("report.html"), report).toUri());
  }

  private static String hotGas(String attribute) {
    return browser.await(() -> browser.find(HOT_GAS).getDomAttribute(attribute), read -> true);
  }

  private static double pixels(String selector, String attribute) {
    return Double.parseDouble(browser.find(selector).getDomAttribute(attribute));
  }

  @Test
  void anEngineIsToScaleAndMovesAndItsPartsLeadToTheirKeysAndLosses() throws IOException {
    open("gpu-3");
    double millimetres = Double.parseDouble(browser.text(".scale-bar", "mm").split(" ")[0]);
    assertThat(pixels(HOT_GAS, "stroke-width") / pixels(".scale-bar .pin", "width") * millimetres)
        .isCloseTo(70.1, within(0.01));
    assertThat(browser.text(DRAWING, "Assumed:")).contains("the gears' diameter");

    List<String> before = List.of(hotGas("d"), hotGas("stroke"));
    browser.find(".player input").sendKeys(Keys.PAGE_UP, Keys.PAGE_UP, Keys.PAGE_UP);
    assertThat(List.of(hotGas("d"), hotGas("stroke"))).doesNotContainAnyElementsOf(before);

    String byNetwork = hotGas("stroke");
    browser.click(DRAWING + " option[value=losses]");
    assertThat(hotGas("stroke")).isNotEqualTo(byNetwork);
    browser.click(".sheet .shell[data-part=displacer]");
    browser.find("[id='field-displacer.gap']:focus");
    assertThat(browser.text(".card", "Shuttle")).containsPattern("Shuttle, heat\\s+\\d[\\d.]* W");
    browser.find(".parts [data-part=regenerator]").sendKeys(Keys.ENTER);
    browser.find("[id^='field-regenerator']:focus");
    String card = browser.text(".card", "Lost heat");

    openReport("{\"file\": \"gpu-3\", \"models\": [\"losses\"], \"format\": \"report\"}");
    browser.find(".sheet [data-kind=gear]");
    browser.click(".parts [data-part=regenerator]");
    assertThat(browser.text(".card", "regenerator.length")).startsWith(card);
  }

  @Test
  void theMostFaithfulFastModelsStartTickedAndMoveFreePistons() {
    open("re-1000");
    assertThat(browser.script(TICKED)).isEqualTo("[fpse, network]");
    browser.text(DRAWING, "The pistons move as network finds them");
    String before = hotGas("d");
    browser.find(".player input").sendKeys(Keys.PAGE_UP, Keys.PAGE_UP);
    assertThat(hotGas("d")).isNotEqualTo(before);
  }

  @Test
  void everyPartOfEveryExampleHasKeysInTheForm() throws IOException {
    List<Map<String, Object>> examples =
        Json.list(Json.parse(served.get("/api/catalog").successful()).get("examples")).stream()
            .map(Json::map)
            .filter(example -> "engine".equals(example.get("kind")))
            .toList();
    assertThat(examples).hasSizeGreaterThan(10);
    for (Map<String, Object> example : examples) {
      String query = Json.compact(Json.object("file", example.get("file")));
      List<String> fields =
          keys(Json.parse(served.post("/api/inspect", query).successful()).get("fields"));
      Object section = Json.parse(served.post("/api/draw", query).successful()).get("section");
      assertThat(keys(Json.map(section).get("parts")))
          .as(query)
          .isNotEmpty()
          .allMatch(part -> fields.stream().anyMatch(field -> field.startsWith(part)));
    }
  }

  private static List<String> keys(Object items) {
    return Json.list(items).stream().map(item -> Json.map(item).get("key") + ".").toList();
  }

  @Test
  void aPluginsDriveDrawsItselfOrGetsBoxes() {
    open("twin.yaml");
    assertThat(browser.text(DRAWING, "Plunger")).contains("To scale", "the pistons' lengths");
    browser.click("[id='field-drive.sketch'] option[value=none]");
    assertThat(browser.text(DRAWING, "does not draw itself")).doesNotContain("Plunger");
    assertThat(browser.count(".sheet [data-kind=gas]")).isEqualTo(2);
    browser.click("[id='field-drive.sketch'] option[value=broken]");
    assertThat(browser.text(DRAWING, "own drawing failed")).contains("<img src=x> out of ink");
    assertThat(browser.count(".sheet [data-kind=gas]")).isEqualTo(2);
    assertThat(browser.count("img")).isZero();
  }

  @Test
  void aSlowModelWaitsForItsButtonAndStopsAtItAndShowsItsFields() {
    open("ltd-gamma");
    // No real run has left this point in the cache.
    browser.type("[id='field-operating.hot']", "351.234 K");
    assertThat(openFoam.hasStarted()).isFalse();
    browser.click("[data-run=cfd]");
    browser.await(openFoam::hasStarted, started -> started);
    assertThat(browser.find("[aria-label='Progress of cfd']").isDisplayed()).isTrue();
    browser.click("[data-run=cfd]");
    browser.text("[data-run=cfd]", "Run cfd");
    browser.await(DrawingIT::solverRuns, runs -> !runs);

    browser.click("[data-run=resolved]");
    browser.find("[aria-label='Temperature and flow through the cycle: resolved'] canvas");
    browser.type("[id='field-operating.hot']", "350 K");
    browser.text("#view", "The file has changed since it ran");
    browser.await(() -> browser.count("td[data-model=resolved]"), cells -> cells == 0);
  }

  private static boolean solverRuns() {
    try {
      return openFoam.isRunning();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aPlantIsDrawnUnderItsFiguresAndSaysFirstWhyItPumpsNothing() throws IOException {
    open("farm");
    double cost =
        Double.parseDouble(browser.text("td[data-model=losses][data-key=water-cost]", ""));
    String headline = browser.text("[data-headline=water-cost] dd", "USD/m³");
    assertThat(Double.parseDouble(headline.split(" ")[0])).isCloseTo(cost, within(0.00055));
    browser.text(".summary .verdict", "farm-pv");
    assertThat(browser.text(".summary + * .drawing", "solar energy"))
        .contains("volume 150 m³", "pumped", "delivered");
    assertThat(browser.count(".standstill")).isZero();

    browser.type("[id='field-source.area']", "0.1 m2");
    String why = browser.text(".summary > :first-child", "never lifts water");
    openReport(
        """
        {"file": "farm", "set": {"source.area": "0.1 m2"}, "model": "losses", "format": "report"}""");
    assertThat(browser.text(".summary > :first-child", "never lifts water")).isEqualTo(why);
    browser.find(".summary + .drawing");
  }
}
