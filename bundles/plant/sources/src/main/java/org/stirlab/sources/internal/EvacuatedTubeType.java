package org.stirlab.sources.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Settings;

/** A panel of evacuated tubes. */
@Component
public final class EvacuatedTubeType implements HeatSourceType {
  private static final Descriptor DESCRIPTOR =
      FixedCollector.describe(
          "evacuated-tube", "Evacuated-tube collector", 0.65, 0.05, 1.2, 0.006, 473.15);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    return new FixedCollector(settings);
  }
}
