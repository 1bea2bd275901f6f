package org.stirlab.composer;

import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.ResultKey;

/** What a run adds up: energies in J, then water in m³. */
enum Account {
  SOLAR_ENERGY(PlantKeys.SOLAR_ENERGY),
  FUEL_ENERGY(PlantKeys.FUEL_ENERGY),
  FREE_ENERGY(PlantKeys.FREE_ENERGY),
  SOURCE_LOSS(PlantKeys.SOURCE_LOSS),
  UNUSED_ENERGY(PlantKeys.UNUSED_ENERGY),
  STORE_LOSS(PlantKeys.STORE_LOSS),
  STORE_CHANGE(PlantKeys.STORE_CHANGE),
  HEAT_ENERGY(PlantKeys.HEAT_ENERGY),
  ENGINE_LOSS(PlantKeys.ENGINE_LOSS),
  GOVERNOR_LOSS(PlantKeys.GOVERNOR_LOSS),
  PARASITIC_LOSS(PlantKeys.PARASITIC_LOSS),
  SHAFT_ENERGY(PlantKeys.SHAFT_ENERGY),
  PUMP_LOSS(PlantKeys.PUMP_LOSS),
  HYDRAULIC_ENERGY(PlantKeys.HYDRAULIC_ENERGY),
  PIPE_LOSS(PlantKeys.PIPE_LOSS),
  WATER_PUMPED(PlantKeys.WATER_PUMPED),
  WATER_DEMAND(PlantKeys.WATER_DEMAND),
  WATER_DELIVERED(PlantKeys.WATER_DELIVERED),
  WATER_SPILLED(PlantKeys.WATER_SPILLED),
  WATER_EVAPORATED(PlantKeys.WATER_EVAPORATED),
  TANK_CHANGE(PlantKeys.TANK_CHANGE);

  @SuppressWarnings("ImmutableEnumChecker") // A result key is immutable.
  final ResultKey key;

  Account(ResultKey key) {
    this.key = key;
  }
}
