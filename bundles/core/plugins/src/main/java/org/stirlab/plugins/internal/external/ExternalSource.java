package org.stirlab.plugins.internal.external;

import java.util.List;
import java.util.Map;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.weather.Conditions;
import org.stirlab.lab.OutsideProgram;
import org.stirlab.lab.output.Json;

/** An outside program as a heat source. */
record ExternalSource(Descriptor descriptor, OutsideProgram program) implements HeatSourceType {
  @Override
  public HeatSource create(Settings settings) throws SettingException {
    String preparation =
        Json.compact(
            Json.object("call", "prepare", "settings", Protocol.settings(descriptor, settings)));
    Map<String, Object> reply = program.prepare(preparation);
    if (reply.containsKey("refuse")) {
      throw new SettingException(
          String.valueOf(reply.get("refuse")),
          String.valueOf(reply.getOrDefault("reason", "cannot be used")));
    }
    return new Prepared(
        program,
        preparation,
        Protocol.number(reply, "area", 0),
        Protocol.number(reply, "highest-temperature", Double.POSITIVE_INFINITY),
        Json.texts(reply.get("calls")));
  }

  /**
   * @param calls the optional calls that the program answers
   */
  private record Prepared(
      OutsideProgram program,
      String preparation,
      double area,
      double highestTemperature,
      List<String> calls)
      implements HeatSource {
    @Override
    public double heat(Conditions weather, double wallTemperature) {
      return ask("heat", weather, Map.of("wall-temperature", wallTemperature));
    }

    @Override
    public double sunlight(Conditions weather) {
      return calls.contains("sunlight")
          ? ask("sunlight", weather, Map.of())
          : HeatSource.super.sunlight(weather);
    }

    @Override
    public double fuel(Conditions weather, double wallTemperature, double heat) {
      return calls.contains("fuel")
          ? ask("fuel", weather, Map.of("wall-temperature", wallTemperature, "heat", heat))
          : 0;
    }

    private double ask(String name, Conditions weather, Map<String, Object> more) {
      Map<String, Object> call =
          Json.object(
              "call",
              name,
              "start",
              weather.start().toString(),
              "beam",
              weather.beamOnTracker(),
              "beam-on-trough",
              weather.beamOnTrough(),
              "global-horizontal",
              weather.globalHorizontal(),
              "diffuse-horizontal",
              weather.diffuseHorizontal(),
              "cos-zenith",
              weather.cosZenith(),
              "sun-azimuth",
              weather.sunAzimuth(),
              "air-temperature",
              weather.airTemperature(),
              "wind-speed",
              weather.windSpeed());
      call.putAll(more);
      return Protocol.number(program.call(preparation, call, Progress.NONE), name);
    }
  }
}
