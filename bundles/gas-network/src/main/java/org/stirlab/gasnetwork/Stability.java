package org.stirlab.gasnetwork;

import static org.stirlab.gasnetwork.State.DISPLACER;
import static org.stirlab.gasnetwork.State.PISTON;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.stirlab.api.engine.Load;
import org.stirlab.numerics.GasTable;

/**
 * Small motions of a free-piston engine about rest. The grid's own equations, linearised, give the
 * gas's force on each body at a complex frequency s; a mode is a root of {@code det(M s² + C s +
 * K(s))}, and the engine starts if one of them grows.
 */
final class Stability {
  /** No heater stands more than this, in K. */
  static final double HOTTEST = 1500;

  private static final double[] STARTS = {0.3, 0.6, 1, 1.7};
  private static final int SCAN = 10;

  /**
   * A motion {@code xp = exp(s t)}, {@code xd = ratio × xp}.
   *
   * @param exponent s, in 1/s
   */
  record Mode(Complex exponent, Complex ratio) {
    double growthRate() {
      return exponent.getReal();
    }

    double frequency() {
      return exponent.getImaginary() / (2 * Math.PI);
    }
  }

  private final Grid grid;
  private final Bodies bodies;
  private final Buffers buffers;
  private final Surroundings surroundings;
  private final State rest;
  private final Transfer transfer;
  private final double pressure;
  private final double leak;
  private final double naturalRate;
  private final Optional<Mode> leadingMode;

  /**
   * @param rest centred, at one pressure, with the gas at the walls' temperatures; it is kept
   * @param nudge the displacer's swing at which friction and heat transfer are taken, since a wire
   *     matrix's correlations say little about still gas
   */
  Stability(Machine machine, Bodies bodies, State rest, double nudge) {
    this.bodies = bodies;
    this.rest = rest;
    grid = machine.grid;
    buffers = machine.buffers;
    surroundings = machine.surroundings;
    pressure = rest.sensedPressure();
    leak = Arrays.stream(machine.leaks).mapToDouble(Leak::ownConductance).sum();

    double area = bodies.area[State.COLD][PISTON];
    double working = pressure * area * area / rest.totalVolume();
    naturalRate = Math.sqrt((springs(PISTON, PISTON) + working) / bodies.mass[PISTON]);
    transfer = new Transfer(grid, surroundings);
    swing(nudge, naturalRate);
    Optional<Mode> rough = fastestMode();
    rough.ifPresent(mode -> swing(nudge, mode.exponent().getImaginary()));
    leadingMode = rough.flatMap(mode -> modeNear(mode.exponent()));
  }

  /** Takes the coefficients at the mean flow of a swing of the displacer. */
  private void swing(double amplitude, double rate) {
    double volumeFlow = 2 / Math.PI * rate * amplitude * bodies.area[State.HOT][DISPLACER];
    Arrays.fill(rest.flow, volumeFlow * rest.mass[grid.middle] / grid.volume(rest, grid.middle));
    transfer.update(rest);
  }

  /** The piston's frequency on its springs and the working gas, in Hz. */
  double naturalFrequency() {
    return naturalRate / (2 * Math.PI);
  }

  /** The oscillation that grows fastest or dies slowest; empty if every motion is overdamped. */
  Optional<Mode> leadingMode() {
    return leadingMode;
  }

  private Optional<Mode> fastestMode() {
    double displacerRate = Math.sqrt(springs(DISPLACER, DISPLACER) / bodies.mass[DISPLACER]);
    return DoubleStream.concat(
            Arrays.stream(STARTS).map(share -> share * naturalRate), DoubleStream.of(displacerRate))
        .filter(rate -> rate > 0)
        .mapToObj(rate -> modeNear(new Complex(0, rate)))
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(Mode::growthRate));
  }

  /** Whether a body leaves its centre without swinging, since no spring holds it there. */
  boolean topples() {
    return determinant(new Complex(1e-2 * naturalRate)).getReal() < 0;
  }

  /**
   * The lowest hot temperature at which an oscillation grows.
   *
   * @param at the engine's stability at a hot temperature
   */
  static OptionalDouble startTemperature(double cold, DoubleFunction<Stability> at) {
    DoubleUnaryOperator growth =
        hot -> at.apply(hot).leadingMode().map(Mode::growthRate).orElse(-1e3);
    double colder = cold;
    for (int count = 1; count <= SCAN && cold < HOTTEST; count++) {
      double hot = cold + count * (HOTTEST - cold) / SCAN;
      if (growth.applyAsDouble(hot) > 0) {
        // With no temperature difference every motion is damped, so the root is bracketed.
        return OptionalDouble.of(
            new BrentSolver(0.01).solve(200, growth::applyAsDouble, colder, hot));
      }
      colder = hot;
    }
    return OptionalDouble.empty();
  }

  /** The secant method. */
  private Optional<Mode> modeNear(Complex start) {
    Complex older = start.multiply(new Complex(1, 0.02));
    Complex olderValue = determinant(older);
    Complex root = start;
    for (int iteration = 0; iteration < 40; iteration++) {
      Complex value = determinant(root);
      Complex change = value.multiply(root.subtract(older)).divide(value.subtract(olderValue));
      older = root;
      olderValue = value;
      root = root.subtract(change);
      if (change.abs() < 1e-7 * naturalRate) {
        if (Math.abs(root.getImaginary()) < 1e-2 * naturalRate) {
          return Optional.empty();
        }
        Complex exponent = new Complex(root.getReal(), Math.abs(root.getImaginary()));
        Complex[] displacer = dynamicStiffness(exponent)[DISPLACER];
        return Optional.of(
            new Mode(exponent, displacer[PISTON].divide(displacer[DISPLACER]).negate()));
      }
    }
    return Optional.empty();
  }

  private Complex determinant(Complex exponent) {
    Complex[][] matrix = dynamicStiffness(exponent);
    return matrix[0][0].multiply(matrix[1][1]).subtract(matrix[0][1].multiply(matrix[1][0]));
  }

  /** The force that it takes to hold each body (row) while one of them (column) moves. */
  private Complex[][] dynamicStiffness(Complex exponent) {
    double[][] area = bodies.area;
    Far perPressure = sweep(exponent, 1, 0);
    Far perVolume = sweep(exponent, 0, 1);
    Complex displacedPerVolume =
        exponent.multiply(pressure / (grid.gas.constant() * surroundings.hot()));
    Complex[][] matrix = new Complex[2][2];
    for (int moved = 0; moved < 2; moved++) {
      // The cold pressure is the one at which no gas is left over in the expansion space.
      Complex cold =
          displacedPerVolume
              .multiply(area[State.HOT][moved])
              .subtract(perVolume.surplus.multiply(area[State.COLD][moved]))
              .divide(perPressure.surplus);
      Complex hot =
          cold.multiply(perPressure.pressure)
              .add(perVolume.pressure.multiply(area[State.COLD][moved]));
      for (int body = 0; body < 2; body++) {
        matrix[body][moved] =
            cold.multiply(-area[State.COLD][body])
                .subtract(hot.multiply(area[State.HOT][body]))
                .add(springs(body, moved));
      }
      matrix[moved][moved] =
          matrix[moved][moved].add(
              exponent.multiply(exponent.multiply(bodies.mass[moved]).add(bodies.drag[moved])));
    }
    matrix[PISTON][PISTON] = matrix[PISTON][PISTON].add(exponent.multiply(loadImpedance(exponent)));
    return matrix;
  }

  /** At the hot end: the pressure, and the mass flow that a fixed expansion space cannot take. */
  private record Far(Complex pressure, Complex surplus) {}

  /**
   * Carries a pressure and a growth of the compression space along the path; branches hold too
   * little gas to matter.
   */
  private Far sweep(Complex exponent, double coldPressure, double coldGrowth) {
    GasTable gas = grid.gas;
    Complex slowness = exponent.reciprocal();
    Complex local = new Complex(coldPressure);
    Complex flow =
        exponent
            .multiply(-coldGrowth * pressure / (gas.constant() * surroundings.cold))
            .subtract(leak * coldPressure);
    for (int cell = grid.pathStart; cell < grid.cells; cell++) {
      // Mass and energy together, with the cell's temperature eliminated.
      double wall = transfer.conductance[cell] * rest.wall[cell];
      Complex relaxation = slowness.multiply(wall / rest.mass[cell]);
      Complex storage = exponent.multiply(rest.energy[cell] / pressure).add(wall / pressure);
      flow =
          relaxation
              .add(faceEnthalpy(cell - 1))
              .multiply(flow)
              .subtract(storage.multiply(local))
              .divide(relaxation.add(faceEnthalpy(cell)));
      if (cell < grid.last) {
        local =
            local.subtract(
                exponent
                    .multiply(grid.inertance[cell])
                    .add(transfer.resistance[cell])
                    .multiply(flow));
      }
    }
    return new Far(local, flow);
  }

  private double faceEnthalpy(int face) {
    // The temperature that a cell centred on the face would have.
    return grid.gas.isobaric()
        * grid.restingTemperature(face + 0.5, surroundings.hot(), surroundings.cold);
  }

  private double springs(int body, int moved) {
    double stiffness = body == moved ? bodies.spring[body] : 0;
    for (int buffer = 0; buffer < bodies.backArea.length; buffer++) {
      double[] back = bodies.backArea[buffer];
      stiffness +=
          buffers.exponent[buffer] * pressure * back[body] * back[moved] / buffers.volume[buffer];
    }
    return stiffness;
  }

  /** The load's force over the piston's velocity. */
  private Complex loadImpedance(Complex exponent) {
    Load load = bodies.drive.load();
    return load.alternator()
        .map(
            circuit ->
                exponent
                    .multiply(circuit.inductance())
                    .add(circuit.resistance() + circuit.loadResistance())
                    .add(exponent.reciprocal().multiply(FreeMotion.elastance(circuit)))
                    .reciprocal()
                    .multiply(circuit.forceConstant() * circuit.forceConstant()))
        .orElse(new Complex(load.damping()));
  }
}
