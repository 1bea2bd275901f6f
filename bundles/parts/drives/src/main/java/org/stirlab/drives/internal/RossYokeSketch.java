package org.stirlab.drives.internal;

import java.util.List;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.MovingSpace;

/**
 * Draws a Ross yoke that hangs under its crank, with the middle of its base in a straight guide.
 * That is the linkage of {@link RossYokeDrive}'s formula if b1 is the drop and b2 the arm.
 *
 * @param drop from the crank pin to the middle of the base
 * @param arm from there to either piston's rod
 */
record RossYokeSketch(double radius, double drop, double arm, List<MovingSpace> spaces) {
  private static final int HOT = -1;
  private static final int COLD = 1;

  Sketch draw(Scene scene) {
    double angle = scene.angle();
    MovingSpace expansion = Cylinders.named(spaces, "expansion");
    MovingSpace compression = Cylinders.named(spaces, "compression");
    double hotBore = expansion.bore().orElseThrow();
    double coldBore = compression.bore().orElseThrow();
    double thickness = Math.min(0.11 * Math.min(hotBore, coldBore), 0.8 * radius);
    double clear = 0.62 * hotBore + Math.max(0.62 * coldBore, 0.6 * scene.exchangerWidth());
    double offset = Math.max(arm, clear / 2);
    boolean spread = offset > arm;
    double deck =
        spread
            ? slide(HOT).highest() + thickness
            : slide(HOT).lowest() - 0.2 * Math.min(hotBore, coldBore);
    deck = Math.max(deck, radius + 2 * thickness);
    Cylinders.Barrel hot = new Cylinders.Barrel(new Axis(-offset, 0), hotBore, slide(HOT), deck);
    Cylinders.Barrel cold = new Cylinders.Barrel(new Axis(offset, 0), coldBore, slide(COLD), deck);

    Sketch.Builder sketch = Sketch.builder();
    Cylinders cylinders = new Cylinders(sketch, scene);
    cylinders.crankcase(
        -offset - 0.6 * hotBore, offset + 0.6 * coldBore, -drop - swing() - 2 * thickness, deck);
    sketch.assume("a straight guide in place of the rocking lever");
    if (drop != arm) {
      sketch.assume(
          "a yoke with its height and half base exchanged, as this drive's formula has them");
    }
    Point pin = new Point(radius * Math.cos(angle), -radius * Math.sin(angle));
    sketch
        .part("linkage", "drive")
        .add(Kind.CRANK, 2 * (radius + thickness), new Point(0, 0), pin)
        .add(Kind.SLOT, 1.3 * thickness, new Point(0, radius - drop), new Point(0, -radius - drop))
        .add(Kind.PLATE, 1.2 * thickness, pin, end(angle, HOT), end(angle, COLD))
        .add(Kind.LINK, thickness, pin, end(angle, 0));
    double dome = Math.max(hotBore / 2, 0.8 * scene.exchangerHeight());
    double hotHead = cylinders.domed(hot, expansion.volume(0), dome);
    double coldHead = cylinders.plain(cold, "compression", compression.volume(0));
    sketch.part("linkage", "drive");
    for (int hand : new int[] {HOT, COLD}) {
      Point top = new Point(hand * arm, slide(hand).at(angle));
      if (spread) {
        sketch.add(Kind.LINK, thickness, top, new Point(hand * offset, top.y()));
      }
      sketch.add(Kind.LINK, thickness, end(angle, hand), top);
    }
    return sketch
        .exchangers(
            Cylinders.headPort(cold, "compression", coldHead),
            Cylinders.headPort(hot, "expansion", hotHead))
        .build();
  }

  /** The most by which an end of the base lies below its drop. */
  private double swing() {
    return radius * Math.hypot(1, arm / drop);
  }

  /** An end of the yoke's base or, for hand 0, its middle. */
  private Point end(double angle, int hand) {
    double sine = radius * Math.cos(angle) / drop;
    double cosine = Math.sqrt(1 - sine * sine);
    return new Point(
        hand * arm * cosine, -radius * Math.sin(angle) - drop * cosine + hand * arm * sine);
  }

  /** The top of a connecting rod, which is long enough to stay above the crank. */
  private Slide slide(int hand) {
    double length = drop + swing() + 3 * radius;
    double least = Math.sqrt(drop * drop - radius * radius);
    return new Slide(
        angle -> {
          Point foot = end(angle, hand);
          return foot.y() + Math.sqrt(length * length - Math.pow(foot.x() - hand * arm, 2));
        },
        length - drop - swing(),
        length - least + swing());
  }
}
