package org.stirlab.studies.scaling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.Field;
import org.stirlab.studies.Key;
import org.stirlab.studies.Requirement;
import org.stirlab.studies.Span;

/**
 * What a search may choose, and between which bounds. All the bounds are assumed. Each span but the
 * phase's is of a logarithm, so that a step is a ratio.
 */
final class Latitude {
  private static final double ATMOSPHERE = 101_325;

  /** Helium and hydrogen have a gas constant above this, in J/(kg K). */
  private static final double LIGHT_GAS = 1000;

  private static final double HIGHEST_FOR_LIGHT_GAS = 7e6;
  private static final double HIGHEST_FOR_HEAVY_GAS = 2e6;
  private static final double SLOWEST = 5;
  private static final double FASTEST = 60;
  private static final double FINEST_CHANNEL = 1e-3;
  private static final double MOST_LEAD = Math.toRadians(30);

  /** A peak pressure is taken to be under this many times the mean, for the walls' formula. */
  private static final double HIGHEST_SWING = 2;

  /**
   * Power over pressure, speed and the expansion space's swept volume. Choosing this in place of
   * the size keeps the power near its mark while pressure and speed move.
   */
  private static final String BEALE = "beale-number";

  private static final String PISTON = "piston";

  private final Prototype prototype;
  private final double power;
  private final double expansionSwept;
  private final List<Span> spans = new ArrayList<>();
  private final Map<String, Double> pinned = new HashMap<>();

  /**
   * @param power about what the engine is to give, in W
   */
  Latitude(
      Prototype prototype,
      Scaling scaling,
      WallMaterial material,
      List<Requirement> requirements,
      double power) {
    this.prototype = prototype;
    this.power = power;
    expansionSwept = prototype.expansionSwept();
    boolean light = prototype.engine().gas().gasConstant() > LIGHT_GAS;
    double strongest = material.highestPressure(prototype.point().hot()) / HIGHEST_SWING;
    allow(BEALE, 0.002, 0.3);
    allowOperating(
        Prototype.PRESSURE,
        on(CycleKeys.PRESSURE_MEAN, requirements),
        ATMOSPHERE,
        Math.min(strongest, light ? HIGHEST_FOR_LIGHT_GAS : HIGHEST_FOR_HEAVY_GAS));
    allowOperating(
        Prototype.SPEED,
        on(CycleKeys.FREQUENCY, requirements),
        Math.min(SLOWEST, prototype.point().speed().orElseThrow()),
        FASTEST);
    if (scaling.changes("drive.power.bore")) {
      allow(PISTON, 0.6, 4);
    }
    if (scaling.changes(Scaling.PHASE)) {
      spans.add(span(Scaling.PHASE, -MOST_LEAD, MOST_LEAD));
    }
    for (String name : Prototype.EXCHANGERS) {
      allow(name + ".section", 1 / 3.0, 3);
      allow(name + ".length", 1 / 3.0, 2);
      allow(name + ".width", narrowest(name), 2);
    }
  }

  /**
   * A model always likes finer channels, so what can be made must stop it: nothing is finer than
   * the prototype's, but for a heater's or a cooler's channels that are wider than a millimetre.
   */
  private double narrowest(String exchanger) {
    double diameter = prototype.exchanger(exchanger).passage().orElseThrow().hydraulicDiameter();
    return exchanger.equals("regenerator")
        ? 1
        : Math.max(0.5, Math.min(1, FINEST_CHANNEL / diameter));
  }

  private static List<Requirement> on(ResultKey result, List<Requirement> requirements) {
    return requirements.stream()
        .filter(each -> each.result().name().equals(result.name()))
        .toList();
  }

  /** A requirement replaces the usual bound on its side, and pushes the other out of its way. */
  private void allowOperating(String key, List<Requirement> bounds, double least, double most) {
    if (prototype.holds(key)) {
      pinned.put(key, prototype.number(key).orElseThrow());
      return;
    }
    OptionalDouble upper = side(bounds, true).min();
    OptionalDouble lower = side(bounds, false).max();
    double to = upper.orElse(Math.max(most, lower.orElse(0)));
    double from = lower.orElse(Math.min(least, to));
    if (from < to) {
      allow(key, from, to);
    } else {
      pinned.put(key, to);
    }
  }

  private static DoubleStream side(List<Requirement> bounds, boolean upper) {
    return bounds.stream()
        .filter(bound -> bound.isUpper() == upper && bound.bound() > 0)
        .mapToDouble(Requirement::bound);
  }

  private void allow(String name, double least, double most) {
    spans.add(span(name, Math.log(least), Math.log(most)));
  }

  private static Span span(String name, double from, double to) {
    return new Span(
        new Key(new Field(name, Parameter.quantity(name, Dimension.NUMBER, ""), null)), from, to);
  }

  List<Span> spans() {
    return spans;
  }

  /** The design at one value of each span. */
  Proportions at(List<Object> point) {
    Map<String, Double> chosen = new HashMap<>(pinned);
    for (int i = 0; i < spans.size(); i++) {
      chosen.put(spans.get(i).key().name(), Math.exp((Double) point.get(i)));
    }
    ToDoubleFunction<String> of = name -> chosen.getOrDefault(name, 1.0);
    Map<String, Proportions.Channels> exchangers = new HashMap<>();
    for (String name : Prototype.EXCHANGERS) {
      exchangers.put(
          name,
          new Proportions.Channels(
              of.applyAsDouble(name + ".section"),
              of.applyAsDouble(name + ".length"),
              of.applyAsDouble(name + ".width")));
    }
    double pressure = of.applyAsDouble(Prototype.PRESSURE);
    double speed = of.applyAsDouble(Prototype.SPEED);
    return new Proportions(
        Math.cbrt(power / (of.applyAsDouble(BEALE) * pressure * speed * expansionSwept)),
        pressure,
        speed,
        of.applyAsDouble(PISTON),
        Math.log(of.applyAsDouble(Scaling.PHASE)),
        exchangers);
  }

  /** The keys of the operating point that the search has taken to within 2 % of a bound. */
  List<String> onBounds(List<Object> point) {
    return IntStream.range(0, spans.size())
        .filter(
            i -> {
              double value = (Double) point.get(i);
              return Math.min(value - spans.get(i).from(), spans.get(i).to() - value) < 0.02;
            })
        .mapToObj(i -> spans.get(i).key().name())
        .filter(name -> name.startsWith("operating."))
        .toList();
  }
}
