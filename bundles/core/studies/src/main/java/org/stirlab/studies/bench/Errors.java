package org.stirlab.studies.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stirlab.api.units.Dimension;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Sheet;

/** Sets predictions against measurements, as tables and plots. */
final class Errors {
  private static final int MOST_CURVES = 6;

  private final Measurements measurements;

  /** By label, one evaluation for each row; a failed one where the label has no prediction. */
  private final Map<String, List<Evaluation>> predictions;

  Errors(Measurements measurements, Map<String, List<Evaluation>> predictions) {
    this.measurements = measurements;
    this.predictions = predictions;
  }

  private static double[] numbers(List<Evaluation> evaluations, Plot.Scale result) {
    return evaluations.stream()
        .mapToDouble(evaluation -> evaluation.number(result.name()))
        .toArray();
  }

  /** Each label's errors. "Of peak" divides an error by the largest measured value on its curve. */
  Sheet summary(String labelHeading) {
    Sheet sheet = new Sheet("errors", "Errors, predicted less measured");
    measurements
        .measured()
        .forEach(
            (result, measured) -> {
              double[] peaks = peaks(measured);
              Dimension dimension = Sheet.difference(result.dimension());
              predictions.forEach(
                  (label, evaluations) -> {
                    double[] predicted = numbers(evaluations, result);
                    int[] rows =
                        IntStream.range(0, measured.length)
                            .filter(row -> Double.isFinite(predicted[row] - measured[row]))
                            .toArray();
                    double[] errors =
                        Arrays.stream(rows)
                            .mapToDouble(row -> predicted[row] - measured[row])
                            .toArray();
                    if (rows.length > 0) {
                      sheet
                          .row()
                          .text("result", result.name())
                          .text(labelHeading, label)
                          .number("points", Dimension.NUMBER, rows.length)
                          .number(
                              "mean-error",
                              dimension,
                              Arrays.stream(errors).map(Math::abs).average().orElseThrow())
                          .number(
                              "mean-error-of-peak",
                              Dimension.FRACTION,
                              IntStream.range(0, rows.length)
                                  .mapToDouble(i -> Math.abs(errors[i]) / peaks[rows[i]])
                                  .average()
                                  .orElseThrow())
                          .number("bias", dimension, Arrays.stream(errors).average().orElseThrow())
                          .number(
                              "worst-error",
                              dimension,
                              Arrays.stream(errors)
                                  .boxed()
                                  .max(Comparator.comparingDouble(Math::abs))
                                  .orElseThrow());
                    }
                  });
            });
    return sheet;
  }

  /** The mean error of peak, with the sign of the bias; NaN if nothing was predicted. */
  double signedError(List<Evaluation> evaluations, Plot.Scale result, double[] measured) {
    double[] predicted = numbers(evaluations, result);
    double[] peaks = peaks(measured);
    double[] shares =
        IntStream.range(0, measured.length)
            .mapToDouble(row -> (predicted[row] - measured[row]) / peaks[row])
            .filter(Double::isFinite)
            .toArray();
    return Math.copySign(
        Arrays.stream(shares).map(Math::abs).average().orElse(Double.NaN),
        Arrays.stream(shares).sum());
  }

  private double[] peaks(double[] measured) {
    double[] peaks = new double[measured.length];
    for (List<Integer> curve : measurements.curves()) {
      double peak =
          curve.stream()
              .mapToDouble(row -> Math.abs(measured[row]))
              .filter(Double::isFinite)
              .max()
              .orElse(Double.NaN);
      curve.forEach(row -> peaks[row] = peak);
    }
    return peaks;
  }

  /** One sheet for each measured result, with the conditions that vary. */
  List<Sheet> points() {
    List<Sheet> sheets = new ArrayList<>();
    int[] varied =
        IntStream.range(0, measurements.keys().size())
            .filter(key -> measurements.levels(key) > 1)
            .toArray();
    measurements
        .measured()
        .forEach(
            (result, measured) -> {
              Sheet sheet = new Sheet(result.name(), result.name() + " at each point");
              for (int row = 0; row < measured.length; row++) {
                if (Double.isFinite(measured[row])) {
                  sheet.row().number("line", Dimension.NUMBER, measurements.line(row));
                  for (int key : varied) {
                    measurements
                        .keys()
                        .get(key)
                        .addTo(sheet, measurements.conditions().get(row).get(key));
                  }
                  sheet.number("measured", result.dimension(), measured[row]);
                  for (Map.Entry<String, List<Evaluation>> prediction : predictions.entrySet()) {
                    sheet.number(
                        prediction.getKey(),
                        result.dimension(),
                        prediction.getValue().get(row).number(result.name()));
                  }
                }
              }
              sheets.add(sheet);
            });
    return sheets;
  }

  List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    measurements
        .measured()
        .forEach(
            (result, measured) -> {
              plots.add(
                  measurements.abscissa() >= 0 && measurements.curves().size() <= MOST_CURVES
                      ? curves(result, measured)
                      : parity(result.name() + ", predicted against measured", result, measured));
              double[] lines =
                  IntStream.range(0, measured.length).mapToDouble(measurements::line).toArray();
              Plot errors =
                  Plot.curves(
                      "error in " + result.name(),
                      new Plot.Scale("line of the table", Dimension.NUMBER),
                      new Plot.Scale(
                          "predicted less measured", Sheet.difference(result.dimension())));
              predictions.forEach(
                  (label, evaluations) -> {
                    double[] predicted = numbers(evaluations, result);
                    errors.points(
                        label,
                        lines,
                        IntStream.range(0, measured.length)
                            .mapToDouble(row -> predicted[row] - measured[row])
                            .toArray());
                  });
              plots.add(errors.note("Click a name in the legend to hide it and rescale."));
            });
    return plots;
  }

  private Plot curves(Plot.Scale result, double[] measured) {
    int along = measurements.abscissa();
    Key key = measurements.keys().get(along);
    double[] across =
        measurements.conditions().stream()
            .mapToDouble(point -> (Double) point.get(along))
            .toArray();
    Plot plot =
        Plot.curves(result.name() + " against " + key.name(), key.scale(), result)
            .measured(across, measured);
    predictions.forEach(
        (label, evaluations) -> {
          double[] predicted = numbers(evaluations, result);
          measurements
              .curves()
              .forEach(
                  curve ->
                      plot.line(
                          label,
                          curve.stream().mapToDouble(row -> across[row]).toArray(),
                          curve.stream().mapToDouble(row -> predicted[row]).toArray()));
        });
    return measurements.curves().size() > 1
        ? plot.note("Each model has a curve for each set of the other conditions.")
        : plot;
  }

  Plot parity(String title, Plot.Scale result, double[] measured) {
    Plot plot =
        Plot.curves(
                title,
                new Plot.Scale("measured", result.dimension()),
                new Plot.Scale("predicted", result.dimension()))
            .measured(measured, measured);
    predictions.forEach(
        (label, evaluations) -> {
          double[] predicted = numbers(evaluations, result);
          if (Arrays.stream(predicted).anyMatch(Double::isFinite)) {
            plot.points(label, measured, predicted);
          }
        });
    return plot.note("A perfect model would lie on the black marks.");
  }
}
