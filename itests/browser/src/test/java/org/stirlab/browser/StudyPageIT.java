package org.stirlab.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.stirlab.testing.Served;

/** Each study runs in the page, and its result goes into the open file. */
@EnabledIf(
    value = "org.stirlab.browser.Browser#isInstalled",
    disabledReason = "needs chromium and chromedriver on PATH")
class StudyPageIT {
  @RegisterExtension static final SharedWorkbench WORKBENCH = new SharedWorkbench();

  private static final String SPEED = "[id='field-operating.speed']";

  private final Browser browser = WORKBENCH.browser();

  private void open(String study, String file) {
    browser.visit(
        URI.create(
            WORKBENCH.served().address() + "?view=studies&study=" + study + "&file=" + file));
    assertThat(browser.unnamedControls()).isEqualTo("[]");
  }

  /** Runs it by keyboard, applies what it found, and returns its verdict. */
  private String runAndApply(String study) {
    browser.find("#" + study + "-run").sendKeys(Keys.ENTER);
    String verdict = browser.text(".finding .verdict", ".");
    assertThat(browser.focus()).isEqualTo(study + "-run");
    browser.click(".finding .apply");
    browser.text(".caveat", "Applied to");
    return verdict;
  }

  private String yaml() {
    browser.click("#edit-yaml");
    return browser.value("#yaml");
  }

  @Test
  void anOptimumIsAppliedUndoneAndWithheldFromAFileThatHasChanged() {
    open("optimise", "gpu-3");
    String verdict = runAndApply("optimise");
    double best = Double.parseDouble(browser.value(SPEED).replace(" rpm", ""));
    assertThat(verdict).contains("speed " + Math.round(best) + " rpm").doesNotContain("2500 rpm");
    browser.click("#undo");
    assertThat(browser.value(SPEED)).isEqualTo("2500 rpm");
    browser.type("[id='field-operating.hot']", "900 K");
    browser.text(".caveat", "before it changed");
    browser.click(".finding .apply");
    assertThat(browser.value(SPEED)).isEqualTo("2500 rpm");
  }

  @Test
  void aDesignShowsItsProgressStopsAndRunsAgain() {
    open("design", "gpu-3");
    browser.click(".settings summary");
    browser.type("#design-effort", "1000");
    // Were they not cancelled, these would hold all four of the server's places.
    for (int place = 0; place < 4; place++) {
      browser.find("#design-run").click();
      browser.await(() -> browser.text("#design-stage", ""), stage -> stage.contains("%"));
      assertThat(browser.find(".settings progress").isDisplayed()).isTrue();
      browser.click("#design-stop");
      browser.text("#design-stage", "Stopped");
    }
    browser.type("#design-effort", "0.02");
    browser.type("#design-require-1-bound", "1 kW");
    assertThat(runAndApply("design")).contains("gives 1000 W");
    assertThat(yaml()).contains("# designed");
  }

  @Test
  void aFitGoesIntoTheFileWithItsSource() {
    open("fit", "gpu-3");
    assertThat(runAndApply("fit")).contains("friction multiplier from 1.120", "rows left out");
    assertThat(yaml()).containsPattern("friction-multiplier: 1.13.*fitted.*gpu-3-measured.csv");
  }

  @Test
  void anUploadedTraceLiesOverTheModelsAndGivesItsOperatingPoint() throws IOException {
    open("trace", "gpu-3");
    browser.click("#trace-run");
    browser.text(".settings .warnings", "upload a log");
    Path log = Files.writeString(WORKBENCH.downloads().resolve("<i>.csv"), Samples.pressureLog());
    browser.find("#upload-trace-table").sendKeys(log.toString());
    browser.await(() -> browser.value("#trace-table"), "<i>.csv"::equals);
    // These push it out of the server's memory, as a restart would.
    for (byte other = 0; other < 100; other++) {
      Served.read(
              WORKBENCH
                  .served()
                  .send("/api/upload", "application/octet-stream", "*/*", new byte[] {other}))
          .successful();
    }
    assertThat(runAndApply("trace")).contains("at 2400 rpm", "by losses");
    assertThat(browser.text(".study", "Pressure against volume")).contains("pressure-lag");
    assertThat(browser.value(SPEED)).isEqualTo("2400 rpm");
    assertThat(browser.count("i")).isZero();
  }

  @Test
  void theBenchOffersItsBestModel() {
    open("bench", "gpu-3");
    browser.script(
        "document.querySelectorAll('.ticks input').forEach((box) =>"
            + " (box.checked = ['empirical', 'similarity'].includes(box.value)))");
    assertThat(runAndApply("bench")).contains("empirical comes closest", "similarity");
    assertThat(yaml()).contains("model: empirical");
  }
}
