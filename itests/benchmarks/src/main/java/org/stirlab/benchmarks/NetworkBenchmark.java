package org.stirlab.benchmarks;

import static java.util.Objects.requireNonNull;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.Findings;
import org.stirlab.files.InputException;
import org.stirlab.lab.PlantSubject;
import org.stirlab.testing.Examples;
import org.stirlab.testing.plant.Plants;

/** The resolved GPU-3, against the lumped one, against itself on a finer grid, and in the farm. */
@State(Scope.Benchmark)
@Ratio(
    name = "network on gpu-3-detailed, over fpse on gpu-3",
    of = "point",
    to = "lumped",
    atMost = 4)
@Ratio(
    name = "network: a real gas over an ideal one",
    of = "point",
    to = "idealPoint",
    atMost = 1.2)
@Ratio(name = "network: ten times the cells", of = "finePoint", to = "point", atMost = 12)
@Ratio(
    name = "A year with network, over one of its points",
    of = "year",
    to = "point",
    atMost = 100)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class NetworkBenchmark {
  private static final String ENGINE = "gpu-3-detailed";
  private static final String MODEL = "network";

  private OperatingPoint point;
  private Solver lumped;
  private Solver resolved;
  private Solver fine;
  private Solver ideal;
  private PlantSubject farm;
  private Solver farmEngine;

  @Setup
  public void open() throws InputException, NotApplicableException {
    point = Examples.engine(ENGINE).point();
    lumped = Examples.engine("gpu-3").prepare(Examples.model("fpse"));
    resolved = Examples.engine(ENGINE).prepare(Examples.model(MODEL));
    fine = Examples.engine(ENGINE, "models.network.cells=120").prepare(Examples.model(MODEL));
    ideal = Examples.engine(ENGINE, "models.network.gas=ideal").prepare(Examples.model(MODEL));
    farm = Plants.open("farm", "engine.file=" + ENGINE);
    farmEngine = requireNonNull(Plants.solver(farm, MODEL));
  }

  @Benchmark
  public Cycle lumped() throws SolveException {
    return lumped.solve(point, Progress.NONE);
  }

  @Benchmark
  public Cycle point() throws SolveException {
    return resolved.solve(point, Progress.NONE);
  }

  @Benchmark
  public Cycle idealPoint() throws SolveException {
    return ideal.solve(point, Progress.NONE);
  }

  @Benchmark
  public Cycle finePoint() throws SolveException {
    return fine.solve(point, Progress.NONE);
  }

  @Benchmark
  public Findings year() throws NotApplicableException, SolveException {
    return farm.compute(farmEngine, Progress.NONE);
  }
}
