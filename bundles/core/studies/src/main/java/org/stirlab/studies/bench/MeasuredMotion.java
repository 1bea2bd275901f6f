package org.stirlab.studies.bench;

import java.util.List;
import java.util.Map;
import org.stirlab.files.Document;
import org.stirlab.files.Field;
import org.stirlab.files.InputException;
import org.stirlab.studies.Key;

/** Makes the measured motion of free pistons a condition of each row, in place of a result. */
public final class MeasuredMotion {
  private static final String OPTION = "--impose-motion";
  private static final String MOTION = "drive.motion";
  private static final String SPEED = "operating.speed";

  private MeasuredMotion() {}

  /** The engine with a small motion imposed, which every row then replaces. */
  public static Document imposedOn(Document document) throws InputException {
    if (document.root().find("drive.displacer.mass").isEmpty()) {
      throw new InputException(OPTION, "is for an engine with free pistons; leave it out");
    }
    return document
        .with(OPTION, MOTION, "{piston-amplitude: 1 mm, displacer-amplitude: 1 mm, phase: 60 deg}")
        .with(OPTION, SPEED, "30 Hz");
  }

  /** Lets the keys of an imposed motion go by the names that a free motion has as a result. */
  static void addInputs(List<Field> fields, Map<String, Key> inputs) {
    fields.stream()
        .filter(field -> field.key().startsWith(MOTION + ".") && field.written() != null)
        .forEach(field -> inputs.put(field.key().substring(MOTION.length() + 1), new Key(field)));
  }

  /** Refuses a table that would leave a part of that small motion in place. */
  public static void requireIn(Measurements measurements) throws InputException {
    long given =
        measurements.keys().stream()
            .filter(key -> key.name().startsWith(MOTION + ".") || key.name().equals(SPEED))
            .count();
    if (given < 4) {
      throw new InputException(
          OPTION,
          measurements.name()
              + " needs the columns frequency, piston-amplitude, displacer-amplitude and phase");
    }
  }
}
