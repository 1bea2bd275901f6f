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
import org.stirlab.numerics.GasTable;
import org.stirlab.numerics.ReynoldsTable;
import org.stirlab.numerics.losses.CommonLosses;

/**
 * Each exchanger's own correlations, at the flow and gas temperature of each node and step. The
 * Prandtl number, which hardly varies, is taken at the exchanger's mean wall temperature.
 */
final class LocalCorrelations implements HeatTransfer {
  private final Grid grid;
  private final Gas gas;
  private final Transport transport;
  private final GasTable properties;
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
    properties = new GasTable(gas, transport);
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
    double[] walls = grid.walls(point);
    Channels[] exchangers = new Channels[grid.sections.size()];
    for (int index = 0; index < exchangers.length; index++) {
      Section section = grid.sections.get(index);
      double prandtl = transport.prandtl((walls[section.first()] + walls[section.end() - 1]) / 2);
      exchangers[index] = new Channels(section, prandtl, properties);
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
    private final GasTable gas;
    private final ReynoldsTable table;
    private final double[] row = new double[ReynoldsTable.COLUMNS];
    private final double reynoldsScale;
    private final double axialShape;
    private final double[] wallShapes;

    Channels(Section section, double prandtl, GasTable gas) {
      this.gas = gas;
      first = section.first();
      Passage passage = section.exchanger().passage().orElseThrow();
      table = new ReynoldsTable(passage, prandtl);
      reynoldsScale = passage.hydraulicDiameter() / (passage.flowArea() * gas.constant());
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
        table.read(flow * reynoldsScale / gas.viscosity(temperatures[node]), row);
        double gasConductivity = gas.conductivity(temperatures[node]);
        toWall[node] = row[ReynoldsTable.NUSSELT] * gasConductivity * wallShapes[offset];
        double axial = row[ReynoldsTable.DISPERSION] * gasConductivity * axialShape;
        if (offset > 0) {
          alongGas[node] = (previous + axial) / 2;
        }
        previous = axial;
      }
    }
  }
}
