package org.stirlab.cfd.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.Material;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** Where a run that has settled is still not to be trusted. */
final class Caveats {
  private static final double MASS_DRIFT = 1e-6;
  private static final double IMBALANCE = 0.002;
  private static final double SKIN_HEAT = 0.02;
  private static final double LAMINAR_REYNOLDS = 2000;
  private static final double CONDUCTIVITY_ERROR = 0.05;
  private static final double LOOSE_SHARE = 0.01;

  private Caveats() {}

  static List<String> of(Balance run, Transport transport, Optional<Material> displacer) {
    History history = run.history();
    int last = history.cycles();
    Layout layout = run.walls().layout();
    OperatingPoint point = run.walls().point();
    double temperature = (point.hot() + point.cold()) / 2;
    List<String> warnings = new ArrayList<>();
    if (history.massDrift() > MASS_DRIFT) {
      warnings.add(
          "The gas's mass drifts by more than a millionth, as it does at very low speeds; see mass-drift.");
    }
    if (Math.abs(history.imbalance(last)) > IMBALANCE * run.heatScale(last)) {
      warnings.add("The first law is out by more than 0.2 % of the heat; raise models.cfd.steps.");
    }
    if (Math.abs(run.skinHeat(last)) > SKIN_HEAT * run.heatScale(last)) {
      warnings.add(
          "The displacer's net heat should be zero, and is above 2 % of the heat; raise models.cfd.steps.");
    }
    if (peakReynolds(history, layout.gap(), transport.viscosity(point.cold())) > LAMINAR_REYNOLDS) {
      warnings.add("The gap's Reynolds number passes 2000, but the flow is solved as laminar.");
    }
    if (Math.abs(
            history.setup().fluid().conductivity(temperature) / transport.conductivity(temperature)
                - 1)
        > CONDUCTIVITY_ERROR) {
      warnings.add(
          "OpenFOAM derives the gas's conductivity from its viscosity, and for this gas that is more than 5 % out.");
    }
    if (layout.looseVolume() > LOOSE_SHARE * history.volume(0)) {
      warnings.add(
          "The "
              + Units.format(layout.looseVolume(), Dimension.VOLUME)
              + " of the heater, the cooler and the gap's headers were added to the clearances at the plates.");
    }
    // The displacer's faces differ by about half of what the plates do.
    double conducted =
        displacer.map(Material::conductivity).orElse(0.0)
            * layout.displacerArea()
            / layout.gap().length()
            * (point.hot() - point.cold())
            / 2;
    if (conducted > history.setup().speed() * run.heatScale(last)) {
      warnings.add(
          "Conduction through the displacer is left out, yet a solid one of this material would pass more heat than the gas does. The efficiency is too high, and the work is in doubt.");
    }
    return warnings;
  }

  private static double peakReynolds(History history, Passage gap, double viscosity) {
    Zone hot = history.setup().vessel().zones().get(Layout.EXPANSION);
    double[] gains =
        history.through(
            history.cycles(),
            step -> Math.abs(history.mass(hot, step) - history.mass(hot, step - 1)));
    double flow = Arrays.stream(gains).max().orElseThrow() / history.setup().timeStep();
    return flow * gap.hydraulicDiameter() / (gap.flowArea() * viscosity);
  }
}
