package org.stirlab.api.drawing;

import java.util.List;

/** A line from the wall of a gas space out to where Stirlab may carry on with the gas path. */
public final class Port {
  private final String space;
  private final List<Point> points;

  private Port(String space, List<Point> points) {
    this.space = space;
    this.points = points;
  }

  /**
   * @param space the name of the moving space, such as {@code compression}
   * @param points two or more, from the space outwards
   */
  public static Port of(String space, Point... points) {
    if (points.length < 2) {
      throw new IllegalArgumentException("a port needs two points or more");
    }
    return new Port(space, List.of(points));
  }

  public String space() {
    return space;
  }

  public List<Point> points() {
    return points;
  }

  /** The outer end. */
  public Point end() {
    return points.get(points.size() - 1);
  }
}
