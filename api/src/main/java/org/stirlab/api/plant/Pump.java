package org.stirlab.api.plant;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A {@link ShaftPump}, an {@link ElectricPump} or a {@link PressurePump}, by what drives it.
 * Immutable and thread-safe: the plant calls it at many trial points in each step.
 *
 * <p>A head is the total across the pump, in m of water. A flow is in m³/s, is never negative, and
 * must not rise with the head.
 */
@ConsumerType
public interface Pump {
  /** The head above the vapour pressure that the inlet needs (NPSH), in m. */
  default double requiredSuctionHead() {
    return 2;
  }

  /** What a user should know of a run in which the head rose this high, as whole sentences. */
  default List<String> warnings(double highestHead) {
    return List.of();
  }
}
