package org.stirlab.gasnetwork;

import static org.stirlab.gasnetwork.State.DISPLACER;
import static org.stirlab.gasnetwork.State.PISTON;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.Alternator;
import org.stirlab.api.engine.Motor;
import org.stirlab.api.model.SolveException;

/**
 * Newton's law for displacer and piston, with springs, gravity, load and motor. An end stop halts a
 * body without rebound, and holds it for as long as it is pressed there.
 */
final class FreeMotion implements Motion {
  /** The share of the compression space below which the two bodies have met. */
  private static final double CONTACT = 0.005;

  private final Bodies bodies;
  private final Surroundings surroundings;
  private final Buffers buffers;
  private final @Nullable Motor motor;
  private final @Nullable Alternator alternator;

  // One step's equations, matrix × velocity = force, and what goes into them.
  private final double[][] stiffness = new double[2][2];
  private final double[][] matrix = new double[2][2];
  private final double[] force = new double[2];
  private final double[] velocity = new double[2];
  private final boolean[] stopped = new boolean[2];

  FreeMotion(Bodies bodies, Surroundings surroundings, Buffers buffers, Optional<Motor> motor) {
    this.bodies = bodies;
    this.surroundings = surroundings;
    this.buffers = buffers;
    this.motor = motor.orElse(null);
    alternator = bodies.drive.load().alternator().orElse(null);
  }

  @Override
  public void place(State state) {
    double[] position = state.position;
    for (int body = 0; body < 2; body++) {
      position[body] =
          Math.max(-bodies.travel[body], Math.min(bodies.travel[body], position[body]));
    }
    for (int space = 0; space < 2; space++) {
      state.volume[space] =
          bodies.centredVolume[space]
              + bodies.area[space][DISPLACER] * position[DISPLACER]
              + bodies.area[space][PISTON] * position[PISTON];
    }
  }

  @Override
  public boolean advance(State base, State next, double step, Response gas) throws SolveException {
    // A gas solution that has blown up also throws the bodies together, but has another remedy.
    if (next.volume[State.COLD] < CONTACT * bodies.centredVolume[State.COLD]
        && next.isPhysicalBeyondCompression()) {
      throw new SolveException(
          "the displacer strikes the piston; enlarge drive.compression.volume, shorten their travel, or raise the load");
    }
    lineariseForces(next, gas);
    for (int body = 0; body < 2; body++) {
      double inertia = bodies.mass[body] / step;
      force[body] += inertia * base.velocity[body];
      for (int other = 0; other < 2; other++) {
        force[body] -= stiffness[body][other] * (base.position[other] - next.position[other]);
        matrix[body][other] = stiffness[body][other] * step + hysteresis(body, other);
      }
      matrix[body][body] += inertia + bodies.drag[body];
    }
    double push = motor == null ? 0 : motor.forceAt(next.time);
    force[DISPLACER] += push;
    addLoad(base, step);
    solveWithinStops(base, step);

    next.add(Total.MOTOR, step * push * velocity[DISPLACER]);
    advanceLoad(base, next, step);
    boolean impact = move(DISPLACER, base, next, step);
    impact |= move(PISTON, base, next, step);
    place(next);
    return impact;
  }

  /** The forces of gas, springs and gravity at the predicted positions, and their stiffness. */
  private void lineariseForces(State state, Response gas) {
    double[][] area = bodies.area;
    for (int body = 0; body < 2; body++) {
      force[body] =
          bodies.mass[body] * bodies.drive.gravity() - bodies.spring[body] * state.position[body];
      for (int other = 0; other < 2; other++) {
        stiffness[body][other] = body == other ? bodies.spring[body] : 0;
      }
      for (int space = 0; space < 2; space++) {
        force[body] += area[space][body] * gas.pressure[space];
        for (int other = 0; other < 2; other++) {
          double rise =
              gas.slope[space][State.COLD] * area[State.COLD][other]
                  + gas.slope[space][State.HOT] * area[State.HOT][other];
          stiffness[body][other] -= area[space][body] * rise;
        }
      }
    }
    for (int buffer = 0; buffer < bodies.backArea.length; buffer++) {
      double[] back = bodies.backArea[buffer];
      double squeeze = squeeze(state, buffer);
      double pressure = buffers.pressure(buffer, squeeze, state);
      double rise = buffers.exponent[buffer] * pressure / (buffers.volume[buffer] - squeeze);
      for (int body = 0; body < 2; body++) {
        force[body] -= pressure * back[body];
        for (int other = 0; other < 2; other++) {
          stiffness[body][other] += rise * back[body] * back[other];
        }
      }
    }
  }

  /** The gas springs' force on one body for each unit of the other's velocity. */
  private double hysteresis(int body, int other) {
    double damping = 0;
    for (int buffer = 0; buffer < bodies.backArea.length; buffer++) {
      damping +=
          buffers.resistance[buffer]
              * bodies.backArea[buffer][body]
              * bodies.backArea[buffer][other];
    }
    return damping;
  }

  @Override
  public double squeeze(State state, int buffer) {
    double[] back = bodies.backArea[buffer];
    return back[DISPLACER] * state.position[DISPLACER] + back[PISTON] * state.position[PISTON];
  }

  private void addLoad(State base, double step) {
    matrix[PISTON][PISTON] += damping();
    if (alternator != null) {
      double perVolt = alternator.forceConstant() / impedance(alternator, step);
      matrix[PISTON][PISTON] += perVolt * alternator.forceConstant();
      force[PISTON] -= perVolt * storedVoltage(alternator, base, step);
    }
  }

  private void advanceLoad(State base, State next, double step) {
    double speed = velocity[PISTON];
    double absorbed = damping() * speed * speed;
    double output = absorbed;
    if (alternator != null) {
      double induced = alternator.forceConstant() * speed;
      double current =
          (induced + storedVoltage(alternator, base, step)) / impedance(alternator, step);
      next.circuit[State.CURRENT] = current;
      next.circuit[State.CAPACITOR_VOLTAGE] =
          base.circuit[State.CAPACITOR_VOLTAGE] + step * elastance(alternator) * current;
      absorbed = induced * current;
      output = loadResistance(alternator) * current * current;
    }
    next.add(Total.LOAD, step * absorbed);
    next.add(Total.OUTPUT, step * output);
  }

  private double damping() {
    return surroundings.loadFactor * bodies.drive.load().damping();
  }

  /** A load factor of zero opens the circuit, here through a gigaohm. */
  private double loadResistance(Alternator circuit) {
    return surroundings.loadFactor > 0 ? circuit.loadResistance() / surroundings.loadFactor : 1e9;
  }

  private double impedance(Alternator circuit, double step) {
    return circuit.inductance() / step
        + circuit.resistance()
        + loadResistance(circuit)
        + elastance(circuit) * step;
  }

  private static double storedVoltage(Alternator circuit, State base, double step) {
    return circuit.inductance() * base.circuit[State.CURRENT] / step
        - base.circuit[State.CAPACITOR_VOLTAGE];
  }

  static double elastance(Alternator circuit) {
    return 1 / circuit.capacitance().orElse(Double.POSITIVE_INFINITY);
  }

  /** Solves for both velocities; a body that would pass a stop gets the one that ends there. */
  private void solveWithinStops(State base, double step) {
    double determinant = matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0];
    velocity[0] = (force[0] * matrix[1][1] - force[1] * matrix[0][1]) / determinant;
    velocity[1] = (force[1] * matrix[0][0] - force[0] * matrix[1][0]) / determinant;
    stopped[0] = false;
    stopped[1] = false;
    // Stopping the second body changes the first, which is therefore looked at again.
    for (int turn = 0; turn < 3; turn++) {
      int body = turn % 2;
      int other = 1 - body;
      double reach = base.position[body] + step * velocity[body];
      if (!stopped[body] && Math.abs(reach) > bodies.travel[body]) {
        stopped[body] = true;
        velocity[body] = (Math.copySign(bodies.travel[body], reach) - base.position[body]) / step;
        if (!stopped[other]) {
          velocity[other] =
              (force[other] - matrix[other][body] * velocity[body]) / matrix[other][other];
        }
      }
    }
  }

  /** Returns whether the body struck a stop. */
  private boolean move(int body, State base, State next, double step) {
    double before = base.velocity[body];
    double reach = base.position[body] + step * velocity[body];
    next.add(Total.DRAG, step * bodies.drag[body] * velocity[body] * velocity[body]);
    if (!stopped[body]) {
      next.position[body] = reach;
      next.velocity[body] = velocity[body];
      return false;
    }
    next.position[body] = Math.copySign(bodies.travel[body], reach);
    next.velocity[body] = 0;
    if (before == 0) {
      return false;
    }
    // It loses the energy that it had, and what the forces gave it on the rest of its way.
    double reaction = force[body] - matrix[body][0] * velocity[0] - matrix[body][1] * velocity[1];
    double gained =
        (reaction * step + bodies.mass[body] * (velocity[body] - before)) * velocity[body];
    next.add(
        body == PISTON ? Total.PISTON_STOPS : Total.DISPLACER_STOPS,
        Math.max(0, bodies.mass[body] * before * before / 2 + gained));
    return true;
  }

  @Override
  public double timeToImpact(State state) {
    double soonest = Double.POSITIVE_INFINITY;
    for (int body = 0; body < 2; body++) {
      double speed = state.velocity[body];
      if (speed != 0) {
        soonest =
            Math.min(
                soonest,
                (Math.copySign(bodies.travel[body], speed) - state.position[body]) / speed);
      }
    }
    return soonest;
  }

  @Override
  public OptionalDouble period() {
    return motor != null && motor.duration().isEmpty()
        ? OptionalDouble.of(1 / motor.frequency())
        : OptionalDouble.empty();
  }
}
