package org.stirlab.network.internal;

import java.util.Optional;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.Passage;

/** The narrow gap around a piston or a displacer, as two parallel plates that are both wetted. */
record GapPassage(double bore, Gap gap) implements Passage {
  /** Of laminar flow between plates whose heat comes from compressing the gas. */
  private static final double NUSSELT = 10;

  private static final double LAMINAR_END = 2300;

  /** Entry and exit, in dynamic pressures. */
  private static final double THROUGH_LOSS = 1.5;

  double volume() {
    return flowArea() * length();
  }

  @Override
  public double flowArea() {
    return Math.PI * bore * gap.width();
  }

  @Override
  public double length() {
    return gap.length();
  }

  @Override
  public double hydraulicDiameter() {
    return 2 * gap.width();
  }

  @Override
  public double wettedArea() {
    return 2 * Math.PI * bore * length();
  }

  /** Poiseuille's, or Blasius's where that is the larger. */
  @Override
  public double frictionFactor(double reynolds) {
    return Math.max(96 / reynolds, 0.316 * Math.pow(reynolds, -0.25));
  }

  /** Laminar, or Dittus and Boelter's where that is the larger. */
  @Override
  public double nusselt(double reynolds, double prandtl) {
    return Math.max(NUSSELT, 0.023 * Math.pow(reynolds, 0.8) * Math.pow(prandtl, 0.4));
  }

  @Override
  public double minorLoss() {
    return gap.isOpen() ? THROUGH_LOSS : 0;
  }

  @Override
  public Optional<String> rangeWarning(double peakReynolds) {
    return peakReynolds > LAMINAR_END
        ? Optional.of("the flow turns turbulent, outside the range of the shuttle's formula")
        : Optional.empty();
  }
}
