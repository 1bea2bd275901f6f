package org.stirlab.api.plant;

import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.weather.Conditions;

/**
 * The store between pump and field. Immutable and thread-safe: the plant keeps the volume, in m³,
 * and asks for the level and the evaporation at the start of each step.
 */
@ConsumerType
public interface Tank {
  double capacity();

  /** The height above the ground to which the pump must lift, in m. */
  double level(double volume);

  /** The volume held when a run starts. */
  default double initialVolume() {
    return 0;
  }

  /** If not, a run of whole years starts with the volume that it will end with. */
  default boolean hasInitialVolume() {
    return initialVolume() > 0;
  }

  /** In m³/s. */
  default double evaporation(Conditions weather, double volume) {
    return 0;
  }

  /** Whether a full tank stops the pump; if not, it overflows. */
  default boolean hasFloatSwitch() {
    return true;
  }
}
