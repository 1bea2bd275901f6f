import java.util.Set;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.PluginVersion;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;

/** Schmidt's isothermal cycle with an imperfect regenerator. Every number is in SI. */
@PluginVersion("1.0.0")
public final class MyModel implements EngineModel {
  private static final int STEPS = 360;

  private static final Parameter EFFECTIVENESS =
      Parameter.quantity("effectiveness", Dimension.FRACTION, "Of the regenerator")
          .atLeast(0)
          .atMost(1)
          .byDefault(0.9);
  private static final ResultKey REHEAT = ResultKey.of("reheat", Dimension.POWER);

  /** The name, and the keys that an engine file may set under models.my-model. */
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("my-model", "Isothermal cycle with an imperfect regenerator")
        .parameter(EFFECTIVENESS)
        .build();
  }

  /** The optional parts of an engine that it uses. Stirlab names any others in the result. */
  @Override
  public Set<Feature> reads() {
    return Set.of(Feature.MECHANISM);
  }

  /** Called once for an engine: work out here what depends on geometry alone. */
  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    CrankDrive drive = Needs.crankDrive(engine);
    double[] cold = volumes(drive, End.COLD, engine.cooler().volume());
    double[] hot = volumes(drive, End.HOT, engine.heater().volume());
    double effectiveness = settings.quantity(EFFECTIVENESS);
    return (point, progress) -> {
      progress.checkpoint(); // Call this often in a long solve, so that it can be cancelled.
      return solve(engine, cold, hot, effectiveness, point);
    };
  }

  private static double[] volumes(CrankDrive drive, End end, double exchanger) {
    double[] volumes = new double[STEPS];
    for (int i = 0; i < STEPS; i++) {
      volumes[i] = exchanger;
      for (MovingSpace space : drive.spaces()) {
        volumes[i] += space.end() == end ? space.volume(2 * Math.PI * i / STEPS) : 0;
      }
    }
    return volumes;
  }

  /** Called from several threads at once, so it keeps its working values to itself. */
  private static Cycle solve(
      Engine engine, double[] cold, double[] hot, double effectiveness, OperatingPoint point) {
    double gasConstant = engine.gas().gasConstant();
    double span = point.hot() - point.cold();
    double regenerator = engine.regenerator().volume();
    double regeneratorTemperature = span / Math.log(point.hot() / point.cold());

    // The pressure of one kilogram of gas: p = R / sum(V/T).
    double[] pressure = new double[STEPS];
    double meanPerMass = 0;
    for (int i = 0; i < STEPS; i++) {
      pressure[i] =
          gasConstant
              / (cold[i] / point.cold()
                  + regenerator / regeneratorTemperature
                  + hot[i] / point.hot());
      meanPerMass += pressure[i] / STEPS;
    }
    double mass = point.gasMassFor(meanPerMass);

    double[] angle = new double[STEPS];
    double[] volume = new double[STEPS];
    double expansionWork = 0;
    double compressionWork = 0;
    double leastHotGas = mass;
    double mostHotGas = 0;
    for (int i = 0; i < STEPS; i++) {
      int next = (i + 1) % STEPS;
      int previous = (i + STEPS - 1) % STEPS;
      angle[i] = 2 * Math.PI * i / STEPS;
      volume[i] = cold[i] + regenerator + hot[i];
      pressure[i] *= mass;
      expansionWork += pressure[i] * (hot[next] - hot[previous]) / 2;
      compressionWork += pressure[i] * (cold[next] - cold[previous]) / 2;
      double hotGas = pressure[i] * hot[i] / (gasConstant * point.hot());
      leastHotGas = Math.min(leastHotGas, hotGas);
      mostHotGas = Math.max(mostHotGas, hotGas);
    }

    // What the regenerator fails to give back, the heater must supply and the cooler take away.
    double speed = point.speed().orElseThrow();
    double reheat =
        speed
            * (1 - effectiveness)
            * (mostHotGas - leastHotGas)
            * engine.gas().isochoricSpecificHeat()
            * span;
    double indicated = speed * (expansionWork + compressionWork);
    double friction = engine.mechanism().friction(indicated, speed, mass * meanPerMass);
    return Cycle.builder()
        .frequency(speed)
        .indicatedPower(indicated)
        .brakePower(indicated - friction)
        .heatIn(speed * expansionWork + reheat)
        .heatOut(-speed * compressionWork + reheat)
        .gasMass(mass)
        .loss(Loss.ofPower("mechanical-friction", friction))
        .value(REHEAT, reheat)
        .trace(
            Trace.builder(Trace.CYCLE)
                .column("angle", Dimension.ANGLE, angle)
                .column("volume", Dimension.VOLUME, volume)
                .column("pressure", Dimension.PRESSURE, pressure)
                .build())
        .warning("The regenerator's is the only gas loss here: a real engine gives far less.")
        .build();
  }
}
