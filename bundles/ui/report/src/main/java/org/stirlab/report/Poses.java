package org.stirlab.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Port;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.MovingSpace;

/** Asks a drive for its sketches, and refuses those that cannot be an engine. */
final class Poses {
  static final int ANGLES = 72;

  private static final int MOST_POINTS = 2000;

  /** In m. More than this is a drawing in millimetres, or a slip. */
  private static final double LARGEST = 200;

  /** Says what is wrong with a drive's sketches. */
  static final class NonsenseException extends Exception {
    private static final long serialVersionUID = 1;

    NonsenseException(String fault) {
      super(fault);
    }
  }

  private Poses() {}

  /**
   * At even angles through a turn or, for free pistons, at the centre, with the displacer at its
   * stop, and with the piston at its stop. Empty if the drive does not draw itself.
   */
  static List<Sketch> of(Drive drive, Scene.Builder scene) {
    Stream<Scene> scenes =
        drive instanceof FreePistonDrive free
            ? Stream.of(
                scene.build(),
                scene.positions(free.displacer().travel(), 0).build(),
                scene.positions(0, free.piston().travel()).build())
            : IntStream.range(0, ANGLES)
                .mapToObj(step -> scene.angle(2 * Math.PI * step / ANGLES).build());
    return scenes.flatMap(each -> drive.sketch(each).stream()).toList();
  }

  static void check(Drive drive, List<Sketch> poses) throws NonsenseException {
    Sketch first = poses.get(0);
    require(
        poses.size() == (drive instanceof FreePistonDrive ? 3 : ANGLES)
            && poses.stream().allMatch(pose -> isAlike(first, pose)),
        "its shapes are not the same through the cycle");
    require(points(first).count() <= MOST_POINTS, "it has more than " + MOST_POINTS + " points");
    require(
        poses.stream().allMatch(Poses::isMeasurable),
        "one of its sizes is not a number, not above zero, or too large to be in metres");
    require(!first.exchangers().isEmpty(), "it has no ports for the exchangers");
    List<String> spaces =
        drive instanceof CrankDrive crank
            ? crank.spaces().stream().map(MovingSpace::name).toList()
            : List.of("compression", "expansion");
    Set<String> drawn =
        first.shapes().stream()
            .flatMap(shape -> shape.space().stream())
            .collect(Collectors.toSet());
    require(
        drawn.equals(Set.copyOf(spaces))
            && ports(first).allMatch(port -> drawn.contains(port.space())),
        "its gas and ports are not those of its spaces, " + String.join(" and ", spaces));
  }

  private static boolean isAlike(Sketch first, Sketch other) {
    return first.shapes().size() == other.shapes().size()
        && IntStream.range(0, first.shapes().size())
            .allMatch(index -> isAlike(first.shapes().get(index), other.shapes().get(index)));
  }

  private static boolean isAlike(Shape first, Shape other) {
    return first.kind() == other.kind()
        && Double.compare(first.width(), other.width()) == 0
        && first.points().size() == other.points().size();
  }

  private static boolean isMeasurable(Sketch sketch) {
    return points(sketch).allMatch(point -> Math.abs(point.x()) + Math.abs(point.y()) < LARGEST)
        && sketch.shapes().stream()
            .allMatch(
                shape ->
                    shape.width() > 0 && shape.width() < LARGEST && Double.isFinite(shape.lead()));
  }

  private static Stream<Point> points(Sketch sketch) {
    return Stream.concat(
        sketch.shapes().stream().flatMap(shape -> shape.points().stream()),
        ports(sketch).flatMap(port -> port.points().stream()));
  }

  private static Stream<Port> ports(Sketch sketch) {
    return Stream.concat(sketch.exchangers().stream(), sketch.powerPipes().stream())
        .flatMap(connection -> Stream.of(connection.from(), connection.to()));
  }

  private static void require(boolean holds, String fault) throws NonsenseException {
    if (!holds) {
      throw new NonsenseException(fault);
    }
  }
}
