package org.stirlab.files;

import java.util.stream.Collectors;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Parameter.Shape;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;

/** Reads single values against their declarations, and words what was expected. */
public final class Scalars {
  private Scalars() {}

  /** A number, flag, choice or text; the exception's message holds the remedy. */
  static Object read(String text, Parameter parameter) throws UnitException {
    String word = Document.normaliseKey(text);
    return switch (parameter.shape()) {
      case FLAG -> flag(word, text);
      case CHOICE -> {
        if (!parameter.choices().contains(word)) {
          throw new UnitException(
              "\""
                  + text
                  + "\" is not a choice here; "
                  + Spelling.suggest(word, parameter.choices()));
        }
        yield word;
      }
      case TEXT -> text;
      default -> number(text, parameter);
    };
  }

  private static boolean flag(String word, String text) throws UnitException {
    return switch (word) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default ->
          throw new UnitException("\"" + text + "\" is neither true nor false; write one of those");
    };
  }

  /** A quantity or count in SI, within the parameter's range. */
  public static double number(String text, Parameter parameter) throws UnitException {
    double si;
    try {
      si = Units.parse(text, parameter.dimension());
    } catch (UnitException e) {
      throw new UnitException(e.getMessage() + "; expected " + expected(parameter, text));
    }
    if (parameter.shape() == Shape.COUNT && si != (int) si) {
      throw new UnitException(
          "\""
              + text
              + "\" is not a whole number below two billion; expected "
              + expected(parameter, ""));
    }
    if (!parameter.range().contains(si)) {
      boolean percentage =
          parameter.dimension().sameAs(Dimension.FRACTION)
              && !text.contains("%")
              && parameter.range().contains(si / 100);
      throw new UnitException(
          "\""
              + text
              + "\" is out of range; it must be "
              + parameter.range().describe(parameter.dimension())
              + (percentage ? " (for a percentage, write " + text + " %)" : ""));
    }
    return si;
  }

  /** As {@link #number}, for the value of an option such as {@code --lag}. */
  public static double option(String option, String text, Parameter parameter)
      throws InputException {
    try {
      return number(text, parameter);
    } catch (UnitException e) {
      throw new InputException(option, String.valueOf(e.getMessage()));
    }
  }

  /** What a key takes, such as "a speed such as 3000 rpm". */
  public static String expected(Parameter parameter) {
    return expected(parameter, "");
  }

  private static String expected(Parameter parameter, String typed) {
    return switch (parameter.shape()) {
      case QUANTITY -> parameter.dimension().noun() + " such as " + example(parameter, typed);
      case QUANTITIES ->
          parameter.dimension().noun()
              + " such as "
              + example(parameter, typed)
              + ", in a list in square brackets";
      case COUNT -> "a whole number";
      case FLAG -> "true or false";
      case CHOICE -> "one of " + String.join(", ", parameter.choices());
      case TEXT -> "a line of text";
      case FILE -> "a file's path";
      case ROWS ->
          "a list of sections, or the path of a CSV file, with "
              + parameter.columns().stream().map(Parameter::name).collect(Collectors.joining(", "));
      case PART -> "a section with a type";
    };
  }

  private static String example(Parameter parameter, String typed) {
    Dimension dimension = parameter.dimension();
    if (parameter.example().isPresent()) {
      return parameter.example().get();
    }
    if (parameter.defaultValue().orElse(null) instanceof Double usual && usual != 0) {
      return Units.format(usual, dimension);
    }
    return ((typed.matches("\\d{1,9}(\\.\\d{1,9})?") ? typed : "10")
            + " "
            + dimension.displayUnit())
        .strip();
  }

  /** An SI value as it would be typed, to twelve digits. */
  public static String write(double si, Dimension dimension) {
    return (Numbers.format(Units.display(dimension).fromSi(si), 12) + " " + dimension.displayUnit())
        .strip();
  }
}
