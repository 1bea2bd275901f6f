package org.stirlab.exchangers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Raphael's aluminium fins, whose textbook efficiency at 116 W/(m² K) is 0.890. */
class FinsTest {
  @Test
  void theResistanceIsThatOfTheFinEfficiency() {
    double area = 2 * 289 * 0.02 * 0.096;
    Fins fins = new Fins(0.02, 1.46e-3, 167, area);
    assertThat(1 / (1 + fins.resistance(116) * 116 * area)).isCloseTo(0.890, within(0.001));
    assertThat(fins.resistance(0)).isCloseTo(0.00099, within(0.00001));
  }
}
