package org.stirlab.cluster.internal;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.stirlab.lab.Lab;
import org.stirlab.studies.Cluster;
import org.stirlab.studies.StudyException;
import org.stirlab.studies.Variation;

/** Workers are Hazelcast members, and a study is their client. */
@Component
public final class HazelcastCluster implements Cluster {
  private final Lab lab;

  @Activate
  public HazelcastCluster(@Reference Lab lab) {
    this.lab = lab;
  }

  @Override
  public Link connect(
      List<InetSocketAddress> workers, Variation variation, Optional<String> secret) {
    Seal seal = new Seal(secret);
    try {
      return new Client(
          HazelcastClient.newHazelcastClient(Setup.client(workers, seal)),
          workers,
          variation,
          seal);
    } catch (IllegalStateException | HazelcastException e) {
      throw new StudyException(
          "no worker answers at "
              + workers.stream().map(Setup::text).collect(Collectors.joining(", "))
              + "; start one there with: stirlab worker. One that runs answers only if both sides have the same secret, or neither has one");
    }
  }

  @Override
  public List<String> work(
      InetSocketAddress address,
      List<InetSocketAddress> peers,
      int threads,
      Optional<String> secret) {
    Seal seal = new Seal(secret);
    try {
      InetAddress host = InetAddress.getAllByName(address.getHostString())[0];
      Config config = Setup.worker(host.getHostAddress(), address.getPort(), peers, threads, seal);
      config.getMemberAttributeConfig().setAttribute(Client.THREADS, Integer.toString(threads));
      config
          .getUserContext()
          .put(Worker.class.getName(), new Worker(lab, Setup.text(address), seal));
      Hazelcast.newHazelcastInstance(config);
      return warnings(host, secret);
    } catch (UnknownHostException | IllegalStateException | HazelcastException e) {
      throw new StudyException(
          "cannot listen on "
              + Setup.text(address)
              + " ("
              + e.getMessage()
              + "); choose another --port, or one of this machine's addresses for --bind");
    }
  }

  static List<String> warnings(InetAddress host, Optional<String> secret) {
    return host.isLoopbackAddress() || secret.isPresent()
        ? List.of()
        : List.of(
            "anyone who can reach "
                + host.getHostAddress()
                + " can use this worker, or answer for it; give every machine a secret, with --secret-file or STIRLAB_SECRET");
  }
}
