package org.stirlab.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Editing a file in the page, where nothing may be lost. */
@EnabledIf(
    value = "org.stirlab.browser.Browser#isInstalled",
    disabledReason = "needs chromium and chromedriver on PATH")
class EditingIT {
  @RegisterExtension static final SharedWorkbench WORKBENCH = new SharedWorkbench();

  private static final String HOT = "[id='field-operating.hot']";
  private static final String UNDO = Keys.chord(Keys.CONTROL, "z");
  private static final String SAVE = Keys.chord(Keys.CONTROL, "s");

  private final Browser browser = WORKBENCH.browser();

  /** In the view that computes nothing. */
  private void edit(String file) {
    browser.visit(URI.create(WORKBENCH.served().address() + "?view=plugins&file=" + file));
  }

  @Test
  void editsAndTheirHistorySurviveAReload() {
    edit("gpu-3");
    browser.type(HOT, "900 K");
    browser.find(HOT).sendKeys(Keys.chord(Keys.CONTROL, "a"), "880 K");
    browser.reload();
    assertThat(browser.value(HOT)).isEqualTo("880 K");
    browser.text("#file option:checked", "gpu-3 (edited)");
    browser.press(UNDO);
    assertThat(browser.value(HOT)).isEqualTo("900 K");
    browser.click("#redo");
    assertThat(browser.value(HOT)).isEqualTo("880 K");
    browser.click("#revert");
    browser.await(() -> browser.value(HOT), "922 K"::equals);
    browser.click("#undo");
    assertThat(browser.value(HOT)).isEqualTo("880 K");
  }

  @Test
  void saveAsksAnExampleForANameAndSparesAFileThatChangedOnDisk() throws IOException {
    edit("gpu-3");
    browser.type(HOT, "900 K");
    browser.press(SAVE);
    assertThat(browser.focus()).isEqualTo("save-name");
    browser.press("<i>.txt", Keys.ENTER);
    browser.text("#save-error", "<i>.txt: is not the name of an engine");
    browser.press(Keys.chord(Keys.CONTROL, "a"), "<i>own", Keys.ENTER);
    browser.text("#standing", "Saved <i>own.yaml");
    assertThat(browser.count("i")).isZero();
    Path file = WORKBENCH.folder().resolve("<i>own.yaml");
    assertThat(file).content().contains("hot: 900 K", "# published");

    browser.type(HOT, "890 K");
    browser.press(SAVE);
    browser.text("#standing", "Saved");
    String theirs = Files.readString(file).replace("hot: 890 K", "hot: 777 K");
    Files.writeString(file, theirs);
    browser.type(HOT, "880 K");
    browser.press(SAVE);
    browser.text("#standing", "has changed on disk");
    assertThat(file).hasContent(theirs);
    assertThat(browser.value(HOT)).isEqualTo("880 K");
    browser.click("#revert");
    browser.await(() -> browser.value(HOT), "777 K"::equals);
  }

  @Test
  void rowsAreAddedMovedAndRemovedByKeyboardWithTheirComments() throws IOException {
    Path file =
        Files.writeString(
            WORKBENCH.folder().resolve("field.yaml"),
            SharedWorkbench.example("farm-pv.yaml").replace("day: 15}", "day: 15}  # for market"));
    edit("field.yaml");
    browser.find("#title-demand").sendKeys(Keys.ENTER);
    browser.find("[id='down-demand.plantings.1']").sendKeys(Keys.ENTER);
    browser.await(browser::focus, "down-demand.plantings.2"::equals);
    browser.find("[id='remove-demand.plantings.1']").sendKeys(Keys.ENTER);
    browser.await(browser::focus, "summary-demand.plantings.1"::equals);
    browser.find("[id='add-demand.plantings']").sendKeys(Keys.ENTER);
    browser.await(browser::focus, focus -> focus.startsWith("field-demand.plantings.2."));
    browser.click("[id='field-demand.plantings.2.crop'] option[value='wheat']");
    browser.type("[id='field-demand.plantings.2.area']", "0.5 ha");
    browser.type("[id='field-demand.plantings.2.month']", "3");
    browser.press(SAVE);
    assertThat(browser.text("#standing", "Saved")).isEqualTo("Saved field.yaml.");
    assertThat(file)
        .content()
        .containsSubsequence("crop: tomato", "# for market", "crop: wheat, area: 0.5 ha, month: 3")
        .doesNotContain("maize");
  }

  @Test
  void aPartsKeysOpenOnRequestAndKeepTheFocusWhenTheFormChanges() {
    edit("gpu-3");
    browser.click("#edit-yaml");
    browser.find("#edit-yaml[aria-pressed='true']");
    browser.script("document.dispatchEvent(new CustomEvent('open-keys', {detail: 'regenerator'}))");
    assertThat(browser.focus()).isEqualTo("field-regenerator");
    assertThat(browser.find("[id='field-regenerator.wire-diameter']").isDisplayed()).isTrue();
    browser.press("tubes");
    browser.await(() -> browser.count("[id='field-regenerator.wire-diameter']"), left -> left == 0);
    assertThat(browser.focus()).isEqualTo("field-regenerator");
  }

  @Test
  void onAPhoneTheResultsComeFirstAndEveryControlHasAName() {
    browser.resize(420);
    try {
      browser.open(URI.create(WORKBENCH.served().address() + "?file=farm-pv"));
      assertThat(browser.count("main + #editor")).isOne();
      assertThat(browser.find("#view").getRect().getY())
          .isLessThan(browser.find("#editor").getRect().getY());
      for (String view : List.of("plant", "studies", "plugins")) {
        browser.click("#view-" + view);
        assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
            .as(view)
            .isEqualTo("true");
        assertThat(browser.unnamedControls()).isEqualTo("[]");
      }
    } finally {
      browser.resize(1280);
    }
  }
}
