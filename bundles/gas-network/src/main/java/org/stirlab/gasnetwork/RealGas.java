package org.stirlab.gasnetwork;

import java.util.function.DoubleUnaryOperator;
import org.stirlab.api.engine.EquationOfState;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.SolveException;
import org.stirlab.numerics.GasTable;

/**
 * An equation of state, sampled for one solve: every 10 K, and as a parabola through three
 * pressures about the mean. What is sampled of the volume is its departure from the ideal gas's.
 */
final class RealGas implements GasLaw {
  private static final double SPACING = 10;
  private static final int COLUMNS = 6;
  private static final int ENTHALPY = 3;

  /** The outer samples lie this share of the mean pressure to either side. */
  private static final double SPREAD = 0.4;

  /** Gas that is denser than this beside an ideal one is too near condensing for any of this. */
  private static final double LEAST_COMPRESSIBILITY = 0.7;

  private final double constant;
  private final double meanPressure;
  private final int rows;

  /** By row: the departure's three coefficients in the excess pressure, then the enthalpy's. */
  private final double[] samples;

  /** It reaches well beyond the hotter wall, since compression heats the gas. */
  RealGas(EquationOfState gas, GasTable table, OperatingPoint point, double meanPressure)
      throws SolveException {
    this.meanPressure = meanPressure;
    constant = table.constant();
    double coldest = Math.min(point.hot(), point.cold());
    double highest = (1 + SPREAD) * meanPressure;
    if (!(gas.specificVolume(coldest, highest) * highest
        > LEAST_COMPRESSIBILITY * constant * coldest)) {
      throw new SolveException(
          "the gas is close to condensing at the cold end, beyond its equation of state; lower the pressure, or choose another gas");
    }
    rows = (int) (1.5 * Math.max(point.hot(), point.cold()) / SPACING) + 2;
    samples = new double[rows * COLUMNS];
    // With this datum the energies are near an ideal gas's, and above zero.
    double datum = table.isobaric() * coldest - gas.enthalpy(coldest, meanPressure);
    for (int row = 0; row < rows; row++) {
      double temperature = Math.max(row * SPACING, 1);
      sample(
          row * COLUMNS,
          pressure ->
              gas.specificVolume(temperature, pressure) - constant * temperature / pressure);
      sample(row * COLUMNS + ENTHALPY, pressure -> gas.enthalpy(temperature, pressure) + datum);
    }
  }

  private void sample(int start, DoubleUnaryOperator property) {
    double step = SPREAD * meanPressure;
    double below = property.applyAsDouble(meanPressure - step);
    double above = property.applyAsDouble(meanPressure + step);
    samples[start] = property.applyAsDouble(meanPressure);
    samples[start + 1] = (above - below) / (2 * step);
    samples[start + 2] = (above - 2 * samples[start] + below) / (2 * step * step);
  }

  private int row(double place) {
    return Math.max(0, Math.min((int) place, rows - 2));
  }

  private double parabola(int start, double excess) {
    return samples[start] + excess * (samples[start + 1] + excess * samples[start + 2]);
  }

  private double slope(int start, double excess) {
    return samples[start + 1] + 2 * excess * samples[start + 2];
  }

  private double read(int column, double pressure, double temperature) {
    double place = temperature * (1 / SPACING);
    int row = row(place);
    double below = parabola(row * COLUMNS + column, pressure - meanPressure);
    return below
        + (place - row) * (parabola((row + 1) * COLUMNS + column, pressure - meanPressure) - below);
  }

  @Override
  public double specificVolume(double pressure, double temperature) {
    return constant * temperature / pressure + read(0, pressure, temperature);
  }

  @Override
  public double enthalpy(double pressure, double temperature) {
    return read(ENTHALPY, pressure, temperature);
  }

  @Override
  public void fill(Content content, double pressure, double temperature) {
    double place = temperature * (1 / SPACING);
    int row = row(place);
    int start = row * COLUMNS;
    double excess = pressure - meanPressure;
    double departure = parabola(start, excess);
    double departureRise = parabola(start + COLUMNS, excess) - departure;
    double enthalpy = parabola(start + ENTHALPY, excess);
    double enthalpyRise = parabola(start + COLUMNS + ENTHALPY, excess) - enthalpy;
    enthalpy += (place - row) * enthalpyRise;
    double perPressure = 1 / pressure;
    double ideal = constant * temperature * perPressure;
    double density = 1 / (ideal + departure + (place - row) * departureRise);
    content.mass = density;
    content.massByPressure = density * density * (ideal * perPressure - slope(start, excess));
    content.massByTemperature =
        -density * density * (constant * perPressure + departureRise * (1 / SPACING));
    content.energy = density * enthalpy - pressure;
    content.energyByPressure =
        content.massByPressure * enthalpy + density * slope(start + ENTHALPY, excess) - 1;
    content.energyByTemperature =
        content.massByTemperature * enthalpy + density * enthalpyRise * (1 / SPACING);
  }

  /** The estimate is kept. Masses and energies are exact, so the next step takes up its error. */
  @Override
  public void close(State state, double[] pressureChange, double[] temperatureChange) {
    for (int cell = 0; cell < pressureChange.length; cell++) {
      state.pressure[cell] += pressureChange[cell];
      state.temperature[cell] += temperatureChange[cell];
    }
  }
}
