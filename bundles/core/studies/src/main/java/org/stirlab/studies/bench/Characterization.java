package org.stirlab.studies.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.stirlab.api.engine.FlowBench.Reading;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.Units;
import org.stirlab.lab.Deadline;
import org.stirlab.lab.Threads;
import org.stirlab.lab.Watchdog;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;
import org.stirlab.studies.StudyException;

/**
 * An exchanger's friction and heat transfer over a range of Reynolds numbers, each on two meshes.
 */
public final class Characterization {
  /** In cells along each direction. */
  private static final double FINE_OVER_COARSE = 1.5;

  /** A mesh error, a drift along the flow or a misfit above this share is warned of. */
  private static final double LARGE = 0.1;

  private static final Plot.Scale REYNOLDS = new Plot.Scale("reynolds", Dimension.NUMBER);
  private static final Quantity FRICTION =
      new Quantity("friction-factor", "friction-mesh-error", Reading::frictionFactor);
  private static final Quantity NUSSELT =
      new Quantity("nusselt", "nusselt-mesh-error", Reading::nusselt);
  private static final List<Quantity> QUANTITIES = List.of(FRICTION, NUSSELT);

  private final ExchangerFile file;
  private final List<Point> points;

  private record Quantity(String name, String errorName, ToDoubleFunction<Reading> ofReading) {
    double fine(Point point) {
      return ofReading.applyAsDouble(point.fine);
    }

    double coarse(Point point) {
      return ofReading.applyAsDouble(point.coarse);
    }

    /**
     * For a second-order scheme this is 1.25 times Richardson's estimate of the fine mesh's error.
     */
    double meshError(Point point) {
      return Math.abs(coarse(point) / fine(point) - 1);
    }
  }

  private record Point(double reynolds, Reading fine, Reading coarse) {}

  /** {@code factor × Re^exponent}. */
  private record PowerLaw(double factor, double exponent) {
    double at(double reynolds) {
      return factor * Math.pow(reynolds, exponent);
    }
  }

  private Characterization(ExchangerFile file, List<Point> points) {
    this.file = file;
    this.points = points;
  }

  /**
   * @throws StudyException if a case fails
   */
  public static Characterization of(ExchangerFile file, int threads, Progress progress) {
    return new Characterization(
        file,
        Threads.map(
            Arrays.stream(file.reynolds()).boxed().toList(),
            threads,
            progress,
            (reynolds, part) -> measure(file, reynolds, part)));
  }

  private static Point measure(ExchangerFile file, double reynolds, Progress progress) {
    Deadline.Work<Point> work =
        watched -> {
          Reading coarse =
              file.sample()
                  .measure(reynolds, file.prandtl(), file.refinement() / FINE_OVER_COARSE, watched);
          watched.report(1 / (1 + Math.pow(FINE_OVER_COARSE, 3)));
          return new Point(
              reynolds,
              file.sample().measure(reynolds, file.prandtl(), file.refinement(), watched),
              coarse);
        };
    try {
      return Watchdog.isChosen() ? Deadline.keep(work, progress) : work.run(progress);
    } catch (SolveException e) {
      throw new StudyException(
          "at Reynolds number " + Numbers.format(reynolds) + ": " + e.getMessage());
    }
  }

  public Study study() {
    Sheet correlations = new Sheet("correlations", "Fitted as factor × Re^exponent");
    List<Plot> plots = new ArrayList<>();
    for (Quantity quantity : QUANTITIES) {
      PowerLaw law = fit(quantity);
      correlations
          .row()
          .text("quantity", quantity.name)
          .number("factor", Dimension.NUMBER, law.factor)
          .number("exponent", Dimension.NUMBER, law.exponent)
          .number("largest-misfit", Dimension.FRACTION, misfit(quantity));
      plots.add(
          Plot.curves(
                  quantity.name + " against reynolds",
                  REYNOLDS,
                  new Plot.Scale(quantity.name, Dimension.NUMBER))
              .logarithmic()
              .points("fine mesh", file.reynolds(), column(quantity::fine))
              .points("coarse mesh", file.reynolds(), column(quantity::coarse))
              .line("correlation", file.reynolds(), column(point -> law.at(point.reynolds)))
              .note(formula(quantity)));
    }
    Sheet sizes = new Sheet("sizes", "For the engine file").row();
    file.sample().sizes().forEach(size -> sizes.number(size.name(), size.dimension(), size.si()));
    return new Study(List.of(table(), correlations, sizes), plots, warnings());
  }

  /** The file that the exchanger type {@code table} reads, with the rest as comments. */
  public String csv() {
    List<String> comments = new ArrayList<>();
    comments.add(
        file.name().replaceAll("[\\s,;\"]+", " ")
            + ": developed steady flow by CFD. The friction factor is Darcy's.");
    file.sample()
        .sizes()
        .forEach(
            size -> comments.add(size.name() + ": " + Units.format(size.si(), size.dimension())));
    QUANTITIES.forEach(quantity -> comments.add(formula(quantity)));
    comments.addAll(warnings());
    return comments.stream().map(comment -> "# " + comment + "\n").collect(Collectors.joining())
        + table().csv();
  }

  private Sheet table() {
    Sheet table = new Sheet("points", "Developed flow");
    for (Point point : points) {
      table.row().number(REYNOLDS.name(), Dimension.NUMBER, point.reynolds);
      QUANTITIES.forEach(
          quantity -> table.number(quantity.name, Dimension.NUMBER, quantity.fine(point)));
      table.number("prandtl", Dimension.NUMBER, file.prandtl());
      QUANTITIES.forEach(
          quantity ->
              table.number(quantity.errorName, Dimension.FRACTION, quantity.meshError(point)));
    }
    return table;
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(file.sample().caveats(file.reynolds()));
    if (QUANTITIES.stream().anyMatch(quantity -> largest(quantity::meshError) > LARGE)) {
      warnings.add("The two meshes differ by more than 10 %; raise refinement.");
    }
    double development = largest(point -> point.fine.development());
    if (development > LARGE / 2) {
      warnings.add(
          "The flow is still developing where it is read: it differs by up to "
              + percent(development)
              + " from the stretch before.");
    }
    if (QUANTITIES.stream().anyMatch(quantity -> misfit(quantity) > LARGE)) {
      warnings.add(
          "A power law misses these points by more than 10 %; use the table, or a narrower range.");
    }
    return warnings;
  }

  private PowerLaw fit(Quantity quantity) {
    SimpleRegression line = new SimpleRegression();
    points.forEach(point -> line.addData(Math.log(point.reynolds), Math.log(quantity.fine(point))));
    return new PowerLaw(Math.exp(line.getIntercept()), line.getSlope());
  }

  private double misfit(Quantity quantity) {
    PowerLaw law = fit(quantity);
    return largest(point -> Math.abs(law.at(point.reynolds) / quantity.fine(point) - 1));
  }

  private String formula(Quantity quantity) {
    PowerLaw law = fit(quantity);
    return "%s = %s Re^%s within %s"
        .formatted(
            quantity.name,
            Numbers.format(law.factor),
            Numbers.format(law.exponent),
            percent(misfit(quantity)));
  }

  private static String percent(double share) {
    return Numbers.format(Math.round(1000 * share) / 10.0) + " %";
  }

  private double[] column(ToDoubleFunction<Point> quantity) {
    return points.stream().mapToDouble(quantity).toArray();
  }

  private double largest(ToDoubleFunction<Point> quantity) {
    return Arrays.stream(column(quantity)).max().orElseThrow();
  }
}
