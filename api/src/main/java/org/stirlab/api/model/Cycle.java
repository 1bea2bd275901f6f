package org.stirlab.api.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.stirlab.api.engine.Duty;
import org.stirlab.api.engine.Mechanism;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;

/**
 * An engine's periodic steady state, in SI. Immutable, and every number in it is finite.
 *
 * <p>Heat in and heat out are both positive in a running engine, and their difference is the
 * indicated power, or the brake power for a model that gives only that. Mechanical friction is
 * outside this balance.
 */
public final class Cycle implements Findings {
  private static final String ABSORBS_POWER =
      "The engine takes power here and would have to be driven: its losses exceed its work, or its phase is reversed. For a machine that is meant to lift heat, write duty: cooler.";

  private final double frequency;
  private final double heatIn;
  private final double heatOut;
  private final double brakePower;
  private final OptionalDouble indicatedPower;
  private final List<Value> values;
  private final List<Value> ownValues;
  private final List<Loss> losses;
  private final List<Trace> traces;
  private final List<String> warnings;

  private Cycle(Builder builder) {
    frequency = required("frequency", builder.frequency);
    heatIn = required("heat-in", builder.heatIn);
    heatOut = required("heat-out", builder.heatOut);
    indicatedPower = builder.indicatedPower;
    brakePower =
        required(
            "brake-power", builder.brakePower.isPresent() ? builder.brakePower : indicatedPower);
    ownValues = List.copyOf(builder.values.values());
    values = tabulate(builder.values);
    losses = List.copyOf(builder.losses);
    traces = List.copyOf(builder.traces);
    warnings =
        Stream.concat(
                builder.warnings.stream(),
                brakePower < 0 ? Stream.of(ABSORBS_POWER) : Stream.empty())
            .distinct()
            .toList();
  }

  private Cycle(Cycle other, String warning) {
    frequency = other.frequency;
    heatIn = other.heatIn;
    heatOut = other.heatOut;
    brakePower = other.brakePower;
    indicatedPower = other.indicatedPower;
    values = other.values;
    ownValues = other.ownValues;
    losses = other.losses;
    traces = other.traces;
    List<String> more = new ArrayList<>(other.warnings);
    more.add(warning);
    warnings = List.copyOf(more);
  }

  private Cycle(Cycle other, Duty duty) {
    frequency = other.frequency;
    heatIn = -other.heatOut;
    heatOut = -other.heatIn;
    brakePower = other.brakePower;
    indicatedPower = other.indicatedPower;
    ownValues = other.ownValues;
    double input = -brakePower;
    values =
        Stream.concat(
                Stream.of(
                    CycleKeys.COOLING_POWER.at(other.heatIn),
                    CycleKeys.HEATING_POWER.at(other.heatOut),
                    CycleKeys.INPUT_POWER.at(input),
                    CycleKeys.COP.at(
                        (duty == Duty.HEAT_PUMP ? other.heatOut : other.heatIn) / input),
                    CycleKeys.FREQUENCY.at(frequency)),
                ownValues.stream())
            .toList();
    losses =
        other.losses.stream()
            .map(
                loss ->
                    loss.effect() == Loss.Effect.HEAT
                        ? Loss.ofHeat(loss.name(), -loss.power())
                        : loss)
            .toList();
    traces = other.traces;
    warnings = other.warnings.stream().filter(warning -> !warning.equals(ABSORBS_POWER)).toList();
  }

  /**
   * The result of a {@link OperatingPoint#reversed() reversed} point as a cooler's or a heat
   * pump's. Its table has their figures. Its heats are those of the warm wall and the cold, both
   * negative.
   */
  public Cycle driven(Duty duty) {
    return new Cycle(this, duty);
  }

  /**
   * A builder that holds so many of this cycle together.
   *
   * @param totals the dimensions of the model's own values that add up
   */
  public Builder toBuilder(double count, List<Dimension> totals) {
    Builder builder =
        builder()
            .frequency(frequency)
            .heatIn(count * heatIn)
            .heatOut(count * heatOut)
            .brakePower(count * brakePower);
    indicatedPower.ifPresent(power -> builder.indicatedPower(count * power));
    for (Value value : ownValues) {
      boolean total = totals.stream().anyMatch(value.dimension()::sameAs);
      builder.value(value.name(), value.dimension(), (total ? count : 1) * value.si());
    }
    for (Loss loss : losses) {
      double power = count * loss.power();
      builder.loss(
          loss.effect() == Loss.Effect.HEAT
              ? Loss.ofHeat(loss.name(), power)
              : Loss.ofPower(loss.name(), power));
    }
    traces.forEach(builder::trace);
    warnings.stream().filter(warning -> !warning.equals(ABSORBS_POWER)).forEach(builder::warning);
    return builder;
  }

  /** A copy with one more warning. */
  public Cycle withWarning(String sentence) {
    return warnings.contains(sentence) ? this : new Cycle(this, sentence);
  }

  /** Needs the frequency, both heats, and the indicated power or the brake power. */
  public static Builder builder() {
    return new Builder();
  }

  private static double required(String name, OptionalDouble value) {
    return value.orElseThrow(() -> new IllegalStateException("a cycle needs its " + name));
  }

  private List<Value> tabulate(Map<String, Value> others) {
    List<Value> table = new ArrayList<>();
    if (indicatedPower.isPresent()) {
      double power = indicatedPower.getAsDouble();
      table.add(CycleKeys.WORK.at(frequency > 0 ? power / frequency : 0));
      table.add(CycleKeys.INDICATED_POWER.at(power));
      table.add(CycleKeys.EFFICIENCY.at(efficiencyOf(power)));
    }
    table.add(CycleKeys.BRAKE_POWER.at(brakePower));
    table.add(CycleKeys.BRAKE_EFFICIENCY.at(efficiencyOf(brakePower)));
    table.add(CycleKeys.HEAT_IN.at(heatIn));
    table.add(CycleKeys.HEAT_OUT.at(heatOut));
    table.add(CycleKeys.FREQUENCY.at(frequency));
    for (Value derived : table) {
      if (others.containsKey(derived.name())) {
        throw new IllegalStateException(derived.name() + " is a standard key; choose another name");
      }
    }
    table.addAll(others.values());
    return List.copyOf(table);
  }

  private double efficiencyOf(double power) {
    return heatIn > 0 ? power / heatIn : 0;
  }

  /** Cycles per second; zero for a free-piston engine at rest. */
  public double frequency() {
    return frequency;
  }

  public double heatIn() {
    return heatIn;
  }

  public double heatOut() {
    return heatOut;
  }

  /**
   * The gas's work on the pistons, per second; empty for a model that estimates brake power alone.
   */
  public OptionalDouble indicatedPower() {
    return indicatedPower;
  }

  /** The power at the shaft, or into a free piston's load. */
  public double brakePower() {
    return brakePower;
  }

  @Override
  public List<Value> values() {
    return values;
  }

  @Override
  public List<Loss> losses() {
    return losses;
  }

  @Override
  public List<Trace> traces() {
    return traces;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  /** Collects a cycle. Work and the efficiencies follow from what is given. */
  public static final class Builder {
    private OptionalDouble frequency = OptionalDouble.empty();
    private OptionalDouble heatIn = OptionalDouble.empty();
    private OptionalDouble heatOut = OptionalDouble.empty();
    private OptionalDouble indicatedPower = OptionalDouble.empty();
    private OptionalDouble brakePower = OptionalDouble.empty();
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final List<Loss> losses = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private Builder() {}

    public Builder frequency(double cyclesPerSecond) {
      frequency = OptionalDouble.of(cyclesPerSecond);
      return this;
    }

    public Builder heatIn(double power) {
      heatIn = OptionalDouble.of(power);
      return this;
    }

    public Builder heatOut(double power) {
      heatOut = OptionalDouble.of(power);
      return this;
    }

    public Builder indicatedPower(double power) {
      indicatedPower = OptionalDouble.of(power);
      return this;
    }

    /** If left out, the brake power is the indicated power. See {@link Mechanism#friction}. */
    public Builder brakePower(double power) {
      brakePower = OptionalDouble.of(power);
      return this;
    }

    public Builder gasMass(double mass) {
      return value(CycleKeys.GAS_MASS, mass);
    }

    public Builder pressure(double mean, double lowest, double highest) {
      return value(CycleKeys.PRESSURE_MEAN, mean)
          .value(CycleKeys.PRESSURE_MIN, lowest)
          .value(CycleKeys.PRESSURE_MAX, highest);
    }

    /** Adds a result of the model's own. */
    public Builder value(String name, Dimension dimension, double si) {
      values.put(name, Value.of(name, dimension, si));
      return this;
    }

    /** Adds a result that other models may give too; see {@link CycleKeys}. */
    public Builder value(ResultKey key, double si) {
      return value(key.name(), key.dimension(), si);
    }

    /** Adds the next loss, in the order of the ladder from ideal to brake power. */
    public Builder loss(Loss loss) {
      losses.add(loss);
      return this;
    }

    /** Adds a trace; {@link Trace#CYCLE} gives the p–V loop. */
    public Builder trace(Trace trace) {
      traces.add(trace);
      return this;
    }

    public Builder warning(String sentence) {
      warnings.add(sentence);
      return this;
    }

    public Cycle build() {
      return new Cycle(this);
    }
  }
}
