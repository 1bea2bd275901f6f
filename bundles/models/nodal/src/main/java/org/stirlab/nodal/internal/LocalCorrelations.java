package org.stirlab.nodal.internal;

import java.util.Arrays;
import java.util.List;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.numerics.CoolerWall;
import org.stirlab.numerics.losses.CommonLosses;

/**
 * Each exchanger's own correlations, at the flow and gas temperature of each node and step. The
 * Prandtl number, which hardly varies, is taken at the exchanger's mean wall temperature.
 */
final class LocalCorrelations implements HeatTransfer {
  private final Grid grid;
  private final Gas gas;
  private final Transport transport;
  private final Cylinders cylinders;
  private final double matrixCapacity;
  private final double coolantResistance;

  LocalCorrelations(Grid grid, Engine engine, Settings settings) throws NotApplicableException {
    this.grid = grid;
    gas = engine.gas();
    for (Parameter key : List.of(NodalModel.EXCHANGER_COEFFICIENT, NodalModel.WETTED_AREA)) {
      if (settings.has(key)) {
        throw new NotApplicableException(
            "models.nodal." + key.name(),
            "is read only with heat-transfer: fixed; set that, or remove this key");
      }
    }
    for (Section section : List.of(grid.heater, grid.regenerator, grid.cooler)) {
      if (section.count() > 0) {
        Needs.passage(section.exchanger(), section.key());
      }
    }
    transport = Needs.transport(engine);
    cylinders =
        new Cylinders(grid, gas, settings.optionalQuantity(NodalModel.CYLINDER_COEFFICIENT));
    matrixCapacity = CommonLosses.matrix(engine).heatCapacity();
    coolantResistance = CoolerWall.resistance(engine);
  }

  @Override
  public double matrixCapacity() {
    return matrixCapacity;
  }

  @Override
  public double coolantResistance() {
    return coolantResistance;
  }

  @Override
  public Film at(OperatingPoint point) {
    Lookup fluidity = new Lookup(temperature -> 1 / transport.viscosity(temperature));
    Lookup conductivity = new Lookup(transport::conductivity);
    double[] walls = grid.walls(point);
    Channels[] exchangers = new Channels[grid.sections.size()];
    for (int index = 0; index < exchangers.length; index++) {
      Section section = grid.sections.get(index);
      double prandtl = transport.prandtl((walls[section.first()] + walls[section.end() - 1]) / 2);
      exchangers[index] = new Channels(section, prandtl, gas.gasConstant(), fluidity, conductivity);
    }
    Film moving = cylinders.at(point);
    return (step, state, toWall, alongGas) -> {
      moving.fill(step, state, toWall, alongGas);
      for (Channels exchanger : exchangers) {
        exchanger.fill(state.gas, state.flow, toWall, alongGas);
      }
    };
  }

  /** One exchanger at one operating point. */
  private static final class Channels {
    private final int first;
    private final Lookup fluidity;
    private final Lookup conductivity;
    private final Lookup nusselt;
    private final Lookup dispersion;
    private final double reynoldsScale;
    private final double axialShape;
    private final double[] wallShapes;

    Channels(
        Section section, double prandtl, double gasConstant, Lookup fluidity, Lookup conductivity) {
      this.fluidity = fluidity;
      this.conductivity = conductivity;
      first = section.first();
      Passage passage = section.exchanger().passage().orElseThrow();
      nusselt = new Lookup(reynolds -> passage.nusselt(reynolds, prandtl));
      dispersion = new Lookup(reynolds -> passage.dispersion(reynolds, prandtl));
      reynoldsScale = passage.hydraulicDiameter() / (passage.flowArea() * gasConstant);
      axialShape = passage.flowArea() / (passage.length() * section.spacing());
      wallShapes = new double[section.count()];
      Arrays.setAll(
          wallShapes,
          offset ->
              section.share(first + offset) * passage.wettedArea() / passage.hydraulicDiameter());
    }

    void fill(double[] temperatures, double[] flows, double[] toWall, double[] alongGas) {
      double previous = 0;
      for (int offset = 0; offset < wallShapes.length; offset++) {
        int node = first + offset;
        double flow = Math.abs(flows[node] + flows[node + 1]) / 2;
        double reynolds = flow * reynoldsScale * fluidity.at(temperatures[node]);
        double gasConductivity = conductivity.at(temperatures[node]);
        toWall[node] = nusselt.at(reynolds) * gasConductivity * wallShapes[offset];
        double axial = dispersion.at(reynolds) * gasConductivity * axialShape;
        if (offset > 0) {
          alongGas[node] = (previous + axial) / 2;
        }
        previous = axial;
      }
    }
  }
}
