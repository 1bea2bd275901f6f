package org.stirlab.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stirlab.api.plugin.Parameter.Shape;
import org.stirlab.api.units.Conversion;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;
import org.stirlab.files.Document;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.files.Problem;
import org.stirlab.files.Scalars;
import org.stirlab.files.Spelling;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;

/** A key of a file that a study varies. Its values are {@code Double}s in SI, or text. */
public record Key(Field field) {
  /**
   * Finds a dotted key, or one whose last words are given and are unique, such as {@code speed}.
   */
  public static Key find(Job job, String name, String option) throws InputException {
    String wanted = Document.normaliseKey(name);
    List<Field> fields = job.inspection().fields();
    Optional<Field> found = match(fields, name, option);
    if (found.isEmpty()) {
      throw new InputException(
          option,
          "\""
              + name
              + "\" is not a key of "
              + job.document().source().name()
              + "; "
              + Spelling.suggest(wanted, fields.stream().map(Field::key).toList()));
    }
    return new Key(found.get());
  }

  /**
   * The whole key that some last words stand for in a document. Anything else comes back as it is,
   * for the binder to judge.
   */
  public static String whole(Lab lab, Document document, String name, String option)
      throws InputException {
    String first = Document.normaliseKey(name).split("\\.", -1)[0];
    if (document.root().find(first).isPresent()) {
      return name;
    }
    List<Field> fields = lab.inspect(document, lab.catalog()).fields();
    if (fields.stream().anyMatch(field -> field.key().startsWith(first + "."))) {
      return name;
    }
    return match(fields, name, option).map(Field::key).orElse(name);
  }

  private static Optional<Field> match(List<Field> fields, String name, String option)
      throws InputException {
    String wanted = Document.normaliseKey(name);
    List<Field> found = fields.stream().filter(field -> field.key().equals(wanted)).toList();
    if (found.isEmpty()) {
      found = fields.stream().filter(field -> field.key().endsWith("." + wanted)).toList();
    }
    if (found.size() > 1) {
      throw new InputException(
          option,
          name
              + " could be "
              + found.stream().map(Field::key).collect(Collectors.joining(" or "))
              + "; write the whole key");
    }
    return found.stream().findFirst();
  }

  public String name() {
    return field.key();
  }

  public Dimension dimension() {
    return field.parameter().dimension();
  }

  public Plot.Scale scale() {
    return new Plot.Scale(name(), dimension());
  }

  public boolean isNumeric() {
    return isWhole() || field.parameter().shape() == Shape.QUANTITY;
  }

  public boolean isWhole() {
    return field.parameter().shape() == Shape.COUNT;
  }

  /** The nearest value that the key can take. */
  public double nearest(double si) {
    return isWhole() ? Math.rint(si) : si;
  }

  /** The value to six digits in its display unit, unless that would leave the key's range. */
  public double rounded(double si) {
    Conversion display = Units.display(dimension());
    double rounded =
        display.toSi(new BigDecimal(display.fromSi(si)).round(new MathContext(6)).doubleValue());
    return !isWhole() && field.parameter().range().contains(rounded) ? rounded : si;
  }

  /** Reads a number for this key. */
  public double number(String typed, String option) throws InputException {
    if (!isNumeric()) {
      throw fault(option, "takes no numbers; in a sweep, list its values with commas");
    }
    try {
      return Scalars.number(typed, field.parameter());
    } catch (UnitException e) {
      throw fault(option, String.valueOf(e.getMessage()));
    }
  }

  /** Its value in the file, or its default. */
  public double current(String option) throws InputException {
    return field
        .number()
        .orElseThrow(
            () -> fault(option, "has no number in the file to start from; give it one with --set"));
  }

  /** A value as it would be typed in a file. */
  public String typed(Object value) {
    return value instanceof Double si ? Scalars.write(si, dimension()) : value.toString();
  }

  /** Puts a value in the sheet's current row, under this key's name. */
  public void addTo(Sheet sheet, Object value) {
    if (value instanceof Double si) {
      sheet.number(name(), dimension(), si);
    } else {
      sheet.text(name(), value.toString());
    }
  }

  public InputException fault(String option, String message) {
    return new InputException(new Problem(option, 0, name(), message));
  }
}
