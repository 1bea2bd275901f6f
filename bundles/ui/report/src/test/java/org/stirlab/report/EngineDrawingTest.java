package org.stirlab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Port;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.Engine;
import org.stirlab.files.EngineFile;
import org.stirlab.files.InputException;
import org.stirlab.lab.output.Json;
import org.stirlab.testing.Examples;

class EngineDrawingTest {
  private static final Point HEAD = new Point(0, 0.1);
  private static final Point FLOOR = new Point(0, 0);

  private static List<Map<String, Object>> shapes(EngineFile file) {
    return Json.list(Json.map(EngineDrawing.of(file).get("section")).get("shapes")).stream()
        .map(Json::map)
        .toList();
  }

  private static double length(Map<String, Object> shape) {
    double[] line = (double[]) Json.list(shape.get("frames")).get(0);
    return IntStream.range(1, line.length / 2)
        .map(point -> 2 * point)
        .mapToDouble(x -> Math.hypot(line[x] - line[x - 2], line[x + 1] - line[x - 1]))
        .sum();
  }

  private static double volume(Map<String, Object> shape) {
    return Math.PI / 4 * Math.pow((double) shape.getOrDefault("width", 0.0), 2) * length(shape);
  }

  @Test
  void heaterTubesKeepTheirLengthRoundTheBend() throws InputException {
    assertThat(shapes(Examples.engine("ford-4-215")))
        .filteredOn(shape -> "heater".equals(shape.get("part")))
        .hasSize(4)
        .allSatisfy(
            heater -> {
              assertThat(length(heater)).isCloseTo(0.462, within(1e-5));
              assertThat(volume(heater))
                  .isCloseTo(22 * Math.PI * 0.002 * 0.002 * 0.462, within(1e-8));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpu-3-detailed", "ross-d90", "oviedo-alpha", "cooler", "re-1000"})
  void theExchangersAndDuctsHoldTheEnginesDeadVolume(String example) throws InputException {
    EngineFile file = Examples.engine(example);
    Engine engine = file.engine();
    assertThat(
            shapes(file).stream()
                .filter(
                    shape -> String.valueOf(shape.get("kind")).matches("channels|matrix|plenum"))
                .mapToDouble(EngineDrawingTest::volume)
                .sum())
        .isCloseTo(
            engine.heater().volume() + engine.regenerator().volume() + engine.cooler().volume(),
            within(1e-8));
  }

  @Test
  void aDuctOpensItsOwnRow() throws InputException {
    Object section = EngineDrawing.of(Examples.engine("gpu-3-detailed")).get("section");
    assertThat(Json.list(Json.map(section).get("parts")).stream().map(Json::map))
        .filteredOn(part -> "header".equals(part.get("name")))
        .singleElement()
        .satisfies(header -> assertThat(header).containsEntry("key", "ducts.5"));
  }

  private static Sketch.Builder spaces(double bore) {
    return Sketch.builder()
        .gas("expansion", bore, HEAD, FLOOR)
        .gas("compression", bore, HEAD, FLOOR);
  }

  private static Sketch.Builder joined(double bore) {
    return spaces(bore)
        .exchangers(Port.of("compression", FLOOR, HEAD), Port.of("expansion", FLOOR, HEAD));
  }

  private static Throwable refusal(DoubleFunction<Sketch.Builder> atStep) throws InputException {
    Drive drive = Examples.engine("gpu-3").engine().drive();
    List<Sketch> poses =
        IntStream.range(0, Poses.ANGLES).mapToObj(step -> atStep.apply(step).build()).toList();
    return catchThrowableOfType(Poses.NonsenseException.class, () -> Poses.check(drive, poses));
  }

  @Test
  void sketchesThatCannotBeAnEngineAreRefusedWithTheReason() throws InputException {
    assertThat(refusal(step -> joined(0.05))).isNull();
    assertThat(refusal(step -> joined(0.05 + step))).hasMessageContaining("not the same");
    assertThat(refusal(step -> joined(700))).hasMessageContaining("in metres");
    assertThat(refusal(step -> joined(0.05).add(Kind.ROD, 0.01, HEAD, new Point(0, Double.NaN))))
        .hasMessageContaining("not a number");
    assertThat(refusal(step -> spaces(0.05))).hasMessageContaining("no ports");
    assertThat(refusal(step -> joined(0.05).gas("power", 0.05, HEAD, FLOOR)))
        .hasMessageContaining("compression and expansion");
  }
}
