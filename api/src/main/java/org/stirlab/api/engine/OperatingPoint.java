package org.stirlab.api.engine;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/**
 * The conditions under which an engine runs, in SI. It holds either a mean pressure or a gas mass.
 * Immutable: each refinement returns a copy.
 */
public final class OperatingPoint {
  private final double hot;
  private final double cold;
  private final boolean reversed;
  private final OptionalDouble speed;
  private final OptionalDouble meanPressure;
  private final OptionalDouble gasMass;

  private OperatingPoint(
      double hot,
      double cold,
      boolean reversed,
      OptionalDouble speed,
      OptionalDouble meanPressure,
      OptionalDouble gasMass) {
    if (!(reversed ? hot > 0 && cold >= hot : cold > 0 && hot >= cold)) {
      throw new IllegalArgumentException("the walls cannot be at " + hot + " K and " + cold + " K");
    }
    this.hot = hot;
    this.cold = cold;
    this.reversed = reversed;
    this.speed = speed;
    this.meanPressure = meanPressure;
    this.gasMass = gasMass;
  }

  /** The model finds the gas mass at which its own pressure has this mean over the cycle. */
  public static OperatingPoint atMeanPressure(double hot, double cold, double meanPressure) {
    return new OperatingPoint(
        hot,
        cold,
        false,
        OptionalDouble.empty(),
        positive("mean pressure", meanPressure),
        OptionalDouble.empty());
  }

  public static OperatingPoint atGasMass(double hot, double cold, double gasMass) {
    return new OperatingPoint(
        hot,
        cold,
        false,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        positive("gas mass", gasMass));
  }

  public OperatingPoint withWalls(double newHot, double newCold) {
    return new OperatingPoint(newHot, newCold, reversed, speed, meanPressure, gasMass);
  }

  public OperatingPoint withSpeed(double newSpeed) {
    return new OperatingPoint(
        hot, cold, reversed, positive("speed", newSpeed), meanPressure, gasMass);
  }

  /** Replaces the gas mass, if that was given. */
  public OperatingPoint withMeanPressure(double pressure) {
    return new OperatingPoint(
        hot, cold, reversed, speed, positive("mean pressure", pressure), OptionalDouble.empty());
  }

  /** Replaces the mean pressure, if that was given. */
  public OperatingPoint withGasMass(double mass) {
    return new OperatingPoint(
        hot, cold, reversed, speed, OptionalDouble.empty(), positive("gas mass", mass));
  }

  /**
   * The point with its two temperatures exchanged, so that {@link #hot()}, at the expansion end, is
   * the colder. Only a model that reads the feature {@code REVERSED} is given one.
   */
  public OperatingPoint reversed() {
    return new OperatingPoint(cold, hot, !reversed, speed, meanPressure, gasMass);
  }

  /** The heater wall's temperature. */
  public double hot() {
    return hot;
  }

  /** The cooler wall's temperature. */
  public double cold() {
    return cold;
  }

  /** Revolutions per second: present for a crank engine, and empty for a free-piston one. */
  public OptionalDouble speed() {
    return speed;
  }

  public OptionalDouble meanPressure() {
    return meanPressure;
  }

  public OptionalDouble gasMass() {
    return gasMass;
  }

  /**
   * The gas mass for a model whose pressure is proportional to it.
   *
   * @param pressurePerMass the model's mean pressure for one kilogram of gas
   */
  public double gasMassFor(double pressurePerMass) {
    return gasMass.isPresent()
        ? gasMass.getAsDouble()
        : meanPressure.orElseThrow() / pressurePerMass;
  }

  public double carnotEfficiency() {
    return 1 - cold / hot;
  }

  private static OptionalDouble positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("the " + name + " cannot be " + value);
    }
    return OptionalDouble.of(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OperatingPoint that
        && hot == that.hot
        && cold == that.cold
        && speed.equals(that.speed)
        && meanPressure.equals(that.meanPressure)
        && gasMass.equals(that.gasMass);
  }

  @Override
  public int hashCode() {
    return Objects.hash(hot, cold, speed, meanPressure, gasMass);
  }

  @Override
  public String toString() {
    StringJoiner words = new StringJoiner(", ");
    words.add("hot " + Units.format(hot, Dimension.TEMPERATURE));
    words.add("cold " + Units.format(cold, Dimension.TEMPERATURE));
    speed.ifPresent(value -> words.add(Units.format(value, Dimension.SPEED)));
    meanPressure.ifPresent(value -> words.add(Units.format(value, Dimension.PRESSURE)));
    gasMass.ifPresent(value -> words.add(Units.format(value, Dimension.MASS)));
    return words.toString();
  }
}
