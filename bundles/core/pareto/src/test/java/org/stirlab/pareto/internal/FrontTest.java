package org.stirlab.pareto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.InputException;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.Span;
import org.stirlab.studies.Variation;
import org.stirlab.studies.design.Goals;
import org.stirlab.studies.design.Optimisation;
import org.stirlab.testing.PlainLab;

/** Fronts that are known in closed form and lie inside the bounds, then a real engine's. */
class FrontTest {
  private static final double[] FIRST = {0.55, 0.8, 0.6, 0.7, 0.85};
  private static final double[] SECOND = {0.8, 0.6, 0.85, 0.45, 0.7};
  private static final double APART = MathArrays.distance(FIRST, SECOND);
  private static final String POWER = "brake-power";
  private static final String EFFICIENCY = "brake-efficiency";

  private final PlainLab lab = new PlainLab();
  private final Run run = lab.run("gpu-3", "losses");
  private final List<Span> spans = new ArrayList<>();

  FrontTest() throws InputException {
    for (String bounds :
        List.of(
            "speed=500:3500 rpm",
            "mean-pressure=2:7 MPa",
            "regenerator.wire-diameter=20:100 um",
            "heater.diameter=1.5:3.02 mm",
            "drive.crank-radius=8:16 mm")) {
      spans.add(Span.parse(run.job(), bounds, "--vary"));
    }
  }

  private List<Map<String, Object>> search(
      Evaluator evaluator, Goals.Wishes wishes, int threads, int budget) throws InputException {
    return new Optimisation(spans, evaluator, threads, budget, Progress.NONE)
        .search(wishes, 1, GeneticSearch::new)
        .study("")
        .sheets()
        .get(0)
        .json();
  }

  /** The front of two objectives that each grow with the distance from a point of the unit cube. */
  private List<Map<String, Object>> front(Function<Double, Double> growth, int threads)
      throws InputException {
    Evaluator evaluator =
        (points, progress) ->
            points.stream()
                .map(this::shares)
                .map(
                    shares ->
                        new Evaluation(
                            Result.Status.OK,
                            "",
                            List.of(
                                Value.of(
                                    "first",
                                    Dimension.NUMBER,
                                    growth.apply(MathArrays.distance(shares, FIRST))),
                                Value.of(
                                    "second",
                                    Dimension.NUMBER,
                                    growth.apply(MathArrays.distance(shares, SECOND)))),
                            List.of()))
                .toList();
    return search(
        evaluator,
        new Goals.Wishes(List.of(), List.of("first", "second"), List.of()),
        threads,
        3000);
  }

  private double[] shares(List<Object> point) {
    return IntStream.range(0, spans.size())
        .mapToDouble(
            i ->
                ((Double) point.get(i) - spans.get(i).from())
                    / (spans.get(i).to() - spans.get(i).from()))
        .toArray();
  }

  /** The front is the line between the two points, where the distances add up to its length. */
  private static void liesAlongTheWholeLine(
      List<Map<String, Object>> front, Function<Double, Double> distance) {
    double[] along =
        front.stream()
            .mapToDouble(row -> distance.apply((Double) row.get("first")) / APART)
            .toArray();
    assertThat(front)
        .hasSizeGreaterThan(30)
        .allSatisfy(
            row ->
                assertThat(
                        distance.apply((Double) row.get("first"))
                            + distance.apply((Double) row.get("second")))
                    .isCloseTo(APART, within(0.005 * APART)));
    assertThat(along[0]).isLessThan(0.01);
    assertThat(along[along.length - 1]).isGreaterThan(0.99);
    assertThat(IntStream.range(1, along.length).mapToDouble(i -> along[i] - along[i - 1]))
        .allMatch(gap -> gap < 0.1);
  }

  /** Schaffer's problem, in five dimensions. */
  @Test
  void findsAConvexFrontOnAnyNumberOfThreads() throws Exception {
    List<Map<String, Object>> front = front(distance -> distance * distance, 1);
    liesAlongTheWholeLine(front, Math::sqrt);
    assertThat(front(distance -> distance * distance, 2)).isEqualTo(front);
  }

  /** Fonseca and Fleming's problem, moved and scaled. */
  @Test
  void findsAHollowFront() throws Exception {
    liesAlongTheWholeLine(
        front(distance -> 1 - Math.exp(-Math.pow(2 * distance / APART, 2)), 1),
        merit -> APART / 2 * Math.sqrt(-Math.log(1 - merit)));
  }

  /**
   * A crossover that centred children anywhere but between their parents would keep scattering
   * them.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void breedingAloneDrawsThePopulationToTheFront(long seed) {
    List<Double> detours = new ArrayList<>();
    new GeneticSearch()
        .search(
            FIRST.length,
            1500,
            seed,
            generation -> {
              List<double[]> merits =
                  generation.stream()
                      .map(
                          shares ->
                              new double[] {
                                MathArrays.distance(shares, FIRST),
                                MathArrays.distance(shares, SECOND)
                              })
                      .toList();
              merits.forEach(pair -> detours.add((pair[0] + pair[1]) / APART - 1));
              return merits;
            });
    assertThat(detours.stream().skip(detours.size() - 200).filter(detour -> detour < 0.1).count())
        .isGreaterThan(80);
  }

  /** The reference is our own other search, CMA-ES, at the two steep ends and in the middle. */
  @Test
  void theGpu3sFrontIsWithinOnePercentOfASearchForOneObjective() throws Exception {
    Variation engine = new Variation(lab, run, spans.stream().map(Span::key).toList());
    List<Map<String, Object>> front =
        search(engine, new Goals.Wishes(List.of(POWER, EFFICIENCY), List.of(), List.of()), 2, 3000);
    isNearlyBest(engine, front.get(1), EFFICIENCY, POWER + ">=" + front.get(1).get(POWER) + " W");
    for (Map<String, Object> row :
        List.of(front.get(front.size() / 2), front.get(front.size() - 2))) {
      isNearlyBest(
          engine, row, POWER, EFFICIENCY + ">=" + 100 * (Double) row.get(EFFICIENCY) + " %");
    }
  }

  private void isNearlyBest(
      Variation engine, Map<String, Object> row, String objective, String requirement)
      throws InputException {
    Map<String, Object> best =
        search(
                engine,
                new Goals.Wishes(List.of(objective), List.of(), List.of(requirement)),
                2,
                3000)
            .get(0);
    assertThat((Double) row.get(objective) / (Double) best.get(objective))
        .isCloseTo(1, within(0.01));
  }
}
