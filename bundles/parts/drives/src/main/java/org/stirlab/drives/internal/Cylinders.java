package org.stirlab.drives.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Port;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.MovingSpace;

/**
 * Draws the cylinders that drives have in common, with what slides in them. Each piston is placed
 * by its linkage, and each head by its space's volume at angle zero.
 */
final class Cylinders {
  /** A piston's length, in bores. */
  static final double SKIRT = 0.5;

  /** The room for a wall and a little air, in bores. */
  static final double MARGIN = 0.16;

  private static final int SEARCH_POINTS = 180;

  /**
   * A cylinder that stands on the crankcase.
   *
   * @param deck the height of the crankcase's top along the axis
   */
  record Barrel(Axis axis, double bore, Slide slide, double deck) {
    /** The height of a piston's lower end, which comes down as far as the deck. */
    double skirt(double angle) {
      return slide.at(angle) + deck - slide.lowest();
    }

    double crown(double angle) {
      return skirt(angle) + SKIRT * bore;
    }
  }

  private final Sketch.Builder sketch;
  private final Scene scene;
  private final double angle;

  Cylinders(Sketch.Builder sketch, Scene scene) {
    this.sketch = sketch;
    this.scene = scene;
    angle = scene.angle();
    sketch.assume("the crankcase, and the lengths of the pistons and their rods");
  }

  static MovingSpace named(List<MovingSpace> spaces, String name) {
    return spaces.stream().filter(space -> space.name().equals(name)).findFirst().orElseThrow();
  }

  /** A box under the deck. */
  void crankcase(double left, double right, double bottom, double deck) {
    double middle = (left + right) / 2;
    sketch
        .part("crankcase", "crankcase")
        .add(Kind.CASING, right - left, new Point(middle, deck), new Point(middle, bottom));
  }

  /**
   * A cylinder with one piston.
   *
   * @param volume above the piston at angle zero
   * @return the height of its head
   */
  double plain(Barrel barrel, String space, double volume) {
    double head = barrel.crown(0) + volume / Keys.area(barrel.bore);
    enclose(barrel, Kind.CYLINDER, space, head, barrel.deck);
    fill(barrel, space, head, barrel.crown(angle));
    piston(barrel, "piston", "piston", 0.16 * barrel.bore);
    return head;
  }

  /** As {@link #plain}, for an alpha engine's hot piston, whose dome keeps its seal cool. */
  double domed(Barrel barrel, double volume, double usualDome) {
    double dome = displacerLength(usualDome, "the expansion piston's dome");
    double head = barrel.crown(0) + dome + volume / Keys.area(barrel.bore);
    double crown = barrel.crown(angle);
    enclose(barrel, Kind.CYLINDER, "expansion", head, barrel.deck);
    fill(barrel, "expansion", head, crown + dome);
    piston(barrel, "expansion-piston", "displacer", 0.16 * barrel.bore);
    sketch.add(Kind.DISPLACER, barrel.bore, barrel.axis.at(crown + dome), barrel.axis.at(crown));
    return head;
  }

  /**
   * A displacer alone in a closed cylinder, with the exchangers on its right.
   *
   * @param cold the volume under the displacer at angle zero
   * @param hot the volume above it then
   * @return the heights of the cylinder's floor and head
   */
  Span gamma(Barrel barrel, double rod, double cold, double hot) {
    double floor = barrel.deck + MARGIN * barrel.bore;
    double start = floor + cold / (Keys.area(barrel.bore) - Keys.area(rod));
    double head = displacer(barrel, rod, start, hot, floor);
    enclose(barrel, Kind.VESSEL, "expansion", head, floor);
    fill(barrel, "compression", underside(barrel, start, angle), floor);
    exchangers(barrel, barrel.bore, floor + 0.04 * barrel.bore, head);
    return new Span(floor, head);
  }

  /** Two heights on an axis. */
  record Span(double bottom, double top) {}

  /**
   * A displacer above a piston, with the exchangers on their right. If their bores differ, the
   * cylinder has a step, which the wider of the two just reaches.
   *
   * @param pistonArea what the drive takes the piston to sweep with
   */
  void beta(Barrel upper, Barrel lower, double rod, double pistonArea, List<MovingSpace> spaces) {
    double area = Keys.area(upper.bore) - Keys.area(rod);
    double volume = named(spaces, "compression").volume(0);
    double topmost = lower.deck + lower.slide.stroke() + SKIRT * lower.bore;
    double descent = upper.slide.at(0) - upper.slide.lowest();
    boolean widePiston = lower.bore > upper.bore;
    double step = widePiston ? topmost : lower.crown(0) + (volume - area * descent) / pistonArea;
    double exact = step + (volume - pistonArea * (step - lower.crown(0))) / area;
    double overlap =
        IntStream.range(0, SEARCH_POINTS)
            .mapToDouble(point -> 2 * Math.PI * point / SEARCH_POINTS)
            .map(turned -> lower.crown(turned) - underside(upper, exact, turned))
            .max()
            .orElseThrow();
    double start = exact + Math.max(0, overlap);
    if (overlap > 1e-6 * upper.bore) {
      sketch.assume("more compression clearance than the file's, or the pistons would meet");
      step += widePiston ? 0 : overlap;
    }
    double under = underside(upper, start, angle);
    piston(lower, "piston", "piston", Math.max(1.9 * rod, 0.2 * lower.bore));
    double head = displacer(upper, rod, start, named(spaces, "expansion").volume(0), topmost);
    if (lower.bore == upper.bore) {
      enclose(upper, Kind.CYLINDER, "expansion", head, lower.deck);
      fill(upper, "compression", under, lower.crown(angle));
    } else {
      enclose(upper, Kind.VESSEL, "expansion", head, step);
      enclose(lower, Kind.CYLINDER, "compression", step, lower.deck);
      fill(upper, "compression", Math.max(under, step), step);
      fill(lower, "compression", step, Math.min(lower.crown(angle), step));
    }
    double port = (lower.bore == upper.bore ? topmost : step) + 0.04 * upper.bore;
    exchangers(upper, Math.max(upper.bore, lower.bore), port, head);
  }

  private static double underside(Barrel barrel, double start, double turned) {
    return start + barrel.slide.at(turned) - barrel.slide.at(0);
  }

  /** Draws it with the gas above it, and returns the height of the head. */
  private double displacer(Barrel barrel, double rod, double start, double volume, double port) {
    double depth = volume / Keys.area(barrel.bore);
    double besideExchangers = port + scene.exchangerHeight() - start - depth;
    double length =
        displacerLength(
            Math.max(besideExchangers, 1.2 * barrel.slide.stroke()), "the displacer's length");
    double head = start + length + depth;
    double under = underside(barrel, start, angle);
    Axis axis = barrel.axis;
    fill(barrel, "expansion", head, under + length);
    sketch
        .part("displacer", "displacer")
        .add(Kind.ROD, rodWidth(rod, barrel), axis.at(under), axis.at(barrel.slide.at(angle)))
        .add(Kind.DISPLACER, barrel.bore, axis.at(under + length), axis.at(under));
    return head;
  }

  /** A rod that the file leaves out is drawn thin. */
  double rodWidth(double rod, Barrel barrel) {
    if (rod > 0) {
      return rod;
    }
    sketch.assume("the diameter of a rod that the file leaves out");
    return 0.04 * barrel.bore;
  }

  double displacerLength(double usual, String what) {
    if (scene.displacerLength().isEmpty()) {
      sketch.assume(what);
    }
    return scene.displacerLength().orElse(usual);
  }

  private void piston(Barrel barrel, String part, String key, double stem) {
    Axis axis = barrel.axis;
    sketch.part(part, key);
    if (barrel.deck > barrel.slide.lowest()) {
      sketch.add(Kind.ROD, stem, axis.at(barrel.skirt(angle)), axis.at(barrel.slide.at(angle)));
    }
    sketch.add(
        Kind.PISTON, barrel.bore, axis.at(barrel.crown(angle)), axis.at(barrel.skirt(angle)));
  }

  void enclose(Barrel barrel, Kind kind, String space, double head, double end) {
    sketch
        .part(space + "-space", "drive." + space)
        .add(kind, barrel.bore, barrel.axis.at(head), barrel.axis.at(end));
  }

  void fill(Barrel barrel, String space, double top, double bottom) {
    sketch
        .part(space + "-space", "drive." + space)
        .gas(space, barrel.bore, barrel.axis.at(top), barrel.axis.at(bottom));
  }

  /** From a cylinder's axis to that of the exchangers beside it. */
  double pitch(double bore) {
    return (0.5 + 1.3 * MARGIN) * bore + scene.exchangerWidth() / 2;
  }

  static Port headPort(Barrel barrel, String space, double head) {
    return Port.of(space, barrel.axis.at(head), barrel.axis.at(head + MARGIN * barrel.bore));
  }

  private void exchangers(Barrel barrel, double widest, double port, double head) {
    Axis axis = barrel.axis;
    sketch.exchangers(
        Port.of("compression", axis.at(port, barrel.bore / 2), axis.at(port, pitch(widest))),
        headPort(barrel, "expansion", head));
  }
}
