package org.stirlab.studies.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.plugin.Progress;
import org.stirlab.files.InputException;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Span;
import org.stirlab.studies.StudyException;
import org.stirlab.studies.Variation;
import org.stirlab.testing.Examples;
import org.stirlab.testing.PlainLab;

class OptimisationTest {
  private final PlainLab lab = new PlainLab();

  private Optimum search(Run run, Goals.Wishes wishes, int threads, String... bounds)
      throws InputException {
    List<Span> spans = new ArrayList<>();
    for (String text : bounds) {
      spans.add(Span.parse(run.job(), text, "--vary"));
    }
    Variation variation = new Variation(lab, run, spans.stream().map(Span::key).toList());
    return new Optimisation(spans, variation, threads, 600 * spans.size(), Progress.NONE)
        .search(wishes, 1, () -> null);
  }

  private static Goals.Wishes most(String result, String... requirements) {
    return new Goals.Wishes(List.of(result), List.of(), List.of(requirements));
  }

  /** Rallis's dimensionless work peaks where r^(2(n − 1)) = Th/Tc. */
  @Test
  void findsRallissBestCompressionRatio() throws Exception {
    Run run =
        lab.run(
            "ross-d90",
            "rallis",
            "models.rallis.polytropic-index=1.35",
            "operating.hot=400 K",
            "heater={type: volume, volume: 10 cm3}");
    String key = "heater.volume";
    Optimum optimum = search(run, most("dimensionless-work"), 1, key + "=1:300 cm3");
    Cycle best =
        Examples.solve(
            "ross-d90",
            "rallis",
            "heater={type: volume, volume: " + optimum.point().get(0) + " m3}");
    assertThat(best.value("volume-ratio").orElseThrow())
        .isCloseTo(Math.pow(400 / 300.0, 1 / 0.7), withinPercentage(0.01));
  }

  /** Topgül finds 300 rad/s on a grid of 50 rad/s. */
  @Test
  void findsTheNodalEnginesBestSpeed() throws Exception {
    Optimum optimum =
        search(lab.run("topgul-gamma", "nodal"), most("indicated-power"), 2, "speed=50:600 rad/s");
    assertThat((Double) optimum.point().get(0) * 2 * Math.PI).isCloseTo(300, within(25.0));
  }

  /** Carnot's efficiency of 60% over 300 K needs 750 K; power then needs the highest pressure. */
  @Test
  void respectsARequirementAndIgnoresTheThreads() throws Exception {
    Run run = lab.run("ross-d90", "schmidt");
    Goals.Wishes wishes = most("brake-power", "efficiency<=60 %");
    Optimum optimum = search(run, wishes, 1, "hot=400:1200 K", "mean-pressure=1:3 bar");
    assertThat((Double) optimum.point().get(0)).isBetween(748.0, 750.0);
    assertThat((Double) optimum.point().get(1)).isCloseTo(3e5, withinPercentage(0.2));
    assertThat(search(run, wishes, 2, "hot=400:1200 K", "mean-pressure=1:3 bar").point())
        .isEqualTo(optimum.point());
  }

  @Test
  void failsRatherThanOfferADesignThatBreaksARequirement() {
    assertThatThrownBy(
            () ->
                search(
                    lab.run("ross-d90", "schmidt"),
                    most("brake-power", "efficiency>=90 %"),
                    1,
                    "hot=400:1200 K"))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("the nearest gives")
        .hasMessageContaining("efficiency 75 %");
  }

  /** Once during the survey, and once after it. */
  @Test
  void aCancelledSearchGivesTheBestSoFar() throws Exception {
    Run run = lab.run("ross-d90", "schmidt");
    List<Span> spans =
        List.of(
            Span.parse(run.job(), "hot=400:1200 K", ""),
            Span.parse(run.job(), "mean-pressure=1:3 bar", ""));
    Variation variation = new Variation(lab, run, spans.stream().map(Span::key).toList());
    for (int allowed : new int[] {5, 50}) {
      List<Double> powers = Collections.synchronizedList(new ArrayList<>());
      Evaluator brokenOff =
          (points, progress) -> {
            if (powers.size() == allowed) {
              throw new CancellationException();
            }
            List<Evaluation> found = variation.evaluate(points, progress);
            powers.add(found.get(0).number("brake-power"));
            return found;
          };
      Optimum optimum =
          new Optimisation(spans, brokenOff, 1, 1200, Progress.NONE)
              .search(most("brake-power"), 1, () -> null);
      assertThat(optimum.isFinished()).isFalse();
      assertThat(optimum.study("").sheets().get(0).json().get(0))
          .containsEntry("status", "unfinished")
          .containsEntry("brake-power", Collections.max(powers));
    }
  }
}
