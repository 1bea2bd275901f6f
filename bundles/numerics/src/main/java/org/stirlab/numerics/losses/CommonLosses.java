package org.stirlab.numerics.losses;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.engine.Mechanism;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;

/**
 * Pressure drop, seal leakage, shuttle, wall conduction and mechanical friction, each with a
 * switch. A loss whose part the engine does not describe is left out, with a warning. Immutable.
 */
public final class CommonLosses {
  private static final Parameter PRESSURE_DROP =
      Parameter.flag("pressure-drop", "Flow friction in the exchangers").byDefault(true);
  private static final Parameter WALL_CONDUCTION =
      Parameter.flag("wall-conduction", "Conduction through the walls and the regenerator's solid")
          .byDefault(true);

  private static final Parameter SEAL_LEAKAGE =
      Parameter.flag("seal-leakage", "Gas that passes the power piston's seal").byDefault(true);

  private static final Parameter SHUTTLE =
      Parameter.flag("shuttle", "Heat that the displacer carries along its gap").byDefault(true);

  private static final Parameter MECHANICAL_FRICTION =
      Parameter.flag("mechanical-friction", "The mechanism's friction").byDefault(true);

  /** The switches, for a model's descriptor. */
  public static final List<Parameter> SWITCHES =
      List.of(PRESSURE_DROP, SEAL_LEAKAGE, SHUTTLE, WALL_CONDUCTION, MECHANICAL_FRICTION);

  private final Engine engine;
  private final Mechanism mechanism;
  private final @Nullable Transport transport;
  private final boolean pressureDrop;
  private final double sealShape;
  private final double sealOrifice;
  private final double shuttleShape;
  private final double wallConductance;
  private final List<String> missing = new ArrayList<>();

  /** Reads the {@link #SWITCHES}, and refuses an engine that lacks what they ask for. */
  public CommonLosses(Engine engine, Settings settings) throws NotApplicableException {
    this.engine = engine;
    CrankDrive drive = Needs.crankDrive(engine);
    pressureDrop = settings.flag(PRESSURE_DROP);
    if (pressureDrop) {
      requireChannels(engine.heater(), "heater");
      requireChannels(engine.regenerator(), "regenerator");
      requireChannels(engine.cooler(), "cooler");
    }
    boolean leaks =
        wanted(
            settings,
            SEAL_LEAKAGE,
            "seal",
            engine.sealGap().isPresent() || engine.sealOrifice().isPresent());
    sealShape =
        leaks && engine.sealGap().isPresent()
            ? sealShape(drive, engine.sealGap().orElseThrow())
            : 0;
    sealOrifice = leaks ? engine.sealOrifice().orElse(0) : 0;
    shuttleShape =
        wanted(settings, SHUTTLE, "displacer", engine.displacerGap().isPresent())
            ? shuttleShape(drive, engine.displacerGap().orElseThrow())
            : 0;
    double solid =
        engine
            .regenerator()
            .passage()
            .flatMap(Passage::matrix)
            .map(Matrix::axialConductance)
            .orElse(0.0);
    double walls =
        wanted(settings, WALL_CONDUCTION, "walls", engine.wallConductance().isPresent())
            ? engine.wallConductance().orElseThrow()
            : 0;
    wallConductance = settings.flag(WALL_CONDUCTION) ? walls + solid : 0;
    boolean rubs = engine.mechanism().friction(1, 1, 1) != 0;
    mechanism =
        wanted(settings, MECHANICAL_FRICTION, "mechanism", rubs)
            ? engine.mechanism()
            : Mechanism.FRICTIONLESS;
    transport = pressureDrop || sealShape > 0 || shuttleShape > 0 ? Needs.transport(engine) : null;
  }

  /**
   * What a model reads with these losses, and perhaps a cooler wall that is warmer than its
   * coolant.
   */
  public static Set<Feature> features(boolean coolant) {
    Set<Feature> features = EnumSet.copyOf(Feature.FIRST_RELEASE);
    features.remove(Feature.FREE_PISTONS);
    if (!coolant) {
      features.remove(Feature.COOLANT);
    }
    return features;
  }

  /** The regenerator's solid, for a model that cannot do without it. */
  public static Matrix matrix(Engine engine) throws NotApplicableException {
    return Needs.passage(engine.regenerator(), "regenerator")
        .matrix()
        .orElseThrow(
            () ->
                new NotApplicableException(
                    "regenerator", "has no solid to store heat; give it a type such as screens"));
  }

  private boolean wanted(Settings settings, Parameter loss, String section, boolean described) {
    if (settings.flag(loss) && !described) {
      missing.add(loss.name() + " (" + section + ")");
    }
    return settings.flag(loss) && described;
  }

  private static void requireChannels(HeatExchanger exchanger, String key)
      throws NotApplicableException {
    if (exchanger.volume() > 0) {
      Needs.passage(exchanger, key);
    }
  }

  private static double sealShape(CrankDrive drive, Gap gap) throws NotApplicableException {
    boolean separate = drive.powerSpace().isPresent();
    Piston piston =
        drive
            .powerPiston()
            .orElseThrow(
                () ->
                    new NotApplicableException(
                        separate ? "drive.power.bore" : "drive.compression.bore",
                        "is needed for the seal's leakage"));
    return Gaps.leakage(piston.bore(), gap);
  }

  private static double shuttleShape(CrankDrive drive, Gap gap) throws NotApplicableException {
    Piston displacer =
        drive
            .displacer()
            .orElseThrow(
                () ->
                    new NotApplicableException(
                        "drive.expansion.bore", "is needed for the shuttle loss"));
    return Gaps.shuttle(displacer, gap);
  }

  /**
   * Takes the losses from a cycle and completes its result.
   *
   * @param mass of the gas, in kg
   */
  public Cycle finish(BaseCycle cycle, double mass) {
    OperatingPoint point = cycle.point;
    Gas gas = engine.gas();

    double[] drop = pressureDrop ? PressureDrop.apply(cycle, gas, requireNonNull(transport)) : null;
    if (sealShape > 0 || sealOrifice > 0) {
      cycle.leak("seal-leakage", sealConductance(cycle.pressure, point.cold()), gas.gamma());
    }
    if (shuttleShape > 0) {
      double hot = cycle.spaceTemperature(End.HOT);
      double cold = cycle.spaceTemperature(End.COLD);
      // It passes round the exchangers, so it may not run against their difference.
      double difference = Math.max(0, hot - cold);
      cycle.loseHeat(
          "shuttle",
          shuttleShape * requireNonNull(transport).conductivity((hot + cold) / 2) * difference);
    }
    if (wallConductance > 0) {
      cycle.loseHeat(
          "wall-conduction", wallConductance * Math.max(0, point.hot() - cycle.coolerWall));
    }
    cycle.close(mechanism);
    Results.gas(cycle.result, gas, point, mass, cycle.pressure);
    if (!missing.isEmpty()) {
      cycle.result.warning(
          "Left out, for want of the section named: " + String.join(", ", missing) + ".");
    }
    Trace.Builder trace = cycle.table.trace(cycle.pressure, cycle.temperatures);
    if (drop != null) {
      trace.column("pressure-drop", Dimension.PRESSURE_DIFFERENCE, drop);
    }
    return cycle.result.trace(trace.build()).build();
  }

  /** Of the gap and the orifice side by side, times R. */
  private double sealConductance(double[] pressure, double cold) {
    double gap =
        sealShape > 0
            ? sealShape * Periodic.mean(pressure) / cold / requireNonNull(transport).viscosity(cold)
            : 0;
    return gap
        + engine.gas().gasConstant()
            * Orifice.conductance(sealOrifice, engine.gas(), cold, pressure);
  }

  /** Warns of each exchanger whose flow leaves the range of its correlations. */
  public void checkRanges(BaseCycle cycle, Transport properties) {
    checkRange(cycle, properties, engine.heater(), "heater");
    checkRange(cycle, properties, engine.regenerator(), "regenerator");
    checkRange(cycle, properties, engine.cooler(), "cooler");
  }

  private static void checkRange(
      BaseCycle cycle, Transport properties, HeatExchanger exchanger, String key) {
    if (exchanger.passage().isEmpty()) {
      return;
    }
    double highest = 0;
    for (Stretch stretch : cycle.stretches) {
      if (stretch.exchanger().equals(exchanger)) {
        double peak = 0;
        for (int step = 0; step < cycle.table.steps(); step++) {
          peak = Math.max(peak, Math.abs(stretch.flow().at(step)));
        }
        highest = Math.max(highest, peak / properties.viscosity(stretch.temperature()));
      }
    }
    Passage passage = exchanger.passage().get();
    passage
        .rangeWarning(highest * passage.hydraulicDiameter() / passage.flowArea())
        .ifPresent(clause -> cycle.result.warning("In the " + key + ", " + clause + "."));
  }
}
