package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Motor;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.numerics.Isothermal;
import org.stirlab.numerics.VolumeTable;
import org.stirlab.numerics.losses.Orifice;

/** An engine made ready to run at one operating point. */
final class Rig {
  private static final int SAMPLES = 36;

  final Machine machine;
  final OperatingPoint point;
  final Options options;
  final Optional<Coolant> coolant;

  /** Empty for a crank engine. */
  final Optional<Bodies> bodies;

  /** Of an ideal gas at the back pressure. */
  private final double restingMass;

  private Rig(
      Grid grid,
      Options options,
      OperatingPoint point,
      Optional<Bodies> bodies,
      BiFunction<Surroundings, Buffers, Motion> motion)
      throws SolveException {
    this.point = point;
    this.options = options;
    this.bodies = bodies;
    coolant = Coolant.of(options.water(), grid);
    Surroundings surroundings = new Surroundings(grid, point.hot(), point.cold());
    surroundings.tuning[Surroundings.RINGS] = rings(grid.engine, point);
    machine =
        new Machine(grid, surroundings, buffers -> motion.apply(surroundings, buffers), coolant);
    surroundings.backPressure =
        point.meanPressure().orElseGet(() -> point.gasMass().orElseThrow() * meanPressurePerMass());
    restingMass = surroundings.backPressure / meanPressurePerMass();
    if (grid.realGas().isPresent()) {
      surroundings.law =
          new RealGas(grid.realGas().get(), grid.gas, point, surroundings.backPressure);
    }
  }

  /** The piston rings' mass flow per pascal, sized for the swing of the isothermal cycle. */
  private static double rings(Engine engine, OperatingPoint point) {
    if (engine.sealOrifice().isEmpty()) {
      return 0;
    }
    try {
      double[] pressures = Isothermal.pressure(VolumeTable.of(engine), point.hot(), point.cold());
      return Orifice.conductance(
          engine.sealOrifice().getAsDouble(), engine.gas(), point.cold(), pressures);
    } catch (NotApplicableException e) {
      throw new IllegalStateException("a circuit has rings only on a crank drive", e);
    }
  }

  static Rig ofCrank(Grid grid, Options options, OperatingPoint point, double speed)
      throws SolveException {
    return new Rig(
        grid,
        options,
        point,
        Optional.empty(),
        (surroundings, buffers) -> new CrankMotion(grid, speed));
  }

  static Rig ofFreePistons(
      Grid grid, Options options, OperatingPoint point, Bodies bodies, Optional<Motor> motor)
      throws SolveException {
    return new Rig(
        grid,
        options,
        point,
        Optional.of(bodies),
        (surroundings, buffers) -> new FreeMotion(bodies, surroundings, buffers, motor));
  }

  /**
   * A simulation with the gas at the walls' temperatures, and any free pistons at rest in the
   * centre.
   */
  Simulation simulation(double period, Progress progress) {
    Scheme scheme =
        options.explicit().isPresent()
            ? new ExplicitScheme(machine, options)
            : new ImplicitScheme(machine, options);
    fill(scheme.state(), restingMass);
    return new Simulation(machine, scheme, period, progress);
  }

  Stability stability() {
    return new Stability(machine, bodies.orElseThrow(), rest(), options.nudge());
  }

  State rest() {
    State state = new State(machine.grid);
    fill(state, restingMass);
    return state;
  }

  /**
   * Sets the state's volumes, and spreads this much ideal gas at one pressure and the walls'
   * temperatures.
   */
  void fill(State state, double mass) {
    Grid grid = machine.grid;
    machine.motion.place(state);
    Arrays.setAll(state.wall, cell -> grid.restingTemperature(cell, point.hot(), point.cold()));
    machine.linings.spread(machine.surroundings.solid, state);
    System.arraycopy(state.wall, 0, state.temperature, 0, grid.cells);
    Arrays.fill(state.pressure, 1);
    state.deriveMasses(machine.surroundings.law);
    state.scaleGas(machine.surroundings.law, mass / state.gasMass());
  }

  /** Of isothermal gas: over a crank's turn, or with free pistons centred. */
  private double meanPressurePerMass() {
    State state = new State(machine.grid);
    int samples = bodies.isPresent() ? 1 : SAMPLES;
    double sum = 0;
    for (int sample = 0; sample < samples; sample++) {
      state.time = machine.motion.period().orElse(0) * sample / samples;
      fill(state, 1);
      sum += state.sensedPressure();
    }
    return sum / samples;
  }
}
