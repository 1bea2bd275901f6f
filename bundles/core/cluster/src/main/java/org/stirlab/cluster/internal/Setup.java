package org.stirlab.cluster.internal;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.config.SerializationConfig;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;

/** Configures Hazelcast to talk to the addresses that it is given, and to nothing else. */
final class Setup {
  static final String EXECUTOR = "points";
  static final String JOBS = "jobs";

  private static final int CONNECT_MILLISECONDS = 10_000;
  private static final int IDLE_JOB_SECONDS = 24 * 3600;
  private static final int TASKS_FOR_EACH_PARTITION = 1000;

  private Setup() {}

  static String text(InetSocketAddress address) {
    return address.getHostString() + ":" + address.getPort();
  }

  /**
   * @param host the numeric address to listen on
   */
  static Config worker(
      String host, int port, List<InetSocketAddress> peers, int threads, Seal seal) {
    Config config =
        new Config()
            .setClusterName(seal.clusterName())
            .setClassLoader(Setup.class.getClassLoader());
    common().forEach(config::setProperty);
    config.setProperty("hazelcast.phone.home.enabled", "false");
    config.setProperty("hazelcast.socket.bind.any", "false");
    config.setProperty("hazelcast.wait.seconds.before.join", "0");
    config.setProperty("hazelcast.max.no.heartbeat.seconds", "20");
    config.setProperty("hazelcast.merge.first.run.delay.seconds", "5");
    config.setProperty("hazelcast.merge.next.run.delay.seconds", "5");
    config.setProperty("hazelcast.partition.count", "67");
    NetworkConfig network =
        config.getNetworkConfig().setPort(port).setPortAutoIncrement(false).setReuseAddress(true);
    network.getInterfaces().setEnabled(true).addInterface(host);
    JoinConfig join = network.getJoin();
    join.getMulticastConfig().setEnabled(false);
    join.getAutoDetectionConfig().setEnabled(false);
    join.getTcpIpConfig().setEnabled(true).addMember(host + ":" + port);
    peers.forEach(peer -> join.getTcpIpConfig().addMember(text(peer)));
    config.getJetConfig().setEnabled(false);
    config.getMetricsConfig().setEnabled(false);
    config
        .getDurableExecutorConfig(EXECUTOR)
        .setPoolSize(threads)
        .setDurability(1)
        .setCapacity(TASKS_FOR_EACH_PARTITION);
    config.getMapConfig(JOBS).setMaxIdleSeconds(IDLE_JOB_SECONDS);
    restrict(config.getSerializationConfig());
    return config;
  }

  static ClientConfig client(List<InetSocketAddress> workers, Seal seal) {
    ClientConfig config =
        new ClientConfig()
            .setClusterName(seal.clusterName())
            .setClassLoader(Setup.class.getClassLoader());
    common().forEach(config::setProperty);
    config
        .getNetworkConfig()
        .setAddresses(workers.stream().map(Setup::text).toList())
        .setRedoOperation(true);
    config.getNetworkConfig().getAutoDetectionConfig().setEnabled(false);
    config
        .getConnectionStrategyConfig()
        .getConnectionRetryConfig()
        .setClusterConnectTimeoutMillis(CONNECT_MILLISECONDS);
    config.getMetricsConfig().setEnabled(false);
    restrict(config.getSerializationConfig());
    return config;
  }

  private static Map<String, String> common() {
    return Map.of("hazelcast.logging.type", "slf4j", "hazelcast.discovery.enabled", "false");
  }

  /**
   * Lets through the task, whose fields are two strings, and the errors that members send each
   * other.
   */
  private static void restrict(SerializationConfig serialization) {
    ClassFilter allowed =
        new ClassFilter()
            .addClasses(
                Task.class.getName(),
                "java.lang.StackTraceElement",
                "[Ljava.lang.StackTraceElement;",
                "java.util.Collections$EmptyList",
                "java.lang.Throwable",
                "java.lang.Exception",
                "java.lang.RuntimeException",
                "java.lang.IllegalStateException")
            .addPackages("com.hazelcast.core", "com.hazelcast.spi.exception");
    serialization.setJavaSerializationFilterConfig(
        new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(allowed));
    serialization
        .getCompactSerializationConfig()
        .setZeroConfigFilter(
            new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(allowed));
  }
}
