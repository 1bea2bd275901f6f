package org.stirlab.cfd.internal.engine;

import java.util.Optional;
import org.stirlab.api.engine.Material;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.cfd.internal.engine.Surface.Part;
import org.stirlab.cfd.internal.engine.Vessel.Block;
import org.stirlab.cfd.internal.engine.Vessel.Face;
import org.stirlab.cfd.internal.engine.Vessel.Side;
import org.stirlab.cfd.internal.foam.CaseFiles;
import org.stirlab.cfd.internal.foam.Span;

/**
 * The walls of a {@link Layout} at one operating point.
 *
 * @param skin the capacity of the displacer's skin in J/(m² K), where it finds its own temperature
 * @param heldDisplacer whether a displacer without a skin has its faces at the plates' temperatures
 * @param linearSide false for an adiabatic side wall
 */
record ThermalWalls(
    Layout layout,
    OperatingPoint point,
    Optional<Double> skin,
    boolean heldDisplacer,
    boolean linearSide) {
  /**
   * The depth that a cycle's heat reaches stores {@code effusivity/√ω} for each square metre, but
   * no more than the half of the displacer that lies behind a face.
   */
  static double capacity(Material material, double length, double speed) {
    return Math.min(
        material.effusivity() / Math.sqrt(2 * Math.PI * speed),
        material.density() * material.specificHeat() * length / 2);
  }

  Surface at(Face face) {
    int level = face.block().level();
    String cold = CaseFiles.fixed(point.cold());
    if (level == Layout.POWER) {
      boolean piston = face.side() == Side.UPPER;
      return new Surface(piston ? "piston" : "powerWall", Part.POWER_CYLINDER, piston, cold);
    }
    if (face.side() == Side.OUTER) {
      return new Surface(
          "sideWall",
          Part.SIDE_WALL,
          false,
          linearSide
              ? Surface.linear(point.hot(), point.cold(), layout.height())
              : CaseFiles.NO_GRADIENT);
    }
    if (level == Layout.EXPANSION && face.side() == Side.LOWER) {
      return new Surface("hotPlate", Part.HOT_PLATE, true, CaseFiles.fixed(point.hot()));
    }
    if (level == Layout.COMPRESSION && face.side() == Side.UPPER) {
      return new Surface("coldPlate", Part.COLD_PLATE, true, cold);
    }
    return displacer(face.block());
  }

  /** Each ring and band is a patch, so that it can have a temperature of its own. */
  private Surface displacer(Block block) {
    Span ring = block.ring();
    Span band = block.band();
    boolean rim = block.level() == Layout.GAP;
    double area =
        rim
            ? 2 * Math.PI * ring.from() * layout.gap().length() * (band.to() - band.from())
            : Math.PI * (ring.to() * ring.to() - ring.from() * ring.from());
    double coldShare =
        rim ? (band.from() + band.to()) / 2 : block.level() == Layout.EXPANSION ? 0 : 1;
    double held = point.hot() - coldShare * (point.hot() - point.cold());
    // A skin settles about halfway between the mean temperature and that of its end.
    double start = (held + (point.hot() + point.cold()) / 2) / 2;
    return new Surface(
        "displacer_" + block.zone().name() + (rim ? block.bandIndex() : block.ringIndex()),
        Part.DISPLACER,
        true,
        skin.map(capacity -> Surface.skin(area, capacity, start))
            .orElse(heldDisplacer ? CaseFiles.fixed(held) : CaseFiles.NO_GRADIENT));
  }
}
