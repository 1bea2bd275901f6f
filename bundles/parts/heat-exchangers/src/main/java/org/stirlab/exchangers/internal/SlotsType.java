package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.exchangers.DuctShape;

/** Rectangular slots between fins. */
@Component
public final class SlotsType implements HeatExchangerType {
  private static final Parameter COUNT = Parameter.count("count", "Slots in parallel").atLeast(1);
  private static final Parameter WIDTH = Exchanger.size("width", "Distance between two fins");
  private static final Parameter HEIGHT = Exchanger.size("height", "Height of the fins");

  private static final Parameter FIN_THICKNESS =
      Exchanger.size("fin.thickness", "Thickness of a fin, for its resistance").optional();
  private static final Parameter FIN_CONDUCTIVITY =
      Parameter.quantity(
              "fin.conductivity", Dimension.CONDUCTIVITY, "Conductivity of the fins' metal")
          .above(0)
          .optional()
          .suchAs("167 W/(m K)");
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("slots", "Rectangular slots")
          .summary(
              "Equal slots between fins, with all four walls at the wall temperature unless the fins are described.")
          .reference(Duct.SOURCES)
          .parameter(COUNT)
          .parameter(WIDTH)
          .parameter(HEIGHT)
          .parameter(Exchanger.LENGTH)
          .parameter(FIN_THICKNESS)
          .parameter(FIN_CONDUCTIVITY)
          .parameters(Duct.parameters())
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) throws SettingException {
    double width = settings.quantity(WIDTH);
    double height = settings.quantity(HEIGHT);
    Duct.Section section =
        new Duct.Section(
            DuctShape.rectangle(width, height),
            settings.count(COUNT) * width * height,
            2 * width * height / (width + height),
            1);
    return Duct.exchanger(section, settings, Optional.empty(), fins(settings));
  }

  private static Optional<Fins> fins(Settings settings) throws SettingException {
    if (settings.has(FIN_THICKNESS) != settings.has(FIN_CONDUCTIVITY)) {
      throw new SettingException("fin", "needs both a thickness and a conductivity");
    }
    if (!settings.has(FIN_THICKNESS)) {
      return Optional.empty();
    }
    double height = settings.quantity(HEIGHT);
    double area = 2 * settings.count(COUNT) * height * Lengths.read(settings).active();
    return Optional.of(
        new Fins(
            height, settings.quantity(FIN_THICKNESS), settings.quantity(FIN_CONDUCTIVITY), area));
  }
}
