package org.stirlab.composer;

import java.util.Optional;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plant.Water;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** Watches for a water-cooled wall that passes boiling, which no model takes into account. */
public final class CoolingWater {
  private CoolingWater() {}

  /** For an engine at one point: its coolant is taken for water at one atmosphere. */
  public static Optional<String> warning(Engine engine, OperatingPoint point, Cycle cycle) {
    return hasCoolant(engine)
        ? warning(
            wall(engine, point.cold(), cycle),
            Units.ATMOSPHERE,
            "Raise cooler.coolant-conductance, or lower operating.cold.")
        : Optional.empty();
  }

  static Optional<String> warning(double wall, double pressure, String remedy) {
    double boiling = Water.boilingPoint(pressure);
    return wall <= boiling
        ? Optional.empty()
        : Optional.of(
            "The cooler's wall reaches %s, and unpressurised water boils at %s: boiling is not modelled. %s"
                .formatted(
                    Units.format(wall, Dimension.TEMPERATURE),
                    Units.format(boiling, Dimension.TEMPERATURE),
                    remedy));
  }

  static boolean hasCoolant(Engine engine) {
    return resistance(engine) > 0;
  }

  /** The cooler's wall, in K: the model's own figure, or else what the heat out would make it. */
  static double wall(Engine engine, double cold, Cycle cycle) {
    return cycle
        .value(CycleKeys.COOLER_WALL_TEMPERATURE)
        .orElse(cold + resistance(engine) * cycle.heatOut());
  }

  private static double resistance(Engine engine) {
    return engine.cooler().passage().map(Passage::coolantResistance).orElse(0.0);
  }
}
