package org.stirlab.api.plant;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;

/**
 * A numeric key that says how large a part is. {@code design} chooses it, results list it, and a
 * plant that lifts no water is tried with other values of it. Immutable: each refinement returns a
 * copy.
 */
public final class Size {
  private final Parameter parameter;
  private final @Nullable ToDoubleFunction<Need> guess;
  private final double least;
  private final boolean isGearing;

  private Size(
      Parameter parameter,
      @Nullable ToDoubleFunction<Need> guess,
      double least,
      boolean isGearing) {
    this.parameter = parameter;
    this.guess = guess;
    this.least = least;
    this.isGearing = isGearing;
  }

  /** A quantity or a count. One that is optional counts only where the file gives it. */
  public static Size of(Parameter parameter) {
    return new Size(parameter, null, 0, false);
  }

  /** Those of a provider's quantities that have one of these names. */
  public static List<Size> named(Descriptor descriptor, String... names) {
    return descriptor.parameters().stream()
        .filter(
            parameter ->
                parameter.shape() == Parameter.Shape.QUANTITY
                    && List.of(names).contains(parameter.name()))
        .map(Size::of)
        .toList();
  }

  /** Where the search for a pump's size starts; without a guess, at the file's value. */
  public Size guessed(ToDoubleFunction<Need> first) {
    return new Size(parameter, first, least, isGearing);
  }

  /** The smallest that can be bought, in SI. */
  public Size atLeast(double smallest) {
    return new Size(parameter, guess, smallest, isGearing);
  }

  /** It matches the pump to an engine's speed, and so is no size of a pump behind a motor. */
  public Size asGearing() {
    return new Size(parameter, guess, least, true);
  }

  public Parameter parameter() {
    return parameter;
  }

  public OptionalDouble guess(Need need) {
    return guess == null ? OptionalDouble.empty() : OptionalDouble.of(guess.applyAsDouble(need));
  }

  public double least() {
    return least;
  }

  public boolean isGearing() {
    return isGearing;
  }
}
