package org.stirlab.gasnetwork;

/** What stays the same through a cycle; a transient or the search may change it between cycles. */
final class Surroundings {
  /** Indices of {@link #tuning}: the angular frequency, in rad/s. */
  static final int RATE = 0;

  /** The mass flow per pascal through piston rings. */
  static final int RINGS = 1;

  final double cold;

  /** Ideal until the pressure is known, about which a real gas is sampled. */
  GasLaw law;

  /** The temperature of each solid node. */
  final double[] solid;

  /** The mean that each seal does not feel; see {@link Leak#bookOffset}. */
  final double[] offset;

  /** What linear laws in a cycle are tuned to. */
  final double[] tuning = new double[2];

  /** Behind the pistons when they are centred; also the mean pressure to which seals leak. */
  double backPressure;

  /** Multiplies the damper's coefficient, or divides the resistance that an alternator feeds. */
  double loadFactor = 1;

  Surroundings(Grid grid, double hot, double cold) {
    this.cold = cold;
    law = new GasLaw.Ideal(grid.gas);
    offset = new double[grid.circuit.seals.size()];
    solid = grid.solids.stream().mapToDouble(share -> cold * (1 - share) + hot * share).toArray();
    // A room that is hotter than both ends would be the engine's true source.
    solid[Circuit.ROOM] = Math.min(Math.max(hot, cold), grid.engine.walls().roomTemperature());
  }

  Surroundings(Surroundings other) {
    cold = other.cold;
    law = other.law;
    solid = other.solid.clone();
    offset = other.offset.clone();
    System.arraycopy(other.tuning, 0, tuning, 0, tuning.length);
    backPressure = other.backPressure;
    loadFactor = other.loadFactor;
  }

  double hot() {
    return solid[Circuit.SOURCE];
  }
}
