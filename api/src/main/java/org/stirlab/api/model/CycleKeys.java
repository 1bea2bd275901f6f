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

  private CycleKeys() {}
}
