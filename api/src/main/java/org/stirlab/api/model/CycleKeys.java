package org.stirlab.api.model;

import org.stirlab.api.result.ResultKey;
import org.stirlab.api.units.Dimension;

/** The results that mean the same in every model's {@link Cycle}. */
public final class CycleKeys {
  /** The gas's net work in one cycle. */
  public static final ResultKey WORK = ResultKey.of("work", Dimension.ENERGY);

  public static final ResultKey INDICATED_POWER = ResultKey.of("indicated-power", Dimension.POWER);

  /** The indicated power over the heat in. */
  public static final ResultKey EFFICIENCY = ResultKey.of("efficiency", Dimension.FRACTION);

  public static final ResultKey BRAKE_POWER = ResultKey.of("brake-power", Dimension.POWER);
  public static final ResultKey BRAKE_EFFICIENCY =
      ResultKey.of("brake-efficiency", Dimension.FRACTION);
  public static final ResultKey HEAT_IN = ResultKey.of("heat-in", Dimension.POWER);
  public static final ResultKey HEAT_OUT = ResultKey.of("heat-out", Dimension.POWER);
  public static final ResultKey FREQUENCY =
      ResultKey.of("frequency", Dimension.SPEED.shownIn("Hz"));
  public static final ResultKey GAS_MASS = ResultKey.of("gas-mass", Dimension.MASS);
  public static final ResultKey PRESSURE_MEAN = ResultKey.of("pressure-mean", Dimension.PRESSURE);
  public static final ResultKey PRESSURE_MIN = ResultKey.of("pressure-min", Dimension.PRESSURE);
  public static final ResultKey PRESSURE_MAX = ResultKey.of("pressure-max", Dimension.PRESSURE);

  /** Given where a coolant conductance makes the cooler's wall warmer than the cold temperature. */
  public static final ResultKey COOLER_WALL_TEMPERATURE =
      ResultKey.of("cooler-wall-temperature", Dimension.TEMPERATURE);

  /** Of the first harmonic of the pressure in the power cylinder. */
  public static final ResultKey PRESSURE_AMPLITUDE =
      ResultKey.of("pressure-amplitude", Dimension.PRESSURE_DIFFERENCE);

  /** By how much that harmonic's peak follows the least volume of all the gas. */
  public static final ResultKey PRESSURE_PHASE = ResultKey.of("pressure-phase", Dimension.ANGLE);

  /** The greatest difference between the compression space and the expansion space. */
  public static final ResultKey PRESSURE_DROP_MAX =
      ResultKey.of("pressure-drop-max", Dimension.PRESSURE_DIFFERENCE);

  /**
   * The power cylinder's pressure integrated over the whole volume, as a rig with one sensor
   * reports work. It leaves out the work of pumping gas through the exchangers.
   */
  public static final ResultKey SENSOR_WORK = ResultKey.of("sensor-work", Dimension.ENERGY);

  /** The part of the heat out that the coolant takes, where the room takes some too. */
  public static final ResultKey COOLANT_HEAT = ResultKey.of("coolant-heat", Dimension.POWER);

  public static final ResultKey HEATER_WALL_TEMPERATURE =
      ResultKey.of("heater-wall-temperature", Dimension.TEMPERATURE);

  /** Where a crank engine settles under a load. */
  public static final ResultKey SPEED = ResultKey.of("speed", Dimension.SPEED);

  public static final ResultKey TORQUE_MEAN = ResultKey.of("torque-mean", Dimension.TORQUE);

  public static final ResultKey TORQUE_MIN = ResultKey.of("torque-min", Dimension.TORQUE);

  public static final ResultKey TORQUE_MAX = ResultKey.of("torque-max", Dimension.TORQUE);

  /** What the wanted ripple of the speed needs. */
  public static final ResultKey FLYWHEEL_INERTIA =
      ResultKey.of("flywheel-inertia", Dimension.of("moment of inertia", "kg m2", "kg m2"));

  /** With the flywheel that is fitted, or else with that one. */
  public static final ResultKey SPEED_RIPPLE = ResultKey.of("speed-ripple", Dimension.FRACTION);

  /** Below this, that flywheel holds too little energy to carry the shaft through a turn. */
  public static final ResultKey LOWEST_SPEED = ResultKey.of("lowest-speed", Dimension.SPEED);

  /** Lifted from the cold wall. */
  public static final ResultKey COOLING_POWER = ResultKey.of("cooling-power", Dimension.POWER);

  /** Given to the warm wall. */
  public static final ResultKey HEATING_POWER = ResultKey.of("heating-power", Dimension.POWER);

  /** Taken at the shaft. */
  public static final ResultKey INPUT_POWER = ResultKey.of("input-power", Dimension.POWER);

  /** A cooler's cooling power, or a heat pump's heating power, over the input power. */
  public static final ResultKey COP = ResultKey.of("cop", Dimension.NUMBER);

  /** The cold temperature at which a cooler lifts a given load. */
  public static final ResultKey TEMPERATURE_REACHED =
      ResultKey.of("temperature-reached", Dimension.TEMPERATURE);

  private CycleKeys() {}
}
