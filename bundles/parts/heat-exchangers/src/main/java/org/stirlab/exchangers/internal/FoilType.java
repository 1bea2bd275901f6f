package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.exchangers.DuctShape;

/** A wrapped foil, whose layers form parallel plates. */
@Component
public final class FoilType implements HeatExchangerType {
  private static final Parameter THICKNESS = Exchanger.size("thickness", "Thickness of the foil");
  private static final Parameter GAP = Exchanger.size("gap", "Gap between layers").optional();
  private static final Parameter UNROLLED_LENGTH =
      Exchanger.size("unrolled-length", "Length of the foil in one canister; replaces gap")
          .optional();

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("foil", "Wrapped foil")
          .summary("A regenerator of evenly spaced layers of foil.")
          .reference(Duct.SOURCES)
          .parameters(Housing.PARAMETERS)
          .parameter(THICKNESS)
          .parameter(GAP)
          .parameter(UNROLLED_LENGTH)
          .parameters(Solid.parameters(1))
          .parameters(Duct.parameters())
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    if (settings.has(GAP) == settings.has(UNROLLED_LENGTH)) {
      throw new SettingException("gap", "give either the gap or the foil's unrolled-length");
    }
    double frontalArea = Housing.frontalArea(settings);
    double thickness = settings.quantity(THICKNESS);
    double unrolled =
        settings.has(GAP)
            ? frontalArea / (thickness + settings.quantity(GAP))
            : settings.count(Housing.COUNT) * settings.quantity(UNROLLED_LENGTH);
    double flowArea = frontalArea - unrolled * thickness;
    if (flowArea <= 0) {
      throw new SettingException("unrolled-length", "is more foil than the housing holds");
    }
    Matrix foil = Solid.of(unrolled * thickness, settings.quantity(Exchanger.LENGTH), settings);
    return Duct.exchanger(
        new Duct.Section(DuctShape.PLATES, flowArea, 2 * flowArea / unrolled, 1),
        settings,
        Optional.of(foil),
        Optional.empty());
  }
}
