package org.stirlab.exchangers.internal;

import java.util.List;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** A regenerator's metal. */
record Solid(double heatCapacity, double axialConductance) implements Matrix {
  private static final Parameter SOLID_DENSITY =
      Parameter.quantity("solid.density", Dimension.DENSITY, "Density of the solid")
          .above(0)
          .byDefault(7900);
  private static final Parameter SOLID_SPECIFIC_HEAT =
      Parameter.quantity(
              "solid.specific-heat", Dimension.SPECIFIC_HEAT, "Specific heat of the solid")
          .above(0)
          .byDefault(500);
  private static final Parameter SOLID_CONDUCTIVITY =
      Parameter.quantity("solid.conductivity", Dimension.CONDUCTIVITY, "Conductivity of the solid")
          .atLeast(0)
          .byDefault(16);
  private static final Parameter SOLID_CONDUCTING_SHARE =
      Parameter.quantity(
              "solid.conducting-share",
              Dimension.FRACTION,
              "Axial conduction over that of a bar of the same section")
          .atLeast(0)
          .atMost(1);

  /** The material, by default stainless steel. */
  static List<Parameter> parameters(double conductingShare) {
    return List.of(
        SOLID_DENSITY,
        SOLID_SPECIFIC_HEAT,
        SOLID_CONDUCTIVITY,
        SOLID_CONDUCTING_SHARE.byDefault(conductingShare));
  }

  static Solid of(double section, double length, Settings settings) {
    return new Solid(
        section
            * length
            * settings.quantity(SOLID_DENSITY)
            * settings.quantity(SOLID_SPECIFIC_HEAT),
        section
            / length
            * settings.quantity(SOLID_CONDUCTIVITY)
            * settings.quantity(SOLID_CONDUCTING_SHARE));
  }
}
