package org.stirlab.cfd.internal.exchanger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.api.engine.FlowBench.Reading;
import org.stirlab.api.engine.FlowBench.Sample;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.cfd.internal.foam.OpenFoam;

class CfdBenchTest {
  private static final double PRANDTL = 0.7;

  @TempDir Path cache;

  private Sample mount(String geometry, Map<String, Object> keys) throws SettingException {
    CfdBench bench = new CfdBench(OpenFoam.caching(cache));
    Settings.Builder settings =
        Settings.builder(
            bench.geometries().stream()
                .filter(each -> each.id().equals(geometry))
                .findFirst()
                .orElseThrow());
    keys.forEach(settings::set);
    return bench.mount(geometry, settings.build());
  }

  private Reading measure(Sample sample, double reynolds, double refinement) throws Exception {
    assumeTrue(OpenFoam.caching(cache).isUsable(), "OpenFOAM is not installed");
    return sample.measure(reynolds, PRANDTL, refinement, Progress.NONE);
  }

  private Sample pins(String arrangement, double across, double along) throws SettingException {
    return mount(
        "pins",
        Map.of(
            "arrangement",
            arrangement,
            "diameter",
            1,
            "pitch.across",
            across,
            "pitch.along",
            along));
  }

  @Test
  void aLaminarTubeIsWithinOnePercentOfTheExactValues() throws Exception {
    Reading tube = measure(mount("tubes", Map.of("diameter", 0.003)), 100, 1);
    assertThat(100 * tube.frictionFactor()).isCloseTo(64, withinPercentage(1));
    assertThat(tube.nusselt()).isCloseTo(3.657, withinPercentage(1));
  }

  /** Shah and London's values for sides of 1 to 4. */
  @Test
  void aLaminarSlotIsWithinOnePercentOfTheExactValues() throws Exception {
    Reading slot = measure(mount("slots", Map.of("width", 0.001, "height", 0.004)), 200, 0.667);
    assertThat(200 * slot.frictionFactor()).isCloseTo(72.93, withinPercentage(1));
    assertThat(slot.nusselt()).isCloseTo(4.439, withinPercentage(1));
  }

  /**
   * Against Žukauskas's staggered bank from recollection, {@code Nu = 0.35 (a/b)^0.2 Re^0.6
   * Pr^0.36}, on the pin's diameter and the speed in the narrowest gap.
   */
  @Test
  void aTurbulentBankIsNearItsCorrelation() throws Exception {
    double across = 1.9;
    double along = 1.65;
    Sample bank = pins("staggered", across, along);
    double diameter = bank.sizes().get(0).si();
    double onPin = 2200;
    double reynolds = onPin * (across - 1) / across / bank.sizes().get(1).si() * diameter;
    assertThat(measure(bank, reynolds, 0.5).nusselt() / diameter)
        .isCloseTo(
            0.35 * Math.pow(across / along, 0.2) * Math.pow(onPin, 0.6) * Math.pow(PRANDTL, 0.36),
            withinPercentage(35));
  }

  /**
   * In creeping flow a square array that covers a fifth of the plane has a drag of 51.53 μU on each
   * length of pin (Sangani and Acrivos, as Basilisk's tests quote them). A staggered one with half
   * the pitch along is the same array, turned by 45°, and creeping flow cannot tell them apart. Its
   * skewed cells need a finer mesh.
   */
  @Test
  @Tag("slow")
  void bothArrangementsHaveTheExactDragInCreepingFlow() throws Exception {
    double pitch = Math.sqrt(Math.PI / 4 / 0.2);
    assertThat(creepingDrag(pins("in-line", pitch, pitch), pitch, 0.8))
        .isCloseTo(51.53, withinPercentage(3));
    Sample turned = pins("staggered", pitch * Math.sqrt(2), pitch / Math.sqrt(2));
    assertThat(creepingDrag(turned, pitch, 1.2)).isCloseTo(51.53, withinPercentage(3));
  }

  /** At a Reynolds number of one, and a porosity of 0.8. */
  private double creepingDrag(Sample array, double pitch, double refinement) throws Exception {
    double diameter = array.sizes().get(0).si();
    return measure(array, 1, refinement).frictionFactor()
        * pitch
        * pitch
        / (2 * 0.8 * diameter * diameter);
  }

  @Test
  void pinsThatNearlyTouchAreRefused() {
    assertThatThrownBy(() -> pins("staggered", 2, 1))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("1.1 to 5 times");
  }
}
