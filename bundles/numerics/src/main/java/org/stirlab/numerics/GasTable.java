package org.stirlab.numerics;

import java.util.Arrays;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.Transport;

/** The gas's constants, and its transport properties sampled every 10 K. Immutable. */
public final class GasTable {
  private static final double SPACING = 10;
  private static final int ROWS = 300;

  private final double constant;
  private final double gamma;
  private final double isobaric;
  private final double isochoric;
  private final double[] viscosity = new double[ROWS];
  private final double[] conductivity = new double[ROWS];

  public GasTable(Gas gas, Transport transport) {
    constant = gas.gasConstant();
    gamma = gas.gamma();
    isobaric = gas.isobaricSpecificHeat();
    isochoric = gas.isochoricSpecificHeat();
    Arrays.setAll(viscosity, row -> transport.viscosity(Math.max(row, 1) * SPACING));
    Arrays.setAll(conductivity, row -> transport.conductivity(Math.max(row, 1) * SPACING));
  }

  /** R, in J/(kg K). */
  public double constant() {
    return constant;
  }

  public double gamma() {
    return gamma;
  }

  /** cp, in J/(kg K). */
  public double isobaric() {
    return isobaric;
  }

  /** cv, in J/(kg K). */
  public double isochoric() {
    return isochoric;
  }

  public double viscosity(double temperature) {
    return read(viscosity, temperature);
  }

  public double conductivity(double temperature) {
    return read(conductivity, temperature);
  }

  private static double read(double[] column, double temperature) {
    double place = temperature * (1 / SPACING);
    int row = Math.max(0, Math.min((int) place, ROWS - 2));
    return column[row] + (place - row) * (column[row + 1] - column[row]);
  }
}
