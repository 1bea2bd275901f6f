package org.stirlab.api.drawing;

import java.util.OptionalDouble;

/** The moment that a drive is to draw, and what it must leave room for. In SI. Immutable. */
public final class Scene {
  private final double angle;
  private final double displacerPosition;
  private final double pistonPosition;
  private final double exchangerWidth;
  private final double exchangerHeight;
  private final OptionalDouble displacerLength;

  private Scene(Builder builder) {
    angle = builder.angle;
    displacerPosition = builder.displacerPosition;
    pistonPosition = builder.pistonPosition;
    exchangerWidth = builder.exchangerWidth;
    exchangerHeight = builder.exchangerHeight;
    displacerLength = builder.displacerLength;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A crank drive's angle, in radians. */
  public double angle() {
    return angle;
  }

  /** A free displacer's, from its centre and positive away from the hot end. */
  public double displacerPosition() {
    return displacerPosition;
  }

  /** A free piston's, from its centre and positive away from the hot end. */
  public double pistonPosition() {
    return pistonPosition;
  }

  /** Of the column of exchangers, which is centred on the cold port's end. */
  public double exchangerWidth() {
    return exchangerWidth;
  }

  /** Of that column, without any heater tubes that arch over from it. */
  public double exchangerHeight() {
    return exchangerHeight;
  }

  /** Of the displacer or the hot piston's dome, where the engine's file gives it. */
  public OptionalDouble displacerLength() {
    return displacerLength;
  }

  /** Collects a scene; what is not given is zero. */
  public static final class Builder {
    private double angle;
    private double displacerPosition;
    private double pistonPosition;
    private double exchangerWidth;
    private double exchangerHeight;
    private OptionalDouble displacerLength = OptionalDouble.empty();

    private Builder() {}

    public Builder angle(double radians) {
      angle = radians;
      return this;
    }

    public Builder positions(double displacer, double piston) {
      displacerPosition = displacer;
      pistonPosition = piston;
      return this;
    }

    public Builder exchangers(double width, double height) {
      exchangerWidth = width;
      exchangerHeight = height;
      return this;
    }

    public Builder displacerLength(double length) {
      displacerLength = OptionalDouble.of(length);
      return this;
    }

    public Scene build() {
      return new Scene(this);
    }
  }
}
