package org.stirlab.numerics;

import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;

/**
 * Whether a drive is timed as an engine is. A model whose power does not follow the phase must ask,
 * or it would give any drive a good engine's power. Immutable.
 */
public final class Phasing {
  /** Below this, the lead is rounding. */
  private static final double NONE = 1e-6;

  /** That of an alpha engine with equal pistons 60° apart. */
  private static final double POOR = 0.499;

  /** The sine of the hot spaces' lead over the whole gas space. */
  private final double lead;

  public Phasing(VolumeTable table) {
    double[] hot = new double[table.steps()];
    double[] whole = new double[table.steps()];
    for (int step = 0; step < hot.length; step++) {
      for (int space = 0; space < table.spaces().size(); space++) {
        whole[step] += table.volume(space, step);
        hot[step] += space < table.coldSpaces() ? 0 : table.volume(space, step);
      }
    }
    boolean compresses = Periodic.amplitude(whole) > NONE * Periodic.amplitude(hot);
    lead = compresses ? Math.sin(Periodic.phase(hot) - Periodic.phase(whole)) : 0;
  }

  /** Starts a result; refuses a drive that is no engine, and warns of one that is badly timed. */
  public Cycle.Builder cycle() throws SolveException {
    if (!(lead > NONE)) {
      throw new SolveException(
          "this model is for engines, and this drive pumps heat or does no work; let the expansion space lead");
    }
    Cycle.Builder cycle = Cycle.builder();
    return lead < POOR
        ? cycle.warning(
            "This model's power does not follow the phase, and this drive's is far from the best: it will give much less.")
        : cycle;
  }
}
