package org.stirlab.demand.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.Demand;
import org.stirlab.api.plant.DemandType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** The same volume every day. */
@Component
public final class DailyDemandType implements DemandType {
  static final Parameter FLOW =
      Parameter.quantity("flow", Dimension.VOLUME_FLOW.shownIn("m3/d"), "Water wanted in a day")
          .atLeast(0)
          .atMost(1000)
          .suchAs("50 m3/d");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("daily", "The same volume every day")
          .parameter(FLOW)
          .parameters(Window.parameters(0, 24))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Demand create(Settings settings) {
    Window window = Window.of(settings);
    double flow = settings.quantity(FLOW);
    return weather -> window.volumes(weather, time -> flow);
  }
}
