package org.stirlab.gasnetwork;

import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;

/** The entry to the solver. */
public final class GasNetwork {
  private GasNetwork() {}

  public static Solver solver(Circuit circuit, Options options) throws NotApplicableException {
    Engine engine = circuit.engine;
    Grid grid = new Grid(circuit);
    if (engine.drive() instanceof FreePistonDrive free) {
      return new FreePistonSolver(new Bodies(free, grid), grid, options);
    }
    return new CrankSolver(grid, options);
  }
}
