package org.stirlab.api.plant;

import org.stirlab.api.result.ResultKey;
import org.stirlab.api.units.Dimension;

/** The standard results of a plant's run. Totals are for the whole of its weather. */
public final class PlantKeys {
  private static final Dimension PER_VOLUME = Dimension.of("price per volume", "USD/m3", "USD/m3");

  /** The engine's brake power at its file's operating point. */
  public static final ResultKey DESIGN_POWER = ResultKey.of("design-power", Dimension.POWER);

  public static final ResultKey DESIGN_EFFICIENCY =
      ResultKey.of("design-efficiency", Dimension.FRACTION);
  public static final ResultKey DEMAND_MET = ResultKey.of("demand-met", Dimension.FRACTION);
  public static final ResultKey SHORT_DAYS = ResultKey.of("short-days", Dimension.NUMBER);
  public static final ResultKey RUNNING_TIME =
      ResultKey.of("running-time", Dimension.TIME.shownIn("h"));

  /** The hot wall's temperature, weighted by the work done at it. */
  public static final ResultKey MEAN_HOT = ResultKey.of("mean-hot", Dimension.TEMPERATURE);

  public static final ResultKey MEAN_SPEED = ResultKey.of("mean-speed", Dimension.SPEED);

  /**
   * How hard the pump works the engine: the share of the hot wall's allowed rise that it uses,
   * times the share of the charge. Gearing that is too light leaves it low.
   */
  public static final ResultKey ENGINE_LOAD = ResultKey.of("engine-load", Dimension.FRACTION);

  public static final ResultKey PEAK_FLOW =
      ResultKey.of("peak-flow", Dimension.VOLUME_FLOW.shownIn("L/s"));

  /** What the pump takes at its highest speed, by which it may be priced. */
  public static final ResultKey PUMP_RATING = ResultKey.of("pump-rating", Dimension.POWER);

  /** The yearly cost over the water delivered in a year. */
  public static final ResultKey WATER_COST = ResultKey.of("water-cost", PER_VOLUME);

  public static final ResultKey DIESEL_WATER_COST = ResultKey.of("diesel-water-cost", PER_VOLUME);
  public static final ResultKey PAYBACK = ResultKey.of("payback", Dimension.TIME.shownIn("yr"));
  public static final ResultKey CAPITAL_COST = ResultKey.of("capital-cost", Dimension.MONEY);
  public static final ResultKey YEARLY_COST = ResultKey.of("yearly-cost", Dimension.MONEY);

  /** The engine's part of the capital cost. */
  public static final ResultKey ENGINE_COST = ResultKey.of("engine-cost", Dimension.MONEY);

  /** What that price adds to the yearly cost. */
  public static final ResultKey ENGINE_YEARLY_COST =
      ResultKey.of("engine-yearly-cost", Dimension.MONEY);

  public static final ResultKey SOLAR_ENERGY = energy("solar-energy");
  public static final ResultKey FUEL_ENERGY = energy("fuel-energy");

  /** Heat that is neither sunlight nor bought, such as a waste stream's. */
  public static final ResultKey FREE_ENERGY = energy("free-energy");

  public static final ResultKey SOURCE_LOSS = energy("source-loss");

  /** On offer, but turned away by a limit, a stall or a full tank. */
  public static final ResultKey UNUSED_ENERGY = energy("unused-energy");

  public static final ResultKey STORE_LOSS = energy("store-loss");
  public static final ResultKey STORE_CHANGE = energy("store-change");
  public static final ResultKey HEAT_ENERGY = energy("heat-energy");
  public static final ResultKey ENGINE_LOSS = energy("engine-loss");

  /** The part of the engine's loss that is power braked away, since the pump cannot take it. */
  public static final ResultKey GOVERNOR_LOSS = energy("governor-loss");

  /** The part of the engine's loss, or without one of the source's, that runs the plant itself. */
  public static final ResultKey PARASITIC_LOSS = energy("parasitic-loss");

  /** What the pump takes, from a shaft or as electricity. */
  public static final ResultKey SHAFT_ENERGY = energy("shaft-energy");

  public static final ResultKey PUMP_LOSS = energy("pump-loss");
  public static final ResultKey HYDRAULIC_ENERGY = energy("hydraulic-energy");

  /** The part of the hydraulic energy that friction takes. */
  public static final ResultKey PIPE_LOSS = energy("pipe-loss");

  public static final ResultKey WATER_PUMPED = water("water-pumped");
  public static final ResultKey WATER_DEMAND = water("water-demand");
  public static final ResultKey WATER_DELIVERED = water("water-delivered");
  public static final ResultKey WATER_SPILLED = water("water-spilled");
  public static final ResultKey WATER_EVAPORATED = water("water-evaporated");
  public static final ResultKey TANK_CHANGE = water("tank-change");

  private PlantKeys() {}

  private static ResultKey energy(String name) {
    return ResultKey.of(name, Dimension.ENERGY.shownIn("kWh"));
  }

  private static ResultKey water(String name) {
    return ResultKey.of(name, Dimension.VOLUME.shownIn("m3"));
  }
}
