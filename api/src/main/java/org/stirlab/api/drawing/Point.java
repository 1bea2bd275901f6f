package org.stirlab.api.drawing;

/** A place in the section, in m: x to the right, and y upwards. */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }
}
