package org.stirlab.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.stirlab.files.InputException;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

class KeyTest {
  private static String whole(String name) throws InputException {
    return Key.whole(new PlainLab(), Examples.document("gpu-3"), name, "--set");
  }

  @Test
  void lastWordsStandForTheOneKeyThatEndsInThem() throws Exception {
    assertThat(whole("Speed")).isEqualTo("operating.speed");
    assertThat(whole("gas_mass")).isEqualTo("operating.gas-mass");
    assertThat(whole("expansion.clearance")).isEqualTo("drive.expansion.clearance");
    assertThatThrownBy(() -> whole("length"))
        .hasMessageContainingAll("heater.length", "cooler.length", "write the whole key");
  }

  @Test
  void wholeKeysSectionsAndSlipsAreLeftAlone() throws Exception {
    for (String name : new String[] {"gas", "operating.speed", "models", "sped", ""}) {
      assertThat(whole(name)).isEqualTo(name);
    }
  }
}
