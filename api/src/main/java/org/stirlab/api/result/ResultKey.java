package org.stirlab.api.result;

import org.stirlab.api.units.Dimension;

/**
 * The name and dimension of a result, held in a constant so that a typing slip does not compile.
 */
public final class ResultKey {
  private final String name;
  private final Dimension dimension;

  private ResultKey(String name, Dimension dimension) {
    this.name = name;
    this.dimension = dimension;
  }

  /** The name is lower-case words joined by hyphens. */
  public static ResultKey of(String name, Dimension dimension) {
    return new ResultKey(name, dimension);
  }

  public String name() {
    return name;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** This result at a finite number in SI. */
  public Value at(double si) {
    return Value.of(name, dimension, si);
  }

  @Override
  public String toString() {
    return name;
  }
}
