package org.stirlab.composer;

/**
 * An engine's steady running, in SI.
 *
 * @param charge the gas in it, as a share of what its file gives
 * @param coolerWall warmer than the cold temperature if the cooler has a coolant conductance
 * @param swing the highest less the lowest pressure
 * @param compliance the growth of the gas's volume, at the cold end, that lowers its pressure by 1
 *     Pa
 */
record EnginePoint(
    double hot,
    double cold,
    double speed,
    double charge,
    double coolerWall,
    double brakePower,
    double heatIn,
    double swing,
    double compliance) {
  /** So many of the engine together. */
  EnginePoint times(double scale) {
    return new EnginePoint(
        hot,
        cold,
        speed,
        charge,
        coolerWall,
        scale * brakePower,
        scale * heatIn,
        swing,
        scale * compliance);
  }
}
