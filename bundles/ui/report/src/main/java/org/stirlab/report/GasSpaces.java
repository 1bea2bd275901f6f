package org.stirlab.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.lab.output.Json;

/** An engine's gas spaces from hot to cold, for the drawing. Volumes are in m³. */
public final class GasSpaces {
  private static final int STEPS = 90;

  private GasSpaces() {}

  public static List<Map<String, Object>> of(Engine engine) {
    List<Map<String, Object>> spaces = new ArrayList<>(moving(engine, End.COLD, "compression"));
    spaces.add(space("cooler", "cold", false, engine.cooler().volume()));
    spaces.add(space("regenerator", "between", false, engine.regenerator().volume()));
    spaces.add(space("heater", "hot", false, engine.heater().volume()));
    spaces.addAll(moving(engine, End.HOT, "expansion"));
    Collections.reverse(spaces);
    return spaces;
  }

  /** A free piston's motion is a result, so its space has no volumes here. */
  private static List<Map<String, Object>> moving(Engine engine, End end, String freeName) {
    String side = end.name().toLowerCase(Locale.ROOT);
    if (!(engine.drive() instanceof CrankDrive crank)) {
      return List.of(space(freeName, side, true));
    }
    return crank.spaces().stream()
        .filter(space -> space.end() == end)
        .map(
            space ->
                space(
                    space.name(),
                    side,
                    true,
                    IntStream.range(0, STEPS)
                        .mapToDouble(step -> space.volume(2 * Math.PI * step / STEPS))
                        .toArray()))
        .toList();
  }

  private static Map<String, Object> space(
      String name, String side, boolean moves, double... volumes) {
    return Json.object("name", name, "side", side, "moves", moves, "volumes", volumes);
  }
}
