package org.stirlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stirlab.api.drawing.Point;

/** A line through points, along which exchangers and ducts are laid. */
record Route(List<Point> points) {
  private static final int STEPS_A_BEND = 10;

  /** Up from one point to a height, across, and down to another, with bends of this radius. */
  static Route arch(Point from, Point to, double top, double radius) {
    double hand = Math.signum(to.x() - from.x());
    List<Point> points = new ArrayList<>(List.of(from));
    for (int bend = 0; bend < 2; bend++) {
      double centre = bend == 0 ? from.x() + hand * radius : to.x() - hand * radius;
      int steps = radius > 0 ? STEPS_A_BEND : 0;
      for (int step = 0; step <= steps; step++) {
        double angle = Math.PI / 2 * (bend + (double) step / STEPS_A_BEND);
        points.add(
            new Point(
                centre - hand * radius * Math.cos(angle), top - radius * (1 - Math.sin(angle))));
      }
    }
    points.add(to);
    return new Route(points);
  }

  double length() {
    return IntStream.range(1, points.size())
        .mapToDouble(index -> points.get(index - 1).distanceTo(points.get(index)))
        .sum();
  }

  /** The stretch between two distances from the start; empty if there is none. */
  List<Point> between(double start, double end) {
    List<Point> stretch = new ArrayList<>();
    double passed = 0;
    for (int index = 1; index < points.size(); index++) {
      Point before = points.get(index - 1);
      Point after = points.get(index);
      double length = before.distanceTo(after);
      double from = Math.max(0, start - passed);
      double to = Math.min(length, end - passed);
      if (to - from > 1e-9) {
        if (stretch.isEmpty()) {
          stretch.add(along(before, after, from / length));
        }
        stretch.add(along(before, after, to / length));
      }
      passed += length;
    }
    return stretch;
  }

  private static Point along(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }
}
