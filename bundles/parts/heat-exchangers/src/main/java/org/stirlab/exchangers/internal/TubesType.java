package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.exchangers.DuctShape;

/** A bundle of round tubes with the gas inside. */
@Component
public final class TubesType implements HeatExchangerType {
  private static final Parameter COUNT = Parameter.count("count", "Tubes in parallel").atLeast(1);
  private static final Parameter DIAMETER = Exchanger.size("diameter", "Inner diameter");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("tubes", "Round tubes")
          .summary("A bundle of equal tubes with the gas inside.")
          .reference(Duct.SOURCES)
          .parameter(COUNT)
          .parameter(DIAMETER)
          .parameter(Exchanger.size("length", "Length of one tube"))
          .parameters(Duct.parameters())
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    double diameter = settings.quantity(DIAMETER);
    double flowArea = settings.count(COUNT) * Math.PI / 4 * diameter * diameter;
    return Duct.exchanger(
        new Duct.Section(DuctShape.ROUND, flowArea, diameter, 1),
        settings,
        Optional.empty(),
        Optional.empty());
  }
}
