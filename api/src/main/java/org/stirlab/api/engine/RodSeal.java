package org.stirlab.api.engine;

/** The clearance seal through which the displacer's rod leaves the compression space. */
public final class RodSeal {
  private final double diameter;
  private final Gap gap;

  private RodSeal(double diameter, Gap gap) {
    this.diameter = diameter;
    this.gap = gap;
  }

  /** The rod's diameter is in m. */
  public static RodSeal of(double diameter, Gap gap) {
    return new RodSeal(diameter, gap);
  }

  public double diameter() {
    return diameter;
  }

  public Gap gap() {
    return gap;
  }
}
