package org.stirlab.studies.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.Units;
import org.stirlab.files.Document;
import org.stirlab.files.DocumentWriter;
import org.stirlab.files.InputException;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;

/** Moves an engine's file to the operating point at which a trace was logged. */
public final class LoggedPoint {
  private LoggedPoint() {}

  /**
   * The file with the trace's mean pressure and, where the file fixes a speed, the trace's speed.
   *
   * @param study as {@link Indicator#study} gave it
   */
  public static String text(Document engine, Study study, String trace, Path folder)
      throws InputException {
    Map<String, String> keys =
        new HashMap<>(Map.of(CycleKeys.PRESSURE_MEAN.name(), "operating.mean-pressure"));
    if (engine.text("operating.speed").isPresent()) {
      keys.put(CycleKeys.SPEED.name(), "operating.speed");
    }
    Sheet summary = study.sheets().get(0);
    Document moved = engine;
    Map<String, String> remarks = new HashMap<>();
    for (int row = 0; row < summary.size(); row++) {
      String key = keys.get(summary.cells("quantity").get(row).toString());
      if (key != null && summary.cells("value").get(row) instanceof Value value) {
        Dimension dimension = value.dimension();
        moved =
            moved.with(
                trace,
                key,
                Numbers.format(Units.display(dimension).fromSi(value.si()), 6)
                    + " "
                    + dimension.displayUnit());
        remarks.put(key, "as logged in " + trace);
      }
    }
    return DocumentWriter.write(moved, folder, remarks);
  }
}
