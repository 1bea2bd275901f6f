package org.stirlab.composer;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Drive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plant.Demand;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Tank;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Trace;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/** A plant of parts so simple that its answers can be worked by hand. */
final class Bench {
  static final double AIR = 300;
  static final double HEAD = 10;

  /** The toy engine's heat each turn, in J, for each kelvin of its hot wall. */
  static final double HEAT_PER_KELVIN = 0.2;

  final Settings.Builder settings = Settings.builder(Plant.PARAMETERS);
  Solver solver = (point, progress) -> carnot(point, point.speed().orElseThrow());
  boolean cranked = true;

  Bench() {
    settings
        .set(
            "source", (HeatSource) (weather, wall) -> 3 * weather.directNormal() - 2 * (wall - AIR))
        .set("pump", new Piston(60, 1))
        .set("well.rest-level", HEAD)
        .set("pipe.length", 0)
        .set("pipe.diameter", 0.05)
        .set("pipe.fittings", 0)
        .set("tank", new Box(1e6, true))
        .set("demand", (Demand) weather -> new double[weather.steps().size()]);
  }

  Bench with(String key, Object value) {
    settings.set(key, value);
    return this;
  }

  /** Its work each turn is 0.2 J/K times the difference between its walls. */
  static Cycle carnot(OperatingPoint point, double speed) {
    return carnot(point, speed, 1);
  }

  static Cycle carnot(OperatingPoint point, double speed, double charge) {
    double perKelvin = HEAT_PER_KELVIN * charge * speed;
    return Cycle.builder()
        .frequency(speed)
        .heatIn(perKelvin * point.hot())
        .heatOut(perKelvin * point.cold())
        .indicatedPower(perKelvin * (point.hot() - point.cold()))
        .build();
  }

  /** Takes so many joules a turn at the bench's head, and gives half of them to the water. */
  record Piston(double work, double startingFactor) implements ShaftPump {
    @Override
    public double flow(double speed, double head) {
      return speed * work / 2 / Water.hydraulicPower(1, HEAD);
    }

    @Override
    public double torque(double speed, double head) {
      return work * head / HEAD / (2 * Math.PI);
    }

    @Override
    public double startingTorque(double head) {
      return startingFactor * torque(0, head);
    }
  }

  record Box(double capacity, boolean hasFloatSwitch) implements Tank {
    @Override
    public double level(double volume) {
      return 0;
    }
  }

  /** An hour for each beam irradiance, in W/m². */
  static Weather hours(double... beams) {
    List<Conditions> steps = new ArrayList<>();
    for (double beam : beams) {
      steps.add(
          Conditions.builder()
              .start(LocalDateTime.of(2019, 1, 1, 0, 0).plusHours(steps.size()))
              .irradiance(beam, beam, 0)
              .airTemperature(AIR)
              .build());
    }
    return Weather.builder(3600, steps).build();
  }

  Findings run(Weather weather, Progress progress) throws Exception {
    HeatExchanger space = () -> 1e-5;
    Gas gas =
        new Gas() {
          @Override
          public double gasConstant() {
            return 287;
          }

          @Override
          public double gamma() {
            return 1.4;
          }

          @Override
          public Optional<Transport> transport() {
            return Optional.empty();
          }
        };
    Engine engine =
        Engine.builder()
            .gas(gas)
            .drive(cranked ? (CrankDrive) List::of : new Drive() {})
            .cooler(space)
            .regenerator(space)
            .heater(space)
            .build();
    OperatingPoint point = OperatingPoint.atMeanPressure(900, AIR, 1e5);
    return Plant.of(settings.build(), Sizes.NONE)
        .run(
            weather,
            new PreparedEngine(engine, cranked ? point.withSpeed(50) : point, solver),
            progress);
  }

  Findings run(double... beams) throws Exception {
    return run(hours(beams), Progress.NONE);
  }

  static double[] hourly(Findings findings, String column) {
    return findings.trace(Trace.HISTORY).orElseThrow().column(column).orElseThrow().toArray();
  }
}
