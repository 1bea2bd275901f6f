package org.stirlab.nodal.internal;

import java.util.ArrayList;
import java.util.List;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.numerics.losses.BaseCycle;
import org.stirlab.numerics.losses.CommonLosses;
import org.stirlab.numerics.losses.Stretch;

/**
 * The nodal model for one engine: finds the periodic state, then takes the other losses from it.
 */
final class NodalSolver implements Solver {
  private final Gas gas;
  private final Grid grid;
  private final HeatTransfer heatTransfer;
  private final CommonLosses losses;
  private final boolean fixedWalls;

  NodalSolver(Engine engine, Settings settings) throws NotApplicableException {
    gas = engine.gas();
    grid = new Grid(engine, settings);
    fixedWalls = settings.choice(NodalModel.HEAT_TRANSFER).equals("fixed");
    heatTransfer =
        fixedWalls
            ? new FixedCoefficients(grid, engine, settings)
            : new LocalCorrelations(grid, engine, settings);
    losses = new CommonLosses(engine, settings);
  }

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    Revolutions search = new Revolutions(grid, heatTransfer, gas, point, progress);
    Turn turn = search.settle();
    BaseCycle cycle =
        new BaseCycle(grid.table, point, turn.pressure, turn.spaceTemperatures, stretches(turn));
    double heaterHeat = turn.heat(grid.regenerator.end(), grid.size);
    double heatIn = heaterHeat;
    double heatOut = -turn.heat(0, grid.regenerator.first());
    if (fixedWalls) {
      // A wall that is held at its temperature has a net heat. It is charged to the two ends in the
      // shares that make no entropy, so that the efficiency cannot pass Carnot's.
      double[] walls = grid.walls(point);
      for (int node = grid.regenerator.first(); node < grid.regenerator.end(); node++) {
        double hotShare = grid.regenerator.position(node) * point.hot() / walls[node];
        heatIn += hotShare * turn.meanHeat[node];
        heatOut -= (1 - hotShare) * turn.meanHeat[node];
      }
      cycle.result().value("heater-heat", Dimension.POWER, heaterHeat);
    } else {
      losses.checkRanges(cycle, gas.transport().orElseThrow());
    }
    cycle.startFrom(heatIn, heatOut, turn.meanPower);
    addGasTemperature(cycle, turn, grid.heater);
    addGasTemperature(cycle, turn, grid.cooler);
    if (heatTransfer.coolantResistance() > 0) {
      cycle.coolerWall(search.coolerWall());
    }
    return losses.finish(cycle, search.charge() / gas.gasConstant());
  }

  private static void addGasTemperature(BaseCycle cycle, Turn turn, Section section) {
    double mean = 0;
    for (int node = section.first(); node < section.end(); node++) {
      mean += section.share(node) * turn.meanTemperature[node];
    }
    if (section.count() > 0) {
      cycle.result().value(section.key() + "-gas-temperature", Dimension.TEMPERATURE, mean);
    }
  }

  private List<Stretch> stretches(Turn turn) {
    List<Stretch> stretches = new ArrayList<>();
    double scale = 0.5 / gas.gasConstant();
    for (Section section : grid.sections) {
      for (int node = section.first(); node < section.end(); node++) {
        int face = node;
        stretches.add(
            new Stretch(
                section.exchanger(),
                section.share(node),
                turn.meanTemperature[node],
                step -> scale * (turn.flows[step][face] + turn.flows[step][face + 1])));
      }
    }
    return stretches;
  }
}
