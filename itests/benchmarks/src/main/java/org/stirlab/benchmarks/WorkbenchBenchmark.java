package org.stirlab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.EngineFile;
import org.stirlab.files.InputException;
import org.stirlab.files.Installed;
import org.stirlab.testing.Examples;
import org.stirlab.testing.Program;
import org.stirlab.testing.Served;

/**
 * What the workbench adds to a solve: a real server process, asked over loopback as the page asks.
 */
@Ratio(
    name = "adiabatic edit's round trip, with its plots' data / (empty request + its solve)",
    of = "edit",
    to = "empty+solve",
    atMost = 3)
@Ratio(name = "the same, with numbers alone", of = "editForNumbers", to = "empty+solve")
@Ratio(
    name = "network edit's round trip, with its plots' data / its solve",
    of = "networkEdit",
    to = "networkSolve",
    atMost = 1.5)
@Ratio(
    name = "the same, until the form and the drawing have their answers too",
    of = "networkEditOfThePage",
    to = "networkSolve")
public class WorkbenchBenchmark {
  private static final int POINTS = 200;

  /** The request for one model on the GPU-3 with another hot wall, in kelvin. */
  static String query(String model, int hot, String format) {
    return """
        {"file": "gpu-3", "set": {"operating.hot": "%s K"}, "models": ["%s"], "format": "%s"}"""
        .formatted(hot, model, format);
  }

  static Served serve() throws Exception {
    return new Served(Program.in(Examples.checkout().resolve("itests/benchmarks")));
  }

  /** The hot wall after so many edits, in kelvin. */
  private static int hot(int edits) {
    return 822 + edits % POINTS;
  }

  private static String solved(Served served, String query) throws IOException {
    String answer = Served.read(served.stream("/api/run", query)).successful();
    if (!answer.contains("\"status\":\"ok\"")) {
      throw new IllegalStateException(answer);
    }
    return answer;
  }

  /** A server that has run for a while, as one does under a slider. */
  @State(Scope.Benchmark)
  public static class Client {
    private static final int WARMING_REQUESTS = 15_000;

    private @Nullable Served served;
    private int edits;

    @Setup
    public void start() throws Exception {
      served = serve();
      for (int i = 0; i < WARMING_REQUESTS; i++) {
        edit(i % 2 == 0 ? "detailed" : "json");
        empty();
      }
    }

    String empty() throws IOException {
      return requireNonNull(served).get("/api/status").successful();
    }

    String edit(String format) throws IOException {
      return solved(requireNonNull(served), query("adiabatic", hot(edits++), format));
    }

    @TearDown
    public void stop() throws IOException {
      requireNonNull(served).close();
    }
  }

  /** As {@link Client}, for a model whose solve outweighs the request. */
  @State(Scope.Benchmark)
  public static class NetworkClient {
    private static final int WARMING_EDITS = 1500;

    private final ExecutorService others = Executors.newCachedThreadPool();
    private @Nullable Served served;
    private int edits;

    @Setup
    public void start() throws Exception {
      served = serve();
      for (int i = 0; i < WARMING_EDITS; i++) {
        editAsThePage();
      }
    }

    String edit() throws IOException {
      return solved(requireNonNull(served), query("network", hot(edits++), "detailed"));
    }

    /** The page asks for its form and its drawing beside each run. */
    String editAsThePage() throws Exception {
      Served server = requireNonNull(served);
      String file =
          """
          {"file": "gpu-3", "set": {"operating.hot": "%s K"}}"""
              .formatted(hot(edits));
      Future<String> form = others.submit(() -> server.post("/api/inspect", file).successful());
      Future<String> drawing = others.submit(() -> server.post("/api/draw", file).successful());
      return edit() + form.get() + drawing.get();
    }

    @TearDown
    public void stop() throws IOException {
      others.shutdown();
      requireNonNull(served).close();
    }
  }

  /** The engines of that client's edits, with no server. */
  @State(Scope.Benchmark)
  public static class LocalNetwork {
    private static final int WARMING_SOLVES = 1500;

    private final Installed model = Examples.model("network");
    private final List<EngineFile> files = new ArrayList<>();
    private int solves;

    @Setup
    public void open() throws Exception {
      for (int edits = 0; edits < POINTS; edits++) {
        files.add(Examples.engine("gpu-3", "operating.hot=" + hot(edits) + " K"));
      }
      for (int i = 0; i < WARMING_SOLVES; i++) {
        solve();
      }
    }

    Cycle solve() throws NotApplicableException, SolveException {
      EngineFile file = files.get(solves++ % POINTS);
      return file.prepare(model).solve(file.point(), Progress.NONE);
    }
  }

  /** The engine of {@link Client}, with no server. */
  @State(Scope.Benchmark)
  public static class Local {
    private final Installed model = Examples.model("adiabatic");
    private @Nullable EngineFile file;

    @Setup
    public void open() throws InputException {
      file = Examples.engine("gpu-3");
    }
  }

  @Benchmark
  public String empty(Client client) throws IOException {
    return client.empty();
  }

  @Benchmark
  public String edit(Client client) throws IOException {
    return client.edit("detailed");
  }

  @Benchmark
  public String editForNumbers(Client client) throws IOException {
    return client.edit("json");
  }

  @Benchmark
  public String networkEdit(NetworkClient client) throws IOException {
    return client.edit();
  }

  @Benchmark
  public String networkEditOfThePage(NetworkClient client) throws Exception {
    return client.editAsThePage();
  }

  @Benchmark
  public Cycle networkSolve(LocalNetwork local) throws NotApplicableException, SolveException {
    return local.solve();
  }

  /** An edit may change the hardware, so its solve includes preparing the model. */
  @Benchmark
  public Cycle solve(Local local) throws NotApplicableException, SolveException {
    EngineFile file = requireNonNull(local.file);
    return file.prepare(local.model).solve(file.point(), Progress.NONE);
  }
}
