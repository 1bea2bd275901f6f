package org.stirlab.studies.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Units;
import org.stirlab.studies.Study;
import org.stirlab.testing.PlainLab;

/**
 * The volume is V0 − a cos θ − a cos(θ − 90°), smallest at 45°, and the pressure p0 + P cos(θ − 45°
 * − lag). The loop's area is then π √2 a P sin(lag).
 */
class IndicatorTest {
  private static final double LAG = Math.toRadians(25);
  private static final double SWING = 30_000;
  private static final double WORK = Math.PI * Math.sqrt(2) * 30e-6 * SWING * Math.sin(LAG);
  private static final String DRIVE =
      "drive={type: sinusoidal, layout: alpha, phase: 90 deg, expansion: {swept: 60 cm3, clearance: 5 cm3}, compression: {swept: 60 cm3, clearance: 5 cm3}}";

  private final PlainLab lab = new PlainLab();

  @TempDir Path folder;

  private static double pressure(double angle) {
    return 2e5 + SWING * Math.cos(angle - Math.PI / 4 - LAG);
  }

  /** Twenty seconds at a speed that wanders by 20% about 2 Hz, with noise of 2% of the swing. */
  private static String log(
      String headings, double rate, BiFunction<Double, Double, String> cells) {
    Random random = new Random(3);
    StringBuilder csv = new StringBuilder("Rig 2\n\ntime [s];" + headings + "\n");
    for (int i = 0; i < 20 * rate; i++) {
      double time = i / rate;
      double angle = 1 + 4 * Math.PI * (time - 0.2 * Math.cos(time));
      csv.append(
          time
              + ";"
              + cells.apply(angle, pressure(angle) + 0.02 * SWING * random.nextGaussian())
              + "\n");
    }
    return csv.toString().replace('.', ',');
  }

  private Study study(String csv, OptionalDouble lag, Double... charge) throws Exception {
    String file = Files.writeString(folder.resolve("log.csv"), csv).toString();
    return Indicator.study(
        lab,
        List.of(lab.run("ross-d90", "schmidt", DRIVE)),
        file,
        new TraceOptions(false, Units.ATMOSPHERE, 0, lag, List.of(charge)),
        1,
        Progress.NONE);
  }

  static double found(Study study, String quantity) {
    return (Double)
        study.sheets().get(0).json().stream()
            .filter(row -> row.get("quantity").equals(quantity))
            .findFirst()
            .orElseThrow()
            .get("value");
  }

  @Test
  void recoversTheWorkFromCrankPulsesDespiteDrift() throws Exception {
    Study study =
        study(
            log(
                "pressure [Pa];crank [V]",
                1000,
                (angle, pressure) -> pressure + ";" + (angle % (2 * Math.PI) < 0.3 ? 5 : 0)),
            OptionalDouble.empty());
    assertThat(found(study, "work")).isCloseTo(WORK, withinPercentage(2));
    assertThat(found(study, "speed-min")).isCloseTo(1.6, withinPercentage(2));
    assertThat(found(study, "speed-max")).isCloseTo(2.4, withinPercentage(2));
    assertThat(found(study, "pressure-amplitude")).isCloseTo(SWING, withinPercentage(1));
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void recoversTheWorkFromAnEncoder() throws Exception {
    Study study =
        study(
            log(
                "angle [deg];pressure [Pa]",
                100,
                (angle, pressure) -> Math.toDegrees(angle) % 360 + ";" + pressure),
            OptionalDouble.empty());
    assertThat(found(study, "work")).isCloseTo(WORK, withinPercentage(2));
    assertThat(found(study, "work-spread")).isBetween(0.001 * WORK, 0.05 * WORK);
  }

  @Test
  void withoutACrankSignalSaysThatThePhaseIsAssumed() throws Exception {
    String csv =
        log(
            "pressure [psig]",
            62.5,
            (angle, pressure) -> String.valueOf((pressure - 101_325) / 6894.757));
    Study given = study(csv, OptionalDouble.of(LAG));
    assertThat(found(given, "work")).isCloseTo(WORK, withinPercentage(2));
    assertThat(found(given, "pressure-mean")).isCloseTo(2e5, withinPercentage(0.1));
    assertThat(study(csv, OptionalDouble.empty()).warnings())
        .singleElement()
        .asString()
        .contains("phase is assumed", "as in schmidt");
  }

  @Test
  void takesOneCycleByAngleAlone() throws Exception {
    String rows =
        IntStream.range(0, 36)
            .mapToObj(i -> 10 * i + "," + pressure(Math.toRadians(10.0 * i)) + "\n")
            .collect(Collectors.joining());
    assertThat(found(study("angle [deg],pressure [Pa]\n" + rows, OptionalDouble.empty()), "work"))
        .isCloseTo(WORK, withinPercentage(0.1));
    assertThatThrownBy(
            () ->
                study(
                    "angle [deg],pressure [Pa]\n" + rows.replace(",1", ",-1"),
                    OptionalDouble.empty()))
        .hasMessageContaining("--gauge");
  }

  /**
   * One zone of volume V0 (1 + b cos θ) at T0 (1 + c sin θ): the work is −2π p0 V0 c (1 − √(1 −
   * b²)) / b.
   */
  @Test
  void zonesKeepTheSignOfTheirWork() throws Exception {
    String rows =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    i
                        + ","
                        + 300 * (1 + 0.1 * Math.sin(i * Math.PI / 60))
                        + ","
                        + (1 + 0.5 * Math.cos(i * Math.PI / 60))
                        + "e0\n")
            .collect(Collectors.joining());
    Study study =
        study("time [s],space [K],space [L]\n" + rows, OptionalDouble.empty(), 1e5 / 1.5, 300.0);
    assertThat(found(study, "work"))
        .isCloseTo(-2 * Math.PI * 100 * 0.1 * (1 - Math.sqrt(0.75)) / 0.5, withinPercentage(0.2));
    assertThat(study.warnings()).anyMatch(warning -> warning.contains("negative"));
  }
}
