package org.stirlab.drives.internal;

import java.util.List;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Port;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.MovingSpace;

/**
 * Draws a ring of double-acting cylinders, unrolled into a row. The exchangers on a cylinder's
 * right join its top to the underside of the next, and the last lead back to the first.
 *
 * @param crank the first cylinder's
 * @param rod the diameter of each piston's rod
 */
record RingSketch(int count, double bore, Crank crank, double rod, List<MovingSpace> spaces) {
  private static final int PLATE_STEPS_A_CYLINDER = 6;

  Sketch draw(Scene scene) {
    Sketch.Builder sketch = Sketch.builder();
    Cylinders cylinders = new Cylinders(sketch, scene);
    double pitch = 2 * cylinders.pitch(bore);
    double deck = crank.slide().highest() + 0.3 * bore;
    double side = Math.max(crank.reach(bore), pitch / 3);
    cylinders.crankcase(-side, (count - 1) * pitch + side, -crank.reach(bore), deck);
    sketch.assume("the ring of cylinders unrolled into a row");
    if (crank.rod().isEmpty()) {
      swashPlate(sketch, scene.angle(), pitch);
    }
    double floor = deck + 0.5 * bore;
    double port = floor + 0.05 * bore;
    for (int index = 0; index < count; index++) {
      Axis axis = new Axis(index * pitch, 0);
      Cylinders.Barrel barrel = new Cylinders.Barrel(axis, bore, crankOf(index).slide(), deck);
      double head = cylinder(sketch, cylinders, barrel, index, floor, scene);
      Point foot = axis.at(port, pitch / 2);
      double beneath = (deck + floor) / 2;
      Port cold =
          index + 1 < count
              ? Port.of("compression", axis.at(port, pitch - bore / 2), foot)
              : Port.of(
                  "compression",
                  new Point(-bore / 2, port),
                  new Point(-0.75 * bore, port),
                  new Point(-0.75 * bore, beneath),
                  new Point(foot.x(), beneath),
                  foot);
      sketch.cycle(lead(index)).exchangers(cold, Cylinders.headPort(barrel, "expansion", head));
    }
    return sketch.build();
  }

  /** Returns the height of its head. */
  private double cylinder(
      Sketch.Builder sketch,
      Cylinders cylinders,
      Cylinders.Barrel barrel,
      int index,
      double floor,
      Scene scene) {
    Axis axis = barrel.axis();
    double angle = scene.angle();
    // The first cycle's compression space lies under the second piston.
    double under =
        Cylinders.named(spaces, "compression").volume(0) / (Keys.area(bore) - Keys.area(rod));
    double stem = floor + under - crankOf(1).slide().at(0);
    double skirt = Cylinders.SKIRT * bore / 2;
    double dome =
        cylinders.displacerLength(
            Math.max(bore / 2, scene.exchangerHeight() - 2 * crank.radius()), "the pistons' domes");
    double above = Cylinders.named(spaces, "expansion").volume(0) / Keys.area(bore);
    double head = crank.slide().at(0) + stem + skirt + dome + above;
    double pin = barrel.slide().at(angle);
    double bottom = pin + stem;
    cylinders.enclose(barrel, Kind.VESSEL, "expansion", head, floor);
    sketch.cycle(lead(index));
    cylinders.fill(barrel, "expansion", head, bottom + skirt + dome);
    sketch.cycle(lead(index - 1));
    cylinders.fill(barrel, "compression", bottom, floor);
    if (crank.rod().isPresent()) {
      crankOf(index).drawDisc(sketch, axis, angle, bore);
    }
    sketch
        .part("piston", "displacer")
        .add(Kind.ROD, cylinders.rodWidth(rod, barrel), axis.at(bottom), axis.at(pin))
        .add(Kind.PISTON, bore, axis.at(bottom + skirt), axis.at(bottom))
        .add(Kind.DISPLACER, bore, axis.at(bottom + skirt + dome), axis.at(bottom + skirt));
    if (crank.rod().isPresent()) {
      crankOf(index).drawRod(sketch, axis, angle, bore);
    } else {
      sketch.part("swash-plate", "drive").add(Kind.LINK, 0.2 * bore, axis.at(pin), axis.at(pin));
    }
    return head;
  }

  /** Unrolled, the rim of a swash plate is one wave that travels along the row. */
  private void swashPlate(Sketch.Builder sketch, double angle, double pitch) {
    int steps = PLATE_STEPS_A_CYLINDER * (count - 1) + 2;
    Point[] rim = new Point[2 * steps + 2];
    for (int step = 0; step <= steps; step++) {
      double place = (step - 1.0) / PLATE_STEPS_A_CYLINDER;
      double height = crank.radius() * Math.cos(angle + 2 * Math.PI * place / count);
      rim[step] = new Point(place * pitch, height);
      rim[rim.length - 1 - step] = rim[step];
    }
    sketch.part("swash-plate", "drive").add(Kind.PLATE, 0.16 * bore, rim);
  }

  private double lead(int index) {
    return 2 * Math.PI * Math.floorMod(index, count) / count;
  }

  private Crank crankOf(int index) {
    return new Crank(crank.radius(), crank.rod(), -lead(index));
  }
}
