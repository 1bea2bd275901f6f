package org.stirlab.exchangers.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.exchangers.Validity;

/** Friction factors and Nusselt numbers in steady flow, joined by power laws. */
final class FlowTable {
  private static final Parameter REYNOLDS = number("reynolds", "On the hydraulic diameter");
  private static final Parameter DARCY = number("friction-factor", "Darcy's").optional();
  private static final Parameter FANNING =
      number("fanning-factor", "A quarter of Darcy's, in its place").optional();
  private static final Parameter NUSSELT =
      number("nusselt", "Of the gas's film, on the hydraulic diameter").optional();
  private static final Parameter COLBURN =
      number("colburn-factor", "j, in place of the Nusselt number").optional();
  private static final Parameter PRANDTL =
      number("prandtl", "Of the fluid that was used").byDefault(0.7);
  private static final Parameter FRICTION_ERROR = error("friction-mesh-error");
  private static final Parameter NUSSELT_ERROR = error("nusselt-mesh-error");

  static final Parameter ROWS =
      Parameter.rows(
          "table",
          "Friction and heat transfer by Reynolds number",
          REYNOLDS,
          DARCY,
          FANNING,
          NUSSELT,
          COLBURN,
          PRANDTL,
          FRICTION_ERROR,
          NUSSELT_ERROR);

  private static final double LARGE_ERROR = 0.1;

  /** Conduction alone gives a channel about this Nusselt number, however slow its flow. */
  private static final double STILL_NUSSELT = 3;

  private final double[] reynolds;
  private final double[] friction;

  /** {@code Nu / Pr^⅓}, which holds for other fluids too. */
  private final double[] heat;

  private final boolean coarse;

  FlowTable(List<Settings> given) throws SettingException {
    List<Settings> rows =
        given.stream().sorted(Comparator.comparingDouble(row -> row.quantity(REYNOLDS))).toList();
    if (rows.size() < 2) {
      throw new SettingException(ROWS.name(), "needs rows at two Reynolds numbers or more");
    }
    reynolds = rows.stream().mapToDouble(row -> row.quantity(REYNOLDS)).toArray();
    friction = new double[rows.size()];
    heat = new double[rows.size()];
    for (int index = 0; index < rows.size(); index++) {
      Settings row = rows.get(index);
      if (index > 0 && reynolds[index] == reynolds[index - 1]) {
        throw new SettingException(
            ROWS.name(),
            "has two rows at Reynolds number "
                + Numbers.format(reynolds[index])
                + "; give their mean");
      }
      friction[index] =
          hasFirst(row, DARCY, FANNING) ? row.quantity(DARCY) : 4 * row.quantity(FANNING);
      heat[index] =
          hasFirst(row, NUSSELT, COLBURN)
              ? row.quantity(NUSSELT) / Math.cbrt(row.quantity(PRANDTL))
              : row.quantity(COLBURN) * reynolds[index];
    }
    coarse =
        rows.stream()
            .anyMatch(
                row ->
                    Stream.of(FRICTION_ERROR, NUSSELT_ERROR)
                        .anyMatch(error -> row.optionalQuantity(error).orElse(0) > LARGE_ERROR));
  }

  private static Parameter number(String name, String help) {
    return Parameter.quantity(name, Dimension.NUMBER, help).above(0);
  }

  private static Parameter error(String name) {
    return Parameter.quantity(name, Dimension.FRACTION, "As characterize writes it")
        .atLeast(0)
        .optional();
  }

  private static boolean hasFirst(Settings row, Parameter first, Parameter second)
      throws SettingException {
    if (row.has(first) == row.has(second)) {
      throw new SettingException(
          ROWS.name(),
          "needs either %s or %s at Reynolds number %s"
              .formatted(first.name(), second.name(), Numbers.format(row.quantity(REYNOLDS))));
    }
    return row.has(first);
  }

  double frictionFactor(double at) {
    return interpolate(friction, at, -1, 0);
  }

  double nusselt(double at, double prandtl) {
    double nusselt = interpolate(heat, at, 0, 1) * Math.cbrt(prandtl);
    return at < reynolds[0]
        ? Math.max(nusselt, Math.min(STILL_NUSSELT, heat[0] * Math.cbrt(prandtl)))
        : nusselt;
  }

  /** Beyond an end its power law goes on, with an exponent that is kept within physical bounds. */
  private double interpolate(
      double[] values, double at, double leastExponent, double mostExponent) {
    int found = Arrays.binarySearch(reynolds, at);
    int below = found >= 0 ? found : -found - 2;
    int first = Math.max(0, Math.min(below, reynolds.length - 2));
    double exponent =
        Math.log(values[first + 1] / values[first])
            / Math.log(reynolds[first + 1] / reynolds[first]);
    if (below != first) {
      exponent = Math.max(leastExponent, Math.min(exponent, mostExponent));
    }
    int anchor = Math.max(0, below);
    return values[anchor] * Math.pow(at / reynolds[anchor], exponent);
  }

  /** Every oscillating flow passes through zero, so the lower end is held against its mean. */
  Optional<String> rangeWarning(double peak) {
    String source = "the table";
    return Validity.check("peak Reynolds number", peak, 0, reynolds[reynolds.length - 1], source)
        .or(
            () ->
                Validity.check(
                    "mean Reynolds number",
                    2 / Math.PI * peak,
                    reynolds[0],
                    Double.POSITIVE_INFINITY,
                    source))
        .or(() -> coarse ? Optional.of("the table has a mesh error above 10 %") : Optional.empty());
  }
}
