package org.stirlab.network.internal;

import org.stirlab.api.engine.Passage;

/**
 * Stands for an exchanger that is known by its volume alone: no friction, and no film to speak of.
 */
record PerfectPassage(double volume) implements Passage {
  /** With these the gas follows its wall within a microsecond, and has no inertia that matters. */
  private static final double DIAMETER = 1e-3;

  private static final double NUSSELT = 1e5;

  @Override
  public double flowArea() {
    return volume / length();
  }

  @Override
  public double length() {
    return Math.cbrt(volume) / 10;
  }

  @Override
  public double hydraulicDiameter() {
    return DIAMETER;
  }

  @Override
  public double wettedArea() {
    return 4 * volume / DIAMETER;
  }

  @Override
  public double frictionFactor(double reynolds) {
    return 0;
  }

  @Override
  public double nusselt(double reynolds, double prandtl) {
    return NUSSELT;
  }

  @Override
  public double dispersion(double reynolds, double prandtl) {
    return 0;
  }
}
