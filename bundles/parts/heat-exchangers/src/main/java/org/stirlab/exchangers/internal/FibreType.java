package org.stirlab.exchangers.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.exchangers.GedeonWood;

/** Metal felt. */
@Component
public final class FibreType implements HeatExchangerType {
  private static final Descriptor DESCRIPTOR =
      WireMatrix.describe("fibre", "Random fibres (metal felt)", WireMatrix.GEDEON_WOOD);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    return WireMatrix.exchanger(GedeonWood.FELT, settings);
  }
}
