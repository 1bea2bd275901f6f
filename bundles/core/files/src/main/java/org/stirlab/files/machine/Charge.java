package org.stirlab.files.machine;

import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;

/**
 * Gas given as a pressure at rest. Seals let it pass between the working space and the spaces
 * behind the pistons, so a hot engine keeps less than it was charged with.
 *
 * @param density of the charge, in kg/m³
 */
public record Charge(Engine engine, double density) {
  private static final int ANGLES = 72;
  private static final int MOST_PASSES = 12;
  private static final double TOLERANCE = 1e-4;

  public static Charge of(Engine engine, double pressure, double temperature) {
    return new Charge(engine, density(engine.gas(), pressure, temperature));
  }

  private static double density(Gas gas, double pressure, double temperature) {
    return 1
        / gas.equationOfState()
            .map(real -> real.specificVolume(temperature, pressure))
            .orElse(gas.gasConstant() * temperature / pressure);
  }

  /** The gas in the working space at rest, with the pistons in mid-stroke. */
  public double workingMass() {
    return density * workingVolume();
  }

  /** A solver that takes a point's gas mass as {@link #workingMass()}, and shares the gas out. */
  public Solver sharing(Solver solver) {
    return bufferVolume() == 0
        ? solver
        : (point, progress) ->
            point.gasMass().isPresent()
                ? share(solver, point, progress)
                : solver.solve(point, progress);
  }

  /** Finds the mean pressure at which the cycle and the cold gas behind it hold the charge. */
  private Cycle share(Solver solver, OperatingPoint point, Progress progress)
      throws SolveException {
    double charge = point.gasMass().orElseThrow() * (1 + bufferVolume() / workingVolume());
    double perVolume = 1 / (engine.gas().gasConstant() * point.cold());
    double warming = Math.sqrt(point.hot() / point.cold());
    double pressure = charge / (perVolume * (bufferVolume() + workingVolume() / warming));
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      Cycle cycle = solver.solve(point.withMeanPressure(pressure), progress);
      double working =
          cycle
              .value(CycleKeys.GAS_MASS)
              .orElseThrow(
                  () ->
                      new SolveException(
                          "the model gives no gas-mass, so it cannot share out a charge; give operating.mean-pressure"));
      double ratio =
          charge / (working + density(engine.gas(), pressure, point.cold()) * bufferVolume());
      if (Math.abs(ratio - 1) < TOLERANCE) {
        return cycle;
      }
      pressure *= ratio;
    }
    throw new SolveException(
        "no mean pressure holds this charge; give operating.mean-pressure in its place");
  }

  private double workingVolume() {
    double volume =
        engine.cooler().volume() + engine.regenerator().volume() + engine.heater().volume();
    if (engine.drive() instanceof FreePistonDrive free) {
      return volume + free.compressionVolume() + free.expansionVolume();
    }
    for (MovingSpace space : ((CrankDrive) engine.drive()).spaces()) {
      for (int step = 0; step < ANGLES; step++) {
        volume += space.volume(2 * Math.PI * step / ANGLES) / ANGLES;
      }
    }
    return volume;
  }

  private double bufferVolume() {
    return engine.drive() instanceof FreePistonDrive free
        ? free.backVolume() + free.displacerSpringVolume().orElse(0)
        : engine.crankcaseVolume().orElse(0);
  }
}
