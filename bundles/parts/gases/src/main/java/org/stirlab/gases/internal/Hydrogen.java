package org.stirlab.gases.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.GasType;

/** Hydrogen. Its critical point is the effective one of a quantum gas. */
@Component(service = GasType.class)
public final class Hydrogen extends NamedGas {
  public Hydrogen() {
    super(
        "hydrogen",
        "Hydrogen",
        0.00201588,
        1.405,
        new CriticalPoint(43.6, 2.05e6, 0),
        new VirialFit(
            250,
            0,
            new double[] {3.1667, 0.756173, -0.535838, 0.136628},
            new double[] {0.072172, -0.00674995, -0.00774088},
            new double[] {0, -0.00172186, 0.00336398}),
        new FittedTransport(
            new PropertyFit(1.2739e-5, 0.6967, 0.0065, 0.0018),
            new PropertyFit(0.27112, 0.7154, 0.0116, 0.0836),
            new PropertyFit(0.68234, -0.0084, -0.0055, -0.0072)));
  }
}
