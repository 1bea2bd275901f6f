package org.stirlab.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Laws;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.EngineFile;
import org.stirlab.testing.Examples;

/** Solves the examples with this model. */
final class Runs {
  static final String GPU_3 = "gpu-3-detailed";

  private Runs() {}

  /** Every cycle is held to the laws, and to its own balances. */
  static Cycle solve(String example, String... settings) throws Exception {
    EngineFile file = Examples.engine(example, settings);
    Cycle cycle = file.prepare(Examples.model("network")).solve(file.point(), Progress.NONE);
    assertThat(Laws.breach(cycle, file.point())).isEmpty();
    assertThat(value(cycle, "mass-drift")).isCloseTo(0, within(1e-9));
    assertThat(value(cycle, "energy-imbalance")).isCloseTo(0, within(0.005));

    return cycle;
  }

  static double value(Cycle cycle, String name) {
    return cycle.value(name).orElseThrow();
  }

  static double power(Cycle cycle) {
    return cycle.indicatedPower().orElseThrow();
  }

  static double loss(Cycle cycle, String name) {
    return cycle.losses().stream()
        .filter(loss -> loss.name().equals(name))
        .findFirst()
        .orElseThrow()
        .power();
  }
}
