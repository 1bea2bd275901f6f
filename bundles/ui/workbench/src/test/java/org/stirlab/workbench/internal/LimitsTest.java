package org.stirlab.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.operations.Refusal;
import org.stirlab.operations.Uploads;

class LimitsTest {
  @Test
  void workWaitsItsTurnAndAFullQueueRefusesMore() throws Exception {
    Gate gate = new Gate(1, 1);
    List<String> done = new ArrayList<>();
    // The second waits behind the first, meets a third, and is then cancelled.
    Progress second =
        () -> {
          Refusal third =
              catchThrowableOfType(
                  Refusal.class, () -> gate.pass(Progress.NONE, () -> done.add("third")));
          assertThat(third.status()).isEqualTo(503);
          throw new CancellationException();
        };
    gate.pass(
        Progress.NONE,
        () ->
            assertThatThrownBy(() -> gate.pass(second, () -> done.add("second")))
                .isInstanceOf(CancellationException.class));
    gate.pass(Progress.NONE, () -> done.add("later"));
    assertThat(done).containsExactly("later");
  }

  @Test
  void theUploadLeastRecentlyUsedMakesRoom() throws InputException {
    Uploads uploads = new Uploads();
    byte[] large = new byte[30 << 20];
    String used = uploads.keep(large);
    String idle = uploads.keep(new byte[large.length + 1]);
    uploads.get("used.epw", used);
    uploads.keep(new byte[large.length + 2]);
    assertThat(uploads.get("used.epw", used) == large).isTrue();
    assertThatThrownBy(() -> uploads.get("idle.epw", idle)).hasMessageContaining("upload it again");
  }
}
