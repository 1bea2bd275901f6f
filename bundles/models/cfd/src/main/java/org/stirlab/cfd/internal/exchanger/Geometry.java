package org.stirlab.cfd.internal.exchanger;

import java.util.List;
import org.stirlab.cfd.internal.foam.BlockMesh;
import org.stirlab.cfd.internal.foam.BlockMesh.Patch;

/** A shape of channel, of which a piece between planes of symmetry stands for the whole. */
interface Geometry {
  Patch INLET = new Patch("inlet", "patch");
  Patch OUTLET = new Patch("outlet", "patch");
  Patch WALL = Patch.wall("wall");
  Patch MIRROR = new Patch("mirror", "symmetry");

  /**
   * A mesh in hydraulic diameters, with the flow along z.
   *
   * @param planes three like sections at equal steps, where the flow has developed
   * @param skewed whether its cells are so far from square that the pressure needs more care
   */
  record Piece(BlockMesh mesh, List<Double> planes, boolean skewed) {}

  /** In m. */
  double hydraulicDiameter();

  /** The mean free section over the inlet's. */
  double porosity();

  boolean isTurbulent(double reynolds);

  List<String> caveats(double[] reynolds);

  Piece piece(double reynolds, double refinement);
}
