package org.stirlab.api.engine;

/**
 * The friction between the pistons and the shaft: a share of the indicated power, a torque, a
 * pressure on the piston's swept volume, and a share of the work that goes to and fro. They add up.
 * Immutable: each refinement returns a copy.
 */
public final class Mechanism {
  public static final Mechanism FRICTIONLESS = new Mechanism(1, 1, Torque.NONE, Torque.NONE);

  /** In N m, at a mean pressure in Pa and a speed in Hz. */
  private record Torque(double constant, double perPressure, double perSpeed, double perSquare) {
    static final Torque NONE = new Torque(0, 0, 0, 0);

    double at(double pressure, double speed) {
      return constant + perPressure * pressure + (perSpeed + perSquare * speed) * speed;
    }
  }

  private final double efficiency;
  private final double effectiveness;
  private final Torque torque;
  private final Torque ofSweep;

  private Mechanism(double efficiency, double effectiveness, Torque torque, Torque ofSweep) {
    this.efficiency = efficiency;
    this.effectiveness = effectiveness;
    this.torque = torque;
    this.ofSweep = ofSweep;
  }

  public Mechanism withEfficiency(double share) {
    return new Mechanism(share, effectiveness, torque, ofSweep);
  }

  /** Senft's E; see {@link #forcedFriction}. */
  public Mechanism withEffectiveness(double share) {
    return new Mechanism(efficiency, share, torque, ofSweep);
  }

  /** The torque {@code T0 + a × mean pressure + b × speed}, in N m, N m/Pa and N m/Hz. */
  public Mechanism withFrictionTorque(double constant, double perPressure, double perSpeed) {
    return new Mechanism(
        efficiency, effectiveness, new Torque(constant, perPressure, perSpeed, 0), ofSweep);
  }

  /**
   * A mean friction pressure of Chen and Flynn's form, {@code A + B p + C u + D u²}, for the mean
   * pressure p and {@code u = π × speed × stroke}. It costs that times the swept volume in each
   * turn, and so grows with the engine. All in SI.
   */
  public Mechanism withFrictionPressure(
      double swept,
      double stroke,
      double constant,
      double perPressure,
      double perVelocity,
      double perSquare) {
    double arm = swept / (2 * Math.PI);
    double velocity = Math.PI * stroke;
    return new Mechanism(
        efficiency,
        effectiveness,
        torque,
        new Torque(
            arm * constant,
            arm * perPressure,
            arm * perVelocity * velocity,
            arm * perSquare * velocity * velocity));
  }

  /**
   * The power lost, in W, at an indicated power in W, a speed in Hz and a mean pressure in Pa. It
   * leaves out the {@link #forcedFriction}.
   */
  public double friction(double indicatedPower, double speed, double meanPressure) {
    double frictionTorque = torque.at(meanPressure, speed) + ofSweep.at(meanPressure, speed);
    return (1 - efficiency) * Math.abs(indicatedPower) + 2 * Math.PI * speed * frictionTorque;
  }

  /**
   * Senft's loss, {@code (1 − E) W + (1/E − E) W₋}, in W.
   *
   * @param forcedPower W₋: what the flywheel gives the pistons where they move against the
   *     difference between the gas's pressure and the crankcase's
   */
  public double forcedFriction(double indicatedPower, double forcedPower) {
    return (1 - effectiveness) * indicatedPower + (1 / effectiveness - effectiveness) * forcedPower;
  }
}
