package org.stirlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.drawing.Connection;
import org.stirlab.api.drawing.Point;
import org.stirlab.api.engine.Duct;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Passage;

/**
 * Lays exchangers and ducts end to end between two of a drive's ports. Each is drawn as one round
 * duct of its own length and volume, since the API does not tell how its channels are arranged.
 */
final class GasPath {
  /** A passage that is longer than so many widths may bend, as heater tubes do. */
  private static final double SLENDER = 5;

  /** The length of a volume that has no channels, in widths. */
  private static final double PLENUM = 0.4;

  /**
   * An exchanger or a duct, or half of one.
   *
   * @param kind how the page fills it: channels, matrix or plenum
   */
  record Element(
      String part,
      String key,
      HeatExchanger exchanger,
      String kind,
      double length,
      double width,
      boolean bends) {
    Element half() {
      return new Element(part, key, exchanger, kind, length / 2, width, bends);
    }
  }

  /** Where an element lies. */
  record Placed(Element element, List<Point> points) {}

  /** The elements, and the two lines without volume that join them to the drive's spaces. */
  record Laid(List<Placed> elements, List<Point> before, List<Point> after) {}

  private final List<Element> elements = new ArrayList<>();

  /** How many of the first elements stand in a straight column. */
  private int standing;

  private GasPath() {}

  /** From the compression space to the expansion space. */
  static GasPath exchangers(Engine engine) {
    GasPath path = new GasPath();
    path.addDucts(engine, Duct.Place.COMPRESSION_COOLER);
    path.addAround(engine, "cooler", End.COLD, Duct.Place.COOLER_MIDDLE);
    path.addDucts(engine, Duct.Place.COOLER_REGENERATOR);
    element("regenerator", "regenerator", engine.regenerator()).ifPresent(path.elements::add);
    path.standing = path.elements.size();
    path.addDucts(engine, Duct.Place.REGENERATOR_HEATER);
    path.addAround(engine, "heater", End.HOT, Duct.Place.HEATER_MIDDLE);
    path.addDucts(engine, Duct.Place.HEATER_EXPANSION);
    return path.stoodUp();
  }

  static GasPath powerPipe(Engine engine) {
    GasPath path = new GasPath();
    path.addDucts(engine, Duct.Place.POWER_PIPE);
    return path.stoodUp();
  }

  private GasPath stoodUp() {
    while (standing < elements.size() && !elements.get(standing).bends) {
      standing++;
    }
    return this;
  }

  private void addAround(Engine engine, String name, End end, Duct.Place middle) {
    Optional<Element> whole = element(name, name, engine.withoutDucts(end));
    if (engine.ducts().stream().noneMatch(duct -> duct.place() == middle)) {
      whole.ifPresent(elements::add);
      return;
    }
    whole.map(Element::half).ifPresent(elements::add);
    addDucts(engine, middle);
    whole.map(Element::half).ifPresent(elements::add);
  }

  private void addDucts(Engine engine, Duct.Place place) {
    List<Duct> ducts = engine.ducts();
    for (int row = 0; row < ducts.size(); row++) {
      Duct duct = ducts.get(row);
      if (duct.place() == place) {
        element(duct.name(), "ducts." + (row + 1), duct.shape()).ifPresent(elements::add);
      }
    }
  }

  /** Empty for one that holds no gas. */
  private static Optional<Element> element(String part, String key, HeatExchanger exchanger) {
    double volume = exchanger.volume();
    if (volume <= 0) {
      return Optional.empty();
    }
    Optional<Passage> passage = exchanger.passage();
    double length =
        passage.map(Passage::length).orElse(Math.cbrt(4 * PLENUM * PLENUM * volume / Math.PI));
    double width = Math.sqrt(4 * volume / (Math.PI * length));
    String kind =
        passage.map(each -> each.matrix().isPresent() ? "matrix" : "channels").orElse("plenum");
    return Optional.of(
        new Element(part, key, exchanger, kind, length, width, length > SLENDER * width));
  }

  double width() {
    return elements.stream().mapToDouble(Element::width).max().orElse(0);
  }

  /** Of the straight column. */
  double height() {
    return elements.stream().limit(standing).mapToDouble(Element::length).sum();
  }

  /**
   * @param elbow the room to leave for a corner of the joining lines
   */
  Laid lay(Connection connection, double elbow) {
    Point from = connection.from().end();
    Point to = connection.to().end();
    double length = elements.stream().mapToDouble(Element::length).sum();
    double span = Math.abs(to.x() - from.x());
    boolean bridges = from.y() == to.y() && span >= length + 2 * elbow;
    Route route =
        bridges
            ? new Route(List.of(from, to))
            : arch(from, to, elements.isEmpty() ? 0 : elbow, length);
    double start = bridges || elements.isEmpty() ? (route.length() - length) / 2 : elbow;
    List<Point> before = new ArrayList<>(connection.from().points());
    before.addAll(route.between(0, start));
    List<Placed> placed = new ArrayList<>();
    for (Element element : elements) {
      placed.add(new Placed(element, route.between(start, start + element.length)));
      start += element.length;
    }
    List<Point> after = new ArrayList<>(route.between(start, route.length()));
    List<Point> last = connection.to().points();
    for (int index = last.size() - 1; index >= 0; index--) {
      after.add(last.get(index));
    }
    return new Laid(placed, before, after);
  }

  /** The lowest arch that clears the column and has room for every element. */
  private Route arch(Point from, Point to, double elbow, double length) {
    double bent = elements.stream().skip(standing).mapToDouble(Element::width).max().orElse(0);
    double radius = Math.min(Math.abs(to.x() - from.x()) / 2, 2 * bent);
    double top = Math.max(from.y() + elbow + height() + (bent > 0 ? 0 : elbow), to.y()) + radius;
    double lacking = elbow + length - Route.arch(from, to, top, radius).length();
    return Route.arch(from, to, top + Math.max(0, lacking) / 2, radius);
  }
}
