package org.stirlab.numerics.losses;

import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.numerics.Periodic;

/**
 * Quasi-steady flow friction, {@code Δp = (f L / d + K) G |G| / (2 ρ)} for the mass flux G. The
 * pressures on either side part in such a way that the engine still holds the same gas.
 */
final class PressureDrop {
  /** Above this share of the mean pressure, the drop changes the flows that it was found from. */
  private static final double LARGEST_SHARE = 0.15;

  private PressureDrop() {}

  /** Books the loss, and returns the cold end's pressure less the hot end's at each step. */
  static double[] apply(BaseCycle cycle, Gas gas, Transport transport) {
    int steps = cycle.table.steps();
    double[] drop = new double[steps];
    double[] displaced = new double[steps];
    double exchangers = 0;
    for (Stretch stretch : cycle.stretches) {
      double compliance = stretch.share() * stretch.exchanger().volume() / stretch.temperature();
      exchangers += compliance;
      Passage passage = stretch.exchanger().passage().orElseThrow();
      double reynoldsPerFlux =
          passage.hydraulicDiameter() / transport.viscosity(stretch.temperature());
      double slenderness = passage.length() / passage.hydraulicDiameter();
      double scale = stretch.share() * gas.gasConstant() * stretch.temperature() / 2;
      for (int step = 0; step < steps; step++) {
        double flux = stretch.flow().at(step) / passage.flowArea();
        double heads =
            flux == 0
                ? 0
                : passage.frictionFactor(Math.abs(flux) * reynoldsPerFlux) * slenderness
                    + passage.minorLoss();
        double here = heads * flux * Math.abs(flux) * scale / cycle.pressure[step];
        displaced[step] += compliance * (drop[step] + here / 2);
        drop[step] += here;
      }
    }
    double[] coldChange = new double[steps];
    double[] hotChange = new double[steps];
    for (int step = 0; step < steps; step++) {
      double hot = cycle.compliance(End.HOT, step, gas.gamma());
      double cold = cycle.compliance(End.COLD, step, gas.gamma());
      coldChange[step] = (displaced[step] + hot * drop[step]) / (cold + exchangers + hot);
      hotChange[step] = coldChange[step] - drop[step];
    }
    cycle.losePower("pressure-drop", coldChange, hotChange);

    double peak = Math.max(Periodic.highest(drop), -Periodic.lowest(drop));
    cycle.result.value(CycleKeys.PRESSURE_DROP_MAX, peak);
    if (peak > LARGEST_SHARE * Periodic.mean(cycle.pressure)) {
      cycle.result.warning(
          "The pressure drop passes 15 % of the mean pressure, too much for a model with one pressure; do not rely on this power.");
    }
    return drop;
  }
}
