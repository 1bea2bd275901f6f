package org.stirlab.empirical.internal;

import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.numerics.Isothermal;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Phasing;
import org.stirlab.numerics.Results;
import org.stirlab.numerics.VolumeTable;

/**
 * Beale: {@code P = B pm V f}. West: {@code P = W pm V f (Th - Tc) / (Th + Tc)}. Carlqvist: the
 * efficiency is a fixed share of Carnot's. V is the swept volume of the whole gas space.
 */
final class EmpiricalSolver implements Solver {
  /** Beale's number describes heaters near 650 °C; this is a generous margin below that. */
  private static final double COLDEST_FOR_BEALE = 773.15;

  private final Gas gas;
  private final VolumeTable table;
  private final Phasing phasing;
  private final double swept;
  private final double volumeRatio;
  private final boolean byBeale;
  private final double bealeNumber;
  private final double westNumber;
  private final double carnotShare;

  EmpiricalSolver(Gas gas, VolumeTable table, Settings settings) {
    this.gas = gas;
    this.table = table;
    phasing = new Phasing(table);
    swept = table.swept();
    volumeRatio = table.greatest() / table.least();
    byBeale = settings.choice(EmpiricalModel.POWER).equals("beale");
    bealeNumber = settings.quantity(EmpiricalModel.BEALE_NUMBER);
    westNumber = settings.quantity(EmpiricalModel.WEST_NUMBER);
    carnotShare = settings.quantity(EmpiricalModel.CARNOT_SHARE);
  }

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    progress.checkpoint();
    double speed = Results.speed(point);
    double hot = point.hot();
    double cold = point.cold();
    if (byBeale && hot == cold) {
      throw new SolveException(
          "Beale's rule gives power without a difference in temperature; set models.empirical.power to west");
    }
    // The rules have no cycle of their own, so the isothermal one links mass and pressure.
    double[] unitPressure = Isothermal.pressure(table, hot, cold);
    double pressurePerMass = Periodic.mean(unitPressure) * gas.gasConstant();
    double mass = point.gasMassFor(pressurePerMass);
    double scale = mass * pressurePerMass * swept * speed;
    double beale = bealeNumber * scale;
    double west = westNumber * scale * (hot - cold) / (hot + cold);
    double power = byBeale ? beale : west;
    double heatIn =
        byBeale
            ? beale / (carnotShare * point.carnotEfficiency())
            : westNumber * scale * hot / (hot + cold) / carnotShare;

    Cycle.Builder cycle =
        phasing
            .cycle()
            .frequency(speed)
            .brakePower(power)
            .heatIn(heatIn)
            .heatOut(heatIn - power)
            .warning(
                "These rules describe a well-made engine near its best speed, and may be out by a factor of two.");
    if (byBeale && hot < COLDEST_FOR_BEALE) {
      cycle.warning("Beale's number holds for heaters near 650 °C; below 500 °C use West's.");
    }
    Results.gas(cycle, gas, point, mass, Periodic.times(unitPressure, mass * gas.gasConstant()));
    cycle.value("beale-power", Dimension.POWER, beale).value("west-power", Dimension.POWER, west);
    addIdealCycles(cycle, point);
    return cycle.build();
  }

  /** The other cycles compress as this engine does, and peak at the hot wall's temperature. */
  private void addIdealCycles(Cycle.Builder cycle, OperatingPoint point) {
    double gamma = gas.gamma();
    cycle.value("carnot-efficiency", Dimension.FRACTION, point.carnotEfficiency());
    cycle.value("ericsson-efficiency", Dimension.FRACTION, point.carnotEfficiency());
    double cutOff = point.hot() / (point.cold() * Math.pow(volumeRatio, gamma - 1));
    // Where compression alone passes the hot wall's temperature, they can take in no heat.
    if (cutOff > 1) {
      cycle.value(
          "otto-efficiency", Dimension.FRACTION, IdealEfficiencies.otto(volumeRatio, gamma));
      cycle.value(
          "brayton-efficiency",
          Dimension.FRACTION,
          IdealEfficiencies.brayton(Math.pow(volumeRatio, gamma), gamma));
      if (volumeRatio > 1) {
        cycle.value(
            "diesel-efficiency",
            Dimension.FRACTION,
            IdealEfficiencies.diesel(volumeRatio, Math.min(cutOff, volumeRatio), gamma));
      }
    }
  }
}
