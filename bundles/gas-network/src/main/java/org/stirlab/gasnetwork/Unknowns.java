package org.stirlab.gasnetwork;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A state and its surroundings as one vector of numbers of like size, for extrapolation and
 * comparison.
 */
final class Unknowns {
  /** The gas has many cells that say nearly the same, so each counts for less. */
  private static final double GAS_WEIGHT = 0.2;

  /** What linear laws are tuned to changes the cycle by only a part of its own change. */
  private static final double TUNING_WEIGHT = 0.1;

  private final Machine machine;
  private final double[] scales;

  /** The first of the numbers that describe the bodies; the rest of the vector does too. */
  private final int bodiesStart;

  /**
   * @param length typical of the bodies' motion
   */
  Unknowns(Machine machine, State state, double period, double length) {
    this.machine = machine;
    double temperature = machine.surroundings.cold;
    double pressure = machine.surroundings.backPressure;
    double rate = 2 * Math.PI / period;
    // In the order of parts(). The circuit follows the piston, so it hardly needs a say.
    double[] byPart = {
      1 / TUNING_WEIGHT,
      temperature,
      pressure,
      pressure / GAS_WEIGHT,
      temperature / GAS_WEIGHT,
      state.gasMass() * rate / GAS_WEIGHT,
      temperature,
      length,
      length * rate,
      1e5
    };
    double[][] parts = parts(machine.surroundings, state);
    scales =
        DoubleStream.concat(
                DoubleStream.of(pressure),
                IntStream.range(0, parts.length)
                    .boxed()
                    .flatMapToDouble(
                        part ->
                            DoubleStream.generate(() -> byPart[part]).limit(parts[part].length)))
            .toArray();
    double[] tuning = machine.surroundings.tuning;
    for (int index = 0; index < tuning.length; index++) {
      scales[1 + index] *= tuning[index] > 0 ? tuning[index] : 1;
    }
    bodiesStart =
        scales.length - state.position.length - state.velocity.length - state.circuit.length;
  }

  private static double[][] parts(Surroundings surroundings, State state) {
    return new double[][] {
      surroundings.tuning,
      surroundings.solid,
      surroundings.offset,
      state.pressure,
      state.temperature,
      state.flow,
      state.wall,
      state.position,
      state.velocity,
      state.circuit
    };
  }

  double[] pack(State state) {
    return pack(machine.surroundings, state);
  }

  double[] pack(Surroundings surroundings, State state) {
    double[] vector = new double[scales.length];
    vector[0] = surroundings.backPressure / scales[0];
    int index = 1;
    for (double[] part : parts(surroundings, state)) {
      for (double value : part) {
        vector[index] = value / scales[index];
        index++;
      }
    }
    return vector;
  }

  /** Makes a state at the start of a cycle. */
  void unpack(double[] vector, State state) {
    machine.surroundings.backPressure = vector[0] * scales[0];
    int index = 1;
    for (double[] part : parts(machine.surroundings, state)) {
      for (int place = 0; place < part.length; place++) {
        part[place] = vector[index] * scales[index];
        index++;
      }
    }
    state.time = 0;
    machine.motion.place(state);
    state.deriveMasses(machine.surroundings.law);
  }

  /**
   * The greatest difference between two states.
   *
   * @param swing the bodies' amplitude over the typical length, against which they are judged
   */
  double distance(double[] one, double[] other, double swing) {
    double greatest = 0;
    for (int index = 0; index < one.length; index++) {
      greatest =
          Math.max(
              greatest, Math.abs(one[index] - other[index]) / (index < bodiesStart ? 1 : swing));
    }
    return greatest;
  }

  /** The product of two changes of the bodies' state, {@code (one − from) · (other − from)}. */
  double bodiesProduct(double[] from, double[] one, double[] other) {
    double sum = 0;
    for (int index = bodiesStart; index < from.length; index++) {
      sum += (one[index] - from[index]) * (other[index] - from[index]);
    }
    return sum;
  }
}
