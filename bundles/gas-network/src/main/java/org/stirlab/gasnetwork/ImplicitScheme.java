package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.stirlab.api.model.SolveException;

/**
 * The default scheme: second-order backward differences, linearised about an extrapolated state, so
 * that a step is one solve of the {@link CellEquations}. Sound, friction, heat transfer and the
 * pistons are all implicit, and the step is set by accuracy alone. Mass and energy are conserved to
 * rounding.
 */
final class ImplicitScheme implements Scheme {
  /** The first step after a restart has no history and is of first order, so it is short. */
  private static final double FIRST_STEP = 0.125;

  /** Backward differences are stable while each step is less than 2.4 times the last. */
  private static final double GROWTH = 2;

  private final Machine machine;
  private final Grid grid;
  private final Transfer transfer;
  private final Options options;
  private final int steps;
  private final boolean freePistons;
  private final CellEquations equations;
  private final Response response = new Response();
  private final IntToDoubleFunction corrected = this::correctedPressure;
  private final GasLaw.Content content = new GasLaw.Content();
  private final State base;
  private State before;
  private State now;
  private State next;
  private double lastStep;

  // The corrections to the prediction, and their answer to a growth of each moving space.
  private final double[] pressureChange;
  private final double[] temperatureChange;
  private final double[][] pressurePerVolume;
  private final double[][] temperaturePerVolume;
  private final double[] predictedVolume;

  ImplicitScheme(Machine machine, Options options) {
    this.options = options;
    this.machine = machine;
    steps = options.steps();
    grid = machine.grid;
    transfer = machine.transfer;
    freePistons = machine.motion instanceof FreeMotion;
    equations = new CellEquations(grid, transfer.enthalpy);
    base = new State(grid);
    before = new State(grid);
    now = new State(grid);
    next = new State(grid);
    pressureChange = new double[grid.cells];
    temperatureChange = new double[grid.cells];
    pressurePerVolume = new double[2][grid.cells];
    temperaturePerVolume = new double[2][grid.cells];
    predictedVolume = new double[grid.cylinders.size()];
  }

  @Override
  public State state() {
    return now;
  }

  @Override
  public void restart() {
    lastStep = 0;
  }

  @Override
  public double stepFor(double period) {
    return lastStep == 0
        ? FIRST_STEP * period / steps
        : Math.min(period / steps, GROWTH * lastStep);
  }

  @Override
  public void advance(double step) throws SolveException {
    // The formula for unequal steps, in the form next = base + span × rate(next).
    double ratio = lastStep == 0 ? 0 : step / lastStep;
    double span = step * (1 + ratio) / (1 + 2 * ratio);
    State older = lastStep == 0 ? now : before;
    base.carryOn(older, now, ratio * ratio / (1 + 2 * ratio));
    next.predict(older, now, ratio, base);
    next.time = now.time + step;
    machine.motion.place(next);
    transfer.update(next);

    assembleCells(span);
    assembleFaces(span);
    equations.factor();
    equations.solve(pressureChange, temperatureChange);
    System.arraycopy(next.volume, 0, predictedVolume, 0, predictedVolume.length);
    boolean impact = freePistons && movePistons(span);
    conserve(span);
    machine.linings.solve(base, next, span);
    machine.buffers.book(machine.motion, base, next, span);
    machine.surroundings.law.close(next, pressureChange, temperatureChange);

    State spare = before;
    before = now;
    now = next;
    next = spare;
    lastStep = impact ? 0 : step;
  }

  /** Storage, wall heat, boundary work and the leaks. */
  private void assembleCells(double span) {
    double rate = 1 / span;
    GasLaw law = machine.surroundings.law;
    for (int cell = 0; cell < grid.cells; cell++) {
      double pressure = next.pressure[cell];
      double temperature = next.temperature[cell];
      double volume = grid.volume(next, cell);
      double growth = volume - grid.volume(base, cell);
      double conductance = transfer.conductance[cell];
      law.fill(content, pressure, temperature);
      equations.massByPressure[cell] = rate * volume * content.massByPressure;
      equations.massByTemperature[cell] = rate * volume * content.massByTemperature;
      equations.energyByPressure[cell] = rate * (volume * content.energyByPressure + growth);
      equations.energyByTemperature[cell] =
          rate * volume * content.energyByTemperature + conductance;
      pressureChange[cell] = rate * (base.mass[cell] - volume * content.mass);
      temperatureChange[cell] =
          rate * (base.energy[cell] - volume * content.energy - pressure * growth)
              + conductance * (next.wall[cell] - temperature);
    }
    for (Leak leak : machine.leaks) {
      leak.prepare(next, span);
      double leaking = leak.conductance * (next.pressure[leak.cell] - leak.farPressure);
      equations.massByPressure[leak.cell] += leak.conductance;
      equations.energyByPressure[leak.cell] += leak.conductance * leak.enthalpy;
      pressureChange[leak.cell] -= leaking;
      temperatureChange[leak.cell] -= leaking * leak.enthalpy;
    }
  }

  /** Momentum, solved for each face's flow, which then joins the cells on both sides. */
  private void assembleFaces(double span) {
    double rate = 1 / span;
    double expanding = rate * (next.volume[State.HOT] - base.volume[State.HOT]);
    for (int face = 0; face < grid.faces; face++) {
      int from = grid.from[face];
      int to = grid.to[face];
      double predicted = next.flow[face];
      double inertia = rate * grid.inertance[face];
      double mobility = 1 / (inertia + transfer.resistanceSlope[face]);
      double surplus =
          next.pressure[from]
              - next.pressure[to]
              + transfer.drag[face] * expanding
              - transfer.resistance[face] * predicted
              - inertia * (predicted - base.flow[face]);
      double carried = transfer.advection[face];
      equations.mobility[face] = mobility;
      equations.forward[face] = transfer.axial[face] + (carried > 0 ? carried : 0);
      equations.backward[face] = transfer.axial[face] - (carried > 0 ? 0 : carried);
      next.flow[face] = predicted + mobility * surplus;
      double energyFlow = predictedEnergyFlow(face);
      pressureChange[from] -= next.flow[face];
      pressureChange[to] += next.flow[face];
      temperatureChange[from] -= energyFlow;
      temperatureChange[to] += energyFlow;
    }
  }

  private double predictedEnergyFlow(int face) {
    return next.flow[face] * transfer.enthalpy[face]
        + transfer.axial[face]
            * (next.temperature[grid.from[face]] - next.temperature[grid.to[face]]);
  }

  /** Finds how the gas answers each moving space, moves the pistons, and corrects the gas. */
  private boolean movePistons(double span) throws SolveException {
    for (int space = 0; space < 2; space++) {
      int cell = grid.cylinderCell[space];
      Arrays.fill(pressurePerVolume[space], 0);
      Arrays.fill(temperaturePerVolume[space], 0);
      machine.surroundings.law.fill(content, next.pressure[cell], next.temperature[cell]);
      pressurePerVolume[space][cell] = -content.mass / span;
      temperaturePerVolume[space][cell] = -(content.energy + next.pressure[cell]) / span;
      equations.solve(pressurePerVolume[space], temperaturePerVolume[space]);
      response.pressure[space] = next.pressure[cell] + pressureChange[cell];
      response.slope[State.COLD][space] = pressurePerVolume[space][grid.cylinderCell[State.COLD]];
      response.slope[State.HOT][space] = pressurePerVolume[space][grid.cylinderCell[State.HOT]];
    }
    boolean impact = machine.motion.advance(base, next, span, response);
    for (int space = 0; space < 2; space++) {
      double growth = next.volume[space] - predictedVolume[space];
      for (int cell = 0; cell < grid.cells; cell++) {
        pressureChange[cell] += growth * pressurePerVolume[space][cell];
        temperatureChange[cell] += growth * temperaturePerVolume[space][cell];
      }
    }
    return impact;
  }

  /** Updates masses and energies from the corrected flows, so that none is lost. */
  private void conserve(double span) {
    for (int face = 0; face < grid.faces; face++) {
      double energyFlow =
          predictedEnergyFlow(face) + equations.energyFlow(face, pressureChange, temperatureChange);
      next.flow[face] += equations.massFlow(face, pressureChange);
      machine.pass(next, span, face, energyFlow);
    }
    double[] heat = machine.linings.heat;
    for (int cell = 0; cell < grid.cells; cell++) {
      heat[cell] =
          transfer.conductance[cell]
              * (next.wall[cell] - next.temperature[cell] - temperatureChange[cell]);
      next.energy[cell] += span * heat[cell];
    }
    machine.leak(next, span, corrected);
    for (int cylinder = 0; cylinder < predictedVolume.length; cylinder++) {
      int cell = grid.cylinderCell[cylinder];
      double growth = next.volume[cylinder] - base.volume[cylinder];
      next.energy[cell] -=
          next.pressure[cell] * growth
              + pressureChange[cell] * (predictedVolume[cylinder] - base.volume[cylinder]);
      machine.bookWork(next, correctedPressure(cell), growth);
    }
    double drop =
        correctedPressure(grid.cylinderCell[State.COLD])
            - correctedPressure(grid.cylinderCell[State.HOT]);
    next.add(Total.PRESSURE_DROP, drop * (next.volume[State.HOT] - base.volume[State.HOT]));
  }

  private double correctedPressure(int cell) {
    return next.pressure[cell] + pressureChange[cell];
  }

  @Override
  public String remedy() {
    return "raise " + options.key(Options.STEPS);
  }
}
