package org.stirlab.benchmarks;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.stirlab.api.plugin.Progress;
import org.stirlab.cluster.internal.HazelcastCluster;
import org.stirlab.lab.Run;
import org.stirlab.studies.Cluster;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;
import org.stirlab.studies.Variation;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;
import org.stirlab.testing.Program;
import org.stirlab.testing.Server;

/** What a task costs, through a real worker process on loopback. */
@State(Scope.Benchmark)
@Ratio(
    name = "a task of one `schmidt` point on a worker / locally",
    of = "remotePoint",
    to = "localPoint")
@Ratio(
    name = "a task of 200 `schmidt` points on a worker / locally",
    of = "remoteBatch",
    to = "localBatch")
@SuppressWarnings("NullAway.Init")
public class ClusterBenchmark {
  private static final List<List<Object>> POINT = List.of(List.of(30.0));
  private static final List<List<Object>> BATCH = Collections.nCopies(200, POINT.get(0));

  private Server worker;
  private Variation local;
  private Cluster.Link remote;

  @Setup
  public void start() throws Exception {
    int port = Server.freePort();
    worker =
        new Server(Program.in(Examples.checkout()), "worker", "--port", String.valueOf(port))
            .awaiting("working at");
    PlainLab lab = new PlainLab();
    Run run = lab.run("gpu-3", "schmidt");
    local = new Variation(lab, run, List.of(Key.find(run.job(), "operating.speed", "")));
    remote =
        new HazelcastCluster(lab)
            .connect(
                List.of(InetSocketAddress.createUnresolved("127.0.0.1", port)),
                local,
                Optional.empty());
  }

  @TearDown
  public void stop() throws IOException {
    remote.close();
    worker.close();
  }

  @Benchmark
  public List<Evaluation> localPoint() {
    return local.evaluate(POINT, Progress.NONE);
  }

  @Benchmark
  public List<Evaluation> remotePoint() {
    return remote.evaluate(POINT, Progress.NONE);
  }

  @Benchmark
  public List<Evaluation> localBatch() {
    return local.evaluate(BATCH, Progress.NONE);
  }

  @Benchmark
  public List<Evaluation> remoteBatch() {
    return remote.evaluate(BATCH, Progress.NONE);
  }
}
