package org.stirlab.composer;

import org.stirlab.api.model.SolveException;

/**
 * An engine's running by its wall temperatures and speed. One map serves one run, on one thread.
 */
interface EngineMap {
  /**
   * @param lift the logarithm of the hot wall's temperature over the cold wall's. An ideal engine
   *     at a given mean pressure depends on its walls through this alone
   * @param speed ignored for a free-piston engine
   * @param sink the temperature of what cools the cold wall, which is hotter by the heat it sheds
   * @param charge as a share of the gas that the engine's file gives
   */
  EnginePoint at(double lift, double speed, double sink, double charge) throws SolveException;

  /** The relative error to which balances are worth solving on this map. */
  double tolerance();
}
