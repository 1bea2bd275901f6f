package org.stirlab.gasnetwork;

import java.util.List;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Passage;

/** A stretch of the gas path, in SI. Parts of one name are reported as one. */
public sealed interface Part {
  String name();

  Lining lining();

  /**
   * A length of a passage, cut into equal cells.
   *
   * @param share its part of the passage's length, and so of its friction and local losses
   */
  record Channel(
      String name,
      Passage passage,
      int cells,
      double share,
      double volume,
      double wettedArea,
      Lining lining)
      implements Part {
    /** All of an exchanger, whose headers and inactive length its cells share evenly. */
    public static Channel whole(
        String name, Passage passage, double volume, int cells, Lining lining) {
      return new Channel(name, passage, cells, 1, volume, passage.wettedArea(), lining);
    }
  }

  /** One mixed cell without friction. */
  record Plenum(String name, double volume, double wettedArea, Lining lining) implements Part {
    /** The wall of a cube, for a space whose own is not known. Real ones have more. */
    public static double cubeArea(double volume) {
      return 6 * Math.cbrt(volume * volume);
    }
  }

  /**
   * One mixed cell whose volume changes. Its wall has {@code endArea + sideArea × volume}.
   *
   * @param spaces those of a crank drive that it stands for; none for free pistons
   * @param withheld the part of their volume that lies in other cells
   */
  record Cylinder(
      String name,
      List<MovingSpace> spaces,
      double withheld,
      double endArea,
      double sideArea,
      Lining lining)
      implements Part {}
}
