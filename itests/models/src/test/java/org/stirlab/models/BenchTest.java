package org.stirlab.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.plugin.Progress;
import org.stirlab.studies.bench.Bench;
import org.stirlab.testing.PlainLab;

/** The resolved model against the measurements that ship with the examples. */
class BenchTest {
  private static List<Map<String, Object>> rows = List.of();

  @BeforeAll
  static void runTheBench() throws Exception {
    Bench bench = new Bench(new PlainLab(), List.of("network", "schmidt"), 2, Progress.NONE);
    assertThat(bench.failed()).isFalse();
    rows = bench.study().sheets().get(0).json();
  }

  @ParameterizedTest
  @CsvSource({
    "nothing, GPU-3, heat-in, 11, 0.05",
    "friction, GPU-3, brake-power, 6, 0.07",
    "nothing, Raphael, work, 2, 0.35"
  })
  void networkMeetsTheMeasurements(
      String fitted, String engine, String result, double points, double target) {
    Map<String, Object> row =
        rows.stream()
            .filter(
                each ->
                    List.of(each.get("fitted"), each.get("engine"), each.get("result"))
                        .equals(List.of(fitted, engine, result)))
            .findFirst()
            .orElseThrow();
    assertThat(row).containsEntry("points", points);
    assertThat((Double) row.get("network")).isBetween(-target, target);
  }

  @Test
  void unfittedRowsComeFirst() {
    assertThat(rows.stream().map(row -> !row.get("fitted").equals("nothing")).toList())
        .isSorted()
        .contains(true, false);
  }

  /** A crank model cannot find free pistons' motion, but it can follow a measured one. */
  @Test
  void anImposedMotionOpensFreePistonsToEveryModel() {
    assertThat(rows)
        .filteredOn(row -> row.get("engine").equals("RE-1000 free"))
        .isNotEmpty()
        .noneMatch(row -> row.containsKey("schmidt"));
    assertThat(rows)
        .filteredOn(row -> row.get("engine").equals("RE-1000 imposed"))
        .isNotEmpty()
        .allMatch(row -> row.containsKey("schmidt"));
  }
}
