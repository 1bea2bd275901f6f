package org.stirlab.composer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.Demand;
import org.stirlab.api.plant.ElectricPump;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.PressurePump;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Tank;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Findings;
import org.stirlab.api.weather.Weather;

/** A pumping plant but for its engine and its weather. Immutable and thread-safe. */
public final class Plant {
  /** The keys of a plant file that the composer reads. */
  public static final List<Parameter> PARAMETERS =
      Stream.of(
              PlantParameters.OF_SUPPLY,
              PlantParameters.OF_ENGINE,
              PlantParameters.OF_WATER,
              Costs.PARAMETERS)
          .flatMap(List::stream)
          .toList();

  /** How the warning of a plant that lifts no water starts. */
  public static final String NEVER_LIFTS = "The plant never lifts water: ";

  /** How a warning starts that something was not priced. */
  public static final String UNPRICED = "The cost leaves out ";

  final Settings settings;
  final Supply.Design supply;
  final Pump pump;
  final Waterway waterway;
  final Tank tank;
  final Demand demand;
  final Sizes sizes;

  /** What the plant itself takes while it runs, in W. */
  final double parasitic;

  private Plant(Settings settings, Sizes sizes) throws SettingException {
    this.sizes = sizes;
    this.settings = settings;
    supply =
        new Supply.Design(
            settings.part(PlantParameters.SOURCE, HeatSource.class),
            settings.has(PlantParameters.BACKUP_SOURCE)
                ? Optional.of(settings.part(PlantParameters.BACKUP_SOURCE, HeatSource.class))
                : Optional.empty(),
            settings.quantity(PlantParameters.BACKUP_BELOW),
            settings.optionalQuantity(PlantParameters.STORE_HEAT_CAPACITY).orElse(0),
            settings.quantity(PlantParameters.STORE_CONDUCTANCE));
    pump = settings.part(PlantParameters.PUMP, Pump.class);
    waterway = new Waterway(settings);
    tank = settings.part(PlantParameters.TANK, Tank.class);
    demand = settings.part(PlantParameters.DEMAND, Demand.class);
    parasitic =
        settings.quantity(PlantParameters.PARASITIC_POWER)
            + settings.quantity(PlantParameters.PARASITIC_PER_AREA) * supply.source().area();
  }

  /**
   * @param settings bound against {@link #PARAMETERS}, and perhaps more
   * @throws SettingException if the parts cannot work together
   */
  public static Plant of(Settings settings, Sizes sizes) throws SettingException {
    Plant plant = new Plant(settings, sizes);
    plant.check();
    return plant;
  }

  private void check() throws SettingException {
    if (supply.backup().isPresent() && supply.backup().get().output() != supply.source().output()) {
      throw new SettingException(
          "backup.source",
          "must give what the source gives: heat to heat, or electricity to electricity");
    }
    if (supply.heatCapacity() == 0 && supply.conductance() > 0) {
      throw new SettingException("store.heat-capacity", "is missing; add one such as 200 kJ/K");
    }
    if (!(pump instanceof ShaftPump
        || pump instanceof ElectricPump
        || pump instanceof PressurePump)) {
      throw new SettingException("pump", "is driven by neither a shaft, electricity nor the gas");
    }
    if (!needsEngine() && !(pump instanceof ElectricPump)) {
      throw new SettingException(
          "pump",
          pump instanceof ShaftPump
              ? "needs a shaft, and the source gives electricity; put it in a pump of type motor"
              : "needs an engine's pressure swing, and the source gives electricity; choose an electric pump");
    }
    if (!needsEngine() && supply.heatCapacity() > 0) {
      throw new SettingException(
          "store", "holds heat, and the source gives electricity; remove it");
    }
    if (settings.quantity(PlantParameters.PARASITIC_PER_AREA) > 0 && supply.source().area() == 0) {
      throw new SettingException(
          PlantParameters.PARASITIC_PER_AREA.name(),
          "needs a source with an aperture; give parasitic.power instead");
    }
    if (highestStandingHead() <= 0) {
      throw new SettingException(
          "well.rest-level", "leaves nothing to lift; give the water's depth");
    }
  }

  /** False if the source gives electricity, and so drives the pump by itself. */
  public boolean needsEngine() {
    return supply.source().output() == HeatSource.Output.HEAT;
  }

  /**
   * Refuses an engine that cannot drive the pump, whatever its model.
   *
   * @throws SettingException with the reason
   */
  public void check(Engine engine, OperatingPoint point) throws SettingException {
    if (engine.drive() instanceof CrankDrive && pump instanceof ElectricPump) {
      throw new SettingException(
          "pump",
          "needs electricity, and the engine turns a shaft; put it in a pump of type electric-drive");
    }
    if (pump instanceof PressurePump pressure && point.meanPressure().isPresent()) {
      Optional<String> refusal =
          pressure.refusal(point.meanPressure().getAsDouble(), highestStandingHead());
      if (refusal.isPresent()) {
        throw new SettingException("pump", refusal.get());
      }
    }
  }

  double highestStandingHead() {
    return waterway.restLevel + tank.level(tank.capacity());
  }

  /** The pump's work with so much in the tank. */
  Load load(double volume) {
    return new Load(pump, waterway, waterway.restLevel + tank.level(volume), parasitic);
  }

  /** The volume wanted in each step. */
  double[] demands(Weather weather) throws SolveException {
    double[] demands =
        Years.repeat(this, weather) ? demand.repeatingVolumes(weather) : demand.volumes(weather);
    if (demands.length != weather.steps().size()
        || !Arrays.stream(demands).allMatch(volume -> volume >= 0 && Double.isFinite(volume))) {
      throw new SolveException("the demand must give one volume, zero or more, for every step");
    }
    return demands;
  }

  /** Whether a run through this weather can end as it began. */
  public static boolean isWholeYears(Weather weather) {
    return Years.areWhole(weather);
  }

  /** The sizes that its parts declare, with the engine's and the pipe's. */
  public List<PlantSize> sizes() {
    return sizes.list();
  }

  /** Runs a plant that {@link #needsEngine()}. Nothing is kept from one run to the next. */
  public Findings run(Weather weather, PreparedEngine prepared, Progress progress)
      throws NotApplicableException, SolveException {
    if (!needsEngine()) {
      throw new NotApplicableException("source", "gives electricity, and so drives no engine");
    }
    try {
      check(prepared.engine(), prepared.point());
    } catch (SettingException e) {
      throw new NotApplicableException(e.key(), String.valueOf(e.getMessage()));
    }
    return new EngineRun(this, weather, prepared, progress).run();
  }

  /** Runs a plant whose source drives the pump by itself. */
  public Findings run(Weather weather, Progress progress)
      throws NotApplicableException, SolveException {
    if (needsEngine()) {
      throw new NotApplicableException("engine", "is needed to turn the source's heat into work");
    }
    double hottest = Double.POSITIVE_INFINITY;
    Simulation run = new Years(this, weather, Coupling::direct, hottest, progress).run();
    Optional<String> standstill =
        new Standstill(this, weather, Coupling::direct, hottest).warning(run);
    return Outcome.of(this, weather, run, null, standstill.stream().toList());
  }
}
