package org.stirlab.numerics;

/**
 * Says where a regenerator's solid would settle, which left alone takes it hundreds of cycles. From
 * the heat that each cell gained in one cycle, and from how steady blows of the same mean flow
 * would carry a disturbance away, it finds the move that ends the gain. It only speeds a search:
 * the periodic state does not depend on it. Immutable.
 */
public final class MatrixShortcut {
  /** The temperature at which a model lets gas leave a cell. */
  public enum Faces {
    /** The cell's own. */
    UPSTREAM,
    /** The cell's own, carried on along the solid's slope. */
    SLOPED,
    /** The mean of the cell and the next. */
    CENTRAL
  }

  /** The most that the solid is moved at once, as a share of the cold temperature. */
  private static final double LONGEST_MOVE = 0.2;

  /** The farthest that an equation reaches, with the unknowns in the order of {@link #solid}. */
  private static final int REACH = 8;

  private final int count;
  private final Faces faces;
  private final BandMatrix losses;

  /**
   * All in W/K.
   *
   * @param carried the mean mass flow times the specific heat
   * @param films from the solid to the gas, in each cell
   * @param links along the flow, from each cell to the next
   * @param ends from each end cell to a temperature that stays
   */
  public MatrixShortcut(Faces faces, double carried, double[] films, double[] links, double ends) {
    this.faces = faces;
    count = films.length;
    losses = new BandMatrix(3 * count + 3, REACH);
    for (int unused : new int[] {solid(-1), outlet(count, 1), outlet(count, -1)}) {
      losses.add(unused, unused, 1);
    }
    for (int cell = 0; cell < count; cell++) {
      blow(cell, 1, carried, films[cell]);
      blow(cell, -1, carried, films[cell]);
      for (int other : new int[] {cell - 1, cell + 1}) {
        if (isCell(other)) {
          losses.add(solid(cell), solid(cell), links[Math.min(cell, other)]);
          losses.add(solid(cell), solid(other), -links[Math.min(cell, other)]);
        } else {
          losses.add(solid(cell), solid(cell), ends);
        }
      }
    }
    losses.factor();
  }

  /** Each solid comes after the outlets that it depends on, so that no pivot is zero. */
  private static int solid(int cell) {
    return 3 * cell + 5;
  }

  private static int outlet(int cell, int direction) {
    return 3 * cell + (direction > 0 ? 0 : 1);
  }

  private boolean isCell(int cell) {
    return cell >= 0 && cell < count;
  }

  /** Half a cycle of steady flow in one direction. */
  private void blow(int cell, int direction, double carried, double film) {
    int outlet = outlet(cell, direction);
    double kept = carried / (film + carried);
    losses.add(outlet, outlet, 1);
    losses.add(solid(cell), outlet, carried / 2);
    if (isCell(cell - direction)) {
      losses.add(outlet, outlet(cell - direction, direction), -kept);
      losses.add(solid(cell), outlet(cell - direction, direction), -carried / 2);
    }
    // The temperature that the gas tends to: the solid's, and a share of its rise toward the face.
    int ahead = isCell(cell + direction) ? cell + direction : cell;
    int behind = faces == Faces.SLOPED && isCell(cell - direction) ? cell - direction : cell;
    double rise = faces == Faces.UPSTREAM ? 0 : 0.5 / Math.max(1, Math.abs(ahead - behind));
    losses.add(outlet, solid(cell), kept - 1);
    losses.add(outlet, solid(ahead), (kept - 1) * rise);
    losses.add(outlet, solid(behind), (1 - kept) * rise);
  }

  /**
   * The move of each cell, in K.
   *
   * @param gains the heat that each cell gained in the last cycle, in W
   * @param cold the engine's cold temperature, which limits the moves
   */
  public double[] moves(double[] gains, double cold) {
    double[] all = new double[3 * count + 3];
    for (int cell = 0; cell < count; cell++) {
      all[solid(cell)] = gains[cell];
    }
    losses.solve(all);
    double[] moves = new double[count];
    double excess = 1;
    for (int cell = 0; cell < count; cell++) {
      moves[cell] = all[solid(cell)];
      excess = Math.max(excess, Math.abs(moves[cell]) / (LONGEST_MOVE * cold));
    }
    return Periodic.times(moves, 1 / excess);
  }
}
