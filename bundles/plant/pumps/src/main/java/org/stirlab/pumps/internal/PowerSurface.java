package org.stirlab.pumps.internal;

import java.util.Arrays;
import java.util.List;

/**
 * A pump's power as a sum of terms {@code c Q^i H^j}, fitted by least squares with no coefficient
 * below zero. The power therefore rises with flow and head everywhere, so that the surface can be
 * inverted and cannot swing between or beyond the points, as a free polynomial does.
 */
final class PowerSurface {
  private static final int FLOW_TERMS = 4;
  private static final int HEAD_TERMS = 5;
  private static final int TERMS = FLOW_TERMS * HEAD_TERMS;
  private static final int SWEEPS = 5000;
  private static final int REWEIGHTINGS = 3;

  /** One row of a maker's table, in SI; the voltage is NaN if it gives none. */
  record Point(double voltage, double head, double flow, double power) {}

  private final double peakFlow;
  private final double peakHead;
  private final double[] coefficients = new double[TERMS];

  PowerSurface(List<Point> points) {
    peakFlow = points.stream().mapToDouble(Point::flow).max().orElseThrow();
    peakHead = points.stream().mapToDouble(Point::head).max().orElseThrow();
    double peakPower = points.stream().mapToDouble(Point::power).max().orElseThrow();
    double[] weights = new double[points.size()];
    Arrays.fill(weights, 1);
    for (int pass = 0; pass < REWEIGHTINGS; pass++) {
      fit(points, weights);
      // Dividing by dP/dQ turns an error in power into one in flow, which is what matters.
      Arrays.setAll(weights, i -> 1 / Math.max(1e-3 * peakPower, rise(points.get(i))));
    }
  }

  private double rise(Point point) {
    double[] curve = curve(point.head);
    return power(curve, point.flow / peakFlow + 0.05) - power(curve, point.flow / peakFlow);
  }

  /** Coordinate descent on the normal equations; Commons Math has no bounded linear fit. */
  private void fit(List<Point> points, double[] weights) {
    double[][] normal = new double[TERMS][TERMS];
    double[] right = new double[TERMS];
    for (int row = 0; row < points.size(); row++) {
      Point point = points.get(row);
      double[] heads = headTerms(point.head);
      double[] terms = new double[TERMS];
      for (int i = 0; i < TERMS; i++) {
        int order = i / HEAD_TERMS;
        terms[i] = weights[row] * Math.pow(point.flow / peakFlow, order) * heads[i % HEAD_TERMS];
      }
      for (int i = 0; i < TERMS; i++) {
        right[i] += terms[i] * weights[row] * point.power;
        for (int j = 0; j < TERMS; j++) {
          normal[i][j] += terms[i] * terms[j];
        }
      }
    }
    for (int step = 0; step < SWEEPS * TERMS; step++) {
      int i = step % TERMS;
      double residual = right[i];
      for (int j = 0; j < TERMS; j++) {
        residual -= normal[i][j] * coefficients[j];
      }
      coefficients[i] =
          normal[i][i] > 0 ? Math.max(0, coefficients[i] + residual / normal[i][i]) : 0;
    }
  }

  private double[] headTerms(double head) {
    double share = head / peakHead;
    return new double[] {1, Math.sqrt(share), share, share * share, share * share * share * share};
  }

  /** The cubic in the flow's share that gives the power at one head. */
  private double[] curve(double head) {
    double[] heads = headTerms(head);
    double[] curve = new double[FLOW_TERMS];
    for (int i = 0; i < TERMS; i++) {
      curve[i / HEAD_TERMS] += coefficients[i] * heads[i % HEAD_TERMS];
    }
    return curve;
  }

  private static double power(double[] curve, double share) {
    return curve[0] + share * (curve[1] + share * (curve[2] + share * curve[3]));
  }

  double flow(double power, double head) {
    double[] curve = curve(head);
    return peakFlow * Rising.reach(share -> power(curve, share), power, 1, 1.5);
  }

  double peakFlow() {
    return peakFlow;
  }
}
