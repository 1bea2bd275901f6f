package org.stirlab.api.units;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts between the quantities that people type and SI numbers. */
public final class Units {
  /** One standard atmosphere in Pa, which gauge units add. */
  public static final double ATMOSPHERE = 101_325;

  /**
   * Stands for the SI unit of whatever is asked for, which a program need not know: {@code 25 SI}.
   */
  public static final String SI = "SI";

  private static final Pattern LEADING_NUMBER =
      Pattern.compile("[+-]?[\\d.,']++(?: \\d{3}(?!\\d)[\\d.,]*+)*+(?:[eE][+-]?\\d++)?");

  private static final List<String> GAUGE_UNITS = List.of("barg", "psig", "kpag", "mpag");
  private static final List<Dimension> NAMED =
      List.of(
          Dimension.FRACTION,
          Dimension.ANGLE,
          Dimension.LENGTH,
          Dimension.AREA,
          Dimension.VOLUME,
          Dimension.MASS,
          Dimension.TIME,
          Dimension.SPEED,
          Dimension.VELOCITY,
          Dimension.TEMPERATURE,
          Dimension.PRESSURE,
          Dimension.FORCE,
          Dimension.ENERGY,
          Dimension.POWER,
          Dimension.VOLUME_FLOW,
          Dimension.MASS_FLOW,
          Dimension.CONDUCTANCE,
          Dimension.IRRADIANCE,
          Dimension.MONEY);

  private Units() {}

  /**
   * Reads a number and its unit, such as {@code 650 °C} or {@code 1200 W/(m2 K)}.
   *
   * @return the value in the dimension's SI unit
   * @throws UnitException if the unit is missing, unknown or of another dimension
   */
  public static double parse(String quantity, Dimension dimension) throws UnitException {
    String plain = UnitParser.normalise(quantity);
    Matcher leading = LEADING_NUMBER.matcher(plain);
    if (!leading.lookingAt()) {
      throw new UnitException("\"" + quantity + "\" does not start with a number");
    }
    double number = Numbers.parse(leading.group());
    double si =
        conversion(plain.substring(leading.end()).strip(), dimension, quantity).toSi(number);
    if (!Double.isFinite(si)) {
      throw new UnitException("\"" + quantity + "\" is too large");
    }
    return si;
  }

  /** The conversion between a unit and the dimension's SI unit, for a whole column of numbers. */
  public static Conversion conversion(String unit, Dimension dimension) throws UnitException {
    return conversion(UnitParser.normalise(unit), dimension, unit);
  }

  /** Whether some text is a unit of any dimension. */
  public static boolean isUnit(String text) {
    String unit = UnitParser.normalise(text);
    return !unit.isEmpty()
        && (UnitParser.parse(unit).isPresent()
            || shiftedScale(unit, Dimension.TEMPERATURE) != null
            || shiftedScale(unit, Dimension.PRESSURE) != null);
  }

  /** Whether a unit is one of a dimension's. */
  public static boolean measures(String unit, Dimension dimension) {
    try {
      conversion(unit, dimension);
      return true;
    } catch (UnitException e) {
      return false;
    }
  }

  private static Conversion conversion(String unit, Dimension dimension, String quoted)
      throws UnitException {
    if (unit.equals(dimension.siUnit()) || unit.equals(SI)) {
      return new Conversion(1, 0);
    }
    if (unit.isEmpty()) {
      throw new UnitException("\"" + quoted + "\" has no unit");
    }
    Conversion shifted = shiftedScale(unit, dimension);
    if (shifted != null) {
      return shifted;
    }
    Measure measure =
        UnitParser.parse(unit).orElseThrow(() -> new UnitException(unknownUnit(unit, quoted)));
    if (dimension.sameAs(Dimension.SPEED) && measure.convertsTo(known("rad/s"))) {
      return new Conversion(measure.factor / (2 * Math.PI), 0);
    }
    Measure target = known(dimension.siUnit());
    if (measure.convertsTo(target)) {
      return new Conversion(measure.factor / target.factor, 0);
    }
    // In capitals, KM/H would be per henry.
    if (unit.endsWith("/H")) {
      return conversion(unit.replace("/H", "/h"), dimension, quoted);
    }
    String found =
        NAMED.stream()
            .filter(named -> measure.convertsTo(known(named.siUnit())))
            .map(named -> "is " + named.noun())
            .findFirst()
            .orElse("has a unit of another kind");
    throw new UnitException("\"" + quoted + "\" " + found);
  }

  private static String unknownUnit(String unit, String quoted) {
    if (shiftedScale(unit, Dimension.PRESSURE) != null) {
      return "\"" + quoted + "\" is a gauge pressure";
    }
    return "\""
        + quoted
        + (unit.equals(quoted)
            ? "\" is an unknown unit"
            : "\" has the unknown unit \"" + unit + "\"");
  }

  /** The scales whose zero is not SI's: Celsius, Fahrenheit and gauge pressures. */
  private static @Nullable Conversion shiftedScale(String unit, Dimension dimension) {
    String word = unit.toLowerCase(Locale.ROOT).replace(" ", "").replace("(", "").replace(")", "");
    if (dimension.sameAs(Dimension.TEMPERATURE)) {
      return switch (word) {
        case "c", "°c", "degc", "oc", "celsius", "degreesc", "degreescelsius" ->
            new Conversion(1, 273.15);
        case "f", "°f", "degf", "of", "fahrenheit", "degreesf" ->
            new Conversion(5.0 / 9, 459.67 * 5 / 9);
        default -> null;
      };
    }
    if (dimension.sameAs(Dimension.PRESSURE) && GAUGE_UNITS.contains(word)) {
      return new Conversion(known(word.substring(0, 3)).factor, ATMOSPHERE);
    }
    return null;
  }

  private static Measure known(String unit) {
    return UnitParser.parse(UnitParser.normalise(unit))
        .orElseThrow(
            () -> new IllegalArgumentException("a dimension has the unknown unit " + unit));
  }

  /**
   * The dimension that an SI unit measures, for declarations that are text.
   *
   * @throws UnitException if the unit is unknown, or is not SI, as mm and bar are not
   */
  public static Dimension dimension(String siUnit) throws UnitException {
    String unit = UnitParser.normalise(siUnit);
    Measure measure =
        UnitParser.parse(unit).orElseThrow(() -> new UnitException(unknownUnit(unit, unit)));
    if (Math.abs(measure.factor - 1) > 1e-12
        || (!unit.equals("K") && shiftedScale(unit, Dimension.TEMPERATURE) != null)) {
      throw new UnitException(
          "\""
              + siUnit
              + "\" is not an SI unit; declare one such as m, K, Pa or W (files may still use any)");
    }
    if (measure.convertsTo(Measure.ONE)) {
      return Dimension.NUMBER;
    }
    return NAMED.stream()
        .filter(named -> named.siUnit().equals(unit))
        .findFirst()
        .orElse(Dimension.of("quantity in " + unit, unit, unit));
  }

  /** The conversion between SI and the dimension's display unit. */
  public static Conversion display(Dimension dimension) {
    try {
      return conversion(dimension.displayUnit(), dimension);
    } catch (UnitException e) {
      throw new IllegalArgumentException(
          "the display unit of " + dimension.noun() + " is wrong: " + e.getMessage(), e);
    }
  }

  /** An SI value in its display unit, to four digits: {@code 3000 rpm}. */
  public static String format(double si, Dimension dimension) {
    return (Numbers.format(display(dimension).fromSi(si)) + " " + dimension.displayUnit()).strip();
  }
}
