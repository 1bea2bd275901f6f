package org.stirlab.gasnetwork;

import java.util.Optional;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.engine.Passage;

/** A channel without friction, and with the Nusselt number that a test asks for. */
record IdealExchanger(double volume, double length, double fixedNusselt)
    implements HeatExchanger, Passage, Matrix {
  @Override
  public Optional<Passage> passage() {
    return Optional.of(this);
  }

  @Override
  public double flowArea() {
    return volume / length;
  }

  @Override
  public double hydraulicDiameter() {
    return 1e-3;
  }

  @Override
  public double wettedArea() {
    return 4 * volume / hydraulicDiameter();
  }

  @Override
  public double frictionFactor(double reynolds) {
    return 0;
  }

  @Override
  public double nusselt(double reynolds, double prandtl) {
    return fixedNusselt;
  }

  @Override
  public Optional<Matrix> matrix() {
    return Optional.of(this);
  }

  @Override
  public double heatCapacity() {
    return 1e5;
  }

  @Override
  public double axialConductance() {
    return 0;
  }
}
