package org.stirlab.api.model;

import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Transport;

/** Takes from an engine what a model cannot do without, or refuses it with the key named. */
public final class Needs {
  static final String CRANK = "this model needs a crank drive, not free pistons";

  private Needs() {}

  public static CrankDrive crankDrive(Engine engine) throws NotApplicableException {
    if (engine.drive() instanceof CrankDrive crank) {
      return crank;
    }
    throw new NotApplicableException("drive", CRANK);
  }

  public static Transport transport(Engine engine) throws NotApplicableException {
    return engine
        .gas()
        .transport()
        .orElseThrow(
            () ->
                new NotApplicableException(
                    "gas", "has no viscosity or conductivity; name a real gas, such as air"));
  }

  /**
   * The exchanger's channels; {@code key} is {@code heater}, {@code regenerator} or {@code cooler}.
   */
  public static Passage passage(HeatExchanger exchanger, String key) throws NotApplicableException {
    return exchanger
        .passage()
        .orElseThrow(
            () ->
                new NotApplicableException(
                    key, "a bare volume has no wetted area; give it a type with channels"));
  }

  /** The space's diameter, without which it has no wall area. */
  public static double bore(MovingSpace space) throws NotApplicableException {
    return space
        .bore()
        .orElseThrow(
            () ->
                new NotApplicableException(
                    "drive." + space.name() + ".bore", "is needed for the cylinder's wall area"));
  }
}
