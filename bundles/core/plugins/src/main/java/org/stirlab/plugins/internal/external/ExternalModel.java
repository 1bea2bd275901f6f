package org.stirlab.plugins.internal.external;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.Spelling;
import org.stirlab.lab.OutsideProgram;
import org.stirlab.lab.PluginException;
import org.stirlab.lab.output.Json;

/** An outside program as an engine model. */
record ExternalModel(
    Descriptor descriptor,
    Map<String, Dimension> results,
    Set<Feature> reads,
    Optional<Fidelity> fidelity,
    boolean isSlow,
    OutsideProgram program)
    implements EngineModel {
  private static final Set<String> STANDARD_KEYS =
      Set.of(
          CycleKeys.INDICATED_POWER.name(),
          CycleKeys.BRAKE_POWER.name(),
          CycleKeys.HEAT_IN.name(),
          CycleKeys.HEAT_OUT.name(),
          CycleKeys.GAS_MASS.name(),
          CycleKeys.PRESSURE_MEAN.name(),
          CycleKeys.PRESSURE_MIN.name(),
          CycleKeys.PRESSURE_MAX.name(),
          "volumes",
          "pressures",
          "losses",
          "warnings");

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    String preparation =
        Json.compact(
            Json.object(
                "call",
                "prepare",
                "engine",
                EngineMessage.of(engine, Needs.crankDrive(engine)),
                "settings",
                Protocol.settings(descriptor, settings)));
    Map<String, Object> reply = program.prepare(preparation);
    if (reply.containsKey("refuse")) {
      throw refusal(reply);
    }
    return (point, progress) -> {
      try {
        Map<String, Object> answer = program.call(preparation, call(point), progress);
        if (answer.containsKey("refuse")) {
          NotApplicableException refusal = refusal(answer);
          throw new SolveException(String.valueOf(refusal.getMessage()), refusal);
        }
        return cycle(answer, engine, point);
      } catch (PluginException e) {
        throw new SolveException(String.valueOf(e.getMessage()), e);
      }
    };
  }

  private static NotApplicableException refusal(Map<String, Object> reply) {
    return new NotApplicableException(
        String.valueOf(reply.get("refuse")),
        String.valueOf(reply.getOrDefault("reason", "the model cannot use this")));
  }

  private static Map<String, Object> call(OperatingPoint point) {
    Map<String, Object> call =
        Json.object(
            "call",
            "solve",
            "hot",
            point.hot(),
            "cold",
            point.cold(),
            "speed",
            point.speed().orElseThrow());
    point.meanPressure().ifPresent(pressure -> call.put("mean-pressure", pressure));
    point.gasMass().ifPresent(mass -> call.put("gas-mass", mass));
    return call;
  }

  private Cycle cycle(Map<String, Object> reply, Engine engine, OperatingPoint point) {
    for (String key : reply.keySet()) {
      if (!STANDARD_KEYS.contains(key) && !results.containsKey(key)) {
        throw new PluginException(
            "its reply has the unknown key "
                + key
                + "; declare it under results, or "
                + Spelling.suggest(key, new TreeSet<>(STANDARD_KEYS)));
      }
    }
    Cycle.Builder cycle =
        Cycle.builder()
            .frequency(point.speed().orElseThrow())
            .heatIn(number(reply, CycleKeys.HEAT_IN))
            .heatOut(number(reply, CycleKeys.HEAT_OUT));
    Map<String, Object> losses = Json.map(reply.get("losses"));
    losses.keySet().forEach(name -> cycle.loss(Loss.ofPower(name, Protocol.number(losses, name))));
    addPower(reply, engine, point, cycle);
    for (ResultKey key :
        List.of(
            CycleKeys.GAS_MASS,
            CycleKeys.PRESSURE_MEAN,
            CycleKeys.PRESSURE_MIN,
            CycleKeys.PRESSURE_MAX)) {
      if (reply.containsKey(key.name())) {
        cycle.value(key, number(reply, key));
      }
    }
    results.forEach(
        (name, dimension) -> {
          if (reply.containsKey(name)) {
            cycle.value(name, dimension, Protocol.number(reply, name));
          }
        });
    if (reply.containsKey("pressures")) {
      double[] pressures = numbers(reply, "pressures");
      double[] angles =
          IntStream.range(0, pressures.length)
              .mapToDouble(i -> 2 * Math.PI * i / pressures.length)
              .toArray();
      cycle.trace(
          Trace.builder(Trace.CYCLE)
              .column("angle", Dimension.ANGLE, angles)
              .column("volume", Dimension.VOLUME, numbers(reply, "volumes"))
              .column("pressure", Dimension.PRESSURE, pressures)
              .build());
    }
    Json.texts(reply.get("warnings")).forEach(cycle::warning);
    return cycle.build();
  }

  /** A program that gives no brake power has the engine's mechanism applied for it. */
  private static void addPower(
      Map<String, Object> reply, Engine engine, OperatingPoint point, Cycle.Builder cycle) {
    if (reply.containsKey(CycleKeys.INDICATED_POWER.name())) {
      cycle.indicatedPower(number(reply, CycleKeys.INDICATED_POWER));
    }
    if (reply.containsKey(CycleKeys.BRAKE_POWER.name())) {
      cycle.brakePower(number(reply, CycleKeys.BRAKE_POWER));
      return;
    }
    double indicated = number(reply, CycleKeys.INDICATED_POWER);
    double friction =
        engine
            .mechanism()
            .friction(
                indicated,
                point.speed().orElseThrow(),
                point.meanPressure().orElseGet(() -> number(reply, CycleKeys.PRESSURE_MEAN)));
    cycle.brakePower(indicated - friction).loss(Loss.ofPower("mechanical-friction", friction));
  }

  private static double number(Map<String, Object> reply, ResultKey key) {
    return Protocol.number(reply, key.name());
  }

  private static double[] numbers(Map<String, Object> reply, String key) {
    return Json.list(reply.get(key)).stream()
        .mapToDouble(item -> item instanceof Double number ? number : Double.NaN)
        .toArray();
  }
}
