package org.stirlab.drives.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.drawing.Port;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.MovingSpace;

/** Draws an alpha, beta or gamma engine on cranks. */
final class LayoutSketch {
  private static final double NARROWEST_VEE = Math.toRadians(55);
  private static final double WIDEST_VEE = Math.toRadians(135);

  private final String layout;
  private final Layout.Sweep piston;
  private final double phase;
  private final double rod;
  private final List<MovingSpace> spaces;
  private final double hotBore;
  private final double pistonBore;
  private final Crank hotCrank;
  private final Crank pistonCrank;
  private final double reach;
  private final Sketch.Builder sketch = Sketch.builder();

  LayoutSketch(
      String layout,
      Layout.Sweep hot,
      Layout.Sweep piston,
      double phase,
      double rod,
      List<MovingSpace> spaces) {
    this.layout = layout;
    this.piston = piston;
    this.phase = Math.IEEEremainder(phase, 2 * Math.PI);
    this.rod = rod;
    this.spaces = spaces;
    boolean shared = layout.equals("beta");
    hotBore = bore(hot, shared ? piston.bore() : OptionalDouble.empty());
    pistonBore = bore(piston, shared ? OptionalDouble.of(hotBore) : OptionalDouble.empty());
    hotCrank = new Crank(hot.swept() / Keys.area(hotBore) / 2, hot.rod(), 0);
    pistonCrank = new Crank(piston.swept() / Keys.area(pistonBore) / 2, piston.rod(), phase);
    reach = Math.max(hotCrank.reach(hotBore), pistonCrank.reach(pistonBore));
  }

  private double bore(Layout.Sweep sweep, OptionalDouble sameCylinder) {
    if (sweep.bore().isPresent() || sameCylinder.isPresent()) {
      return sweep.bore().orElseGet(sameCylinder::getAsDouble);
    }
    sketch.assume("a bore of twice the stroke, where the file gives only a swept volume");
    return Math.cbrt(8 * sweep.swept() / Math.PI);
  }

  Sketch draw(Scene scene) {
    Cylinders cylinders = new Cylinders(sketch, scene);
    switch (layout) {
      case "beta" -> beta(cylinders, scene);
      case "gamma" -> gamma(cylinders, scene);
      default -> {
        if (Math.abs(phase) >= NARROWEST_VEE && Math.abs(phase) <= WIDEST_VEE) {
          vee(cylinders, scene);
        } else {
          parallel(cylinders, scene);
        }
      }
    }
    return sketch.build();
  }

  private double volume(String space) {
    return Cylinders.named(spaces, space).volume(0);
  }

  /** The cylinders stand a phase apart, so that their cranks point the same way. */
  private void vee(Cylinders cylinders, Scene scene) {
    double widest = Math.max(hotBore, pistonBore);
    double apart = (0.5 + Cylinders.MARGIN) * widest / Math.tan(Math.abs(phase) / 2);
    double deck = Math.max(Math.max(apart, Math.hypot(reach, 0.2 * widest)), trunkDeck());
    Cylinders.Barrel hot = hotBarrel(new Axis(0, -phase / 2), deck);
    Cylinders.Barrel cold = pistonBarrel(new Axis(0, phase / 2), deck);
    Point shaft = hot.axis().at(0);
    sketch
        .assume("cylinders in a vee")
        .part("crankcase", "crankcase")
        .add(Kind.CASING, 2 * Math.hypot(deck, widest / 2), shaft, shaft);
    discs(hot, cold, scene);
    Port hotPort =
        Cylinders.headPort(
            hot, "expansion", cylinders.domed(hot, volume("expansion"), hotBore / 2));
    Port coldPort =
        Cylinders.headPort(
            cold, "compression", cylinders.plain(cold, "compression", volume("compression")));
    rods(hot, cold, scene);
    double level =
        Math.max(hotPort.end().y(), coldPort.end().y()) + (widest + scene.exchangerWidth()) / 2;
    sketch.exchangers(raised(coldPort, level), raised(hotPort, level));
  }

  private static Port raised(Port port, double level) {
    return Port.of(
        port.space(), port.points().get(0), port.end(), new Point(port.end().x(), level));
  }

  private void parallel(Cylinders cylinders, Scene scene) {
    double deck = Math.max(reach, trunkDeck());
    double pitch =
        Math.max(
            2 * reach,
            Math.max(cylinders.pitch(hotBore), (0.5 + Cylinders.MARGIN) * (hotBore + pistonBore)));
    Cylinders.Barrel hot = hotBarrel(Axis.CENTRE, deck);
    Cylinders.Barrel cold = pistonBarrel(new Axis(pitch, 0), deck);
    sideBySide(cylinders, hot, cold, scene);
    double dome = Math.max(hotBore / 2, scene.exchangerHeight());
    double hotHead = cylinders.domed(hot, volume("expansion"), dome);
    double coldHead = cylinders.plain(cold, "compression", volume("compression"));
    rods(hot, cold, scene);
    sketch.exchangers(
        Cylinders.headPort(cold, "compression", coldHead),
        Cylinders.headPort(hot, "expansion", hotHead));
  }

  private void beta(Cylinders cylinders, Scene scene) {
    // The displacer's pin must stay under the piston.
    double deck = Math.max(crossheadDeck(), trunkDeck());
    Cylinders.Barrel upper = hotBarrel(Axis.CENTRE, deck);
    Cylinders.Barrel lower = pistonBarrel(Axis.CENTRE, deck);
    double side = Math.max(reach, 0.6 * pistonBore);
    cylinders.crankcase(-side, side, -reach, deck);
    discs(upper, lower, scene);
    cylinders.beta(upper, lower, rod, Keys.area(pistonBore), spaces);
    rods(upper, lower, scene);
  }

  private void gamma(Cylinders cylinders, Scene scene) {
    double deck = Math.max(crossheadDeck(), trunkDeck());
    double pitch = Math.max(2 * reach, 0.85 * hotBore + 0.5 * pistonBore);
    Cylinders.Barrel displacer = hotBarrel(Axis.CENTRE, deck);
    Cylinders.Barrel power = pistonBarrel(new Axis(-pitch, 0), deck);
    sideBySide(cylinders, displacer, power, scene);
    Optional<MovingSpace> own =
        spaces.stream().filter(space -> space.name().equals("power")).findFirst();
    String space = own.isPresent() ? "power" : "compression";
    double above = own.isPresent() ? volume("power") : piston.uncovered().at(0);
    double below = volume("compression") - (own.isPresent() ? 0 : above);
    Cylinders.Span span = cylinders.gamma(displacer, rod, below, volume("expansion"));
    double head = cylinders.plain(power, space, above);
    rods(displacer, power, scene);
    boolean hotEnd = own.isPresent() && own.get().end() == End.HOT;
    double port = hotEnd ? span.top() - 0.04 * hotBore : span.bottom() + 0.04 * hotBore;
    double between = -(hotBore / 2 + pitch - pistonBore / 2) / 2;
    sketch.powerPipe(
        Port.of(
            hotEnd ? "expansion" : "compression",
            new Point(-hotBore / 2, port),
            new Point(between, port)),
        Port.of(space, power.axis().at(head), power.axis().at(head + Cylinders.MARGIN * hotBore)));
  }

  private void sideBySide(
      Cylinders cylinders, Cylinders.Barrel hot, Cylinders.Barrel other, Scene scene) {
    double hotSide = Math.max(reach, 0.6 * hotBore);
    double otherSide = Math.max(reach, 0.6 * pistonBore);
    double offset = other.axis().offset();
    cylinders.crankcase(
        Math.min(-hotSide, offset - otherSide),
        Math.max(hotSide, offset + otherSide),
        -reach,
        hot.deck());
    sketch.assume("the two cranks of the one shaft side by side");
    discs(hot, other, scene);
  }

  /** The lowest deck that has each piston's pin within its skirt, or under it. */
  private double trunkDeck() {
    return Math.max(
        hotCrank.slide().lowest() - 0.4 * Cylinders.SKIRT * hotBore,
        pistonCrank.slide().lowest() - 0.4 * Cylinders.SKIRT * pistonBore);
  }

  /** The lowest deck that the displacer's pin stays under. */
  private double crossheadDeck() {
    return Math.max(reach, hotCrank.slide().highest() + 0.1 * hotBore);
  }

  private Cylinders.Barrel hotBarrel(Axis axis, double deck) {
    return new Cylinders.Barrel(axis, hotBore, hotCrank.slide(), deck);
  }

  private Cylinders.Barrel pistonBarrel(Axis axis, double deck) {
    return new Cylinders.Barrel(axis, pistonBore, pistonCrank.slide(), deck);
  }

  private void discs(Cylinders.Barrel hot, Cylinders.Barrel other, Scene scene) {
    hotCrank.drawDisc(sketch, hot.axis(), scene.angle(), hotBore);
    pistonCrank.drawDisc(sketch, other.axis(), scene.angle(), pistonBore);
  }

  private void rods(Cylinders.Barrel hot, Cylinders.Barrel other, Scene scene) {
    pistonCrank.drawRod(sketch, other.axis(), scene.angle(), pistonBore);
    hotCrank.drawRod(sketch, hot.axis(), scene.angle(), hotBore);
  }
}
