package org.stirlab.gases.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.GasType;

/** Dry air. */
@Component(service = GasType.class)
public final class Air extends NamedGas {
  public Air() {
    super(
        "air",
        "Air",
        0.02896546,
        1.4,
        new CriticalPoint(132.5, 3.79e6, 0.035),
        new VirialFit(
            250,
            0,
            new double[] {3.60393, -0.495305, 0.617276, -0.138062},
            new double[] {0.136448, -0.0778891, -0.110606, 0.0214825},
            new double[] {0, 0.00822952, 0, 0.0309581, 0, -0.0144951},
            new double[] {0, 0, 0, -0.00572338, 0, 0.00407401, 0, 0.000819854}),
        new FittedTransport(
            new PropertyFit(2.7087e-5, 0.7084, -0.0579, 0.0162),
            new PropertyFit(0.039942, 0.7833, -0.0456, 0.0190),
            new PropertyFit(0.69953, 0.0230, 0.0679, -0.0201)));
  }
}
