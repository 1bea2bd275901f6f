package org.stirlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.files.InputException;
import org.stirlab.testing.Examples;

/** Measures the drives' sketches as one would with a ruler, against their files and volumes. */
class SketchesTest {
  private static final double NANOMETRE = 1e-9;
  private static final double CC = 1e-6;
  private static final double[] ANGLES =
      IntStream.range(0, 36).mapToDouble(step -> Math.toRadians(10 * step)).toArray();

  /** Each is an example, and any values set over it. */
  static Stream<String> machines() {
    return Stream.of(
        "gpu-3",
        "ross-d90",
        "ross-d90; drive.yoke.height=25 mm; drive.compression.bore=90 mm",
        "ford-4-215",
        "ford-4-215; drive.rod-length=110 mm; drive.piston-rod=12 mm; cylinders=6",
        "cooler",
        "cooler; drive.phase=160 deg",
        "cooler; drive.phase=-90 deg",
        "oviedo-alpha",
        "oviedo-alpha; drive.layout=beta",
        "raphael",
        "ltd-gamma",
        "topgul-gamma",
        "stellenbosch-fpse; drive.motion.piston-amplitude=8 mm; operating.speed=30 Hz;"
            + " drive.motion.displacer-amplitude=7 mm; drive.motion.phase=60 deg");
  }

  private static Drive drive(String machine) throws InputException {
    String[] words = machine.split("; ");
    return Examples.engine(words[0], Arrays.copyOfRange(words, 1, words.length)).engine().drive();
  }

  private static Scene.Builder scene() {
    return Scene.builder().exchangers(0.04, 0.08);
  }

  private static Sketch at(Drive drive, double angle) {
    return drive.sketch(scene().angle(angle).build()).orElseThrow();
  }

  private static List<Shape> shapes(Sketch sketch, Kind... kinds) {
    return sketch.shapes().stream().filter(shape -> List.of(kinds).contains(shape.kind())).toList();
  }

  private static double length(Shape shape) {
    return shape.points().get(0).distanceTo(shape.points().get(1));
  }

  private static double area(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  /** The stretch of one shape's axis that another takes up. */
  private record Stretch(double from, double to, double width) {
    /** Empty unless the other lies on that axis. */
    static Optional<Stretch> of(Shape other, Shape axis) {
      Point start = axis.points().get(0);
      double x = (axis.points().get(1).x() - start.x()) / length(axis);
      double y = (axis.points().get(1).y() - start.y()) / length(axis);
      List<Double> along = new ArrayList<>();
      for (Point point : other.points()) {
        if (Math.abs((point.x() - start.x()) * y - (point.y() - start.y()) * x) > NANOMETRE) {
          return Optional.empty();
        }
        along.add(
            Math.max(
                0,
                Math.min(length(axis), (point.x() - start.x()) * x + (point.y() - start.y()) * y)));
      }
      along.sort(null);
      return Optional.of(new Stretch(along.get(0), along.get(1), other.width()));
    }
  }

  /** The gas that shows of a space, as a solid of revolution. */
  private static double drawnVolume(Sketch sketch, String space) {
    boolean madeUpRod =
        sketch.assumptions().contains("the diameter of a rod that the file leaves out");
    List<Shape> bodies =
        madeUpRod
            ? shapes(sketch, Kind.PISTON, Kind.DISPLACER)
            : shapes(sketch, Kind.PISTON, Kind.DISPLACER, Kind.ROD);
    return shapes(sketch, Kind.GAS).stream()
        .filter(gas -> gas.space().equals(Optional.of(space)) && gas.lead() == 0 && length(gas) > 0)
        .mapToDouble(gas -> uncovered(gas, bodies))
        .sum();
  }

  private static double uncovered(Shape gas, List<Shape> bodies) {
    List<Stretch> covers = bodies.stream().flatMap(body -> Stretch.of(body, gas).stream()).toList();
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(0, length(gas)),
                covers.stream().flatMapToDouble(cover -> DoubleStream.of(cover.from, cover.to)))
            .sorted()
            .toArray();
    double volume = 0;
    for (int index = 1; index < cuts.length; index++) {
      double middle = (cuts[index - 1] + cuts[index]) / 2;
      double widest =
          covers.stream()
              .filter(cover -> cover.from < middle && middle < cover.to)
              .mapToDouble(Stretch::width)
              .max()
              .orElse(0);
      volume += (cuts[index] - cuts[index - 1]) * (area(gas.width()) - area(widest));
    }
    return volume;
  }

  private static void assertApart(Sketch sketch) {
    List<Shape> bodies = shapes(sketch, Kind.PISTON, Kind.DISPLACER);
    for (Shape body : bodies) {
      assertThat(bodies.stream().filter(other -> !other.equals(body)))
          .allSatisfy(
              other ->
                  assertThat(Stretch.of(other, body).map(both -> both.to - both.from).orElse(0.0))
                      .isLessThan(NANOMETRE));
    }
  }

  @ParameterizedTest
  @MethodSource("machines")
  void theDrawnGasHasTheDrivesVolumesAndNoPistonsOverlap(String machine) throws InputException {
    CrankDrive drive = (CrankDrive) drive(machine);
    for (double angle : ANGLES) {
      Sketch sketch = at(drive, angle);
      assertApart(sketch);
      for (MovingSpace space : drive.spaces()) {
        // Connecting rods that lean, which the Ross yoke's formula leaves out, make the difference.
        double slack = machine.startsWith("ross") ? 0.1 * CC : 1e-6 * CC;
        assertThat(drawnVolume(sketch, space.name()))
            .as("%s at %s", space.name(), angle)
            .isCloseTo(space.volume(angle), within(slack));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("machines")
  void whatIsRigidKeepsItsLength(String machine) throws InputException {
    Drive drive = drive(machine);
    Kind[] rigid = {Kind.LINK, Kind.ROD, Kind.CRANK, Kind.GEAR, Kind.PISTON, Kind.DISPLACER};
    double[] first = lengths(at(drive, 0), rigid);
    for (double angle : ANGLES) {
      assertThat(lengths(at(drive, angle), rigid)).containsExactly(first, within(NANOMETRE));
    }
  }

  private static double[] lengths(Sketch sketch, Kind... kinds) {
    return shapes(sketch, kinds).stream().mapToDouble(SketchesTest::length).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "gpu-3, LINK, 46.02",
    "gpu-3, GEAR, 13.97",
    "raphael, LINK, 130",
    "raphael, LINK, 146",
    "raphael, CRANK, 37.5",
    "ross-d90, CRANK, 8.5",
    "ross-d90, LINK, 35.4"
  })
  void aLinkHasTheFilesLength(String machine, Kind kind, double millimetres) throws InputException {
    assertThat(DoubleStream.of(lengths(at(drive(machine), 1), kind)))
        .anyMatch(length -> Math.abs(length - millimetres / 1000) < NANOMETRE);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "14, 0", "-14, -10", "5, 17"})
  void freePistonsSweepTheirOwnAreas(double displacer, double piston) throws InputException {
    Sketch sketch =
        drive("stellenbosch-fpse")
            .sketch(scene().positions(displacer / 1000, piston / 1000).build())
            .orElseThrow();
    double hot = 25.8 * CC + area(0.0465) * displacer / 1000;
    double cold =
        27.8 * CC
            - (area(0.0465) - area(0.01)) * displacer / 1000
            + (area(0.0315) - area(0.01)) * piston / 1000;
    assertThat(drawnVolume(sketch, "expansion")).isCloseTo(hot, within(1e-6 * CC));
    assertThat(drawnVolume(sketch, "compression")).isCloseTo(cold, within(1e-6 * CC));
    assertApart(sketch);
  }

  @Test
  void aDisplacersLengthIsTheFilesOrIsSaidToBeAssumed() throws InputException {
    Drive drive = drive("raphael");
    Sketch given = drive.sketch(scene().displacerLength(0.123).build()).orElseThrow();
    assertThat(lengths(given, Kind.DISPLACER))
        .containsExactly(new double[] {0.123}, within(NANOMETRE));
    assertThat(given.assumptions()).doesNotContain("the displacer's length");
    assertThat(at(drive, 0).assumptions()).contains("the displacer's length");
  }
}
