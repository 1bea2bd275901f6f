package org.stirlab.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;

class LawsTest {
  private static final OperatingPoint HALF = OperatingPoint.atMeanPressure(600, 300, 1e5);

  private static Cycle.Builder cycle(double heatIn, double heatOut, double power) {
    return Cycle.builder().frequency(10).heatIn(heatIn).heatOut(heatOut).indicatedPower(power);
  }

  @Test
  void passesCarnotsOwnCycleAndAnEngineAtRest() {
    assertThat(Laws.breach(cycle(100, 50, 50).build(), HALF)).isEmpty();
    assertThat(Laws.breach(cycle(0, 0, 0).frequency(0).build(), HALF)).isEmpty();
  }

  @Test
  void namesTheLawThatIsBroken() {
    assertThat(Laws.breach(cycle(100, 80, 30).build(), HALF).orElseThrow()).contains("first law");
    assertThat(Laws.breach(cycle(100, 70, 30).brakePower(40).build(), HALF).orElseThrow())
        .contains("above the indicated");
    assertThat(Laws.breach(cycle(100, 49, 51).build(), HALF).orElseThrow()).contains("Carnot");
  }

  @Test
  void aCycleCannotHoldNaN() {
    assertThatThrownBy(() -> cycle(Double.NaN, 1, 1).build())
        .hasMessageContaining("heat-in is NaN");
  }

  private static Cycle.Builder run(double heatIn, double heatOut, double power) {
    return cycle(heatIn, heatOut, power)
        .trace(
            Trace.builder(Trace.HISTORY)
                .column("time", Dimension.TIME, new double[] {0, 1})
                .build());
  }

  private static Optional<String> breach(Cycle.Builder cycle, double change) {
    return Laws.breach(cycle.value(Laws.CYCLE_CHANGE, Dimension.FRACTION, change).build(), HALF);
  }

  @Test
  void onlyAnUnsettledRunThroughTimeMayLiveOnWhatItStored() {
    assertThat(breach(run(100, 40, 60).brakePower(70), 0.05)).isEmpty();
    assertThat(breach(run(100, 40, 60).value(Laws.HEAT_STORED, Dimension.POWER, -30), 0)).isEmpty();
    assertThat(
            breach(run(100, 40, 60).value(Laws.HEAT_STORED, Dimension.POWER, -0.5), 1e-4)
                .orElseThrow())
        .contains("Carnot");
    assertThat(breach(run(100, 70, 30).brakePower(40), 1e-4).orElseThrow())
        .contains("above the indicated");
    assertThat(Laws.breach(run(100, 40, 60).build(), HALF).orElseThrow()).contains("Carnot");
    assertThat(breach(cycle(100, 40, 60), 0.05).orElseThrow()).contains("Carnot");
    assertThat(breach(run(100, 80, 30), 0.05).orElseThrow()).contains("first law");
  }

  @Test
  void aRunIsHeldToCarnotAtTheTemperatureThatItEndsWith() {
    assertThat(breach(run(100, 40, 60).value(Laws.FINAL_HOT, Dimension.TEMPERATURE, 900), 0))
        .isEmpty();
    assertThat(
            breach(run(100, 60, 40).value(Laws.FINAL_HOT, Dimension.TEMPERATURE, 400), 0)
                .orElseThrow())
        .contains("Carnot");
  }

  /** Between 300 K and 600 K, Carnot's heat pump delivers 2 W for each watt that drives it. */
  @Test
  void aHeatPumpCannotBeatCarnot() {
    assertThat(Laws.breach(cycle(-100, -50, -50).build(), HALF)).isEmpty();
    assertThat(Laws.breach(cycle(-100, -30, -70).build(), HALF)).isEmpty();
    assertThat(Laws.breach(cycle(-100, -51, -49).build(), HALF).orElseThrow())
        .contains("takes 49 W", "at least 50 W");
  }

  @Test
  void heatFlowsDownhillByItselfButNeverUphill() {
    assertThat(Laws.breach(cycle(100, 100, 0).build(), HALF)).isEmpty();
    assertThat(Laws.breach(cycle(-20, 30, -50).build(), HALF)).isEmpty();
    assertThat(Laws.breach(cycle(-100, -100, 0).build(), HALF).orElseThrow()).contains("Carnot");
  }

  /** Over 1 K in 300, the first law's tolerance is three times all that Carnot allows. */
  @Test
  void theShaftIsHeldToCarnotToo() {
    OperatingPoint close = OperatingPoint.atMeanPressure(300, 299, 1e5);
    assertThat(Laws.breach(cycle(300, 299.5, 0.5).brakePower(2).build(), close).orElseThrow())
        .contains("Carnot");
  }
}
