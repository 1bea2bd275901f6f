package org.stirlab.sources.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Settings;

/** A glazed flat plate. */
@Component
public final class FlatPlateType implements HeatSourceType {
  private static final Descriptor DESCRIPTOR =
      FixedCollector.describe(
          "flat-plate", "Glazed flat-plate collector", 0.75, 0.1, 3.5, 0.015, 373.15);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public HeatSource create(Settings settings) {
    return new FixedCollector(settings);
  }
}
