package org.stirlab.studies;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service of the feature "cluster". */
@ProviderType
public interface Cluster {
  String FEATURE = "cluster";

  /** A link to the workers, through which one variation is evaluated. */
  interface Link extends Evaluator, AutoCloseable {
    /** How many batches the workers can have in hand at once. */
    int slots();

    List<String> warnings();

    @Override
    void close();
  }

  /**
   * @param secret the workers' own, which authenticates tasks and results
   * @throws StudyException if no worker answers
   */
  Link connect(List<InetSocketAddress> workers, Variation variation, Optional<String> secret);

  /**
   * Starts a worker, which runs until the process ends.
   *
   * @param peers workers to join
   * @return warnings
   * @throws StudyException if it cannot listen there
   */
  List<String> work(
      InetSocketAddress address,
      List<InetSocketAddress> peers,
      int threads,
      Optional<String> secret);
}
