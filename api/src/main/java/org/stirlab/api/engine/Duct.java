package org.stirlab.api.engine;

/** A pipe, duct or plenum on the gas path, outside the three exchangers. Immutable. */
public final class Duct {
  /** Where a duct lies. Several at one place follow each other from the cold end to the hot. */
  public enum Place {
    /** Between a separate power cylinder and the space that it opens into. */
    POWER_PIPE,
    COMPRESSION_COOLER,
    /** Halfway along the cooler's active length. */
    COOLER_MIDDLE,
    COOLER_REGENERATOR,
    REGENERATOR_HEATER,
    /** Halfway along the heater's active length, as a header between two banks of tubes is. */
    HEATER_MIDDLE,
    HEATER_EXPANSION
  }

  private final String name;
  private final Place place;
  private final HeatExchanger shape;
  private final Wall wall;

  private Duct(String name, Place place, HeatExchanger shape, Wall wall) {
    this.name = name;
    this.place = place;
    this.shape = shape;
    this.wall = wall;
  }

  /**
   * @param name lower-case words joined by hyphens, for results
   * @param shape its channels; without any it is a plenum, in which the gas mixes
   */
  public static Duct of(String name, Place place, HeatExchanger shape, Wall wall) {
    return new Duct(name, place, shape, wall);
  }

  public String name() {
    return name;
  }

  public Place place() {
    return place;
  }

  public HeatExchanger shape() {
    return shape;
  }

  public Wall wall() {
    return wall;
  }

  /** The side of the regenerator on which it lies, in an engine with this drive. */
  public End end(Drive drive) {
    return switch (place) {
      case POWER_PIPE ->
          drive instanceof CrankDrive crank
              ? crank.powerSpace().map(MovingSpace::end).orElse(End.COLD)
              : End.COLD;
      case COMPRESSION_COOLER, COOLER_MIDDLE, COOLER_REGENERATOR -> End.COLD;
      case REGENERATOR_HEATER, HEATER_MIDDLE, HEATER_EXPANSION -> End.HOT;
    };
  }
}
