package org.stirlab.gases.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.GasType;

/** Nitrogen. */
@Component(service = GasType.class)
public final class Nitrogen extends NamedGas {
  public Nitrogen() {
    super(
        "nitrogen",
        "Nitrogen",
        0.02801348,
        1.4,
        new CriticalPoint(126.2, 3.40e6, 0.037),
        new VirialFit(
            250,
            0,
            new double[] {3.67522, -0.637495, 0.660661, -0.138461},
            new double[] {0.145274, -0.0707205, -0.11828, 0.0244105},
            new double[] {0, 0.00530275, 0, 0.0343399, 0, -0.013559},
            new double[] {0, 0, 0, -0.0047082, 0, 0.00249668, 0, 0.000978491}),
        new FittedTransport(
            new PropertyFit(2.606e-5, 0.7034, -0.0556, 0.0165),
            new PropertyFit(0.03904, 0.7676, -0.0488, 0.0204),
            new PropertyFit(0.70644, 0.0169, 0.0807, -0.0057)));
  }
}
