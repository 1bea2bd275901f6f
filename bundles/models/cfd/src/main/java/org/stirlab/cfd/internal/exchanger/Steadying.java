package org.stirlab.cfd.internal.exchanger;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stirlab.api.engine.FlowBench.Reading;
import org.stirlab.api.model.SolveException;
import org.stirlab.cfd.internal.foam.CaseFolder;
import org.stirlab.cfd.internal.foam.OpenFoam;
import org.stirlab.cfd.internal.foam.Output;
import org.stirlab.cfd.internal.foam.Readings;

/** Iterates a case until the friction and the heat transfer between its planes stand still. */
final class Steadying implements OpenFoam.Procedure {
  private static final String READING = "friction, Nusselt number and development";
  private static final int PLANES = 3;

  /** The share by which this many rows before the last may differ from it. */
  private static final double TOLERANCE = 5e-4;

  private static final int STILL_ROWS = 3;

  private final SteadyCase setup;
  private final List<Reading> readings = new ArrayList<>();

  Steadying(SteadyCase setup) {
    this.setup = setup;
  }

  static Reading reading(Readings stored) {
    double[] numbers = stored.get(READING);
    return new Reading(numbers[0], numbers[1], numbers[2]);
  }

  @Override
  public Readings follow(CaseFolder folder) throws SolveException, IOException {
    folder.run("blockMesh");
    folder.run("topoSet");
    if (!folder.run(SteadyCase.SOLVER, () -> isSteady(folder))) {
      throw folder.failure(
          SteadyCase.SOLVER,
          "the flow is not steady after "
              + SteadyCase.MOST_ITERATIONS
              + " iterations; try another refinement, or leave this point out");
    }
    Reading last = readings.get(readings.size() - 1);
    return new Readings().put(READING, last.frictionFactor(), last.nusselt(), last.development());
  }

  /** Judges each row in turn, so that the result does not depend on when this looks. */
  private boolean isSteady(CaseFolder folder) throws IOException {
    List<double[]> outlet = Output.rows(folder.path(), SteadyCase.temperatureAt(PLANES - 1));
    while (readings.size() < outlet.size()) {
      Reading last = read(folder, readings.size());
      readings.add(last);
      if (readings.size() > STILL_ROWS
          && hasStopped(outlet, readings.size() - 1)
          && readings.stream()
              .skip(readings.size() - STILL_ROWS - 1L)
              .allMatch(earlier -> difference(earlier, last) < TOLERANCE)) {
        return true;
      }
    }
    return false;
  }

  /** Temperatures that all fade at one rate keep their ratios, and would pass for steady. */
  private static boolean hasStopped(List<double[]> temperatures, int row) {
    return Math.abs(temperatures.get(row - 1)[1] / temperatures.get(row)[1] - 1)
        < STILL_ROWS * TOLERANCE;
  }

  private Reading read(CaseFolder folder, int row) throws IOException {
    double[] pressure = new double[PLANES];
    double[] temperature = new double[PLANES];
    for (int plane = 0; plane < PLANES; plane++) {
      pressure[plane] = Output.rows(folder.path(), SteadyCase.pressureAt(plane)).get(row)[1];
      temperature[plane] = Output.rows(folder.path(), SteadyCase.temperatureAt(plane)).get(row)[1];
    }
    Reading last = between(pressure, temperature, 1);
    return new Reading(
        last.frictionFactor(), last.nusselt(), difference(between(pressure, temperature, 0), last));
  }

  /** {@code f = 2 Δp / L} and {@code Nu = NTU Re Pr / (4 L)}, from a plane to the next. */
  private Reading between(double[] pressure, double[] temperature, int plane) {
    double length = setup.piece().planes().get(plane + 1) - setup.piece().planes().get(plane);
    double transferUnits = Math.log(temperature[plane] / temperature[plane + 1]);
    return new Reading(
        2 * (pressure[plane] - pressure[plane + 1]) / length,
        transferUnits * setup.reynolds() * setup.prandtl() / (4 * length),
        0);
  }

  private static double difference(Reading other, Reading reference) {
    return Math.max(
        Math.abs(other.frictionFactor() / reference.frictionFactor() - 1),
        Math.abs(other.nusselt() / reference.nusselt() - 1));
  }
}
