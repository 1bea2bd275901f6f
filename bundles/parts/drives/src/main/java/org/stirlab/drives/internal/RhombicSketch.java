package org.stirlab.drives.internal;

import java.util.List;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.MovingSpace;

/**
 * Draws a rhombic drive: the piston on the upper yoke, and the displacer on the lower.
 *
 * @param length of each connecting rod
 * @param rod the diameter of the displacer's rod
 */
record RhombicSketch(
    double bore,
    double radius,
    double length,
    double eccentricity,
    double rod,
    List<MovingSpace> spaces) {

  Sketch draw(Scene scene) {
    double angle = scene.angle();
    double thickness = Math.min(0.11 * bore, 0.6 * radius);
    double gear = Math.max(eccentricity + rod / 2 + 1.5 * thickness, radius + 1.5 * thickness);
    double nearest = rise(length - radius, eccentricity);
    double furthest = rise(length + radius, eccentricity);
    Slide piston = new Slide(turned -> yoke(turned, 1), nearest, furthest);
    Slide displacer = new Slide(turned -> yoke(turned, -1), -furthest, -nearest);
    double deck = Math.max(furthest, gear) + 1.5 * thickness;
    double side = Math.max(2 * gear + thickness, 0.6 * bore);

    Sketch.Builder sketch = Sketch.builder();
    Cylinders cylinders = new Cylinders(sketch, scene);
    cylinders.crankcase(-side, side, -deck, deck);
    sketch.assume("the gears' diameter").part("linkage", "drive");
    for (int hand : new int[] {-1, 1}) {
      sketch.add(Kind.GEAR, 2 * gear, new Point(hand * gear, 0), crankPin(angle, gear, hand));
    }
    cylinders.beta(
        new Cylinders.Barrel(Axis.CENTRE, bore, displacer, deck),
        new Cylinders.Barrel(Axis.CENTRE, bore, piston, deck),
        rod,
        Keys.area(bore) - Keys.area(rod),
        spaces);
    sketch.part("linkage", "drive");
    for (Slide slide : List.of(piston, displacer)) {
      Point left = new Point(eccentricity - gear, slide.at(angle));
      Point right = new Point(gear - eccentricity, slide.at(angle));
      sketch
          .add(Kind.LINK, 1.3 * thickness, left, right)
          .add(Kind.LINK, thickness, crankPin(angle, gear, -1), left)
          .add(Kind.LINK, thickness, crankPin(angle, gear, 1), right);
    }
    return sketch.build();
  }

  private Point crankPin(double angle, double gear, int hand) {
    return new Point(hand * (gear + radius * Math.cos(angle)), radius * Math.sin(angle));
  }

  /** The height of the upper yoke, for side 1, or of the lower, for side −1. */
  private double yoke(double angle, int side) {
    return radius * Math.sin(angle) + side * rise(length, eccentricity + radius * Math.cos(angle));
  }

  private static double rise(double link, double sideways) {
    return Math.sqrt(link * link - sideways * sideways);
  }
}
