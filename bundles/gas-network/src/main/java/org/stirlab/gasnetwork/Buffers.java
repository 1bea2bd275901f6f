package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.numerics.GasTable;

/**
 * The gas springs behind the pistons: a crankcase or back space, then a free displacer's own.
 *
 * <p>Heat that passes to and from its wall makes a spring softer and lossy. For still gas at a
 * depth {@code y = (V/A)/δ}, conduction gives the stiffness {@code γ p / (V (1 + (γ − 1) f))}, with
 * {@code f = tanh((1 + i) y)/((1 + i) y)} (Lee, 1983). Its real part sets the polytropic exponent,
 * and its imaginary part acts as a resistance. Stirred gas loses more.
 */
final class Buffers {
  static final int MOST = 2;

  /** In m³, with the pistons centred. */
  final double[] volume;

  /** Of {@code p Vⁿ = constant}. */
  final double[] exponent;

  /** The pressure added for each m³/s of compression. */
  final double[] resistance;

  private final Grid grid;
  private final Surroundings surroundings;
  private final double[] area;

  Buffers(Grid grid, Surroundings surroundings) {
    this.grid = grid;
    this.surroundings = surroundings;
    Engine engine = grid.engine;
    if (engine.drive() instanceof FreePistonDrive free) {
      volume =
          DoubleStream.concat(
                  DoubleStream.of(free.backVolume()), free.displacerSpringVolume().stream())
              .toArray();
    } else {
      volume =
          engine.crankcaseVolume().stream().filter(given -> grid.physics.realBuffers()).toArray();
    }
    area = new double[volume.length];
    Arrays.setAll(
        area,
        buffer ->
            (buffer == 0 ? engine.crankcaseArea() : engine.displacerSpringArea())
                .orElse(Part.Plenum.cubeArea(volume[buffer])));
    exponent = new double[volume.length];
    resistance = new double[volume.length];
    Arrays.fill(exponent, grid.gas.gamma());
  }

  /** Sets exponents and resistances for the coming cycle's frequency and pressure. */
  void tune() {
    if (!grid.physics.realBuffers()) {
      return;
    }
    GasTable gas = grid.gas;
    double rate = surroundings.tuning[Surroundings.RATE];
    GasLaw.Content content = new GasLaw.Content();
    surroundings.law.fill(content, surroundings.backPressure, surroundings.cold);
    // A real gas is stiffer than an ideal one by about as much at constant entropy as at constant
    // temperature.
    double adiabatic =
        gas.gamma() * content.mass / (surroundings.backPressure * content.massByPressure);
    double perDepth =
        Math.sqrt(rate * density() * gas.isobaric() / (2 * gas.conductivity(surroundings.cold)));
    for (int buffer = 0; buffer < volume.length; buffer++) {
      Complex depth = new Complex(1, 1).multiply(perDepth * volume[buffer] / area[buffer]);
      Complex stiffness =
          depth
              .tanh()
              .divide(depth)
              .multiply(gas.gamma() - 1)
              .add(1)
              .reciprocal()
              .multiply(adiabatic);
      exponent[buffer] = stiffness.getReal();
      resistance[buffer] =
          stiffness.getImaginary() * surroundings.backPressure / (volume[buffer] * rate);
    }
  }

  /** The pressure when the pistons have taken this volume from it. */
  double pressure(int buffer, double squeeze, State state) {
    double leaked = grid.physics.realBuffers() ? state.leaked[buffer] / density() : 0;
    return surroundings.backPressure
        * Math.pow((volume[buffer] + leaked) / (volume[buffer] - squeeze), exponent[buffer]);
  }

  /** Whether the seals feel this buffer's pressure change. */
  boolean swings(int buffer) {
    return grid.physics.realBuffers() && buffer < volume.length;
  }

  /** Its pressure above the back pressure, if it {@link #swings}. */
  double rise(int buffer, Motion motion, State state) {
    return swings(buffer)
        ? pressure(buffer, motion.squeeze(state, buffer), state) - surroundings.backPressure
        : 0;
  }

  /** The pressure that each kilogram of leaked gas adds. */
  double stiffness(int buffer) {
    return swings(buffer)
        ? exponent[buffer] * surroundings.backPressure / (density() * volume[buffer])
        : 0;
  }

  /** Books the work that one step loses to the walls. */
  void book(Motion motion, State base, State next, double step) {
    for (int buffer = 0; swings(buffer); buffer++) {
      double change = motion.squeeze(next, buffer) - motion.squeeze(base, buffer);
      next.add(Total.GAS_SPRINGS, resistance[buffer] * change * change / step);
    }
  }

  /** Of the cold gas at the back pressure. */
  double density() {
    return 1 / surroundings.law.specificVolume(surroundings.backPressure, surroundings.cold);
  }
}
