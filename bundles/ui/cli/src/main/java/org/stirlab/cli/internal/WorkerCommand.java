package org.stirlab.cli.internal;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.InputException;
import org.stirlab.studies.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Compute for sweeps and optimisations that name this machine with --cluster.")
final class WorkerCommand extends LabCommand {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "By default " + Addresses.DEFAULT_PORT + ".")
  int port = Addresses.DEFAULT_PORT;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "This machine's address to listen on; by default 127.0.0.1, which no other can reach.")
  String bind = "127.0.0.1";

  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "The other workers, to join.")
  List<String> peers = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = Secrets.CLUSTER_OPTION, paramLabel = "FILE", description = Secrets.CLUSTER_HELP)
  @Nullable Path secretFile;

  @Override
  int execute() throws InputException {
    InetSocketAddress address =
        Addresses.parse(List.of(bind + ":" + port), "--bind and --port").get(0);
    Optional<String> secret = Secrets.ofCluster(secretFile);
    lab()
        .feature(Cluster.FEATURE, Cluster.class)
        .work(address, Addresses.parse(peers, "--cluster"), Math.max(1, threads), secret)
        .forEach(terminal()::warn);
    terminal().note("working at " + bind + ":" + port + "; Ctrl-C stops it");
    return runUntilStopped();
  }
}
