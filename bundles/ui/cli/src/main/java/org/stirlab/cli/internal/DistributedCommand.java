package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.studies.Cluster;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Variation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study of many designs with one model, here or on a cluster. */
abstract class DistributedCommand extends StudyCommand {

  @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
  String file = "";

  @Option(names = "--model", paramLabel = "ID[@VERSION]", description = RunCommand.MODEL_HELP)
  @Nullable String model;

  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "Compute on these workers in place of local threads.")
  List<String> cluster = new ArrayList<>();

  @Option(names = Secrets.CLUSTER_OPTION, paramLabel = "FILE", description = Secrets.CLUSTER_HELP)
  @Nullable Path secretFile;

  /** Work that is done with an evaluator, on some number of threads. */
  interface Work<T> {
    T perform(Evaluator evaluator, int slots, Progress progress) throws InputException;
  }

  <T> T distribute(Variation variation, Work<T> work) throws InputException {
    try (ProgressBar progress = terminal().progress()) {
      return distribute(variation, progress, work);
    }
  }

  <T> T distribute(Variation variation, Progress progress, Work<T> work) throws InputException {
    if (cluster.isEmpty()) {
      if (secretFile != null) {
        terminal().warn(Secrets.CLUSTER_OPTION + " is not used without --cluster");
      }
      return work.perform(variation, threads, progress);
    }
    try (Cluster.Link link =
        lab()
            .feature(Cluster.FEATURE, Cluster.class)
            .connect(
                Addresses.parse(cluster, "--cluster"), variation, Secrets.ofCluster(secretFile))) {
      link.warnings().forEach(terminal()::warn);
      return work.perform(link, link.slots(), progress);
    }
  }
}
