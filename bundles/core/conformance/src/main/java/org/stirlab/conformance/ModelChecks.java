package org.stirlab.conformance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Laws;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Value;

/** What every engine model must do. */
final class ModelChecks {
  private static final double CHARGE_TOLERANCE = 0.01;

  private final EngineModel model;
  private final Engine engine;
  private final Callable<Settings> settings;
  private final List<OperatingPoint> points;

  ModelChecks(EngineModel model, Engine engine, OperatingPoint point, Callable<Settings> settings) {
    this.model = model;
    this.engine = engine;
    this.settings = settings;
    double span = point.hot() - point.cold();
    OperatingPoint slower =
        point.speed().isPresent() ? point.withSpeed(0.6 * point.speed().getAsDouble()) : point;
    OperatingPoint fuller =
        point.meanPressure().isPresent()
            ? point.withMeanPressure(1.2 * point.meanPressure().getAsDouble())
            : point.withGasMass(1.2 * point.gasMass().orElseThrow());
    points =
        List.of(
            point,
            slower.withWalls(point.cold() + 0.6 * span, point.cold()),
            fuller.withWalls(point.hot(), point.cold() + 0.05 * span),
            Charges.inOtherForm(engine, point));
  }

  List<Map.Entry<String, Trial>> all() {
    return List.of(
        Map.entry("declared parameters", this::declarations),
        Map.entry(
            "finite numbers",
            () ->
                eachCycle(
                    (cycle, point) ->
                        cycle.frequency() >= 0
                            ? Optional.empty()
                            : Optional.of("its frequency is negative"))),
        Map.entry("energy balance", () -> eachCycle((cycle, point) -> Laws.firstLawBreach(cycle))),
        Map.entry("Carnot", () -> eachCycle(Laws::carnotBreach)),
        Map.entry("forms of point", this::formsOfPoint),
        Map.entry("repeatability", () -> Trials.repeatability(points.size(), cases(), cases())),
        Map.entry("thread safety", () -> Trials.threadSafety(points.size(), 1, cases())),
        Map.entry("cancellation", this::cancellation),
        Map.entry("refusal", this::refusal));
  }

  private Solver solver() throws Exception {
    return model.prepare(engine, settings.call());
  }

  private Trials.Cases cases() throws Exception {
    Solver solver = solver();
    return (index, progress) ->
        solver.solve(points.get(index), progress).values().stream()
            .mapToDouble(Value::si)
            .toArray();
  }

  /** Reading a parameter that is not declared throws while the model is prepared. */
  private void declarations() throws Exception {
    Declarations.check(model.descriptor());
    solver();
  }

  /** A cycle cannot be built from NaN, so solving at all shows that the numbers are finite. */
  private void eachCycle(BiFunction<Cycle, OperatingPoint, Optional<String>> fault)
      throws Exception {
    Solver solver = solver();
    for (OperatingPoint point : points) {
      Optional<String> found = fault.apply(solve(solver, point), point);
      Trials.require(found.isEmpty(), "at " + point + ": " + found.orElse(""));
    }
  }

  /** A failure names the point, since a model may fail at one form of point alone. */
  private static Cycle solve(Solver solver, OperatingPoint point) throws SolveException {
    try {
      return solver.solve(point, Progress.NONE);
    } catch (SolveException e) {
      throw new SolveException("at " + point + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new AssertionError("at " + point + " it threw " + e, e);
    }
  }

  private void formsOfPoint() throws Exception {
    Solver solver = solver();
    for (OperatingPoint point :
        List.of(points.get(0), Charges.inOtherForm(engine, points.get(0)))) {
      Cycle cycle = solve(solver, point);
      requireKept(point.gasMass(), cycle.value(CycleKeys.GAS_MASS), "gas mass");
      requireKept(point.meanPressure(), cycle.value(CycleKeys.PRESSURE_MEAN), "mean pressure");
    }
    Engine free = Specimen.withFreePistons();
    Optional<Solver> onFreePistons = prepareOrRefuse(free);
    if (onFreePistons.isPresent()) {
      OperatingPoint point = Specimen.WITHOUT_SPEED;
      for (OperatingPoint form : List.of(point, Charges.inOtherForm(free, point))) {
        try {
          solve(onFreePistons.get(), form);
        } catch (SolveException e) {
          // These pistons are not tuned to run, so a model may find no cycle. It must not crash.

        }
      }
    }
  }

  private static void requireKept(OptionalDouble given, OptionalDouble reported, String name) {
    Trials.require(
        given.isEmpty()
            || reported.isEmpty()
            || Math.abs(reported.getAsDouble() / given.getAsDouble() - 1) <= CHARGE_TOLERANCE,
        "it reports another " + name + " than the point gave; use point.gasMassFor");
  }

  private void cancellation() throws Exception {
    Solver solver = solver();
    try {
      solver.solve(
          points.get(0),
          () -> {
            throw new CancellationException();
          });
    } catch (CancellationException e) {
      return;
    }
    throw new AssertionError(
        "it ran on after it was cancelled; call progress.checkpoint(), and do not catch what that throws");
  }

  private void refusal() throws Exception {
    Trials.require(
        prepareOrRefuse(Specimen.withUnknownDrive()).isEmpty(),
        "it accepted a drive that it knows nothing about; use Needs.crankDrive");
    Optional<Solver> onBareVolumes = prepareOrRefuse(Specimen.bare());
    if (onBareVolumes.isPresent()) {
      Optional<String> breach =
          Laws.breach(onBareVolumes.get().solve(Specimen.POINT, Progress.NONE), Specimen.POINT);
      Trials.require(breach.isEmpty(), "on an engine of bare volumes it " + breach.orElse(""));
    }
  }

  private Optional<Solver> prepareOrRefuse(Engine other) throws Exception {
    Settings given = settings.call();
    try {
      return Optional.of(model.prepare(other, given));
    } catch (NotApplicableException e) {
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new AssertionError(
          "on an engine that lacks something it threw "
              + e
              + "; throw NotApplicableException, as Needs does",
          e);
    }
  }
}
