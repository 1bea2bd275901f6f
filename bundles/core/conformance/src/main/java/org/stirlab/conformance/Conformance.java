package org.stirlab.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Settings;

/**
 * Tests a plugin as {@code stirlab check} does.
 *
 * <pre>{@code
 * Conformance.kit().check(new MyModel()).requirePassed();
 * }</pre>
 */
public final class Conformance {
  private final Duration timeLimit;

  private Conformance(Duration timeLimit) {
    this.timeLimit = timeLimit;
  }

  /** A kit that allows each check a minute. */
  public static Conformance kit() {
    return new Conformance(Duration.ofMinutes(1));
  }

  public Conformance withTimeLimit(Duration forEachCheck) {
    return new Conformance(forEachCheck);
  }

  /** Tests a model on a small air engine, with its parameters at their defaults or examples. */
  public Verdict check(EngineModel model) {
    return run(
        new ModelChecks(
                model,
                Specimen.engine(),
                Specimen.POINT,
                () -> Declarations.sample(model.descriptor()))
            .all());
  }

  /**
   * Tests a model on an engine of your own. A crank engine whose point has no speed, as when its
   * file gives a load, is turned at the 900 rpm of the kit's own.
   */
  public Verdict check(EngineModel model, Engine engine, OperatingPoint point, Settings settings) {
    boolean needsSpeed = engine.drive() instanceof CrankDrive && point.speed().isEmpty();
    OperatingPoint turning = needsSpeed ? point.withSpeed(Specimen.SPEED) : point;
    return run(new ModelChecks(model, engine, turning, () -> settings).all());
  }

  /** Tests a source with its parameters at their defaults or examples. */
  public Verdict check(HeatSourceType source) {
    return run(new SourceChecks(source, () -> Declarations.sample(source.descriptor())).all());
  }

  public Verdict check(HeatSourceType source, Settings settings) {
    return run(new SourceChecks(source, () -> settings).all());
  }

  private Verdict run(List<Map.Entry<String, Trial>> trials) {
    List<Verdict.Check> checks = new ArrayList<>();
    for (Map.Entry<String, Trial> trial : trials) {
      try {
        Trials.inBackground(
                () -> {
                  trial.getValue().run();
                  return true;
                })
            .get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        checks.add(new Verdict.Check(trial.getKey(), true, ""));
      } catch (ExecutionException e) {
        checks.add(new Verdict.Check(trial.getKey(), false, explain(e)));
        if (e.getCause() instanceof NotApplicableException) {
          // Every later check would meet the same refusal.
          break;
        }
      } catch (TimeoutException e) {
        // Every later check would wait as long, and the thread may still be using the plugin.
        checks.add(
            new Verdict.Check(
                trial.getKey(),
                false,
                "did not finish within "
                    + timeLimit.toMillis() / 1000.0
                    + " s; the later checks were not run"));
        break;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    return new Verdict(checks);
  }

  private static String explain(Throwable failure) {
    if (failure instanceof ExecutionException && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    if (failure instanceof NotApplicableException) {
      return "it refuses the engine ("
          + failure.getMessage()
          + "), so the later checks were not run; name an engine that it takes with --on FILE";
    }
    return failure instanceof AssertionError || failure instanceof SolveException
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }
}
