package org.stirlab.api.plant;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** What a pump will be asked to do at full output, from which to guess its sizes. In SI. */
@ProviderType
public interface Need {
  double flow();

  double head();

  /** What drives the pump, in W. */
  double power();

  /** The engine's highest, in rev/s; empty if no crank turns the pump. */
  OptionalDouble speed();
}
