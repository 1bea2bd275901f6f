package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.HeatExchangerType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** An exchanger known by its volume alone. */
@Component
public final class VolumeType implements HeatExchangerType {
  private static final Parameter VOLUME =
      Parameter.quantity("volume", Dimension.VOLUME, "The gas that it holds").atLeast(0);

  private static final Parameter WETTED_AREA =
      Parameter.quantity(
              "wetted-area",
              Dimension.AREA,
              "The wall of a plenum under ducts; by default a cube's")
          .above(0)
          .optional();
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("volume", "A bare volume")
          .summary("As an exchanger it is enough for the ideal models. As a duct it is a plenum.")
          .parameter(VOLUME)
          .parameter(WETTED_AREA)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatExchanger create(Settings settings) {
    return new Exchanger(
        settings.quantity(VOLUME), Optional.empty(), settings.optionalQuantity(WETTED_AREA));
  }
}
