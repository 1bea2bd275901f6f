package org.stirlab.composer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.PressurePump;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Findings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/** Runs a plant with an engine: checks that they fit, maps the model, and checks the map. */
final class EngineRun {
  /** A map that misses the model by more is refined, and the run made again. */
  private static final double MAP_TOLERANCE = 0.005;

  /** In K. */
  private static final double COLD_ROUNDING = 4;

  private static final double SMALLEST_SOUND_SCALE = 0.5;
  private static final int MOST_REFINEMENTS = 2;
  private static final int MOST_MODEL_WARNINGS = 6;

  private final Plant plant;
  private final Settings settings;
  private final Weather weather;
  private final PreparedEngine prepared;
  private final Progress progress;
  private final ModelMap model;
  private final ToDoubleFunction<Conditions> sinks;
  private EngineCoupling.Limits limits;
  private final List<String> warnings = new ArrayList<>();

  /** The model's warnings where the plant mostly runs. */
  private List<String> running = List.of();

  EngineRun(Plant plant, Weather weather, PreparedEngine prepared, Progress progress) {
    this.plant = plant;
    this.weather = weather;
    this.prepared = prepared;
    this.progress = progress;
    settings = plant.settings;
    model =
        new ModelMap(
            prepared,
            settings
                .optionalQuantity(PlantParameters.ENGINE_SINK_CONDUCTANCE)
                .orElse(Double.POSITIVE_INFINITY),
            progress);
    double water =
        settings
            .optionalQuantity(PlantParameters.WELL_TEMPERATURE)
            .orElse(mean(Conditions::airTemperature));
    sinks = isWaterCooled() ? now -> water : Conditions::airTemperature;
    double fastest =
        settings
            .optionalQuantity(PlantParameters.ENGINE_HIGHEST_SPEED)
            .orElse(prepared.point().speed().orElse(0));
    boolean follows =
        prepared.engine().drive() instanceof CrankDrive && plant.pump instanceof ShaftPump;
    limits =
        new EngineCoupling.Limits(
            Math.min(
                plant.supply.highestTemperature(),
                settings
                    .optionalQuantity(PlantParameters.ENGINE_HIGHEST_TEMPERATURE)
                    .orElse(prepared.point().hot())),
            follows ? fastest * settings.quantity(PlantParameters.ENGINE_LOWEST_SPEED) : fastest,
            fastest,
            settings.quantity(PlantParameters.ENGINE_LOWEST_CHARGE),
            settings.quantity(PlantParameters.ENGINE_SCALE));
  }

  private double mean(ToDoubleFunction<Conditions> quantity) {
    return weather.total(quantity) / (weather.step() * weather.steps().size());
  }

  Findings run() throws NotApplicableException, SolveException {
    OperatingPoint point = prepared.point();
    Cycle design = model.solve(point.hot(), point.cold(), point.speed().orElse(0), 1);
    checkPump(design);
    limits = carriedThrough(design.value(CycleKeys.LOWEST_SPEED).orElse(0));
    double sink = mean(sinks);
    if (limits.hottest() < sink + 1) {
      throw new NotApplicableException(
          "source",
          "the hot wall may reach only %s, and the engine is cooled at %s"
              .formatted(
                  Units.format(limits.hottest(), Dimension.TEMPERATURE),
                  Units.format(sink, Dimension.TEMPERATURE)));
    }
    Simulation run =
        settings.flag(PlantParameters.ENGINE_MAP)
            ? mapped(design, sink)
            : reviewed(simulate(model), model);
    return Outcome.of(
        plant, weather, run, new Outcome.Rated(design, limits), modelWarnings(design));
  }

  /**
   * The engine can neither start nor run below the speed at which its flywheel carries it round.
   */
  private EngineCoupling.Limits carriedThrough(double lowest) throws NotApplicableException {
    if (lowest > 0 && lowest >= limits.fastest()) {
      throw new NotApplicableException(
          "engine.flywheel",
          "carries the engine through a turn only above "
              + Units.format(lowest, Dimension.SPEED)
              + "; give it more inertia, or more cylinders");
    }
    return new EngineCoupling.Limits(
        limits.hottest(),
        Math.max(limits.slowest(), lowest),
        limits.fastest(),
        limits.lowestCharge(),
        limits.scale());
  }

  private void checkPump(Cycle design) throws NotApplicableException {
    if (plant.pump instanceof PressurePump pump) {
      if (Stream.of(
              CycleKeys.PRESSURE_MAX,
              CycleKeys.PRESSURE_MIN,
              CycleKeys.PRESSURE_MEAN,
              CycleKeys.GAS_MASS)
          .anyMatch(key -> design.value(key).isEmpty())) {
        throw new NotApplicableException(
            "pump", "is driven by the pressure swing, which this model does not compute");
      }
      Optional<String> refusal =
          pump.refusal(
              design.value(CycleKeys.PRESSURE_MEAN).orElseThrow(), plant.highestStandingHead());
      if (refusal.isPresent()) {
        throw new NotApplicableException("pump", refusal.get());
      }
    } else if (!(prepared.engine().drive() instanceof CrankDrive)
        && plant.pump instanceof ShaftPump) {
      warnings.add(
          "A free piston has no shaft: its load power is taken to turn the pump with no loss. Put"
              + " the pump in one of type motor to count that loss.");
    }
  }

  private Simulation simulate(EngineMap map) throws SolveException {
    return new Years(
            plant, weather, new EngineCoupling(map, limits, sinks), limits.hottest(), progress)
        .run();
  }

  /** Adds the warnings that a finished run earns. */
  private Simulation reviewed(Simulation run, EngineMap map) throws SolveException {
    new Standstill(plant, weather, new EngineCoupling(map, limits, sinks), limits.hottest())
        .warning(run)
        .ifPresent(warnings::add);
    if (isWaterCooled() || CoolingWater.hasCoolant(prepared.engine())) {
      CoolingWater.warning(
              run.hottestCooler,
              weather.site().airPressure(),
              "Raise engine.sink-conductance, or the cooler's coolant-conductance.")
          .ifPresent(warnings::add);
    }
    if (limits.scale() < SMALLEST_SOUND_SCALE) {
      warnings.add(
          "At engine.scale %s the engine is taken to keep its efficiency, which flatters it: a smaller engine loses more to leaks and friction."
              .formatted(Numbers.format(limits.scale())));
    }
    return run;
  }

  private boolean isWaterCooled() {
    return settings.choice(PlantParameters.ENGINE_COOLING).equals("water");
  }

  private Simulation mapped(Cycle design, double sink) throws SolveException {
    // The plant runs on average at about half its design load.
    double cold =
        sink
            + Math.min(
                (limits.hottest() - sink) / 4,
                Math.max(0, design.heatOut()) / 2 / model.sinkConductance);
    double top = Math.log(limits.hottest() / cold);
    // A free piston starts abruptly, which straight lines follow better than curves.
    Axis lifts =
        prepared.engine().drive() instanceof CrankDrive
            ? new Axis(top / 7, top, 7, 4)
            : new Axis(top / 17, top, 17, 2);
    Axis speeds =
        limits.followsPump()
            ? new Axis(Math.sqrt(limits.slowest()), Math.sqrt(limits.fastest()), 7, 4)
            : Axis.single(Math.sqrt(limits.fastest()));
    Axis charges =
        limits.lowestCharge() < 1 ? new Axis(limits.lowestCharge(), 1, 4, 4) : Axis.single(1);
    InterpolatedMap map = new InterpolatedMap(model, lifts, speeds, charges, cold);
    for (int refinement = 0; ; refinement++) {
      Simulation run = simulate(map);
      MeanPoint typical = run.typical;
      double error = 0;
      if (typical.exists()) {
        Cycle exact = model.solve(typical.hot(), typical.cold(), typical.speed(), typical.charge());
        running = exact.warnings();
        error = map.error(exact, typical);
      }
      if (error <= MAP_TOLERANCE || refinement == MOST_REFINEMENTS) {
        map.warning().ifPresent(warnings::add);
        if (error > MAP_TOLERANCE) {
          warnings.add(
              "The engine map misses the model by %s where the plant mostly runs; engine.map: off is exact."
                  .formatted(Units.format(error, Dimension.FRACTION)));
        }
        return reviewed(run, map);
      }
      // A round figure lets plants that differ a little share the finer map's points.
      map = map.finer(COLD_ROUNDING * Math.rint(typical.cold() / COLD_ROUNDING));
    }
  }

  /** The warnings of the usual and the design point, once each though their numbers differ. */
  private List<String> modelWarnings(Cycle design) {
    Map<String, String> distinct = new LinkedHashMap<>();
    Stream.concat(running.stream(), design.warnings().stream())
        .forEach(warning -> distinct.putIfAbsent(warning.replaceAll("[-\\d.]+", ""), warning));
    return Stream.concat(distinct.values().stream().limit(MOST_MODEL_WARNINGS), warnings.stream())
        .toList();
  }
}
