package org.stirlab.numerics;

import org.stirlab.api.engine.Passage;

/**
 * A passage's correlations, sampled once so that a time step pays for no powers or logarithms. The
 * samples are at sixteen values of {@code Re + 1} an octave, so that the leading bits of that
 * number are the row. Immutable.
 */
public final class ReynoldsTable {
  /** {@code f Re}, which is finite at rest. */
  public static final int FRICTION = 0;

  /** {@code d(f Re²)/dRe}: the slope of the pressure drop, on the scale of {@link #FRICTION}. */
  public static final int FRICTION_SLOPE = 1;

  public static final int NUSSELT = 2;
  public static final int DISPERSION = 3;
  public static final int COLUMNS = 4;

  private static final int SHIFT = 48;
  private static final long FIRST = Double.doubleToRawLongBits(1) >> SHIFT;
  private static final int ROWS = 24 * 16;
  private static final double HIGHEST = argument(ROWS - 2);
  private static final double CREEPING = 1e-6;

  private final double[] samples = new double[ROWS * COLUMNS];

  public ReynoldsTable(Passage passage, double prandtl) {
    for (int row = 0; row < ROWS; row++) {
      double reynolds = Math.max(argument(row) - 1, CREEPING);
      double above = 1.01 * reynolds;
      double friction = passage.frictionFactor(reynolds) * reynolds;
      double rise = passage.frictionFactor(above) * above * above - friction * reynolds;
      samples[row * COLUMNS + FRICTION] = friction;
      samples[row * COLUMNS + FRICTION_SLOPE] = Math.max(friction, rise / (above - reynolds));
      samples[row * COLUMNS + NUSSELT] = passage.nusselt(reynolds, prandtl);
      samples[row * COLUMNS + DISPERSION] = passage.dispersion(reynolds, prandtl);
    }
  }

  private static double argument(int row) {
    return Double.longBitsToDouble((FIRST + row) << SHIFT);
  }

  /** Fills {@code values} with every column at this Reynolds number. */
  public void read(double reynolds, double[] values) {
    long bits = Double.doubleToRawLongBits(reynolds + 1 < HIGHEST ? reynolds + 1 : HIGHEST);
    int start = (int) ((bits >> SHIFT) - FIRST) * COLUMNS;
    double share = (double) (bits & ((1L << SHIFT) - 1)) / (1L << SHIFT);
    for (int column = 0; column < COLUMNS; column++) {
      double below = samples[start + column];
      values[column] = below + share * (samples[start + COLUMNS + column] - below);
    }
  }
}
