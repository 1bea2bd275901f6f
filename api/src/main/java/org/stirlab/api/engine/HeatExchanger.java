package org.stirlab.api.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/** A heater, regenerator or cooler. Immutable and thread-safe. */
@ConsumerType
public interface HeatExchanger {
  /** The gas that it holds, in m³, headers and ducts included. */
  double volume();

  /** Empty if it is known by its volume alone. */
  default Optional<Passage> passage() {
    return Optional.empty();
  }

  /** The wall around a bare volume that serves as a plenum, in m², if it is known. */
  default OptionalDouble plenumArea() {
    return OptionalDouble.empty();
  }
}
