package org.stirlab.drives.internal;

import java.util.OptionalDouble;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;

/**
 * A crank as it is drawn: with a connecting rod or, without one, a Scotch yoke.
 *
 * @param lag the crank angle of top dead centre
 */
record Crank(double radius, OptionalDouble rod, double lag) {
  Slide slide() {
    Curve travel = SliderCrankDrive.travel(radius, rod, lag);
    double highest = radius + rod.orElse(0);
    return new Slide(angle -> highest - travel.at(angle), highest - 2 * radius, highest);
  }

  /** The radius within which it turns, under a cylinder of this bore. */
  double reach(double bore) {
    return (rod.isPresent() ? 1 : 1.25) * (radius + 2 * thickness(bore));
  }

  private double thickness(double bore) {
    return Math.min(0.1 * bore + 0.1 * radius, 0.6 * radius);
  }

  void drawDisc(Sketch.Builder sketch, Axis axis, double angle, double bore) {
    sketch
        .part("linkage", "drive")
        .add(Kind.CRANK, 2 * (radius + thickness(bore)), axis.at(0), pin(axis, angle));
  }

  void drawRod(Sketch.Builder sketch, Axis axis, double angle, double bore) {
    double height = slide().at(angle);
    double thickness = thickness(bore);
    sketch.part("linkage", "drive");
    if (rod.isPresent()) {
      sketch.add(Kind.LINK, thickness, pin(axis, angle), axis.at(height));
    } else {
      sketch
          .add(Kind.SLOT, 1.3 * thickness, axis.at(height, -radius), axis.at(height, radius))
          .add(Kind.LINK, 0.6 * thickness, pin(axis, angle), pin(axis, angle))
          .assume("Scotch yokes, which give this motion");
    }
  }

  private Point pin(Axis axis, double angle) {
    return axis.at(radius * Math.cos(angle - lag), radius * Math.sin(angle - lag));
  }
}
