package org.stirlab.browser;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium at 1280 pixels. Both programs come from PATH, so Selenium fetches nothing. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final ChromeDriver driver;

  Browser(Path downloads) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium().orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--force-prefers-reduced-motion",
                "--window-size=1280,900")
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory",
                    downloads.toString(),
                    "profile.default_content_setting_values.automatic_downloads",
                    1));
    if (new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                .build(),
            options);
  }

  static boolean isInstalled() {
    return chromium().isPresent() && onPath("chromedriver").isPresent();
  }

  private static Optional<File> chromium() {
    return onPath("chromium").or(() -> onPath("chromium-browser"));
  }

  static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Opens a page that shows results, with none of the edits that the last one kept. */
  void open(URI address) {
    visit(address);
    find("#results td[data-key]");
    settle();
  }

  /** As {@link #open}, for any view. */
  void visit(URI address) {
    if (String.valueOf(driver.getCurrentUrl()).startsWith("http")) {
      script("document.activeElement.blur(); localStorage.clear()");
    }
    driver.get(address.toString());
    settle();
  }

  void reload() {
    driver.navigate().refresh();
    settle();
  }

  String script(String code) {
    return String.valueOf(driver.executeScript(code));
  }

  /** Lays the page out at this width, which a window may be too wide for. */
  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Presses keys wherever the focus is. */
  void press(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
    settle();
  }

  /** The id of what has the focus. */
  String focus() {
    return script("return document.activeElement.id");
  }

  /** Those that a screen reader could not name. */
  String unnamedControls() {
    return script(
        """
        return [...document.querySelectorAll("input:not([hidden]), select, textarea, button")]
          .filter((each) => !(each.labels.length || each.ariaLabel || (each.matches("button") && each.textContent)))
          .map((each) => each.outerHTML);
        """);
  }

  /** An input's text. */
  String value(String selector) {
    return String.valueOf(find(selector).getDomProperty("value"));
  }

  /** Waits for the page, which replaces its elements as answers come. */
  <T> T await(Supplier<T> reading, Predicate<T> wanted) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Object last = null;
    while (System.nanoTime() - deadline < 0) {
      try {
        T read = reading.get();
        if (wanted.test(read)) {
          return read;
        }
        last = read;
      } catch (NoSuchElementException | StaleElementReferenceException e) {
        last = e.getRawMessage();
      }
      LockSupport.parkNanos(50_000_000);
    }
    throw new AssertionError("waited in vain, and last saw: " + last + "\n" + complaints());
  }

  WebElement find(String selector) {
    return await(() -> driver.findElement(By.cssSelector(selector)), found -> true);
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  /** The element's text, once it holds these words. */
  String text(String selector, String words) {
    return await(
        () -> driver.findElement(By.cssSelector(selector)).getText(), text -> text.contains(words));
  }

  /** Waits until nothing is being computed. */
  void settle() {
    await(() -> count("[aria-busy=true]"), busy -> busy == 0);
  }

  void click(String selector) {
    find(selector).click();
    settle();
  }

  /** Types over an input's text, and leaves it. */
  void type(String selector, String text) {
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    settle();
  }

  /** What the scripts threw and the content policy blocked; the API's refusals are no faults. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches("(?s).*status of (403|409|422).*"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
