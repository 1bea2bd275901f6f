package org.stirlab.gases.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.GasType;

/** Argon. */
@Component(service = GasType.class)
public final class Argon extends NamedGas {
  public Argon() {
    super(
        "argon",
        "Argon",
        0.039948,
        5.0 / 3,
        new CriticalPoint(150.7, 4.86e6, 0),
        new VirialFit(
            250,
            0,
            new double[] {2.5},
            new double[] {0.118954, -0.100521, -0.100591, 0.020109},
            new double[] {0, 0.00733304, 0, 0.0278847, 0, -0.0187131},
            new double[] {0, 0, 0, -0.00486981, 0, 0.00536535, 0, 0.000871233}),
        new FittedTransport(
            new PropertyFit(3.4074e-5, 0.7521, -0.0708, 0.0117),
            new PropertyFit(0.026723, 0.7506, -0.0731, 0.0118),
            new PropertyFit(0.6639, -0.0002, 0.0048, -0.0018)));
  }
}
