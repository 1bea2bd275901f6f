package org.stirlab.api.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** How an engine's metal meets its source, its coolant and the room, in SI. Immutable. */
public final class Walls {
  /** The heater's wall is at the hot temperature, and nothing is lost to the room. */
  public static final Walls PLAIN = builder().build();

  private final OptionalDouble sourceConductance;
  private final OptionalDouble roomConductance;
  private final double roomTemperature;
  private final boolean jacketed;
  private final Map<String, Wall> cylinders;

  private Walls(Builder builder) {
    sourceConductance = builder.sourceConductance;
    roomConductance = builder.roomConductance;
    roomTemperature = builder.roomTemperature;
    jacketed = builder.jacketed;
    cylinders = Map.copyOf(builder.cylinders);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** From the source to the heater's wall, in W/K. With it, the hot temperature is the source's. */
  public OptionalDouble sourceConductance() {
    return sourceConductance;
  }

  /** From the heater's wall to the room, in W/K. */
  public OptionalDouble roomConductance() {
    return roomConductance;
  }

  public double roomTemperature() {
    return roomTemperature;
  }

  /** Whether {@link Engine#wallConductance()} ends in the coolant, and not in the cooler's wall. */
  public boolean isJacketed() {
    return jacketed;
  }

  /** The wall of the moving space of this name, if one was chosen. */
  public Optional<Wall> cylinder(String space) {
    return Optional.ofNullable(cylinders.get(space));
  }

  /** Collects what differs from {@link #PLAIN}. */
  public static final class Builder {
    private OptionalDouble sourceConductance = OptionalDouble.empty();
    private OptionalDouble roomConductance = OptionalDouble.empty();
    private double roomTemperature = 293.15;
    private boolean jacketed;
    private final Map<String, Wall> cylinders = new HashMap<>();

    private Builder() {}

    public Builder sourceConductance(double conductance) {
      sourceConductance = OptionalDouble.of(conductance);
      return this;
    }

    public Builder roomConductance(double conductance) {
      roomConductance = OptionalDouble.of(conductance);
      return this;
    }

    /** By default 20 °C. */
    public Builder roomTemperature(double temperature) {
      roomTemperature = temperature;
      return this;
    }

    public Builder jacketed(boolean isJacketed) {
      jacketed = isJacketed;
      return this;
    }

    public Builder cylinder(String space, Wall wall) {
      cylinders.put(space, wall);
      return this;
    }

    public Walls build() {
      return new Walls(this);
    }
  }
}
