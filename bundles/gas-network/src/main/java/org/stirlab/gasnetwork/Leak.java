package org.stirlab.gasnetwork;

import org.stirlab.numerics.losses.Orifice;

/**
 * One seal in one solve. Within a cycle its flow is linear in the difference of pressure, so that
 * as much returns as leaves. Gas leaves with its cylinder's heat, which goes to the cooler's wall,
 * and comes back at that wall's temperature.
 */
final class Leak {
  final int cell;

  /** The solid node of the cooler's wall. */
  final int wall;

  /** For the step that was last prepared: the flow is {@code conductance × (p − farPressure)}. */
  double conductance;

  double farPressure;

  /** Of the gas that leaks, in J/kg. */
  double enthalpy;

  /** Out of the cell in the step that was last booked, in kg/s. */
  double flow;

  private double temperature;
  private final int index;
  private final Circuit.Seal seal;
  private final Grid grid;
  private final Surroundings surroundings;
  private final Buffers buffers;
  private final Motion motion;

  Leak(int index, Grid grid, Surroundings surroundings, Buffers buffers, Motion motion) {
    this.index = index;
    seal = grid.circuit.seals.get(index);
    this.grid = grid;
    this.surroundings = surroundings;
    this.buffers = buffers;
    this.motion = motion;
    cell = grid.cellOf(seal.cylinder());
    wall = grid.regenerator.lining.cold();
  }

  /** Of the seal alone, in kg/(s Pa). */
  double ownConductance() {
    double rings = seal.orifice() > 0 ? Math.max(0, surroundings.tuning[Surroundings.RINGS]) : 0;
    double cooled = surroundings.solid[wall];
    double volume = surroundings.law.specificVolume(surroundings.backPressure, cooled);
    return rings + seal.laminar() / (volume * grid.gas.viscosity(cooled));
  }

  /** Linearises a step toward this state, in which the buffer also fills. */
  void prepare(State state, double step) {
    int buffer = seal.buffer();
    double own = ownConductance();
    conductance = own / (1 + own * step * buffers.stiffness(buffer));
    farPressure =
        surroundings.backPressure
            + buffers.rise(buffer, motion, state)
            - surroundings.offset[index];
    temperature =
        state.pressure[cell] > farPressure ? state.temperature[cell] : surroundings.solid[wall];
    enthalpy = surroundings.law.enthalpy(Math.max(state.pressure[cell], farPressure), temperature);
  }

  /** Moves one step's gas out of the cell, at this pressure there, and books it. */
  void book(State next, double step, double pressure) {
    flow = conductance * (pressure - farPressure);
    double leaked = step * flow;
    double behind = farPressure + leaked * buffers.stiffness(seal.buffer());
    double difference = pressure - behind;
    next.mass[cell] -= leaked;
    next.energy[cell] -= leaked * enthalpy;
    next.given[wall] -= leaked * enthalpy;
    next.leaked[seal.buffer()] += leaked;
    next.add(Total.LEAK_WORK, leaked * difference / buffers.density());
    if (buffers.swings(seal.buffer())) {
      next.add(
          Total.BUFFER_LEAK_WORK,
          leaked * (surroundings.backPressure - behind) / buffers.density());
    }
    if (seal.orifice() > 0 && grid.physics.realBuffers()) {
      double nozzle =
          Orifice.flow(
              seal.orifice(),
              grid.engine.gas(),
              temperature,
              Math.max(pressure, behind),
              Math.min(pressure, behind));
      next.add(Total.NOZZLE_WORK, step * nozzle * Math.abs(difference));
      next.add(Total.SQUARED_DIFFERENCE, step * difference * difference);
    }
  }

  /**
   * Integrates what would make the mean flow differ from zero: the buffer's rise, less the
   * cylinder's excess over the pressure that the back pressure follows. Real leaks even that out in
   * time.
   */
  void bookOffset(State next, double step, double excess) {
    next.offset[index] += step * (buffers.rise(seal.buffer(), motion, next) - excess);
  }
}
