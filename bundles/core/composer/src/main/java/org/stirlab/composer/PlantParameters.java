package org.stirlab.composer;

import java.util.List;
import org.stirlab.api.plant.DemandType;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.TankType;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;

/** The keys of a plant file that belong to no pluggable part. */
final class PlantParameters {
  static final Dimension METRES = Dimension.LENGTH.shownIn("m");
  static final Dimension CUBIC_METRES = Dimension.VOLUME.shownIn("m3");

  static final Parameter SOURCE =
      Parameter.part("source", HeatSourceType.class, "What gives the heat, or the electricity");
  static final Parameter BACKUP_SOURCE =
      Parameter.part("backup.source", HeatSourceType.class, "Joins in when the tank is low")
          .optional();
  static final Parameter BACKUP_BELOW =
      Parameter.quantity("backup.below", Dimension.FRACTION, "How low the tank must be")
          .above(0)
          .atMost(1)
          .byDefault(0.25);
  static final Parameter STORE_HEAT_CAPACITY =
      Parameter.quantity(
              "store.heat-capacity",
              Dimension.of("heat capacity", "J/K", "kJ/K"),
              "Of a thermal store between source and engine")
          .above(0)
          .atMost(1e12)
          .suchAs("200 kJ/K")
          .optional();
  static final Parameter STORE_CONDUCTANCE =
      Parameter.quantity("store.conductance", Dimension.CONDUCTANCE, "The store's loss to the air")
          .atLeast(0)
          .atMost(1e9)
          .byDefault(0);
  static final Parameter PARASITIC_POWER =
      Parameter.quantity(
              "parasitic.power",
              Dimension.POWER,
              "That controls and fans take while the plant runs")
          .atLeast(0)
          .atMost(1e9)
          .byDefault(0);
  static final Parameter PARASITIC_PER_AREA =
      Parameter.quantity(
              "parasitic.per-area",
              Dimension.IRRADIANCE,
              "More, by the source's aperture, as for tracking")
          .atLeast(0)
          .atMost(1000)
          .byDefault(0);
  static final Parameter ENGINE_HIGHEST_TEMPERATURE =
      Parameter.quantity(
              "engine.highest-temperature",
              Dimension.TEMPERATURE,
              "Of the hot wall; else the engine's operating.hot")
          .above(0)
          .atMost(3000)
          .optional();
  static final Parameter ENGINE_HIGHEST_SPEED =
      Parameter.quantity(
              "engine.highest-speed",
              Dimension.SPEED,
              "The governor's; else the engine's operating.speed")
          .above(0)
          .atMost(1e4)
          .optional();
  static final Parameter ENGINE_LOWEST_SPEED =
      Parameter.quantity(
              "engine.lowest-speed", Dimension.FRACTION, "Below this share of that, it stalls")
          .atLeast(0.01)
          .atMost(0.95)
          .byDefault(0.2);
  static final Parameter ENGINE_LOWEST_CHARGE =
      Parameter.quantity(
              "engine.lowest-charge",
              Dimension.FRACTION,
              "Gas is let out down to this share, to keep the wall hot under a light load")
          .atLeast(0.1)
          .atMost(1)
          .byDefault(1);
  static final Parameter ENGINE_SCALE =
      Parameter.quantity(
              "engine.scale",
              Dimension.NUMBER,
              "As so many of the engine on one shaft; it need not be whole")
          .atLeast(1e-3)
          .atMost(1e4)
          .byDefault(1);
  static final Parameter ENGINE_COOLING =
      Parameter.choice("engine.cooling", "What takes the heat away", "air", "water")
          .byDefault("air");
  static final Parameter ENGINE_SINK_CONDUCTANCE =
      Parameter.quantity(
              "engine.sink-conductance",
              Dimension.CONDUCTANCE,
              "From the cold wall to that; else they are at one temperature")
          .above(0)
          .suchAs("500 W/K")
          .optional();
  static final Parameter ENGINE_MAP =
      Parameter.flag("engine.map", "Off solves the model at every trial: exact, and slow")
          .byDefault(true);
  static final Parameter PUMP =
      Parameter.part("pump", PumpType.class, "The pump, with its gears or drive");
  static final Parameter WELL_REST_LEVEL =
      Parameter.quantity("well.rest-level", METRES, "Depth of the still water below the ground")
          .atLeast(0)
          .atMost(2000);
  static final Parameter WELL_DRAWDOWN =
      Parameter.quantity(
              "well.drawdown",
              Dimension.of("drawdown per flow", "s/m2", "m s/L"),
              "How far the water falls for each L/s")
          .atLeast(0)
          .atMost(1e8)
          .suchAs("0.5 m s/L")
          .byDefault(0);
  static final Parameter WELL_YIELD =
      Parameter.quantity("well.yield", Dimension.VOLUME_FLOW, "Most that may be drawn")
          .above(0)
          .optional();
  static final Parameter WELL_PUMP_DEPTH =
      Parameter.quantity("well.pump-depth", METRES, "Below the ground; else it is under the water")
          .optional();
  static final Parameter WELL_TEMPERATURE =
      Parameter.quantity(
              "well.temperature", Dimension.TEMPERATURE, "Of the water; else the air's mean")
          .atLeast(273.15)
          .atMost(373.15)
          .optional();
  static final Parameter PIPE_LENGTH =
      Parameter.quantity("pipe.length", METRES, "From the pump to the tank").atLeast(0).atMost(1e6);
  static final Parameter PIPE_DIAMETER =
      Parameter.quantity("pipe.diameter", Dimension.LENGTH, "Inside")
          .atLeast(1e-3)
          .atMost(3)
          .suchAs("65 mm");
  static final Parameter PIPE_ROUGHNESS =
      Parameter.quantity("pipe.roughness", Dimension.LENGTH, "Of its wall")
          .atLeast(0)
          .byDefault(7e-6);
  static final Parameter PIPE_FITTINGS =
      Parameter.quantity("pipe.fittings", Dimension.NUMBER, "Velocity heads lost at bends and ends")
          .atLeast(0)
          .atMost(1e4)
          .byDefault(3);
  static final Parameter TANK =
      Parameter.part("tank", TankType.class, "The tank").byDefault("closed");
  static final Parameter DEMAND = Parameter.part("demand", DemandType.class, "The water wanted");

  static final List<Parameter> OF_SUPPLY =
      List.of(
          SOURCE,
          BACKUP_SOURCE,
          BACKUP_BELOW,
          STORE_HEAT_CAPACITY,
          STORE_CONDUCTANCE,
          PARASITIC_POWER,
          PARASITIC_PER_AREA);

  static final List<Parameter> OF_ENGINE =
      List.of(
          ENGINE_HIGHEST_TEMPERATURE,
          ENGINE_HIGHEST_SPEED,
          ENGINE_LOWEST_SPEED,
          ENGINE_LOWEST_CHARGE,
          ENGINE_SCALE,
          ENGINE_COOLING,
          ENGINE_SINK_CONDUCTANCE,
          ENGINE_MAP);

  static final List<Parameter> OF_WATER =
      List.of(
          PUMP,
          WELL_REST_LEVEL,
          WELL_DRAWDOWN,
          WELL_YIELD,
          WELL_PUMP_DEPTH,
          WELL_TEMPERATURE,
          PIPE_LENGTH,
          PIPE_DIAMETER,
          PIPE_ROUGHNESS,
          PIPE_FITTINGS,
          TANK,
          DEMAND);

  private PlantParameters() {}
}
