package org.stirlab.nodal.internal;

import java.util.OptionalDouble;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.plugin.Settings;

/** Topgül's heat transfer: one coefficient for the exchangers, and walls at fixed temperatures. */
final class FixedCoefficients implements HeatTransfer {
  static final double EXCHANGER_COEFFICIENT = 1200;
  static final double CYLINDER_COEFFICIENT = 70;

  private final Cylinders cylinders;
  private final double[] conductances;

  FixedCoefficients(Grid grid, Engine engine, Settings settings) throws NotApplicableException {
    double cylinder =
        settings.optionalQuantity(NodalModel.CYLINDER_COEFFICIENT).orElse(CYLINDER_COEFFICIENT);
    cylinders = new Cylinders(grid, engine.gas(), OptionalDouble.of(cylinder));
    conductances = new double[grid.size];
    double coefficient =
        settings.optionalQuantity(NodalModel.EXCHANGER_COEFFICIENT).orElse(EXCHANGER_COEFFICIENT);
    double allVolume = grid.table.cooler() + grid.table.regenerator() + grid.table.heater();
    for (Section section : grid.sections) {
      double area =
          settings.has(NodalModel.WETTED_AREA)
              ? settings.quantity(NodalModel.WETTED_AREA) * section.exchanger().volume() / allVolume
              : Needs.passage(section.exchanger(), section.key()).wettedArea();
      for (int node = section.first(); node < section.end(); node++) {
        conductances[node] = coefficient * area * section.share(node);
      }
    }
  }

  @Override
  public Film at(OperatingPoint point) {
    Film moving = cylinders.at(point);
    return (step, state, toWall, alongGas) -> {
      System.arraycopy(conductances, 0, toWall, 0, conductances.length);
      moving.fill(step, state, toWall, alongGas);
    };
  }

  @Override
  public double matrixCapacity() {
    return Double.POSITIVE_INFINITY;
  }
}
