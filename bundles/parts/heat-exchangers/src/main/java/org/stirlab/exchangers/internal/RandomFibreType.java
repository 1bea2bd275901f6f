package org.stirlab.exchangers.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.exchangers.GedeonFibre;

/** Random fibres, with correlations that follow the porosity. */
@Component
public final class RandomFibreType implements HeatExchangerType {
  private static final Descriptor DESCRIPTOR =
      WireMatrix.describe(
          "random-fibre",
          "Random fibres, by porosity up to 96 %",
          "D. Gedeon's correlations for random fibres, as the Sage program has them");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    return WireMatrix.exchanger(new GedeonFibre(), settings);
  }
}
