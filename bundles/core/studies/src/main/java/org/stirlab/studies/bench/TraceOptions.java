package org.stirlab.studies.bench;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.InputException;
import org.stirlab.files.Scalars;

/**
 * How to read a trace, in SI.
 *
 * @param zero the drive's angle at the crank mark, or where the log's angle is zero
 * @param lag without a crank signal, how long after the smallest volume the pressure peaks
 * @param charge for zones, the pressure and the temperature at which the gas was sealed in
 */
public record TraceOptions(
    boolean gauge, double ambient, double zero, OptionalDouble lag, List<Double> charge) {
  private static final Parameter ANGLE = Parameter.quantity("", Dimension.ANGLE, "");

  /** Reads what was typed; null, or no charge, stands for the default. */
  public static TraceOptions parse(
      boolean gauge,
      @Nullable String ambient,
      @Nullable String zero,
      @Nullable String lag,
      List<String> charge)
      throws InputException {
    if (!charge.isEmpty() && charge.size() != 2) {
      throw new InputException("--charge", "takes a pressure and a temperature");
    }
    return new TraceOptions(
        gauge,
        ambient == null ? Units.ATMOSPHERE : positive("--ambient", ambient, Dimension.PRESSURE),
        zero == null ? 0 : Scalars.option("--zero", zero, ANGLE),
        lag == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Scalars.option("--lag", lag, ANGLE)),
        charge.isEmpty()
            ? List.of()
            : List.of(
                positive("--charge", charge.get(0), Dimension.PRESSURE),
                positive("--charge", charge.get(1), Dimension.TEMPERATURE)));
  }

  private static double positive(String option, String text, Dimension dimension)
      throws InputException {
    return Scalars.option(option, text, Parameter.quantity("", dimension, "").above(0));
  }
}
