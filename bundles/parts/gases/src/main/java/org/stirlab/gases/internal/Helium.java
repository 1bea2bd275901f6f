package org.stirlab.gases.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.GasType;

/** Helium. Its critical point is the effective one of a quantum gas. */
@Component(service = GasType.class)
public final class Helium extends NamedGas {
  public Helium() {
    super(
        "helium",
        "Helium",
        0.004002602,
        5.0 / 3,
        new CriticalPoint(10.47, 0.676e6, 0),
        new VirialFit(
            80,
            0,
            new double[] {2.5},
            new double[] {0.0476299, 0.00125157, -0.000551637},
            new double[] {0, -0.000716932, 0.000302737}),
        new FittedTransport(
            new PropertyFit(2.8363e-5, 0.6967, 0.0104, -0.0026),
            new PropertyFit(0.2223, 0.6958, 0.0037, -0.0011),
            new PropertyFit(0.66258, 0.0009, 0.0067, -0.0016)));
  }
}
