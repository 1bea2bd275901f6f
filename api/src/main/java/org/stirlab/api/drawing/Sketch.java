package org.stirlab.api.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A drive in section at one moment, to scale. Stirlab adds the exchangers and ducts between its
 * ports, and colours the gas. Immutable.
 *
 * <pre>{@code
 * Sketch.builder()
 *     .part("expansion-space", "drive.expansion")
 *     .add(Kind.CYLINDER, bore, head, mouth)
 *     .gas("expansion", bore, head, crown)
 *     .part("expansion-piston", "drive")
 *     .add(Kind.PISTON, bore, crown, skirt)
 *     // ... and the same for the compression space
 *     .exchangers(Port.of("compression", coldHead, aboveIt), Port.of("expansion", head, above))
 *     .assume("the pistons' lengths")
 *     .build();
 * }</pre>
 */
public final class Sketch {
  private final List<Shape> shapes;
  private final Map<String, String> keys;
  private final List<Connection> exchangers;
  private final List<Connection> powerPipes;
  private final List<String> assumptions;

  private Sketch(Builder builder) {
    shapes = List.copyOf(builder.shapes);
    keys = Collections.unmodifiableMap(new LinkedHashMap<>(builder.keys));
    exchangers = List.copyOf(builder.exchangers);
    powerPipes = List.copyOf(builder.powerPipes);
    assumptions = List.copyOf(builder.assumptions);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** From the back to the front. */
  public List<Shape> shapes() {
    return shapes;
  }

  /** Each part's key or section in the engine file, by the part's name. */
  public Map<String, String> keys() {
    return keys;
  }

  /** One for each cycle that is drawn, from the cold port to the hot. */
  public List<Connection> exchangers() {
    return exchangers;
  }

  public List<Connection> powerPipes() {
    return powerPipes;
  }

  public List<String> assumptions() {
    return assumptions;
  }

  /** Collects shapes, part by part. */
  public static final class Builder {
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<String, String> keys = new LinkedHashMap<>();
    private final List<Connection> exchangers = new ArrayList<>();
    private final List<Connection> powerPipes = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private String part = "drive";
    private double lead;

    private Builder() {}

    /**
     * Starts a part, or goes on with an earlier one; the shapes that follow are its own.
     *
     * @param name lower-case words joined by hyphens. A model's loss of this name, or of this name
     *     after {@code in-}, is shown with the part.
     * @param key the key or section that a click on the part opens, from the file's root
     */
    public Builder part(String name, String key) {
      part = name;
      keys.putIfAbsent(name, key);
      return this;
    }

    /**
     * Says that the gas and the ports that follow belong to another cycle of the same engine.
     *
     * @param ahead the angle by which that cycle leads the one that the models compute
     */
    public Builder cycle(double ahead) {
      lead = ahead;
      return this;
    }

    /** Adds a shape of two points or, for a plate, of more. */
    public Builder add(Shape.Kind kind, double width, Point... points) {
      if (kind == Shape.Kind.GAS) {
        throw new IllegalArgumentException("gas needs its space's name; add it with gas()");
      }
      if (kind == Shape.Kind.PLATE ? points.length < 3 : points.length != 2) {
        throw new IllegalArgumentException(
            "a " + kind + " cannot have " + points.length + " points");
      }
      return add(new Shape(kind, part, width, List.of(points), Optional.empty(), lead));
    }

    /** Adds gas of the moving space of this name, which may be in several pieces. */
    public Builder gas(String space, double bore, Point from, Point to) {
      return add(
          new Shape(Shape.Kind.GAS, part, bore, List.of(from, to), Optional.of(space), lead));
    }

    private Builder add(Shape shape) {
      keys.putIfAbsent(part, "drive");
      shapes.add(shape);
      return this;
    }

    /** Where the cooler, the regenerator, the heater and their ducts go. Ports do not move. */
    public Builder exchangers(Port cold, Port hot) {
      exchangers.add(new Connection(cold, hot, lead));
      return this;
    }

    /** Joins a space to a power cylinder of its own, through any duct at {@code power-pipe}. */
    public Builder powerPipe(Port space, Port powerCylinder) {
      powerPipes.add(new Connection(space, powerCylinder, lead));
      return this;
    }

    /** Names, for the reader, something that is drawn though the file does not give it. */
    public Builder assume(String what) {
      assumptions.add(what);
      return this;
    }

    public Sketch build() {
      return new Sketch(this);
    }
  }
}
