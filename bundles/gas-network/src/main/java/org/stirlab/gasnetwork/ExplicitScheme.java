package org.stirlab.gasnetwork;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.stirlab.api.model.SolveException;

/**
 * De la Bat and Dobson's explicit scheme, kept as the reference. Flows and velocities advance first
 * and then carry mass and energy, which is stable as long as sound crosses at most one cell a step.
 */
final class ExplicitScheme implements Scheme {
  private static final double SAFETY = 0.7;
  private static final int STEPS_BETWEEN_ESTIMATES = 16;

  private final Machine machine;
  private final Grid grid;
  private final Transfer transfer;
  private final String section;
  private final OptionalDouble fixedStep;
  private final double[] lastVolume;
  private final State state;
  private final IntToDoubleFunction pressureOf;
  private final Response response = new Response();
  private double stableStep;
  private int stepsUntilEstimate;

  ExplicitScheme(Machine machine, Options options) {
    section = options.section();
    this.machine = machine;
    fixedStep = options.explicit().orElseThrow().timeStep();
    grid = machine.grid;
    transfer = machine.transfer;
    state = new State(grid);
    double[] pressure = state.pressure;
    pressureOf = cell -> pressure[cell];
    lastVolume = new double[state.volume.length];
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public void restart() {
    stepsUntilEstimate = 0;
  }

  @Override
  public double stepFor(double period) {
    if (fixedStep.isPresent()) {
      return fixedStep.getAsDouble();
    }
    if (stepsUntilEstimate-- == 0) {
      stableStep = SAFETY * estimateStableStep();
      stepsUntilEstimate = STEPS_BETWEEN_ESTIMATES;
    }
    return stableStep;
  }

  /** From the fastest of sound, friction and heat transfer at each face. */
  private double estimateStableStep() {
    transfer.update(state);
    double fastest = 0;
    for (int face = 0; face < grid.faces; face++) {
      double inertance = grid.inertance[face];
      double sound =
          Math.sqrt(2 * (springiness(grid.from[face]) + springiness(grid.to[face])) / inertance);
      double friction = transfer.resistanceSlope[face] / inertance;
      double heat =
          (transfer.conductance[grid.from[face]] + 4 * transfer.axial[face])
              / (state.mass[grid.from[face]] * grid.gas.isochoric());
      fastest = Math.max(fastest, sound + Math.max(friction, heat));
    }
    return 2 / fastest;
  }

  /** The rise of a cell's pressure with its mass. */
  private double springiness(int cell) {
    return grid.gas.gamma() * state.pressure[cell] / state.mass[cell];
  }

  @Override
  public void advance(double step) throws SolveException {
    double[] pressure = state.pressure;
    transfer.update(state);
    for (int face = 0; face < grid.faces; face++) {
      double drop =
          pressure[grid.from[face]]
              - pressure[grid.to[face]]
              - transfer.resistance[face] * state.flow[face];
      state.flow[face] += step * drop / grid.inertance[face];
    }
    System.arraycopy(state.volume, 0, lastVolume, 0, lastVolume.length);
    response.pressure[State.COLD] = state.pressureIn(State.COLD);
    response.pressure[State.HOT] = state.pressureIn(State.HOT);
    state.time += step;
    machine.motion.place(state);
    machine.motion.advance(state, state, step, response);
    carry(step);
    for (int cylinder = 0; cylinder < lastVolume.length; cylinder++) {
      double growth = state.volume[cylinder] - lastVolume[cylinder];
      state.energy[grid.cylinderCell[cylinder]] -= state.pressureIn(cylinder) * growth;
      machine.bookWork(state, state.pressureIn(cylinder), growth);
    }
    double drop = state.pressureIn(State.COLD) - state.pressureIn(State.HOT);
    state.add(Total.PRESSURE_DROP, drop * (state.volume[State.HOT] - lastVolume[State.HOT]));
    machine.linings.march(state, step);
    state.derivePressures();
  }

  /** Moves mass and energy across the faces and through the seals, and heat in from the walls. */
  private void carry(double step) {
    double[] temperature = state.temperature;
    for (Leak leak : machine.leaks) {
      leak.prepare(state, step);
    }
    machine.leak(state, step, pressureOf);
    for (int face = 0; face < grid.faces; face++) {
      double conducted =
          transfer.axial[face] * (temperature[grid.from[face]] - temperature[grid.to[face]]);
      machine.pass(state, step, face, state.flow[face] * transfer.enthalpy[face] + conducted);
    }
    double[] heat = machine.linings.heat;
    for (int cell = 0; cell < grid.cells; cell++) {
      heat[cell] = transfer.conductance[cell] * (state.wall[cell] - temperature[cell]);
      state.energy[cell] += step * heat[cell];
    }
  }

  @Override
  public String remedy() {
    return "shorten " + section + ".time-step";
  }
}
