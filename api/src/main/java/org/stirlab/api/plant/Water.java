package org.stirlab.api.plant;

/** Fresh water at 20 °C, as every part of a plant takes it. */
public final class Water {
  /** Density times gravity, in N/m³: the pressure of a metre of head. */
  public static final double SPECIFIC_WEIGHT = 998.2 * 9.80665;

  /** In m²/s. */
  public static final double KINEMATIC_VISCOSITY = 1.004e-6;

  /** In Pa. */
  public static final double VAPOUR_PRESSURE = 2339;

  private Water() {}

  /** The power, in W, that raises a flow in m³/s through a head in m. */
  public static double hydraulicPower(double flow, double head) {
    return SPECIFIC_WEIGHT * flow * head;
  }

  /** In K, at a pressure in Pa: Antoine's equation, good to 0.1 K from 10 kPa to one atmosphere. */
  public static double boilingPoint(double pressure) {
    double millimetresOfMercury = pressure / 133.322;
    return 273.15 + 1730.63 / (8.07131 - Math.log10(millimetresOfMercury)) - 233.426;
  }
}
