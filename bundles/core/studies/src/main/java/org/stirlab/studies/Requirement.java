package org.stirlab.studies;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;
import org.stirlab.files.InputException;
import org.stirlab.files.Problem;
import org.stirlab.files.Scalars;

/** A bound on a result, in SI, typed as {@code demand-met>=95 %}. */
public record Requirement(Plot.Scale result, boolean isUpper, double bound) {
  private static final String OPTION = "--require";
  private static final Pattern FORM = Pattern.compile("([^<>=≤≥]+)(<=?|>=?|≤|≥)(.+)");

  /**
   * @param sample has every result that may be bounded
   */
  public static Requirement parse(String text, Evaluation sample) throws InputException {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          OPTION,
          "\"" + text + "\" is not a bound; write, in quotes, one such as \"demand-met>=95 %\"");
    }
    Value value = sample.require(parts.group(1), OPTION);
    Parameter bound = Parameter.quantity(value.name(), value.dimension(), "");
    try {
      return new Requirement(
          new Plot.Scale(value.name(), value.dimension()),
          parts.group(2).matches("<=?|≤"),
          Scalars.number(
              parts.group(3).strip(),
              value.dimension().sameAs(Dimension.FRACTION) ? bound.atMost(1) : bound));
    } catch (UnitException e) {
      throw new InputException(
          new Problem(OPTION, 0, value.name(), String.valueOf(e.getMessage())));
    }
  }

  /** How far the result is on the right side of the bound; NaN if there is no such result. */
  public double slack(Evaluation evaluation) {
    return (isUpper ? -1 : 1) * (evaluation.number(result.name()) - bound);
  }

  @Override
  public String toString() {
    return result.name()
        + (isUpper ? " of at most " : " of at least ")
        + Units.format(bound, result.dimension());
  }
}
