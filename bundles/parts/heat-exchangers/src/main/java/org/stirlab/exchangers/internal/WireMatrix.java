package org.stirlab.exchangers.internal;

import java.util.Optional;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.exchangers.WireCorrelations;

/** Woven screens or random fibres. */
final class WireMatrix extends Channels {
  private static final Parameter WIRE_DIAMETER =
      Parameter.quantity("wire-diameter", Dimension.LENGTH.shownIn("um"), "Diameter of the wire")
          .above(0)
          .suchAs("40 um");
  private static final Parameter POROSITY =
      Parameter.quantity("porosity", Dimension.FRACTION, "The gas's share of the matrix's volume")
          .above(0)
          .below(1)
          .suchAs("70 %");
  private static final Parameter FRICTION_MULTIPLIER =
      Parameter.quantity(
              "friction-multiplier",
              Dimension.NUMBER,
              "Scales the friction factor, to match a measured pressure drop")
          .above(0)
          .byDefault(1);

  static final String GEDEON_WOOD =
      "Gedeon and Wood, Oscillating-flow regenerator test rig, NASA CR-198442 (1996)";

  private final WireCorrelations correlations;
  private final double porosity;
  private final double frictionMultiplier;
  private final Matrix solid;

  private WireMatrix(
      WireCorrelations correlations, double frontalArea, double porosity, Settings settings) {
    super(
        frontalArea * porosity,
        settings.quantity(Exchanger.LENGTH),
        settings.quantity(WIRE_DIAMETER) * porosity / (1 - porosity),
        1);
    this.correlations = correlations;
    this.porosity = porosity;
    frictionMultiplier = settings.quantity(FRICTION_MULTIPLIER);
    solid = Solid.of(frontalArea * (1 - porosity), settings.quantity(Exchanger.LENGTH), settings);
  }

  static Descriptor describe(String id, String title, String source) {
    return Descriptor.builder(id, title)
        .summary("A regenerator of fine wire, with correlations from tests in oscillating flow.")
        .reference(source)
        .parameters(Housing.PARAMETERS)
        .parameter(WIRE_DIAMETER)
        .parameter(POROSITY)
        .parameter(FRICTION_MULTIPLIER)
        // Wires touch only at points.
        .parameters(Solid.parameters(0.1))
        .parameters(Exchanger.VOLUMES)
        .build();
  }

  static HeatExchanger exchanger(WireCorrelations correlations, Settings settings)
      throws SettingException {
    return Exchanger.around(
        new WireMatrix(
            correlations, Housing.frontalArea(settings), settings.quantity(POROSITY), settings),
        settings);
  }

  @Override
  public double frictionFactor(double reynolds) {
    return frictionMultiplier * correlations.frictionFactor(reynolds, porosity);
  }

  @Override
  public double nusselt(double reynolds, double prandtl) {
    return correlations.nusselt(reynolds * prandtl, porosity);
  }

  @Override
  public double dispersion(double reynolds, double prandtl) {
    return correlations.dispersion(reynolds * prandtl, porosity);
  }

  @Override
  public Optional<Matrix> matrix() {
    return Optional.of(solid);
  }

  @Override
  public Optional<String> rangeWarning(double peakReynolds) {
    return correlations.rangeWarning(peakReynolds, porosity);
  }
}
