package org.stirlab.nodal.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.numerics.Isothermal;
import org.stirlab.numerics.MatrixShortcut;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.PeriodicSearch;
import org.stirlab.numerics.Results;

/**
 * Runs revolutions for the search for the periodic state, and for the gas mass that gives a mean
 * pressure. Serves one operating point.
 */
final class Revolutions implements PeriodicSearch.Cycles {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_TURNS = 300;
  private static final int MEMORY = 20;

  /** The flows follow from the temperatures, so they count for little in the residual. */
  private static final double FLOW_WEIGHT = 0.01;

  private final Grid grid;
  private final OperatingPoint point;
  private final HeatTransfer heatTransfer;
  private final Stepper stepper;
  private final Turn turn;
  private final Level start;
  private final double[] walls;
  private final double speed;
  private final double firstCharge;

  /** The specific heat over the gas constant. */
  private final double heatPerCharge;

  private final HeatTransfer.Film film;
  private final Progress progress;
  private @Nullable MatrixShortcut shortcut;
  private double residual = Double.NaN;
  private double charge;
  private double meanPressure;

  Revolutions(
      Grid grid, HeatTransfer heatTransfer, Gas gas, OperatingPoint point, Progress progress)
      throws SolveException {
    this.progress = progress;
    this.grid = grid;
    this.point = point;
    this.heatTransfer = heatTransfer;
    speed = Results.speed(point);
    double unitPressure = Periodic.mean(Isothermal.pressure(grid.table, point.hot(), point.cold()));
    firstCharge = point.gasMassFor(unitPressure * gas.gasConstant()) * gas.gasConstant();
    charge = firstCharge;
    heatPerCharge = gas.gamma() / (gas.gamma() - 1);
    stepper = new Stepper(grid, gas.gamma(), speed, heatTransfer.matrixCapacity());
    film = heatTransfer.at(point);
    turn = new Turn(grid);
    start = new Level(grid.size);
    walls = grid.walls(point);
    for (Level level : List.of(stepper.now, stepper.before)) {
      System.arraycopy(walls, 0, level.gas, 0, grid.size);
      System.arraycopy(walls, 0, level.wall, 0, grid.size);
    }
  }

  /** The gas mass × R of the periodic state. */
  double charge() {
    return charge;
  }

  /** The periodic revolution. */
  Turn settle() throws SolveException {
    // The first turn washes out the starting guess.
    revolve();
    charge = nextCharge();
    if (Double.isFinite(heatTransfer.matrixCapacity())) {
      shortcut = shortcut();
    }
    double[] guess = new double[6 * grid.size + 1];
    pack(guess, charge);
    if (PeriodicSearch.find(this, guess, MEMORY, MOST_TURNS)) {
      return turn;
    }
    throw new SolveException(
        "no periodic state after "
            + MOST_TURNS
            + " turns: temperatures are still off by "
            + Units.format(residual, Dimension.FRACTION)
            + "; raise models.nodal.steps or the number of nodes");
  }

  @Override
  public PeriodicSearch.Verdict run(double[] guess, double[] image) throws SolveException {
    unpack(guess);
    revolve();
    if (shortcut != null) {
      moveMatrix(shortcut);
    }
    pack(image, nextCharge());
    residual = PeriodicSearch.distance(guess, image);
    return residual < TOLERANCE ? PeriodicSearch.Verdict.DONE : PeriodicSearch.Verdict.LEAP;
  }

  private MatrixShortcut shortcut() {
    Section matrix = grid.regenerator;
    double carried = heatPerCharge * turn.meanFlow(matrix.first() + matrix.count() / 2);
    return new MatrixShortcut(
        MatrixShortcut.Faces.CENTRAL,
        carried,
        Arrays.copyOfRange(turn.meanFilm, matrix.first(), matrix.end()),
        Arrays.copyOfRange(turn.meanAlongGas, matrix.first() + 1, matrix.end()),
        0);
  }

  private void moveMatrix(MatrixShortcut toward) {
    Section matrix = grid.regenerator;
    Level end = stepper.now;
    double[] gains = new double[matrix.count()];
    for (int node = matrix.first(); node < matrix.end(); node++) {
      double solid = heatTransfer.matrixCapacity() * matrix.share(node);
      gains[node - matrix.first()] =
          speed
              * (solid * (end.wall[node] - start.wall[node])
                  + heatPerCharge * end.mass[node] * (end.gas[node] - start.gas[node]));
    }
    double[] moves = toward.moves(gains, point.cold());
    for (Level level : List.of(stepper.now, stepper.before)) {
      for (int node = matrix.first(); node < matrix.end(); node++) {
        level.gas[node] += moves[node - matrix.first()];
        level.wall[node] += moves[node - matrix.first()];
      }
    }
  }

  private void revolve() throws SolveException {
    int steps = grid.table.steps();
    stepper.now.distribute(charge, grid.volumes[steps - 1]);
    stepper.before.distribute(charge, grid.volumes[steps - 2]);
    System.arraycopy(stepper.now.gas, 0, start.gas, 0, grid.size);
    System.arraycopy(stepper.now.wall, 0, start.wall, 0, grid.size);
    turn.clear();
    for (int step = 0; step < steps; step++) {
      if (step % 64 == 0) {
        progress.checkpoint();
      }
      if (!stepper.advance(step, charge, film)) {
        throw new SolveException(
            "the nodes' energy balances have no solution at "
                + Units.format(grid.table.angle(step), Dimension.ANGLE)
                + "; raise models.nodal.steps, or give the cylinders some clearance");
      }
      turn.record(step, stepper);
    }
    meanPressure = Periodic.mean(turn.pressure);
    if (heatTransfer.coolantResistance() > 0) {
      settleCoolerWall(heatTransfer.coolantResistance());
    }
  }

  /**
   * Moves the cooler's wall, and the cold cylinders' with it, toward the temperature at which the
   * coolant takes the turn's heat.
   */
  private void settleCoolerWall(double resistance) {
    Section cooler = grid.cooler;
    double stream = heatPerCharge * turn.meanFlow(cooler.end());
    double wanted = point.cold() - resistance * turn.heat(0, cooler.end());
    // The gas takes back part of a rise, and without that the wall would overshoot.
    double wall = coolerWall() + (wanted - coolerWall()) / (1 + resistance * stream / 4);
    Arrays.fill(stepper.now.wall, 0, cooler.end(), wall);
    Arrays.fill(stepper.before.wall, 0, cooler.end(), wall);
  }

  /** In K. */
  double coolerWall() {
    return stepper.now.wall[grid.cooler.first()];
  }

  private double nextCharge() {
    return charge * point.meanPressure().orElse(meanPressure) / meanPressure;
  }

  /** Writes the two newest instants and the charge as numbers of like size. */
  private void pack(double[] state, double wantedCharge) {
    pack(stepper.now, state, 0);
    pack(stepper.before, state, 3 * grid.size);
    state[state.length - 1] = wantedCharge / firstCharge;
  }

  private void pack(Level level, double[] state, int from) {
    double flowScale = FLOW_WEIGHT / (charge * speed);
    for (int node = 0; node < grid.size; node++) {
      state[from + 3 * node] = level.gas[node] / walls[node];
      state[from + 3 * node + 1] = level.wall[node] / walls[node];
      state[from + 3 * node + 2] = level.flow[node] * flowScale;
    }
  }

  private void unpack(double[] state) {
    charge = state[state.length - 1] * firstCharge;
    unpack(stepper.now, state, 0);
    unpack(stepper.before, state, 3 * grid.size);
  }

  private void unpack(Level level, double[] state, int from) {
    double flowScale = charge * speed / FLOW_WEIGHT;
    for (int node = 0; node < grid.size; node++) {
      level.gas[node] = state[from + 3 * node] * walls[node];
      level.wall[node] = state[from + 3 * node + 1] * walls[node];
      level.flow[node] = state[from + 3 * node + 2] * flowScale;
    }
  }
}
