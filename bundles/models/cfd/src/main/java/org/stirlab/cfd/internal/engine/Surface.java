package org.stirlab.cfd.internal.engine;

import org.stirlab.cfd.internal.foam.BlockMesh;
import org.stirlab.cfd.internal.foam.CaseFiles;

/**
 * A patch of wall.
 *
 * @param patch its name in the case
 * @param part what its heat is counted to
 * @param carriesGas false for a wall at rest along which the mesh slides
 * @param thermal its condition for the temperature
 */
record Surface(String patch, Part part, boolean carriesGas, String thermal) {
  private static final String SKIN = "type lumpedMassWallTemperature;";

  /** The walls that a result tells apart. */
  enum Part {
    HOT_PLATE("hot-plate"),
    COLD_PLATE("cold-plate"),
    SIDE_WALL("side-wall"),
    DISPLACER("displacer"),
    POWER_CYLINDER("power-cylinder");

    final String key;

    Part(String key) {
      this.key = key;
    }
  }

  /**
   * A temperature that falls evenly along the axis, and stays in place as the mesh slides. A list
   * of values would travel with the mesh.
   */
  static String linear(double hot, double cold, double height) {
    return "type exprFixedValue; valueExpr \"%s - %s*min(pos().z()/%s, 1)\"; value uniform %s;"
        .formatted(hot, hot - cold, height, (hot + cold) / 2);
  }

  /**
   * A skin of one temperature, which follows the heat that it takes.
   *
   * @param area of the whole ring, in m²
   * @param capacity in J/(m² K)
   */
  static String skin(double area, double capacity, double start) {
    return SKIN
        + " kappaMethod fluidThermo; mass %s; Cp %s; value uniform %s;"
            .formatted(area / BlockMesh.WEDGES, capacity, start);
  }

  /** Whether its temperature is given, so that its heat comes from outside the engine. */
  boolean isHeld() {
    return passesHeat() && !thermal.startsWith(SKIN);
  }

  boolean passesHeat() {
    return !thermal.equals(CaseFiles.NO_GRADIENT);
  }
}
