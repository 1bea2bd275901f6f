package org.stirlab.gasnetwork;

import java.util.function.ToDoubleFunction;
import org.stirlab.api.units.Dimension;

/** What is recorded of a state, for traces and statistics. */
@SuppressWarnings(
    "ImmutableEnumChecker") // Dimensions are immutable, and the readers hold no state.
enum Probe {
  TIME("time", Dimension.TIME, state -> state.time),
  PRESSURE("pressure", Dimension.PRESSURE, State::sensedPressure),
  VOLUME("volume", Dimension.VOLUME, State::totalVolume),
  COMPRESSION_VOLUME("compression-volume", Dimension.VOLUME, state -> state.volume[State.COLD]),
  COMPRESSION_TEMPERATURE(
      "compression-temperature", Dimension.TEMPERATURE, state -> state.temperatureIn(State.COLD)),
  EXPANSION_VOLUME("expansion-volume", Dimension.VOLUME, state -> state.volume[State.HOT]),
  EXPANSION_TEMPERATURE(
      "expansion-temperature", Dimension.TEMPERATURE, state -> state.temperatureIn(State.HOT)),
  EXPANSION_PRESSURE(
      "expansion-pressure", Dimension.PRESSURE, state -> state.pressureIn(State.HOT)),
  // These three mean something only where the power cylinder is a third one.
  COMPRESSION_PRESSURE(
      "compression-pressure", Dimension.PRESSURE, state -> state.pressureIn(State.COLD)),
  POWER_VOLUME("power-volume", Dimension.VOLUME, state -> state.volume[state.volume.length - 1]),
  POWER_TEMPERATURE(
      "power-temperature",
      Dimension.TEMPERATURE,
      state -> state.temperatureIn(state.volume.length - 1)),
  MATRIX_TEMPERATURE("matrix-temperature", Dimension.TEMPERATURE, State::matrixTemperature),
  PISTON("piston-position", Dimension.LENGTH, state -> state.position[State.PISTON]),
  DISPLACER("displacer-position", Dimension.LENGTH, state -> state.position[State.DISPLACER]);

  final String key;
  final Dimension dimension;

  private final ToDoubleFunction<State> reader;

  Probe(String key, Dimension dimension, ToDoubleFunction<State> reader) {
    this.key = key;
    this.dimension = dimension;
    this.reader = reader;
  }

  double read(State state) {
    return reader.applyAsDouble(state);
  }
}
