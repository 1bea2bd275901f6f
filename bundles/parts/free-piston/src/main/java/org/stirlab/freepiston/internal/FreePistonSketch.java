package org.stirlab.freepiston.internal;

import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Port;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.FreePistonDrive;

/**
 * Draws a free displacer above its piston, with their springs and the load in the back space.
 * Heights are measured from the top of the back space.
 */
final class FreePistonSketch {
  /** A spring's length, in travels of what it holds. */
  private static final double SPRING = 2.8;

  private final FreePistonDrive drive;
  private final Scene scene;
  private final Sketch.Builder sketch = Sketch.builder();
  private final double displacerBore;
  private final double pistonBore;
  private final double rod;
  private final double margin;
  private final double displacerTravel;
  private final double pistonTravel;

  FreePistonSketch(FreePistonDrive drive, Scene scene) {
    this.drive = drive;
    this.scene = scene;
    boolean pierced = drive.displacerSpringVolume().isEmpty();
    displacerBore = diameter(drive.displacer().area());
    pistonBore = diameter(drive.piston().area() + (pierced ? drive.rodArea() : 0));
    rod = Math.max(diameter(drive.rodArea()), 0.04 * displacerBore);
    margin = 0.1 * Math.max(displacerBore, pistonBore);
    displacerTravel = drive.displacer().travel();
    pistonTravel = drive.piston().travel();
  }

  /** With the two at these positions, which are positive downwards. */
  Sketch draw(double displacer, double piston) {
    double yoke = -pistonTravel - margin;
    double rodEnd = yoke - pistonTravel - displacerTravel - 2 * margin;
    double needed =
        Math.max(SPRING * displacerTravel - rodEnd, SPRING * pistonTravel + 2 * margin - yoke);
    double depth = Math.max(needed, 1.2 * Math.cbrt(drive.backVolume()));
    double width = diameter(drive.backVolume() / depth);
    double least = Math.max(1.3 * pistonBore, 3 * Math.max(rod, gasSpringBore()));
    sketch
        .assume("the piston's length, and the shapes of the back space, the springs and the load")
        .part("back-space", "drive.back")
        .add(Kind.CASING, Math.max(width, least), at(0), at(-depth));
    if (width < least) {
      sketch.assume("a back space larger than the file's, to hold them");
    }
    double side = 0.35 * Math.max(width, least);
    boolean sprung = drive.piston().stiffness() > 0;
    if (sprung) {
      sketch
          .part("piston-spring", "drive.piston.spring")
          .add(Kind.SPRING, 0.5 * side, new Point(-side, yoke - piston), new Point(-side, -depth));
    }
    for (double offset : sprung ? new double[] {side} : new double[] {-side, side}) {
      load(offset, yoke, piston, -depth);
    }
    double tube = Math.min(1.7 * rod, (rod + pistonBore) / 2);
    sketch
        .part("piston", "drive.piston")
        .add(Kind.ROD, tube, at(pistonTravel - piston), at(yoke - piston))
        .add(
            Kind.ROD,
            0.7 * margin,
            new Point(-1.25 * side, yoke - piston),
            new Point(1.25 * side, yoke - piston));
    double foot = displacerSprings(rodEnd, displacer, -depth);
    workingSpaces(displacer, piston, foot - displacer);
    return sketch.build();
  }

  /** The cylinder has a step between the two bores, which the wider body just reaches. */
  private void workingSpaces(double displacer, double piston, double rodEnd) {
    double annulus = drive.displacer().area() - drive.rodArea();
    double face = drive.piston().area();
    double volume = drive.compressionVolume();
    double crown = pistonTravel + 0.8 * pistonBore;
    double step =
        crown
            + (pistonBore > displacerBore
                ? pistonTravel
                : (volume - annulus * displacerTravel) / face);
    double under = step + (volume - face * (step - crown)) / annulus;
    double depth = drive.expansionVolume() / drive.displacer().area();
    if (scene.displacerLength().isEmpty()) {
      sketch.assume("the displacer's length");
    }
    double besideExchangers = step + scene.exchangerHeight() - under - depth;
    double length = scene.displacerLength().orElse(Math.max(besideExchangers, displacerBore));
    double head = under + length + depth;
    double top = under + length - displacer;
    // The gas of each bore runs on behind its body, so that no end of it passes the other.
    sketch
        .part("expansion-space", "drive.expansion")
        .add(Kind.VESSEL, displacerBore, at(head), at(step))
        .gas("expansion", displacerBore, at(head), at(top))
        .part("compression-space", "drive.compression")
        .add(Kind.CYLINDER, pistonBore, at(step), at(0))
        .gas(
            "compression",
            displacerBore,
            at(Math.max(under, step + displacerTravel) - displacer),
            at(step))
        .gas("compression", pistonBore, at(step), at(Math.min(crown, step - pistonTravel) - piston))
        .part("piston", "drive.piston")
        .add(Kind.PISTON, pistonBore, at(crown - piston), at(pistonTravel - piston))
        .part("displacer", "drive.displacer")
        .add(Kind.ROD, rod, at(under - displacer), at(rodEnd))
        .add(Kind.DISPLACER, displacerBore, at(top), at(under - displacer));
    double port = step + (pistonBore > displacerBore ? -0.4 : 0.4) * margin;
    double widest = Math.max(displacerBore, pistonBore);
    double column = (widest + scene.exchangerWidth()) / 2 + 2 * margin;
    sketch.exchangers(
        Port.of("compression", new Point(widest / 2, port), new Point(column, port)),
        Port.of("expansion", at(head), at(head + 1.6 * margin)));
  }

  /** Returns the height at which the displacer's rod ends when it is at its centre. */
  private double displacerSprings(double rodEnd, double displacer, double floor) {
    double foot = rodEnd;
    if (drive.displacerSpringVolume().isPresent()) {
      double top = floor + SPRING * displacerTravel;
      foot = top - 1.1 * displacerTravel;
      sketch
          .assume("a rod through the piston to its gas spring, though the piston's area is whole")
          .part("gas-spring", "drive.displacer.gas-spring")
          .add(Kind.VESSEL, gasSpringBore(), at(top), at(floor));
    }
    if (drive.displacer().stiffness() > 0) {
      sketch
          .part("displacer-spring", "drive.displacer.spring")
          .add(Kind.SPRING, 1.5 * rod, at(foot - displacer), at(floor));
    }
    return foot;
  }

  private double gasSpringBore() {
    double rodInside = drive.rodArea() * 1.1 * displacerTravel;
    return drive.displacerSpringVolume().isPresent()
        ? diameter(
            (drive.displacerSpringVolume().getAsDouble() + rodInside) / (SPRING * displacerTravel))
        : 0;
  }

  /** A dashpot, or a magnet between coils, that stands on the floor under the piston's yoke. */
  private void load(double offset, double yoke, double piston, double floor) {
    double width = 0.4 * Math.abs(offset);
    double middle = floor + pistonTravel + margin;
    double top = middle + pistonTravel + margin;
    Point upper = new Point(offset, middle + margin / 2 - piston);
    Point lower = new Point(offset, middle - margin / 2 - piston);
    sketch
        .part("load", "drive.load")
        .add(Kind.ROD, width / 4, new Point(offset, yoke - piston), upper);
    if (drive.load().alternator().isEmpty()) {
      sketch
          .add(Kind.CYLINDER, width, new Point(offset, floor), new Point(offset, top))
          .add(Kind.ROD, width, upper, lower);
      return;
    }
    sketch.add(Kind.ROD, width / 2, upper, lower);
    for (double coil : new double[] {offset - 0.55 * width, offset + 0.55 * width}) {
      sketch.add(Kind.COIL, width / 2, new Point(coil, floor), new Point(coil, top));
    }
  }

  private static Point at(double height) {
    return new Point(0, height);
  }

  private static double diameter(double area) {
    return Math.sqrt(4 * area / Math.PI);
  }
}
