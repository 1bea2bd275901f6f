package org.stirlab.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.testing.Program;
import org.stirlab.testing.Served;

class TokenIT {
  private static final String TOKEN = "known-to-this-test-alone";

  @RegisterExtension static final SharedWorkbench WORKBENCH = new SharedWorkbench();
  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    served = new Served(Program.in(folder).with("STIRLAB_TOKEN", TOKEN));
  }

  @AfterAll
  static void stop() throws IOException {
    served.close();
  }

  private static int status(String authorization) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection)
            served.address().resolve("/api/catalog").toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestProperty("Authorization", authorization);
    return Served.read(connection).status();
  }

  @Test
  void theApiAnswersOnlyThoseWhoGiveTheToken() throws Exception {
    assertThat(served.get("/api/catalog").status()).isEqualTo(401);
    assertThat(
            served
                .send("/api/upload", "application/octet-stream", "*/*", new byte[1])
                .getResponseCode())
        .isEqualTo(401);
    for (String route : ApiIT.ROUTES) {
      assertThat(
              served
                  .send("/api/" + route, "application/json", "*/*", new byte[0])
                  .getResponseCode())
          .as(route)
          .isEqualTo(401);
    }
    assertThat(status("Bearer " + TOKEN + "x")).isEqualTo(401);
    assertThat(status("Bearer " + TOKEN)).isEqualTo(200);
  }

  @Test
  void thePageTakesItFromItsAddressAndKeepsItForTheTab() {
    assumeTrue(Browser.isInstalled());
    Browser browser = WORKBENCH.browser();
    browser.visit(URI.create(served.address() + "?view=plugins#token=" + TOKEN));
    browser.visit(URI.create(served.address() + "?view=plugins&file=ross-d90"));
    browser.text("#name", "Ross");
    // The page would go on polling this server once it has stopped.
    browser.visit(URI.create("about:blank"));
  }

  @Test
  void anEmptyTokenIsRefusedRatherThanTakenForNone() throws Exception {
    Files.writeString(folder.resolve("empty"), "\n");
    Program.Outcome outcome =
        Program.in(folder).run("serve", "--port", "0", "--token-file", "empty");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("empty: must hold one line");
  }
}
