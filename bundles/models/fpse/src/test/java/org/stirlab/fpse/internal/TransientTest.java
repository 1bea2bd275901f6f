package org.stirlab.fpse.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stirlab.fpse.internal.Runs.RE_1000;
import static org.stirlab.fpse.internal.Runs.STELLENBOSCH;
import static org.stirlab.fpse.internal.Runs.history;
import static org.stirlab.fpse.internal.Runs.solve;
import static org.stirlab.fpse.internal.Runs.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Trace;

/** Runs through time, and the linear estimate that they check. */
class TransientTest {
  private static final String TRANSIENT = ".mode=transient";

  @ParameterizedTest
  @CsvSource({
    ".transient.step-load=150 %, drive.load.damping=225 N s/m",
    ".transient.step-hot=300 C, operating.hot=300 C"
  })
  void aStepLeadsFromOnePeriodicStateToAnother(String step, String after) throws Exception {
    Cycle cycle =
        solve(
            STELLENBOSCH,
            TRANSIENT,
            ".transient.start=periodic",
            ".transient.duration=20 s",
            ".transient.step-time=1 s",
            step);
    assertThat(history(cycle, "output-power", 0.03))
        .isCloseTo(solve(STELLENBOSCH).brakePower(), withinPercentage(0.5));
    assertThat(cycle.brakePower())
        .isCloseTo(solve(STELLENBOSCH, after).brakePower(), withinPercentage(0.5));
  }

  @Test
  void aQuenchedEngineRunsDownOnItsStoredHeat() throws Exception {
    Cycle cycle =
        solve(
            STELLENBOSCH,
            TRANSIENT,
            ".transient.start=periodic",
            ".transient.duration=0.3 s",
            ".transient.step-hot=20 C");
    assertThat(value(cycle, "heat-stored")).isNegative();
    assertThat(cycle.warnings())
        .anyMatch(warning -> warning.contains("before the engine had settled"));
  }

  @Test
  void aStarterWakesAnEngineThatWouldStayAtRest() throws Exception {
    String[] run = {TRANSIENT, ".nudge=0 mm", "operating.hot=488 K"};
    assertThat(solve(RE_1000, run).brakePower()).isLessThan(1e-3);
    Cycle started =
        solve(
            RE_1000,
            run[0],
            run[1],
            run[2],
            "drive.motor.force=50 N",
            "drive.motor.frequency=28 Hz",
            "drive.motor.duration=0.1 s");
    assertThat(started.brakePower()).isGreaterThan(1);
    assertThat(value(started, "motor-power")).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 25})
  void theSeriesHasOneSizeHoweverLongTheRun(double seconds) throws Exception {
    Cycle cycle = solve(STELLENBOSCH, TRANSIENT, ".transient.duration=" + seconds + " s");
    Trace series = cycle.trace(Trace.HISTORY).orElseThrow();
    assertThat(series.size()).isEqualTo(4001);
    assertThat(series.columns().get(0).name()).isEqualTo("time");
    assertThat(history(cycle, "time", 1)).isCloseTo(seconds, withinPercentage(1e-6));
  }

  @Test
  void aLongRunReportsProgressAndCanBeCancelled() {
    List<Double> shares = new ArrayList<>();
    Progress impatient =
        new Progress() {
          @Override
          public void checkpoint() {
            if (shares.size() == 3) {
              throw new CancellationException();
            }
          }

          @Override
          public void report(double share) {
            checkpoint();
            shares.add(share);
          }
        };
    assertThatThrownBy(() -> solve(STELLENBOSCH, impatient, TRANSIENT, ".transient.duration=1 h"))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).hasSize(3).isSorted().allMatch(share -> share > 0 && share < 0.01);
  }

  /**
   * The estimate works in the frequency domain, and shares only the coefficients with the march.
   */
  @ParameterizedTest
  @CsvSource({RE_1000 + ", 560 K", STELLENBOSCH + ", 480 K"})
  void smallMotionsGrowAsEstimated(String example, String hot) throws Exception {
    String temperature = "operating.hot=" + hot;
    Cycle estimate = solve(example, temperature, ".mode=stability", ".nudge=0 mm");
    Cycle run =
        solve(
            example,
            temperature,
            TRANSIENT,
            "drive.gravity=0 m/s2",
            ".nudge=1e-4 mm",
            "regenerator.solid.conducting-share=0",
            ".transient.duration=0.3 s",
            ".steps=400");
    assertThat(run.frequency()).isCloseTo(estimate.frequency(), withinPercentage(1));

    double[] byCycle =
        Arrays.stream(
                run.trace(Trace.HISTORY)
                    .orElseThrow()
                    .column("output-power")
                    .orElseThrow()
                    .toArray())
            .distinct()
            .toArray();
    double growth =
        Math.log(byCycle[byCycle.length - 1] / byCycle[byCycle.length - 2]) * run.frequency() / 2;
    assertThat(growth).isCloseTo(value(estimate, "growth-rate"), withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {RE_1000, STELLENBOSCH})
  void justAboveTheStartTemperatureTheEngineRunsAsEstimated(String example) throws Exception {
    double start = value(solve(example, ".mode=stability"), "start-temperature");
    assertThat(value(solve(example, "operating.hot=" + start + " K"), "displacer-amplitude"))
        .isLessThan(1e-3);
    // The estimate misses the heater gas's droop under flow; the manual allows 20 K for it.
    String hot = "operating.hot=" + (start + 20) + " K";
    Cycle settled = solve(example, hot);
    double swing = value(settled, "displacer-amplitude");
    assertThat(swing).isGreaterThan(1e-3);
    Cycle estimate = solve(example, hot, ".mode=stability", ".nudge=" + swing + " m");
    assertThat(settled.frequency()).isCloseTo(estimate.frequency(), withinPercentage(2));
    assertThat(value(settled, "phase")).isCloseTo(value(estimate, "phase"), within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"-10, false", "10, true"})
  void theEngineStartsAboveTheEstimatedTemperature(double offset, boolean starts) throws Exception {
    double threshold = value(solve(RE_1000, ".mode=stability", ".nudge=0 mm"), "start-temperature");
    Cycle run =
        solve(RE_1000, "operating.hot=" + (threshold + offset) + " K", TRANSIENT, ".nudge=1e-3 mm");
    assertThat(history(run, "output-power", 0.9) > history(run, "output-power", 0.4))
        .isEqualTo(starts);
  }
}
