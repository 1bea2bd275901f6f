package org.stirlab.conformance;

import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.OperatingPoint;

/**
 * An engine's charge is given as a mean pressure or as a gas mass; this turns one into the other.
 */
final class Charges {
  private static final int ANGLES = 36;

  private Charges() {}

  /** About the same point, as an isothermal gas in the mean volumes would have it. */
  static OperatingPoint inOtherForm(Engine engine, OperatingPoint point) {
    double volumesOverTemperatures =
        (meanVolume(engine, End.HOT) + engine.heater().volume()) / point.hot()
            + engine.regenerator().volume() / ((point.hot() + point.cold()) / 2)
            + (meanVolume(engine, End.COLD) + engine.cooler().volume()) / point.cold();
    double pressurePerMass = engine.gas().gasConstant() / volumesOverTemperatures;
    return point.gasMass().isPresent()
        ? point.withMeanPressure(point.gasMass().getAsDouble() * pressurePerMass)
        : point.withGasMass(point.gasMassFor(pressurePerMass));
  }

  private static double meanVolume(Engine engine, End end) {
    if (engine.drive() instanceof FreePistonDrive free) {
      return end == End.HOT ? free.expansionVolume() : free.compressionVolume();
    }
    double mean = 0;
    if (engine.drive() instanceof CrankDrive crank) {
      for (MovingSpace space : crank.spaces()) {
        for (int i = 0; i < ANGLES && space.end() == end; i++) {
          mean += space.volume(2 * Math.PI * i / ANGLES) / ANGLES;
        }
      }
    }
    return mean;
  }
}
