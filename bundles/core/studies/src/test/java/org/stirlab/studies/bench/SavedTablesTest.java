package org.stirlab.studies.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Units;
import org.stirlab.files.InputException;
import org.stirlab.studies.Study;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

/** Bench tables and traces as labs save them. Every trace tells of one loop at 120 rpm. */
class SavedTablesTest {
  private static final Path TABLES =
      Examples.checkout().resolve("bundles/core/studies/src/test/resources/tables");

  /** The ellipse of a pressure that peaks 38° after the smallest volume: π P V sin(38°). */
  private static final double WORK = Math.PI * 900 * 0.772e-6 * Math.sin(Math.toRadians(38));

  private final PlainLab lab = new PlainLab();
  @TempDir Path folder;

  private Measurements runs(String name) throws InputException {
    return Measurements.read(
        lab,
        TABLES.resolve(name).toString(),
        List.of(lab.run("gpu-3", "schmidt")),
        1,
        Progress.NONE);
  }

  private Study trace(Path file) throws InputException {
    return Indicator.study(
        lab,
        List.of(lab.run("ltd-gamma", "schmidt")),
        file.toString(),
        new TraceOptions(
            file.toString().contains("percent"),
            Units.ATMOSPHERE,
            0,
            OptionalDouble.empty(),
            List.of()),
        1,
        Progress.NONE);
  }

  /**
   * Six turns with a row every 5°; the cells after the pressure are made from the angle in degrees.
   */
  private Study trace(String heading, DoubleFunction<Object> cells) throws Exception {
    List<String> turn = Files.readAllLines(TABLES.resolve("trace.ok.csv")).subList(6, 78);
    String rows =
        IntStream.range(0, 6 * 72)
            .mapToObj(
                i ->
                    i / 144.0
                        + ","
                        + turn.get(i % 72).split(",", -1)[1]
                        + ","
                        + cells.apply(5.0 * i))
            .collect(Collectors.joining("\n"));
    return trace(
        Files.writeString(folder.resolve("log.csv"), "t [s],p [Pa]," + heading + "\n" + rows));
  }

  private static double found(Study study, String quantity) {
    return IndicatorTest.found(study, quantity);
  }

  @ParameterizedTest
  @ValueSource(strings = {"runs-rpm-heading.csv", "runs-hash-label.csv"})
  void givesThePointsOfThePlainTable(String name) throws InputException {
    Measurements saved = runs(name);
    assertThat(saved.conditions()).hasSize(5).isEqualTo(runs("runs.ok.csv").conditions());
    assertThat(saved.measured().values().iterator().next()).startsWith(1130.5, 1575.2);
    assertThat(saved.warnings()).isEmpty();
  }

  @Test
  void torqueAndSpeedGivePower() throws InputException {
    assertThat(runs("runs-torque.csv").measured().values().iterator().next())
        .containsExactly(new double[] {1131, 1571, 2422}, within(0.5));
  }

  @Test
  void refusesPointsThatMayGroupThousands() {
    assertThatThrownBy(() -> runs("runs-thousands-points.csv"))
        .hasMessageContaining("runs-thousands-points.csv:2: speed: \"1.500\" is ambiguous");
  }

  @ParameterizedTest
  @CsvSource({
    "trace.ok.csv,",
    "trace-volume-column.csv,",
    "trace-crank-in-degrees.csv,",
    "trace-symbol-slash-unit.txt,",
    "trace-encoder-steps.csv, moves in steps"
  })
  void findsTheLoopByItsAngleOrVolume(String name, String warning) throws InputException {
    Study study = trace(TABLES.resolve(name));
    assertThat(found(study, "work")).isCloseTo(WORK, withinPercentage(0.2));
    assertThat(found(study, "speed")).isCloseTo(2, withinPercentage(0.02));
    assertThat(study.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(each -> each.contains(warning));
  }

  /** A pulse's edge is known only to lie between two samples, 5° apart, and is put midway. */
  @ParameterizedTest
  @ValueSource(strings = {"trace-two-pulses.csv", "trace-labview.lvm", "trace-percent-heading.txt"})
  void findsTheLoopByItsPulses(String name) throws InputException {
    Study study = trace(TABLES.resolve(name));
    assertThat(found(study, "speed")).isCloseTo(2, withinPercentage(0.02));
    assertThat(found(study, "pressure-amplitude")).isCloseTo(900, withinPercentage(0.1));
    assertThat(Math.toDegrees(found(study, "pressure-lag"))).isCloseTo(38, within(2.6));
    assertThat(study.warnings()).anyMatch(each -> each.contains("out by 2.5 deg"));
  }

  @Test
  void takesAnAngleThatFallsOrHasNoUnit() throws Exception {
    Study falling = trace("angle [deg]", angle -> (3600 - angle) % 360 - 360);
    assertThat(found(falling, "work")).isCloseTo(WORK, withinPercentage(0.2));
    assertThat(falling.warnings()).singleElement().asString().contains("falls");
    assertThat(found(trace("crank", angle -> angle % 360), "work"))
        .isCloseTo(WORK, withinPercentage(0.2));
  }

  @Test
  void findsTheZeroAmongSeveralMarksATurn() throws Exception {
    Study study = trace("crank", angle -> angle % 120 == 0 ? 0.5 : angle % 120 < 20 ? 1 : 0);
    assertThat(found(study, "work")).isCloseTo(WORK, withinPercentage(0.2));
    assertThat(study.warnings()).anyMatch(each -> each.contains("3 marks a turn"));
  }

  @Test
  void warnsOfALoopThatAveragesAway() throws Exception {
    assertThat(trace("angle [deg]", angle -> 1.2 * angle).warnings())
        .anyMatch(warning -> warning.contains("of the logged swing"));
  }
}
