package org.stirlab.api.plant;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.stirlab.api.weather.Weather;

/** The water wanted from the tank. Immutable and thread-safe; called once, before a run. */
@ConsumerType
public interface Demand {
  /** The volume wanted in each of the weather's steps, in m³. What goes short is not made up. */
  double[] volumes(Weather weather);

  /**
   * The volumes in whole years that follow the same years, and so find the soil as they leave it.
   */
  default double[] repeatingVolumes(Weather weather) {
    return volumes(weather);
  }

  /** Plain sentences on how far to trust the volumes in this weather. */
  default List<String> warnings(Weather weather) {
    return List.of();
  }
}
