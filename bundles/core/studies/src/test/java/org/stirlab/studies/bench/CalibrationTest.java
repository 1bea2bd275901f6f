package org.stirlab.studies.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Run;
import org.stirlab.studies.Study;
import org.stirlab.studies.Variation;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

class CalibrationTest {
  private static final String[] START = {
    "mechanism.efficiency=60 %", "mechanism.friction-torque=0.02 N m"
  };

  private final PlainLab lab = new PlainLab();

  @TempDir Path folder;

  /** Schmidt's indicated power, less known friction worked out here, with 1 W of noise. */
  private String bench(long seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder csv = new StringBuilder("speed [Hz],mean-pressure [bar],brake-power [W]\n");
    double workPerBar = Examples.solve("ross-d90", "schmidt").value("work").orElseThrow() / 2;
    for (int speed = 10; speed <= 50; speed += 10) {
      for (int bar = 1; bar <= 4; bar++) {
        csv.append(
            speed
                + ","
                + bar
                + ","
                + (0.8 * workPerBar * bar * speed
                    - 2 * Math.PI * speed * 0.1
                    + random.nextGaussian())
                + "\n");
      }
    }
    return Files.writeString(folder.resolve("bench.csv"), csv).toString();
  }

  private Calibration fit(Run run, String table, List<String> holdOut, String... keys)
      throws InputException {
    List<Unknown> unknowns = new ArrayList<>();
    for (String key : keys) {
      unknowns.add(Unknown.parse(run.job(), key));
    }
    return new Calibration(
        lab,
        run,
        unknowns,
        Measurements.read(lab, table, List.of(run), 1, Progress.NONE),
        holdOut,
        1,
        Progress.NONE);
  }

  @Test
  void theIntervalsHoldTheTruthAboutNineteenTimesInTwenty() throws Exception {
    double[] truths = {0.8, 0.1};
    int held = 0;
    for (int seed = 0; seed < 30; seed++) {
      List<Map<String, Object>> rows =
          fit(
                  lab.run("ross-d90", "schmidt", START),
                  bench(seed),
                  List.of("speed=30 Hz"),
                  "mechanism.efficiency",
                  "friction-torque")
              .study()
              .sheets()
              .get(0)
              .json();
      for (int key = 0; key < 2; key++) {
        assertThat((Double) rows.get(key).get("high") - (Double) rows.get(key).get("low"))
            .isLessThan(0.03);
        held +=
            (Double) rows.get(key).get("low") < truths[key]
                    && truths[key] < (Double) rows.get(key).get("high")
                ? 1
                : 0;
      }
    }
    assertThat(held).isBetween(52, 60);
  }

  @Test
  void rowsLeftOutErrByAboutTheNoiseAndTheCalibratedFileRuns() throws Exception {
    Run run = lab.run("ross-d90", "schmidt", START);
    Calibration calibration =
        fit(run, bench(1), List.of(), "mechanism.efficiency", "friction-torque");
    Map<String, Object> leftOut = calibration.study().sheets().get(1).json().get(2);
    assertThat(leftOut).containsEntry("rows", "left-out").containsEntry("points", 20.0);
    assertThat((Double) leftOut.get("mean-error")).isBetween(0.4, 1.5);
    String text = Variation.file(run, calibration.keys(), calibration.point(), folder, "fitted");
    assertThat(text)
        .containsPattern("efficiency: \\S+ %  # fitted")
        .contains("# The Ross D-90", "model: schmidt");
    Cycle cycle =
        Examples.solve(
            Files.writeString(folder.resolve("calibrated.yaml"), text).toString(), "schmidt");
    assertThat(cycle.brakePower())
        .isCloseTo(
            0.8 * cycle.indicatedPower().orElseThrow() - 2 * Math.PI * 50 * 0.1, within(2.0));
  }

  /** In Schmidt's model both take a fixed share of pressure times speed. */
  @Test
  void warnsOfKeysThatTheDataCannotTellApartOrDoesNotSee() throws Exception {
    Run run =
        lab.run(
            "ross-d90",
            "schmidt",
            START[0],
            START[1],
            "mechanism.friction-per-pressure=0.1 N m/MPa");
    Study study =
        fit(
                run,
                bench(2),
                List.of("speed=30 Hz"),
                "mechanism.efficiency",
                "friction-per-pressure",
                "walls.conductance")
            .study();
    assertThat(study.warnings())
        .anyMatch(
            warning ->
                warning.contains(
                    "cannot tell mechanism.efficiency from mechanism.friction-per-pressure"))
        .anyMatch(warning -> warning.contains("walls.conductance changes none"));
    assertThat(study.sheets().get(0).json().get(0)).doesNotContainKey("low");
  }

  /** Schmidt's efficiency is Carnot's: 50% and 75%, against 40% and 45% measured. */
  @Test
  void validationReportsEachModelsErrors() throws Exception {
    String table =
        Files.writeString(
                folder.resolve("t.csv"),
                "run,hot [K],efficiency [%],brak-power [W]\nA,600,40,1\nB,1200,45,1\nC,900,,1\n")
            .toString();
    List<Run> runs = List.of(lab.run("ross-d90", "schmidt"));
    Study study =
        new Validation(
                lab, runs, Measurements.read(lab, table, runs, 1, Progress.NONE), 2, Progress.NONE)
            .study();
    Map<String, Object> errors = study.sheets().get(0).json().get(0);
    assertThat((Double) errors.get("mean-error")).isCloseTo(0.2, within(1e-9));
    assertThat((Double) errors.get("mean-error-of-peak")).isCloseTo(0.2 / 0.45, within(1e-9));
    assertThat((Double) errors.get("worst-error")).isCloseTo(0.3, within(1e-9));
    assertThat(study.warnings().get(0)).contains("did you mean brake-power [W]?");
  }

  /** The bench's engine has a mechanical efficiency of 80 %, and the fit starts from 60 %. */
  @Test
  void aCancelledFitGivesTheBestSoFar() throws Exception {
    Run run = lab.run("ross-d90", "schmidt", START[0], "mechanism.friction-torque=0.1 N m");
    Measurements measurements = Measurements.read(lab, bench(1), List.of(run), 1, Progress.NONE);
    AtomicInteger checkpoints = new AtomicInteger();
    Progress brokenOff =
        () -> {
          if (checkpoints.incrementAndGet() > 300) {
            throw new CancellationException();
          }
        };
    Calibration calibration =
        new Calibration(
            lab,
            run,
            List.of(Unknown.parse(run.job(), "mechanism.efficiency")),
            measurements,
            List.of(),
            1,
            brokenOff);
    assertThat(calibration.isFinished()).isFalse();
    assertThat((Double) calibration.point().get(0)).isCloseTo(0.8, within(0.01));
    assertThat(calibration.study().sheets().get(0).json().get(0))
        .containsEntry("status", "unfinished")
        .doesNotContainKey("low");
  }
}
