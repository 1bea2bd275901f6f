package org.stirlab.gases.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.GasType;

/** Carbon dioxide. */
@Component(service = GasType.class)
public final class CarbonDioxide extends NamedGas {
  public CarbonDioxide() {
    super(
        "co2",
        "Carbon dioxide",
        0.0440098,
        1.289,
        new CriticalPoint(304.1, 7.38e6, 0.224),
        new VirialFit(
            250,
            400,
            new double[] {2.43642, 4.28034, -1.58202, 0.23246},
            new double[] {0.199985, -0.346518, -0.284948, -0.0390285},
            new double[] {0, 0, 0, 0.135249, 0, -0.186604, 0, -0.270553},
            new double[] {0, 0, 0, 0, 0, 0.0505505, 0, 0.0745927, 0, -0.0250159}),
        new FittedTransport(
            new PropertyFit(2.4006e-5, 0.8619, -0.1106, -0.0076),
            new PropertyFit(0.033145, 1.2445, -0.2434, -0.1051),
            new PropertyFit(0.73498, -0.0531, 0.0946, 0.0551)));
  }
}
