package org.stirlab.plugins.internal.external;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Duct;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Walls;
import org.stirlab.api.model.Feature;
import org.stirlab.lab.output.Json;

/** An engine as the protocol's prepare call gives it: flat, in SI, with volumes by the degree. */
final class EngineMessage {
  /** The features that the message held in release 1: all that a silent program can have read. */
  static final Set<Feature> OF_FIRST_RELEASE =
      Set.of(
          Feature.MECHANISM,
          Feature.DISPLACER_GAP,
          Feature.SEAL_GAP,
          Feature.SEAL_ORIFICE,
          Feature.WALL_CONDUCTION);

  /** Those that it holds now. */
  static final List<Feature> FEATURES =
      Stream.concat(
              OF_FIRST_RELEASE.stream(),
              Stream.of(
                  Feature.COOLANT,
                  Feature.SOURCE,
                  Feature.ROOM,
                  Feature.DUCTS,
                  Feature.OPEN_DISPLACER_GAP,
                  Feature.CRANKCASE))
          .sorted()
          .toList();

  private static final int DEGREES = 360;
  private static final double[] TEMPERATURES =
      IntStream.rangeClosed(4, 24).mapToDouble(step -> 50.0 * step).toArray();

  private EngineMessage() {}

  static Map<String, Object> of(Engine engine, CrankDrive drive) {
    Map<String, Object> json =
        Json.object("gas-constant", engine.gas().gasConstant(), "gamma", engine.gas().gamma());
    engine
        .gas()
        .transport()
        .ifPresent(
            transport ->
                json.putAll(
                    Json.object(
                        "gas-temperatures", TEMPERATURES,
                        "gas-viscosities",
                            Arrays.stream(TEMPERATURES).map(transport::viscosity).toArray(),
                        "gas-conductivities",
                            Arrays.stream(TEMPERATURES).map(transport::conductivity).toArray())));
    add(json, "cooler", engine.cooler());
    add(json, "regenerator", engine.regenerator());
    add(json, "heater", engine.heater());
    json.put("cold-volumes", volumes(drive, End.COLD));
    json.put("hot-volumes", volumes(drive, End.HOT));
    drive
        .spaces()
        .forEach(space -> space.bore().ifPresent(bore -> json.put(space.name() + "-bore", bore)));
    engine
        .displacerGap()
        .ifPresent(
            gap ->
                json.putAll(
                    Json.object("displacer-gap", gap.width(), "displacer-length", gap.length())));
    engine
        .sealGap()
        .ifPresent(
            gap -> json.putAll(Json.object("seal-gap", gap.width(), "seal-length", gap.length())));
    engine.sealOrifice().ifPresent(area -> json.put("seal-orifice", area));
    engine.wallConductance().ifPresent(conductance -> json.put("wall-conductance", conductance));
    addSurroundings(json, engine);
    if (!engine.ducts().isEmpty()) {
      json.put("ducts", engine.ducts().stream().map(EngineMessage::duct).toList());
    }
    return json;
  }

  private static void addSurroundings(Map<String, Object> json, Engine engine) {
    Walls walls = engine.walls();
    if (Feature.COOLANT.isIn(engine)) {
      json.put(
          "coolant-conductance", 1 / engine.cooler().passage().orElseThrow().coolantResistance());
    }
    walls.sourceConductance().ifPresent(conductance -> json.put("source-conductance", conductance));
    walls
        .roomConductance()
        .ifPresent(
            conductance ->
                json.putAll(
                    Json.object(
                        "room-conductance",
                        conductance,
                        "room-temperature",
                        walls.roomTemperature())));
    if (Feature.OPEN_DISPLACER_GAP.isIn(engine)) {
      json.put("displacer-open", true);
    }
    engine.crankcaseVolume().ifPresent(volume -> json.put("crankcase-volume", volume));
  }

  private static Map<String, Object> duct(Duct duct) {
    Map<String, Object> json =
        Json.object("name", duct.name(), "at", word(duct.place()), "wall", word(duct.wall()));
    add(json, "duct", duct.shape());
    duct.shape().plenumArea().ifPresent(area -> json.put("duct-wetted-area", area));
    duct.shape().passage().ifPresent(passage -> json.put("duct-minor-loss", passage.minorLoss()));
    return json;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void add(Map<String, Object> json, String name, HeatExchanger exchanger) {
    json.put(name + "-volume", exchanger.volume());
    exchanger
        .passage()
        .ifPresent(
            passage ->
                json.putAll(
                    Json.object(
                        name + "-flow-area",
                        passage.flowArea(),
                        name + "-wetted-area",
                        passage.wettedArea(),
                        name + "-length",
                        passage.length(),
                        name + "-hydraulic-diameter",
                        passage.hydraulicDiameter())));
  }

  private static double[] volumes(CrankDrive drive, End end) {
    return IntStream.range(0, DEGREES)
        .mapToDouble(
            degree ->
                drive.spaces().stream()
                    .filter(space -> space.end() == end)
                    .mapToDouble(space -> space.volume(Math.toRadians(degree)))
                    .sum())
        .toArray();
  }
}
