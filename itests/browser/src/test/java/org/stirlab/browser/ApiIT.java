package org.stirlab.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Examples;
import org.stirlab.testing.Program;
import org.stirlab.testing.Served;

class ApiIT {
  @RegisterExtension static final SharedWorkbench WORKBENCH = new SharedWorkbench();

  /** Each takes a document. */
  static final List<String> ROUTES =
      List.of(
          "optimize", "design", "validate", "fit", "trace", "weather", "original", "save", "rows");

  private final Path folder = WORKBENCH.folder();
  private final Path outside = WORKBENCH.downloads();
  private final Program program = WORKBENCH.program();
  private final Served served = WORKBENCH.served();

  @BeforeAll
  static void writeTables() throws IOException {
    Files.writeString(WORKBENCH.folder().resolve("logged.csv"), Samples.pressureLog());
    Files.writeString(WORKBENCH.folder().resolve("year.csv"), Samples.dullYear());
    Files.writeString(WORKBENCH.downloads().resolve("far.csv"), Samples.pressureLog());
  }

  /** Writes a request by hand, since HTTP clients set some headers themselves. */
  private Socket send(String head, String body) throws IOException {
    int port = served.address().getPort();
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(120_000);
    socket
        .getOutputStream()
        .write(
            (head.replace("PORT", Integer.toString(port)).replace("|", "\r\n") + "\r\n\r\n" + body)
                .getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  private static BufferedReader lines(Socket socket) throws IOException {
    return new BufferedReader(
        new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          200, GET /api/status HTTP/1.1|Host: localhost:PORT
          200, GET /api/status HTTP/1.1|Host: 127.0.0.1:PORT|Origin: http://127.0.0.1:PORT
          403, GET / HTTP/1.1|Host: other.example:PORT
          403, GET /api/status HTTP/1.1|Host: 127.0.0.1:1
          403, POST /api/run HTTP/1.1|Host: 127.0.0.1:PORT|Origin: http://other.example
          403, POST /api/run HTTP/1.1|Host: 127.0.0.1:PORT|Origin: null
          415, POST /api/run HTTP/1.1|Host: 127.0.0.1:PORT|Content-Type: text/plain
          413, POST /api/run HTTP/1.1|Host: 127.0.0.1:PORT|Content-Type: application/json|Content-Length: 1048577
          413, POST /api/upload HTTP/1.1|Host: 127.0.0.1:PORT|Content-Type: application/octet-stream|Content-Length: 41943041
          404, GET /META-INF/MANIFEST.MF HTTP/1.1|Host: 127.0.0.1:PORT
          405, DELETE /api/run HTTP/1.1|Host: 127.0.0.1:PORT
          """)
  void guards(int status, String head) throws IOException {
    try (Socket socket = send(head, "{}")) {
      assertThat(lines(socket).readLine()).startsWith("HTTP/1.1 " + status);
    }
  }

  @ParameterizedTest
  @FieldSource("ROUTES")
  void everyRouteIsGuarded(String route) throws IOException {
    String json = "|Content-Type: application/json";
    for (Map.Entry<String, Integer> refused :
        Map.of(
                "Host: other.example:PORT" + json,
                403,
                "Host: 127.0.0.1:PORT|Origin: http://other.example" + json,
                403,
                "Host: 127.0.0.1:PORT|Content-Type: text/plain",
                415,
                "Host: 127.0.0.1:PORT|Content-Length: 1048577" + json,
                413)
            .entrySet()) {
      guards(refused.getValue(), "POST /api/" + route + " HTTP/1.1|" + refused.getKey());
    }
    assertThat(served.get("/api/" + route).status()).isEqualTo(404);
    assertThat(WORKBENCH.post(route, "file", "gpu-3", "<b>", "").body()).contains("not a key");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          optimize | {"file": "FAR"}
          design   | {"file": "FAR"}
          design   | {"file": "farm", "candidates": ["FAR"]}
          validate | {"file": "gpu-3", "measurements": "FAR"}
          fit      | {"file": "gpu-3", "measurements": "FAR", "vary": ["friction-multiplier"]}
          trace    | {"file": "gpu-3", "trace": "FAR"}
          weather  | {"file": "FAR"}
          original | {"file": "FAR"}
          save     | {"file": "FAR", "as": "copy.yaml"}
          rows     | {"file": "FAR", "text": "a: 1", "key": "ducts", "rows": []}
          """)
  void noRouteReadsOutsideTheFolder(String route, String json) throws IOException {
    assertThat(served.post("/api/" + route, json.replace("FAR", "../downloads/far.csv")).body())
        .contains("lies outside the folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          400 | run   | [1]                                                          | not a JSON object
          400 | run   | {}                                                           | is missing
          400 | run   | {"file": "gpu-3", "modles": []}                              | models
          400 | run   | {"file": "gpu-3", "models": "losses"}                        | must be a list
          400 | run   | {"file": "gpu-3", "functions": {}}                           | not a key here
          422 | run   | {"file": "gpu-3", "models": ["loses"]}                       | losses
          422 | run   | {"file": "gpu-3", "beside": ["farm-pv"]}                     | is an engine
          422 | run   | {"file": "gpu-3", "uploads": {"a.csv": "7"}}                 | upload it again
          422 | file  | {"file": "gpu-3", "set": {"operating.hot": "1 K"}}           | not above the cold
          422 | sweep | {"file": "gpu-3", "vary": ["operating.hot=800:900 K:10001"]} | at most 10000
          400 | design   | {"file": "gpu-3", "effort": "much"}                       | must be a number
          400 | optimize | {"file": "gpu-3", "evaluations": 2.5}                     | whole number
          400 | fit      | {"file": "gpu-3"}                                         | is missing
          422 | validate | {"measurements": "gpu-3-measured.csv"}                    | need a file
          422 | trace    | {"file": "gpu-3", "trace": "logged.csv", "lag": "3 K"}    | an angle
          422 | weather  | {"file": "logged.csv"}                                    | logged.csv
          400 | rows     | {"file": "farm", "key": "costs.items"}                    | is missing
          422 | rows     | {"file": "farm", "key": "costs.item", "rows": []}         | costs.items
          422 | rows     | {"file": "farm", "key": "costs.items", "rows": [6]}       | has no row 6
          422 | rows     | {"file": "farm", "key": "weather.months", "rows": []}     | addis-ababa.csv
          """)
  void badRequestsSayWhatIsWrong(int status, String operation, String json, String words)
      throws IOException {
    Served.Answer answer = served.post("/api/" + operation, json);
    assertThat(answer.status()).isEqualTo(status);
    assertThat(answer.body()).contains(words);
  }

  @Test
  void listensOnLoopbackAlone() throws IOException {
    Path tables = Path.of("/proc/net");
    assumeTrue(Files.exists(tables.resolve("tcp")), "needs Linux's table of sockets");
    String port = String.format(Locale.ROOT, ":%04X", served.address().getPort());
    List<String> listening = new ArrayList<>();
    for (Path table :
        Stream.of("tcp", "tcp6").map(tables::resolve).filter(Files::exists).toList()) {
      Files.readAllLines(table).stream()
          .map(line -> line.strip().split("\\s+"))
          .filter(cells -> cells[1].endsWith(port) && cells[3].equals("0A"))
          .forEach(cells -> listening.add(cells[1]));
    }
    assertThat(listening).singleElement().asString().endsWith("0100007F" + port);
  }

  @Test
  void aPortThatIsTakenIsBadInput() throws Exception {
    Program.Outcome second =
        program.run("serve", "--port", Integer.toString(served.address().getPort()));
    assertThat(second.status()).isEqualTo(2);
    assertThat(second.err()).contains("--port", "choose another");
  }

  @Test
  void readsTheFolderAfreshAndNothingOutsideIt() throws IOException {
    String engine = Files.readString(Program.installation().resolve("examples/gpu-3.yaml"));
    Path inside = Files.createDirectory(folder.resolve("sub")).resolve("mine.yaml");
    for (String name : List.of("first", "second")) {
      Files.writeString(inside, engine.replace("name: GPU-3", "name: " + name));
      assertThat(
              Json.parse(served.post("/api/inspect", "{\"file\": \"sub/mine.yaml\"}").successful()))
          .containsEntry("name", name);
    }
    Path other = Files.writeString(outside.resolve("other.yaml"), engine);
    Files.createSymbolicLink(folder.resolve("link.yaml"), other);
    assertThat(Json.list(Json.parse(served.get("/api/catalog").successful()).get("files")))
        .contains("sub/mine.yaml")
        .doesNotContain("link.yaml");
    for (String name : List.of("../downloads/other.yaml", other.toString(), "link.yaml")) {
      for (Map<String, Object> query :
          List.of(
              Json.object("file", name),
              Json.object("file", "farm", "set", Map.of("engine.file", name)),
              Json.object("file", "farm", "beside", List.of(name)))) {
        assertThat(served.post("/api/run", Json.compact(query)).body())
            .contains("lies outside the folder");
      }
    }
  }

  @Test
  void anUploadIsDataAndNeverReachesTheDisk() throws IOException {
    byte[] table =
        Files.readAllBytes(Program.installation().resolve("examples/gpu-3-measured.csv"));
    HttpURLConnection upload = served.send("/api/upload", "application/octet-stream", "*/*", table);
    Object id = Json.parse(Served.read(upload).successful()).get("id");
    String query =
        Json.compact(
            Json.object(
                "file",
                "gpu-3",
                "models",
                List.of("losses"),
                "measurements",
                "Bench.java",
                "uploads",
                Map.of("Bench.java", id)));
    assertThat(
            Json.list(Json.parse(served.post("/api/validate", query).successful()).get("errors")))
        .hasSize(2);
    try (Stream<Path> files = Files.walk(folder.getParent())) {
      assertThat(files).noneMatch(file -> file.endsWith("Bench.java"));
    }
  }

  @Test
  void workStopsWhenItsClientLeaves() throws IOException {
    // Each of these would hold one of the four places for longer than the client waits.
    String endless =
        "{\"file\": \"farm\", \"model\": \"fpse\", \"vary\": [\"engine.drive.bore=60:80 mm:10000\"]}";
    for (int place = 0; place < 4; place++) {
      try (Socket socket =
          send(
              "POST /api/sweep HTTP/1.1|Host: 127.0.0.1:PORT|Content-Type: application/json|Accept: application/x-ndjson|Content-Length: "
                  + endless.length(),
              endless)) {
        assertThat(
                lines(socket)
                    .lines()
                    .filter(line -> line.startsWith("{"))
                    .findFirst()
                    .orElseThrow())
            .contains("progress");
      }
    }
    assertThat(
            served
                .post("/api/run", "{\"file\": \"gpu-3\", \"models\": [\"schmidt\"]}")
                .successful())
        .contains("brake-power");
  }

  @Test
  void answersAsTheCommandLineDoes() throws Exception {
    assertThat(
            served
                .post(
                    "/api/run",
                    "{\"file\": \"gpu-3\", \"set\": {\"heater.count\": 36}, \"format\": \"csv\"}")
                .successful())
        .isEqualTo(
            program
                .run("compare", "gpu-3", "--set", "heater.count=36", "--format", "csv")
                .successfulOut());
    assertThat(
            served
                .post(
                    "/api/sweep",
                    "{\"file\": \"gpu-3\", \"vary\": [\"speed=20:40 Hz:3\"], \"format\": \"csv\"}")
                .successful())
        .isEqualTo(
            program
                .run("sweep", "gpu-3", "--vary", "speed=20:40 Hz:3", "--format", "csv")
                .successfulOut());
  }

  /** The command's answer is in the route's, and so is the file that it writes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"file": "gpu-3", "vary": ["speed=20:60 Hz"], "maximize": ["brake-power"], "require": ["heat-in<=9kW"], "evaluations": 20, "seed": 3} \
            | optimize gpu-3 --vary speed=20:60Hz --maximize brake-power --require heat-in<=9kW --evaluations 20 --seed 3 --out best.yaml | best.yaml
          {"file": "gpu-3", "require": ["brake-power>=1kW"], "material": "alloy-617", "effort": 0.02} \
            | design gpu-3 --require brake-power>=1kW --material alloy-617 --effort 0.02 --out scaled.yaml | scaled.yaml
          {"file": "farm", "candidates": ["pv"], "effort": 0.01} \
            | design farm --candidate pv --effort 0.01 --out . | pv.yaml
          {"file": "gpu-3", "measurements": "gpu-3-measured.csv", "vary": ["friction-multiplier"], "results": ["brake-power"], "hold-out": ["mean-pressure=2.76MPa"]} \
            | fit gpu-3 gpu-3-measured.csv --vary friction-multiplier --result brake-power --hold-out mean-pressure=2.76MPa --out fitted.yaml | fitted.yaml
          {"file": "re-1000", "measurements": "re-1000-measured.csv", "models": ["losses"], "impose-motion": true} \
            | validate re-1000 re-1000-measured.csv --model losses --impose-motion |
          {"models": ["empirical"]} \
            | validate --model empirical |
          {"file": "gpu-3", "trace": "logged.csv", "models": ["losses"], "gauge": true, "ambient": "0.8bar", "zero": "5deg"} \
            | trace gpu-3 logged.csv --model losses --gauge --ambient 0.8bar --zero 5deg |
          {"file": "year.csv"} \
            | weather year.csv |
          """)
  void aStudyAnswersAsItsCommandDoes(String json, String command, @Nullable String written)
      throws Exception {
    String[] words = (command + " --format json").split(" ");
    FutureTask<Program.Outcome> printed = new FutureTask<>(() -> program.run(words));
    new Thread(printed).start();
    Map<String, Object> answer = Json.parse(served.post("/api/" + words[0], json).successful());
    assertThat(answer).containsAllEntriesOf(Json.parse(printed.get().successfulOut()));
    if (written != null) {
      assertThat(Json.map(Json.list(answer.get("files")).get(0)))
          .containsEntry("text", Files.readString(folder.resolve(written)));
    }
  }

  @Test
  void theManualsPythonExampleRuns() throws Exception {
    Optional<File> python = Browser.onPath("python3");
    assumeTrue(python.isPresent(), "needs python3 on PATH");
    String manual = Files.readString(Examples.checkout().resolve("docs/workbench.md"));
    String script =
        manual.split("```python\n")[1].split("```")[0].replace(
            "http://127.0.0.1:8816/", served.address().toString());
    String printed =
        Program.in(folder)
            .with("HOME", System.getProperty("user.home"))
            .launchedBy(python.get().toPath())
            .run("-c", script)
            .successfulOut();
    Object result =
        Json.list(
                Json.parse(
                        program
                            .run(
                                "run",
                                "gpu-3",
                                "--set",
                                "operating.speed=2000 rpm",
                                "--format",
                                "json")
                            .successfulOut())
                    .get("results"))
            .get(0);
    long power = Math.round((Double) Json.map(Json.map(result).get("values")).get("brake-power"));
    assertThat(printed).contains("2000 rpm, losses: " + power + " W");
  }
}
