package org.stirlab.api.drawing;

import java.util.List;
import java.util.Optional;

/** One piece of a {@link Sketch}: an axis between two points, and a width across it. Immutable. */
public final class Shape {
  /**
   * What a shape is, and so how it is drawn. A wall is drawn outside the width that it encloses.
   */
  public enum Kind {
    /** A crankcase or back space, drawn behind all else; round if its two points are one. */
    CASING,
    /** From the head to the open end. Cylinders and vessels that touch open into each other. */
    CYLINDER,
    /** A cylinder that is closed at both ends. */
    VESSEL,
    /** Working gas, added by {@link Sketch.Builder#gas}. It lies behind what moves in it. */
    GAS,
    /** From the crown to the end of the skirt. */
    PISTON,
    /** A hollow displacer or a hot piston's dome, from its hot face. */
    DISPLACER,
    /** A plain bar. */
    ROD,
    /** From pin to pin. */
    LINK,
    /** A slot in which a pin slides. */
    SLOT,
    /** From the shaft to the pin, on a disc of this width. */
    CRANK,
    /** A crank whose disc has teeth; the width is their pitch circle's diameter. */
    GEAR,
    SPRING,
    /** The winding of an alternator or motor. */
    COIL,
    /** A polygon of three points or more, such as a cam or a yoke. The width rounds its corners. */
    PLATE
  }

  private final Kind kind;
  private final String part;
  private final double width;
  private final List<Point> points;
  private final Optional<String> space;
  private final double lead;

  Shape(
      Kind kind,
      String part,
      double width,
      List<Point> points,
      Optional<String> space,
      double lead) {
    this.kind = kind;
    this.part = part;
    this.width = width;
    this.points = points;
    this.space = space;
    this.lead = lead;
  }

  public Kind kind() {
    return kind;
  }

  /** See {@link Sketch.Builder#part}. */
  public String part() {
    return part;
  }

  /** In m. */
  public double width() {
    return width;
  }

  public List<Point> points() {
    return points;
  }

  /** The moving space whose gas this is. */
  public Optional<String> space() {
    return space;
  }

  /** See {@link Sketch.Builder#cycle}. */
  public double lead() {
    return lead;
  }
}
