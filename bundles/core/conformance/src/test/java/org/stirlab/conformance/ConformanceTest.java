package org.stirlab.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plant.HeatSource;
import org.stirlab.api.plant.HeatSourceType;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.weather.Conditions;
import org.stirlab.files.Installed;
import org.stirlab.files.Kind;
import org.stirlab.testing.Examples;

/** Every built-in passes, and each check is failed by a plugin with just that fault. */
class ConformanceTest {
  private static final Descriptor PLAIN = Descriptor.builder("plain", "Plain").build();

  private interface Preparation {
    Solver prepare(Engine engine, Settings settings) throws NotApplicableException;
  }

  private record Model(Descriptor descriptor, Preparation preparation) implements EngineModel {
    @Override
    public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
      return preparation.prepare(engine, settings);
    }
  }

  private record Source(Descriptor descriptor, ToDoubleBiFunction<Conditions, Double> heat)
      implements HeatSourceType {
    @Override
    public HeatSource create(Settings settings) {
      return new HeatSource() {
        @Override
        public double heat(Conditions weather, double wall) {
          return heat.applyAsDouble(weather, wall);
        }

        @Override
        public double area() {
          return 1;
        }
      };
    }
  }

  private static Cycle cycle(double heatIn, double heatOut, double power) {
    return Cycle.builder()
        .frequency(10)
        .heatIn(heatIn)
        .heatOut(heatOut)
        .indicatedPower(power)
        .build();
  }

  private static Solver giving(Supplier<Cycle> cycle) {
    return (point, progress) -> {
      progress.checkpoint();
      return cycle.get();
    };
  }

  private static Model model(Descriptor descriptor, Solver solver) {
    return new Model(
        descriptor,
        (engine, settings) -> {
          Needs.crankDrive(engine);
          return solver;
        });
  }

  private static List<String> failures(Verdict verdict) {
    return verdict.checks().stream()
        .filter(check -> !check.passed())
        .map(Verdict.Check::name)
        .toList();
  }

  private static List<String> failures(Solver solver) {
    return failures(Conformance.kit().check(model(PLAIN, solver)));
  }

  private static List<String> sourceFailures(ToDoubleBiFunction<Conditions, Double> heat) {
    return failures(Conformance.kit().check(new Source(PLAIN, heat)));
  }

  static Stream<String> builtIns() {
    return Stream.of(Kind.MODEL, Kind.SOURCE)
        .flatMap(kind -> Examples.catalog().ids(kind).stream());
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void everyBuiltInPasses(String id) {
    Optional<Installed> source = Examples.catalog().find(Kind.SOURCE, id);
    Verdict verdict =
        source.isPresent()
            ? Conformance.kit().check((HeatSourceType) source.get().provider())
            : Conformance.kit().check((EngineModel) Examples.model(id).provider());
    assertThat(verdict.checks()).hasSizeGreaterThanOrEqualTo(6);
    verdict.requirePassed();
  }

  @Test
  void theLawsCanFail() {
    assertThat(failures(giving(() -> cycle(100, 80, 20)))).isEmpty();
    assertThat(failures(giving(() -> cycle(100, 90, 20))))
        .contains("energy balance")
        .doesNotContain("Carnot");
    assertThat(failures(giving(() -> cycle(100, 40, 60)))).containsExactly("Carnot");
    assertThat(failures(giving(() -> cycle(100, 80, Double.NaN)))).contains("finite numbers");
  }

  private static Solver needing(Function<OperatingPoint, OptionalDouble> part) {
    return (point, progress) -> {
      progress.checkpoint();
      part.apply(point).orElseThrow();
      return cycle(100, 80, 20);
    };
  }

  @Test
  void aModelMustTakeAGasMassAndAMeanPressure() throws Exception {
    Verdict verdict = Conformance.kit().check(model(PLAIN, needing(OperatingPoint::meanPressure)));
    assertThat(failures(verdict)).contains("forms of point");
    OperatingPoint byMass = Specimen.POINT.withGasMass(4e-4);
    assertThat(
            failures(
                Conformance.kit()
                    .check(
                        model(PLAIN, needing(OperatingPoint::gasMass)),
                        Specimen.engine(),
                        byMass,
                        Declarations.sample(PLAIN))))
        .contains("forms of point");
    assertThat(
            failures(
                giving(
                    () ->
                        Cycle.builder()
                            .frequency(10)
                            .heatIn(100)
                            .heatOut(80)
                            .indicatedPower(20)
                            .gasMass(1e-3)
                            .build())))
        .containsExactly("forms of point");
  }

  @Test
  void aModelThatAcceptsFreePistonsMustDoWithoutASpeed() {
    Model careless = new Model(PLAIN, (engine, settings) -> needing(OperatingPoint::speed));
    assertThat(failures(Conformance.kit().check(careless)))
        .containsExactly("forms of point", "refusal");
  }

  @Test
  void aCrankEngineUnderALoadIsGivenASpeed() throws Exception {
    Model model = model(PLAIN, needing(OperatingPoint::speed));
    Conformance.kit()
        .check(model, Specimen.engine(), Specimen.WITHOUT_SPEED, Declarations.sample(PLAIN))
        .requirePassed();
  }

  @Test
  void aRefusalOfTheEngineIsToldOnceWithItsRemedy() {
    Model choosy =
        new Model(
            PLAIN,
            (engine, settings) -> {
              throw new NotApplicableException("heater", "must be a plate");
            });
    assertThat(Conformance.kit().check(choosy).checks())
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.passed()).isFalse();
              assertThat(check.detail()).contains("heater: must be a plate", "--on FILE");
            });
  }

  @Test
  void repeatabilityCanFail() {
    AtomicInteger calls = new AtomicInteger();
    assertThat(failures(giving(() -> cycle(100, 80, 20 + 1e-6 * calls.incrementAndGet()))))
        .contains("repeatability");
  }

  @Test
  void threadSafetyCanFail() {
    AtomicReference<OperatingPoint> shared = new AtomicReference<>();
    Solver careless =
        (point, progress) -> {
          shared.set(point);
          progress.checkpoint();
          return cycle(shared.get().hot(), shared.get().hot() - 20, 20);
        };
    assertThat(failures(careless)).containsExactly("thread safety");
  }

  @Test
  void cancellationCanFail() {
    assertThat(failures((point, progress) -> cycle(100, 80, 20))).containsExactly("cancellation");
  }

  @Test
  void declaredParametersCanFail() {
    Solver sound = giving(() -> cycle(100, 80, 20));
    Descriptor badDefault =
        Descriptor.builder("bad", "Bad")
            .parameter(Parameter.count("steps", "Steps").atLeast(10).byDefault(1))
            .build();
    assertThat(failures(Conformance.kit().check(model(badDefault, sound))))
        .containsExactly("declared parameters");
    Model reading = new Model(PLAIN, (engine, settings) -> settings.flag("secret") ? sound : null);
    assertThatThrownBy(Conformance.kit().check(reading)::requirePassed)
        .hasMessageContaining("declared parameters: ")
        .hasMessageContaining("\"secret\" is read but not declared");
  }

  @Test
  void refusalCanFail() {
    Solver sound = giving(() -> cycle(100, 80, 20));
    assertThat(failures(Conformance.kit().check(new Model(PLAIN, (engine, settings) -> sound))))
        .containsExactly("refusal");
    Model crashing =
        new Model(
            PLAIN,
            (engine, settings) ->
                Needs.crankDrive(engine).spaces().get(0).wallArea(0) > 0 ? sound : null);
    assertThat(failures(Conformance.kit().check(crashing))).containsExactly("refusal");
  }

  @Test
  void aHangFails() {
    Semaphore gate = new Semaphore(0);
    Model hanging =
        new Model(
            PLAIN,
            (engine, settings) -> {
              gate.acquireUninterruptibly();
              return null;
            });
    assertThatThrownBy(
            Conformance.kit().withTimeLimit(Duration.ofMillis(50)).check(hanging)::requirePassed)
        .hasMessageContaining("did not finish");
    gate.release();
  }

  @Test
  void eachCheckOfASourceCanFail() {
    assertThat(sourceFailures((weather, wall) -> 0.8 * weather.beamOnTracker() - wall / 10))
        .isEmpty();
    assertThat(sourceFailures((weather, wall) -> 1.2 * weather.beamOnTracker()))
        .containsExactly("energy balance");
    assertThat(sourceFailures((weather, wall) -> weather.beamOnTracker() * wall / 2000))
        .containsExactly("second law");
    assertThat(sourceFailures((weather, wall) -> -wall / weather.beamOnTracker()))
        .containsExactly("finite numbers");
    AtomicInteger calls = new AtomicInteger();
    assertThat(sourceFailures((weather, wall) -> -calls.incrementAndGet()))
        .containsExactly("repeatability", "thread safety");
    Descriptor unhelpful =
        Descriptor.builder("bad", "Bad")
            .parameter(Parameter.flag("shade", "").byDefault(true))
            .build();
    assertThat(failures(Conformance.kit().check(new Source(unhelpful, (weather, wall) -> 0))))
        .containsExactly("declared parameters");
  }
}
