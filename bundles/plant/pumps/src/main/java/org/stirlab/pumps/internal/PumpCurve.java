package org.stirlab.pumps.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stirlab.pumps.internal.PowerSurface.Point;

/** A pump's flow and power against the head at its highest speed, by straight lines. */
final class PumpCurve {
  private final List<Point> points;

  PumpCurve(List<Point> points) {
    this.points = points.stream().sorted(Comparator.comparingDouble(Point::head)).toList();
  }

  /**
   * The rows that no other beats in both head and flow.
   *
   * @param slack by how much flow a row may be beaten, since a data sheet's flows are rounded
   */
  static List<Point> outermost(List<Point> points, double slack) {
    List<Point> outer = new ArrayList<>();
    double most = 0;
    double head = Double.POSITIVE_INFINITY;
    for (Point point :
        points.stream()
            .sorted(
                Comparator.comparingDouble(Point::head).thenComparingDouble(Point::flow).reversed())
            .toList()) {
      if (point.head() < head && point.flow() >= most - slack) {
        outer.add(point);
      }
      most = Math.max(most, point.flow());
      head = point.head();
    }
    return outer;
  }

  double power(double head) {
    return at(head, Point::power);
  }

  private double at(double head, ToDoubleFunction<Point> quantity) {
    Point below = points.get(0);
    for (Point above : points) {
      if (above.head() > head) {
        double share =
            above.equals(below) ? 0 : (head - below.head()) / (above.head() - below.head());
        return (1 - share) * quantity.applyAsDouble(below) + share * quantity.applyAsDouble(above);
      }
      below = above;
    }
    return quantity.applyAsDouble(below);
  }

  private Point last() {
    return points.get(points.size() - 1);
  }

  /** A displacement pump keeps most of its flow up to its highest head; an impeller does not. */
  boolean displaces() {
    return last().flow() > points.get(0).flow() / 2;
  }

  /**
   * The flow at no more than the curve's power, when the curve is all that is known. A displacement
   * pump's follows the power. An impeller's follows the affinity laws: at a share s of the speed,
   * the flow goes as s, the head as s² and the power as s³.
   */
  double flow(double power, double head) {
    if (displaces()) {
      return at(head, Point::flow) * power / power(head);
    }
    double speed =
        Rising.reach(
            share -> share == 0 ? 0 : Math.pow(share, 3) * power(head / (share * share)),
            power,
            1,
            1);
    return speed == 0 || head > last().head() * speed * speed * (1 + 1e-9)
        ? 0
        : speed * at(head / (speed * speed), Point::flow);
  }
}
