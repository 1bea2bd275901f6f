package org.stirlab.studies.scaling;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.jspecify.annotations.Nullable;
import org.stirlab.files.Document;
import org.stirlab.files.InputException;

/**
 * The metal of an engine's hot walls, for an estimate of their conduction.
 *
 * <p>Allowable stresses are as the program nashTubeStress tabulates them. From 650 °C Alloy 617's
 * are two thirds of the 100 000 h rupture stress by the fits of Argonne's srlife, which is lower.
 * Conductivities are srlife's.
 */
@SuppressWarnings("ImmutableEnumChecker") // The tables are never written to.
public enum WallMaterial {
  STAINLESS(
      "stainless",
      "316H stainless steel",
      new double[] {138, 138, 134, 119, 111, 107, 105, 80.3, 50.4, 29.6, 17.7, 10.4},
      new double[] {14.1, 15.4, 16.8, 18.3, 19.7, 21.2, 21.9, 22.6, 23.25, 23.9, 24.6, 25.3}),
  ALLOY_617(
      "alloy-617",
      "Alloy 617",
      new double[] {161, 142, 125, 115, 110, 108, 106, 106, 90, 58, 37, 24},
      new double[] {10.5, 12.1, 14.0, 15.8, 17.4, 18.9, 21.1, 23.3, 24.5, 25.7, 25.45, 25.2});

  private static final double FREEZING = 273.15;

  static final double HOTTEST = FREEZING + 800;

  /** Above this, stainless steel creeps so fast that its walls grow thick. */
  private static final double HOTTEST_FOR_STEEL = FREEZING + 600;

  /** The thinnest wall that can be made, in m; assumed. */
  private static final double THINNEST = 0.5e-3;

  /** The thickness formula holds for pressures up to this share of the allowable stress. */
  private static final double THIN_WALL_LIMIT = 0.385;

  private static final int SLICES = 50;

  private final String key;
  private final String title;
  private final UnivariateFunction logStress;
  private final UnivariateFunction conductivity;

  WallMaterial(String key, String title, double[] megapascals, double[] conductivity) {
    this.key = key;
    this.title = title;
    // In °C. Where a source skips one of these, the table continues its line.
    double[] celsius = {20, 100, 200, 300, 400, 500, 550, 600, 650, 700, 750, 800};
    double[] logs = Arrays.stream(megapascals).map(stress -> Math.log(1e6 * stress)).toArray();
    logStress = new LinearInterpolator().interpolate(celsius, logs);
    this.conductivity = new LinearInterpolator().interpolate(celsius, conductivity);
  }

  /** The one named or, failing that, the cheaper one that suits the hot end. */
  static WallMaterial choose(@Nullable String name, double hot) throws InputException {
    if (name == null) {
      return hot > HOTTEST_FOR_STEEL ? ALLOY_617 : STAINLESS;
    }
    return Arrays.stream(values())
        .filter(material -> material.key.equals(Document.normaliseKey(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--material", "\"" + name + "\" is not known; write stainless or alloy-617"));
  }

  String title() {
    return title;
  }

  /** The highest peak pressure for which {@link #thickness} holds. */
  double highestPressure(double hot) {
    return THIN_WALL_LIMIT * stress(hot);
  }

  /** Of a tube under a peak pressure p: {@code p r / (S − 0.6 p)}, for the allowable stress S. */
  double thickness(double bore, double peak, double hot) {
    return Math.max(THINNEST, peak * bore / 2 / (stress(hot) - 0.6 * peak));
  }

  /** Along such a tube, which does not taper, from the hot end to the cold, in W/K. */
  double conductance(double bore, double length, double peak, double hot, double cold) {
    double thickness = thickness(bore, peak, hot);
    double sum = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      sum += at(conductivity, cold + (hot - cold) * (slice + 0.5) / SLICES);
    }
    return sum / SLICES * Math.PI * (bore + thickness) * thickness / length;
  }

  private double stress(double temperature) {
    return Math.exp(at(logStress, temperature));
  }

  /** Below the table the metal is taken to be as at 20 °C. */
  private static double at(UnivariateFunction table, double temperature) {
    return table.value(Math.max(20, Math.min(800, temperature - FREEZING)));
  }
}
