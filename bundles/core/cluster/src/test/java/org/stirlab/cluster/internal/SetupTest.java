package org.stirlab.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.Config;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SetupTest {
  private final Config config =
      Setup.worker("127.0.0.1", 5701, List.of(), 1, new Seal(Optional.empty()));

  static final class Stranger implements Serializable {}

  @Test
  void aWorkerLooksForNoOneAndListensOnlyWhereItIsTold() {
    assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
    assertThat(config.getProperty("hazelcast.socket.bind.any")).isEqualTo("false");
    assertThat(config.getNetworkConfig().getInterfaces().getInterfaces())
        .containsExactly("127.0.0.1");
    assertThat(config.getNetworkConfig().getJoin().isAutoDetectionEnabled()).isFalse();
    assertThat(config.getNetworkConfig().getJoin().getMulticastConfig().isEnabled()).isFalse();
    assertThat(config.getNetworkConfig().getJoin().getTcpIpConfig().getMembers())
        .containsExactly("127.0.0.1:5701");
  }

  @Test
  void onlyTheTaskIsDeserialised() {
    SerializationService service =
        new DefaultSerializationServiceBuilder().setConfig(config.getSerializationConfig()).build();
    assertThat(service.<Object>toObject(service.toData(new Task("job", "{}"))))
        .isInstanceOf(Task.class);
    assertThatThrownBy(() -> service.toObject(service.toData(new Stranger())))
        .hasStackTraceContaining("is not allowed");
  }
}
