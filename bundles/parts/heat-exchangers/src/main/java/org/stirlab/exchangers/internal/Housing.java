package org.stirlab.exchangers.internal;

import java.util.List;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/** The canisters, round or annular, that a regenerator's matrix fills. */
final class Housing {
  private static final Parameter DIAMETER =
      Exchanger.size("diameter", "Outer diameter of the matrix").optional();
  private static final Parameter INNER_DIAMETER =
      Exchanger.size("inner-diameter", "Inner diameter of an annular matrix").optional();
  private static final Parameter FRONTAL_AREA =
      Parameter.quantity(
              "frontal-area",
              Dimension.AREA,
              "Section of gas and solid together; replaces the diameters")
          .above(0)
          .optional();
  static final Parameter COUNT =
      Parameter.count("count", "Canisters in parallel").atLeast(1).byDefault(1);

  static final List<Parameter> PARAMETERS =
      List.of(Exchanger.LENGTH, DIAMETER, INNER_DIAMETER, FRONTAL_AREA, COUNT);

  private Housing() {}

  static double frontalArea(Settings settings) throws SettingException {
    int count = settings.count(COUNT);
    if (settings.has(FRONTAL_AREA)) {
      if (settings.has(DIAMETER) || settings.has(INNER_DIAMETER)) {
        throw new SettingException(
            "frontal-area", "give either frontal-area or diameters, not both");
      }
      return count * settings.quantity(FRONTAL_AREA);
    }
    if (!settings.has(DIAMETER)) {
      throw new SettingException(
          "diameter", "is missing; give the matrix's diameter or its frontal-area");
    }
    double outer = settings.quantity(DIAMETER);
    double inner = settings.optionalQuantity(INNER_DIAMETER).orElse(0);
    if (inner >= outer) {
      throw new SettingException("inner-diameter", "must be less than the diameter");
    }
    return count * Math.PI / 4 * (outer * outer - inner * inner);
  }
}
