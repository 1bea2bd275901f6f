package org.stirlab.composer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Range;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Conversion;
import org.stirlab.api.units.Units;

/**
 * One of a plant's sizes, as its file has it.
 *
 * @param key dotted, from the file's root
 * @param value in SI
 */
public record PlantSize(String key, Size declared, double value) {
  /** The sections that hold sizes, in the order in which the energy passes them. */
  public static final List<String> SECTIONS =
      List.of("source", "backup", "engine", "pump", "pipe", "tank");

  /** The file's section that holds it, such as {@code pump}. */
  public String section() {
    return key.substring(0, key.indexOf('.'));
  }

  public Value asValue() {
    return Value.of(key, declared.parameter().dimension(), value);
  }

  /** The nearest value that it may take, to so many digits in its display unit. */
  public double nearest(double wanted, int digits) {
    Parameter parameter = declared.parameter();
    Range range = parameter.range();
    double allowed =
        Math.min(range.highest(), Math.max(Math.max(range.lowest(), declared.least()), wanted));
    if (parameter.shape() == Parameter.Shape.COUNT) {
      return Math.rint(allowed);
    }
    Conversion display = Units.display(parameter.dimension());
    return display.toSi(
        BigDecimal.valueOf(display.fromSi(allowed)).round(new MathContext(digits)).doubleValue());
  }
}
