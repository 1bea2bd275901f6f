package org.stirlab.exchangers.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.exchangers.DuctShape;
import org.stirlab.exchangers.Validity;

/** Straight channels of any {@link DuctShape}. */
final class Duct extends Channels {
  private static final Parameter ROUGHNESS =
      Parameter.quantity("roughness", Dimension.LENGTH.shownIn("um"), "Roughness of the wall")
          .atLeast(0)
          .byDefault(0);
  private static final Parameter MINOR_LOSS =
      Parameter.quantity(
              "minor-loss", Dimension.NUMBER, "Entry, exit and bend losses, in dynamic pressures")
          .atLeast(0)
          .byDefault(1.5);
  private static final Parameter COOLANT_CONDUCTANCE =
      Parameter.quantity(
              "coolant-conductance",
              Dimension.CONDUCTANCE,
              "From a cooler's wall to its coolant; operating.cold is then the coolant's temperature")
          .above(0)
          .optional();

  static final String SOURCES =
      "Shah and London (1978) for laminar flow; Haaland (1983) and Gnielinski (1976, 2013) for turbulent flow";

  private static final double ROUGHEST = 0.05;

  private final DuctShape shape;
  private final double slenderness;
  private final double relativeRoughness;
  private final double minorLoss;
  private final double coolantResistance;
  private final Optional<Matrix> matrix;
  private final Lengths lengths;
  private final Optional<Fins> fins;

  /**
   * The channels' cross-section; {@code heatedShare} is the part of its perimeter that is active.
   */
  record Section(DuctShape shape, double flowArea, double hydraulicDiameter, double heatedShare) {}

  private Duct(
      Section section,
      Lengths lengths,
      Settings settings,
      Optional<Matrix> matrix,
      Optional<Fins> fins) {
    super(
        section.flowArea(),
        settings.quantity(Exchanger.LENGTH),
        section.hydraulicDiameter(),
        section.heatedShare() * lengths.active() / settings.quantity(Exchanger.LENGTH));
    shape = section.shape();
    slenderness = lengths.active() / section.hydraulicDiameter();
    relativeRoughness = settings.quantity(ROUGHNESS) / section.hydraulicDiameter();
    minorLoss = settings.quantity(MINOR_LOSS);
    coolantResistance =
        1 / settings.optionalQuantity(COOLANT_CONDUCTANCE).orElse(Double.POSITIVE_INFINITY);
    this.matrix = matrix;
    this.lengths = lengths;
    this.fins = fins;
  }

  /** The keys that every duct has, besides its {@code length}. */
  static List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    parameters.addAll(Lengths.PARAMETERS);
    parameters.add(ROUGHNESS);
    parameters.add(MINOR_LOSS);
    parameters.add(COOLANT_CONDUCTANCE);
    parameters.addAll(Exchanger.VOLUMES);
    return parameters;
  }

  static HeatExchanger exchanger(
      Section section, Settings settings, Optional<Matrix> matrix, Optional<Fins> fins)
      throws SettingException {
    if (settings.quantity(ROUGHNESS) > section.hydraulicDiameter() / 2) {
      throw new SettingException(
          "roughness", "would close the channel; a drawn tube has about 2 um");
    }
    return Exchanger.around(
        new Duct(section, Lengths.read(settings), settings, matrix, fins), settings);
  }

  @Override
  public double frictionFactor(double reynolds) {
    return shape.frictionFactor(reynolds, relativeRoughness);
  }

  @Override
  public double nusselt(double reynolds, double prandtl) {
    return shape.nusselt(reynolds, prandtl, slenderness);
  }

  @Override
  public double minorLoss() {
    return minorLoss;
  }

  @Override
  public double coolantResistance() {
    return coolantResistance;
  }

  @Override
  public double inactiveLength(End end) {
    return end == End.COLD ? lengths.coldEnd() : lengths.hotEnd();
  }

  @Override
  public boolean hasFins() {
    return fins.isPresent();
  }

  @Override
  public double finResistance(double coefficient) {
    return fins.map(present -> present.resistance(coefficient)).orElse(0.0);
  }

  @Override
  public Optional<Matrix> matrix() {
    return matrix;
  }

  @Override
  public Optional<String> rangeWarning(double peakReynolds) {
    String source = "the duct correlations";
    return Validity.check(
            "peak Reynolds number", peakReynolds, 0, DuctShape.HIGHEST_REYNOLDS, source)
        .or(
            () ->
                Validity.check(
                    "length in hydraulic diameters",
                    slenderness,
                    5,
                    Double.POSITIVE_INFINITY,
                    source))
        .or(() -> Validity.check("relative roughness", relativeRoughness, 0, ROUGHEST, source));
  }
}
