package org.stirlab.studies.bench;

import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.MultivariateJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.stirlab.api.plugin.Progress;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Evaluator;
import org.stirlab.studies.StudyException;

/**
 * Levenberg–Marquardt over some rows of a table. Each measured column is divided by its root mean
 * square, so that columns in different units weigh alike.
 */
final class LeastSquares {
  /** Well above the noise of an iterative model, and well below any curvature that matters. */
  private static final double STEP = 1e-3;

  private static final double TOLERANCE = 1e-7;
  private static final int MOST_STEPS = 200;

  /** Stands for the residual of a point that failed, and so turns the search back. */
  private static final double FAILED = 1e3;

  private final Evaluator evaluator;
  private final List<Unknown> unknowns;
  private final Measurements measurements;
  private final int threads;
  private final Progress progress;

  /** The scaled values found, with the residuals and their derivatives there. */
  record Solution(RealVector scaled, RealVector residuals, RealMatrix jacobian) {}

  /**
   * @param evaluator takes the unknowns' values, then a row's conditions
   */
  LeastSquares(
      Evaluator evaluator,
      List<Unknown> unknowns,
      Measurements measurements,
      int threads,
      Progress progress) {
    this.evaluator = evaluator;
    this.unknowns = unknowns;
    this.measurements = measurements;
    this.threads = threads;
    this.progress = progress;
  }

  RealVector start() {
    return new ArrayRealVector(
        unknowns.stream().mapToDouble(unknown -> unknown.start() / unknown.scale()).toArray());
  }

  List<Object> values(RealVector scaled) {
    return IntStream.range(0, unknowns.size())
        .<Object>mapToObj(i -> scaled.getEntry(i) * unknowns.get(i).scale())
        .toList();
  }

  List<Evaluation> predict(RealVector scaled, List<Integer> rows) {
    List<Object> values = values(scaled);
    return evaluator.evaluateAll(
        rows.stream()
            .map(
                row ->
                    Stream.concat(values.stream(), measurements.conditions().get(row).stream())
                        .toList())
            .toList(),
        threads,
        progress.silent());
  }

  int observations(List<Integer> rows) {
    return measurements.measured().values().stream()
        .mapToInt(
            measured -> (int) rows.stream().filter(row -> Double.isFinite(measured[row])).count())
        .sum();
  }

  /** NaN where the model gave no number. */
  private RealVector residuals(RealVector scaled, List<Integer> rows) {
    List<Evaluation> predicted = predict(scaled, rows);
    DoubleStream.Builder residuals = DoubleStream.builder();
    measurements
        .measured()
        .forEach(
            (result, measured) -> {
              double size =
                  Math.sqrt(
                      rows.stream()
                          .mapToDouble(row -> measured[row] * measured[row])
                          .filter(Double::isFinite)
                          .average()
                          .orElse(0));
              for (int i = 0; i < rows.size(); i++) {
                if (Double.isFinite(measured[rows.get(i)])) {
                  residuals.add(
                      (predicted.get(i).number(result.name()) - measured[rows.get(i)])
                          / (size > 0 ? size : 1));
                }
              }
            });
    return new ArrayRealVector(residuals.build().toArray());
  }

  private Solution linearise(RealVector scaled, RealVector residuals, List<Integer> rows) {
    RealMatrix jacobian = new Array2DRowRealMatrix(residuals.getDimension(), unknowns.size());
    if (residuals.isNaN()) {
      return new Solution(scaled, residuals.map(residual -> FAILED), jacobian);
    }
    for (int i = 0; i < unknowns.size(); i++) {
      double value = scaled.getEntry(i);
      for (double step : new double[] {STEP, -STEP}) {
        RealVector moved = scaled.copy();
        moved.setEntry(i, unknowns.get(i).clamp(value + step * Math.max(0.1, Math.abs(value))));
        RealVector slopes =
            residuals(moved, rows).subtract(residuals).mapDivide(moved.getEntry(i) - value);
        if (!slopes.isNaN() && !slopes.isInfinite()) {
          jacobian.setColumnVector(i, slopes);
          break;
        }
      }
    }
    return new Solution(scaled, residuals, jacobian);
  }

  /**
   * @param improved is told each set of scaled values that fits better than all before it
   */
  Solution solve(RealVector from, List<Integer> rows, Consumer<RealVector> improved) {
    DoubleAccumulator least = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);
    MultivariateJacobianFunction model =
        scaled -> {
          RealVector residuals = residuals(scaled, rows);
          if (residuals.getNorm() < least.get()) {
            least.accumulate(residuals.getNorm());
            improved.accept(scaled.copy());
          }
          return withinBounds(linearise(scaled, residuals, rows));
        };
    try {
      RealVector found =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(1)
              .withCostRelativeTolerance(TOLERANCE)
              .withParameterRelativeTolerance(TOLERANCE)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(from)
                      .target(new double[observations(rows)])
                      .model(model)
                      .parameterValidator(
                          scaled ->
                              new ArrayRealVector(
                                  IntStream.range(0, unknowns.size())
                                      .mapToDouble(i -> unknowns.get(i).clamp(scaled.getEntry(i)))
                                      .toArray()))
                      .maxEvaluations(MOST_STEPS)
                      .maxIterations(MOST_STEPS)
                      .build())
              .getPoint();
      return linearise(found, residuals(found, rows), rows);
    } catch (MathIllegalStateException e) {
      throw new StudyException(
          "the fit did not converge in "
              + MOST_STEPS
              + " steps; fit fewer keys, bound them, or start nearer with --set");
    }
  }

  /** Freezes each key that is pressed against its bound, or the others would stall with it. */
  private Pair<RealVector, RealMatrix> withinBounds(Solution point) {
    RealVector gradient = point.jacobian().preMultiply(point.residuals());
    for (int i = 0; i < unknowns.size(); i++) {
      double value = point.scaled().getEntry(i);
      if (unknowns.get(i).clamp(value - Math.signum(gradient.getEntry(i))) == value) {
        point.jacobian().setColumn(i, new double[point.residuals().getDimension()]);
      }
    }
    return new Pair<>(point.residuals(), point.jacobian());
  }
}
