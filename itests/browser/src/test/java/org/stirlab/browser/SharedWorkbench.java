package org.stirlab.browser;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Program;
import org.stirlab.testing.Served;

/**
 * One server and one browser for all the test classes, since starting them and warming them up is
 * most of the cost. A test fails if it makes a script fail.
 */
final class SharedWorkbench implements BeforeAllCallback, AfterEachCallback {
  private @Nullable Running running;

  /** JUnit closes it after the last test. */
  private static final class Running implements AutoCloseable {
    final Path root = Files.createTempDirectory("workbench");
    final Path folder = Files.createDirectory(root.resolve("served"));
    final Path plugins = Files.createDirectory(folder.resolve("plugins"));
    final Path downloads = Files.createDirectory(root.resolve("downloads"));
    final Served served;
    @Nullable Browser browser;

    Running() throws Exception {
      served = new Served(Program.in(folder).with("STIRLAB_PLUGINS", plugins.toString()));
    }

    @Override
    public void close() throws IOException {
      if (browser != null) {
        browser.close();
      }
      served.close();
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    if (store.get(Running.class) == null) {
      store.put(Running.class, new Running());
    }
    running = store.get(Running.class, Running.class);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Browser browser = running().browser;
    if (browser != null) {
      assertThat(browser.complaints()).isEmpty();
    }
  }

  private Running running() {
    return requireNonNull(running);
  }

  Served served() {
    return running().served;
  }

  Browser browser() {
    Running shared = running();
    if (shared.browser == null) {
      shared.browser = new Browser(shared.downloads);
    }
    return shared.browser;
  }

  /** The folder that is served. */
  Path folder() {
    return running().folder;
  }

  /** The plugin folder, which lies inside the served one. */
  Path plugins() {
    return running().plugins;
  }

  /** The browser's, which lies beside the served folder. */
  Path downloads() {
    return running().downloads;
  }

  /** The command line, in the served folder. Its runs are too short to repay Java's optimiser. */
  Program program() {
    return Program.in(folder()).with("STIRLAB_JAVA_OPTIONS", "-Xmx256m -XX:TieredStopAtLevel=1");
  }

  /** Posts a JSON object of these keys and values. */
  Served.Answer post(String operation, Object... pairs) throws IOException {
    return served().post("/api/" + operation, Json.compact(Json.object(pairs)));
  }

  /** As {@link #post}, for a request that must succeed. */
  Map<String, Object> ask(String operation, Object... pairs) throws IOException {
    return Json.parse(post(operation, pairs).successful());
  }

  static String example(String file) throws IOException {
    return Files.readString(Program.installation().resolve("examples").resolve(file));
  }
}
