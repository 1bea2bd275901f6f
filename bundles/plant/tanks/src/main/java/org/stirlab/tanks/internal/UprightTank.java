package org.stirlab.tanks.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.stirlab.api.plant.Tank;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;

/**
 * A tank with straight sides.
 *
 * @param evaporationFactor the evaporation from its surface over ET0
 */
record UprightTank(
    double capacity,
    double depth,
    double height,
    boolean topInlet,
    OptionalDouble initialFill,
    boolean hasFloatSwitch,
    double evaporationFactor)
    implements Tank {
  private static final Dimension METRES = Dimension.LENGTH.shownIn("m");

  private static final Parameter VOLUME =
      Parameter.quantity("volume", Dimension.VOLUME.shownIn("m3"), "When full")
          .above(0)
          .atMost(1e9);
  private static final Parameter DEPTH =
      Parameter.quantity("depth", METRES, "Of the water when full")
          .atLeast(0.01)
          .atMost(100)
          .byDefault(2);
  private static final Parameter HEIGHT =
      Parameter.quantity("height", METRES, "Of its floor above the ground")
          .atLeast(0)
          .atMost(2000)
          .byDefault(0);
  private static final Parameter INLET =
      Parameter.choice("inlet", "At the top, the pump always lifts to the brim", "bottom", "top")
          .byDefault("bottom");
  private static final Parameter INITIAL =
      Parameter.quantity(
              "initial",
              Dimension.FRACTION,
              "How full it starts; else as a whole year ends, or half full")
          .atLeast(0)
          .atMost(1)
          .optional();
  private static final Parameter WHEN_FULL =
      Parameter.choice("when-full", "A float switch, or none", "stop", "overflow")
          .byDefault("stop");

  static final List<Parameter> PARAMETERS =
      List.of(VOLUME, DEPTH, HEIGHT, INLET, INITIAL, WHEN_FULL);

  static UprightTank of(Settings settings, double evaporationFactor) {
    return new UprightTank(
        settings.quantity(VOLUME),
        settings.quantity(DEPTH),
        settings.quantity(HEIGHT),
        settings.choice(INLET).equals("top"),
        settings.optionalQuantity(INITIAL),
        settings.choice(WHEN_FULL).equals("stop"),
        evaporationFactor);
  }

  @Override
  public double initialVolume() {
    return capacity * initialFill.orElse(0.5);
  }

  @Override
  public boolean hasInitialVolume() {
    return initialFill.isPresent();
  }

  @Override
  public double level(double volume) {
    return height + depth * (topInlet ? 1 : volume / capacity);
  }

  @Override
  public double evaporation(Conditions weather, double volume) {
    return evaporationFactor * weather.evapotranspiration() * capacity / depth;
  }
}
