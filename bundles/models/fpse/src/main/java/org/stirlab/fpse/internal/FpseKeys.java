package org.stirlab.fpse.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.gasnetwork.Circuit;
import org.stirlab.gasnetwork.Options;

/** The model's section of the engine file. */
final class FpseKeys {
  private static final String SECTION = "models.fpse";

  private static final Parameter MODE =
      Parameter.choice(
              "mode",
              "The settled cycle, a run through time, or the linear estimate of starting",
              "periodic",
              "transient",
              "stability")
          .byDefault("periodic");
  private static final Parameter SCHEME =
      Parameter.choice(
              "scheme", "The fast scheme, or the paper's as a reference", "implicit", "explicit")
          .byDefault("implicit");
  private static final Parameter CELLS =
      Parameter.count("cells", "Cells in each exchanger").atLeast(3).atMost(200).byDefault(9);
  private static final Parameter TIME_STEP =
      Parameter.quantity(
              "time-step",
              Dimension.TIME.shownIn("ns"),
              "Step of the explicit scheme; by default near the longest that is stable")
          .atLeast(1e-10)
          .optional();
  private static final Parameter FACES =
      Parameter.choice(
              "faces",
              "Gas crosses a face at a temperature carried on from its cell, or at the cell's own as in the paper",
              "sloped",
              "upstream")
          .byDefault("sloped");
  private static final Parameter NUDGE =
      Parameter.quantity(
              "nudge",
              Dimension.LENGTH,
              "The swing that a tap gives an engine at rest, in a transient and in the estimate")
          .atLeast(0)
          .byDefault(Options.USUAL_NUDGE);
  private static final Parameter COOLANT_FLOW =
      Parameter.quantity(
              "coolant.flow",
              Dimension.VOLUME_FLOW,
              "Cooling water, entering at operating.cold; without it the water does not warm")
          .above(0)
          .optional();
  private static final Parameter COOLANT_VOLUME =
      Parameter.quantity("coolant.volume", Dimension.VOLUME, "Water in the cooler's jacket")
          .atLeast(1e-6)
          .byDefault(100e-6);
  private static final Parameter TRANSIENT_DURATION =
      Parameter.quantity("transient.duration", Dimension.TIME, "Length of a transient run")
          .above(0)
          .byDefault(2);
  private static final Parameter TRANSIENT_START =
      Parameter.choice(
              "transient.start", "From rest, or from the settled cycle", "rest", "periodic")
          .byDefault("rest");
  private static final Parameter TRANSIENT_STEP_TIME =
      Parameter.quantity(
              "transient.step-time", Dimension.TIME, "When the step comes; by default halfway")
          .atLeast(0)
          .optional();
  private static final Parameter TRANSIENT_STEP_LOAD =
      Parameter.quantity(
              "transient.step-load",
              Dimension.FRACTION,
              "The load after the step, as a share of the drive's")
          .atLeast(0)
          .optional();
  private static final Parameter TRANSIENT_STEP_HOT =
      Parameter.quantity(
              "transient.step-hot",
              Dimension.TEMPERATURE,
              "The heater's temperature after the step")
          .above(0)
          .optional();

  static final List<Parameter> PARAMETERS =
      List.of(
          MODE,
          SCHEME,
          CELLS,
          Options.STEPS,
          TIME_STEP,
          FACES,
          Options.TOLERANCE,
          Options.MOST_CYCLES,
          NUDGE,
          COOLANT_FLOW,
          COOLANT_VOLUME,
          TRANSIENT_DURATION,
          TRANSIENT_START,
          TRANSIENT_STEP_TIME,
          TRANSIENT_STEP_LOAD,
          TRANSIENT_STEP_HOT);

  private FpseKeys() {}

  static Circuit circuit(Engine engine, Settings settings) throws NotApplicableException {
    return PaperCircuit.of(engine, settings.count(CELLS), settings.choice(FACES).equals("sloped"));
  }

  static Options options(Settings settings, boolean crank) throws NotApplicableException {
    boolean explicit = settings.choice(SCHEME).equals("explicit");
    refuse(
        settings.has(TIME_STEP) && !explicit,
        TIME_STEP,
        "is for scheme: explicit; the implicit scheme takes steps");
    Options.Mode mode = Options.Mode.valueOf(settings.choice(MODE).toUpperCase(Locale.ROOT));
    Options.Experiment experiment =
        new Options.Experiment(
            settings.quantity(TRANSIENT_DURATION),
            settings.choice(TRANSIENT_START).equals("periodic"),
            settings.optionalQuantity(TRANSIENT_STEP_TIME),
            settings.optionalQuantity(TRANSIENT_STEP_LOAD),
            settings.optionalQuantity(TRANSIENT_STEP_HOT));
    check(mode, experiment, crank);
    return new Options(
        SECTION,
        mode,
        settings.count(Options.STEPS),
        explicit
            ? Optional.of(new Options.Explicit(settings.optionalQuantity(TIME_STEP)))
            : Optional.empty(),
        settings.quantity(Options.TOLERANCE),
        settings.count(Options.MOST_CYCLES),
        settings.quantity(NUDGE),
        new Options.Water(
            settings.optionalQuantity(COOLANT_FLOW), settings.quantity(COOLANT_VOLUME)),
        experiment);
  }

  /** Refuses a setting that would have no effect, since its author expects one. */
  private static void check(Options.Mode mode, Options.Experiment experiment, boolean crank)
      throws NotApplicableException {
    boolean stepped = experiment.stepLoad().isPresent() || experiment.stepHot().isPresent();
    refuse(
        crank && mode == Options.Mode.STABILITY,
        MODE,
        "the stability estimate is for free pistons");
    if (mode == Options.Mode.TRANSIENT) {
      refuse(
          crank && experiment.stepLoad().isPresent(),
          TRANSIENT_STEP_LOAD,
          "a crank drive runs at a set speed, whatever its load");
      refuse(
          !stepped && experiment.stepTime().isPresent(),
          TRANSIENT_STEP_TIME,
          "needs a step-load or a step-hot");
      refuse(
          experiment.stepTime().orElse(0) >= experiment.duration(),
          TRANSIENT_STEP_TIME,
          "must come before the end of transient.duration");
    }
  }

  private static void refuse(boolean wrong, Parameter key, String reason)
      throws NotApplicableException {
    if (wrong) {
      throw new NotApplicableException(key.under(SECTION).name(), reason);
    }
  }
}
