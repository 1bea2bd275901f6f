package org.stirlab.sources.internal;

import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;

/** The share of the light that a cover passes, over what it passes from straight ahead. */
interface Incidence {
  /** By the cosine of the angle from the cover's normal. */
  double beam(double cosine);

  /** Of an even sky, on a plane at this tilt in radians. */
  double sky(double tilt);

  double ground(double tilt);

  /**
   * ASHRAE's {@code K = 1 − b0 (1/cos θ − 1)}, for a collector's glazing. Diffuse light counts as a
   * beam at Brandemuehl and Beckman's equivalent angles.
   */
  record Ashrae(double coefficient) implements Incidence {
    static final Parameter COEFFICIENT =
        Parameter.quantity("incidence-loss", Dimension.NUMBER, "b0, where K = 1 − b0 (1/cos θ − 1)")
            .atLeast(0)
            .atMost(1);

    @Override
    public double beam(double cosine) {
      return cosine <= 0 ? 0 : Math.max(0, 1 - coefficient * (1 / cosine - 1));
    }

    @Override
    public double sky(double tilt) {
      double degrees = Math.toDegrees(tilt);
      return beam(Math.cos(Math.toRadians(59.7 - 0.1388 * degrees + 0.001497 * degrees * degrees)));
    }

    @Override
    public double ground(double tilt) {
      double degrees = Math.toDegrees(tilt);
      return beam(Math.cos(Math.toRadians(90 - 0.5788 * degrees + 0.002693 * degrees * degrees)));
    }
  }

  /**
   * Martin and Ruiz's {@code K = (1 − exp(−cos θ / a)) / (1 − exp(−1 / a))}, for a module's glass.
   */
  record MartinRuiz(double coefficient) implements Incidence {
    /** In radians: a level plane sees no ground, and its formula is then 0/0. */
    private static final double FLATTEST = 1e-4;

    @Override
    public double beam(double cosine) {
      return cosine <= 0 ? 0 : Math.expm1(-cosine / coefficient) / Math.expm1(-1 / coefficient);
    }

    @Override
    public double sky(double tilt) {
      double sine = Math.sin(tilt);
      return diffuse(sine + (Math.PI - tilt - sine) / (1 + Math.cos(tilt)));
    }

    @Override
    public double ground(double tilt) {
      double sine = Math.sin(tilt);
      return tilt < FLATTEST ? 0 : diffuse(sine + (tilt - sine) / (1 - Math.cos(tilt)));
    }

    private double diffuse(double view) {
      return -Math.expm1(-(0.4244 + (0.5 * coefficient - 0.154) * view) * view / coefficient);
    }
  }
}
