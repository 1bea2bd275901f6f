package org.stirlab.schmidt.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Sinusoid;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.numerics.Isothermal;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;
import org.stirlab.numerics.VolumeTable;

/** Schmidt's cycle for one engine. */
final class SchmidtSolver implements Solver {
  private final Engine engine;
  private final VolumeTable table;
  private final boolean arithmeticMean;
  private final Optional<Sinusoid> hotVolume;
  private final Optional<Sinusoid> coldVolume;

  SchmidtSolver(Engine engine, VolumeTable table, boolean arithmeticMean) {
    this.engine = engine;
    this.table = table;
    this.arithmeticMean = arithmeticMean;
    hotVolume = sum(table.spaces(), End.HOT);
    coldVolume = sum(table.spaces(), End.COLD);
  }

  /** All the volume at one end, if that is a sinusoid. */
  private static Optional<Sinusoid> sum(List<MovingSpace> spaces, End end) {
    Sinusoid sum = new Sinusoid(0, 0, 0);
    for (MovingSpace space : spaces) {
      if (space.sinusoid().isEmpty()) {
        return Optional.empty();
      }
      if (space.end() == end) {
        Sinusoid wave = space.sinusoid().get();
        sum =
            new Sinusoid(
                sum.mean() + wave.mean(), sum.cosine() + wave.cosine(), sum.sine() + wave.sine());
      }
    }
    return Optional.of(sum);
  }

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    progress.checkpoint();
    double speed = Results.speed(point);
    double hot = point.hot();
    double cold = point.cold();
    double regenerator = arithmeticMean ? (hot + cold) / 2 : Isothermal.logarithmicMean(hot, cold);
    double[] unitPressure = Isothermal.pressure(table, hot, cold, regenerator);
    Integrals integrals =
        hotVolume.isPresent() && coldVolume.isPresent()
            ? Integrals.inClosedForm(
                hotVolume.get(),
                coldVolume.get(),
                hot,
                cold,
                Isothermal.exchangerCapacity(table, hot, cold, regenerator))
            : Integrals.byQuadrature(table, unitPressure);

    Gas gas = engine.gas();
    double mass = point.gasMassFor(integrals.meanPressure() * gas.gasConstant());
    double charge = mass * gas.gasConstant();
    double heatIn = integrals.hotWork() * charge * speed;
    double heatOut = -integrals.coldWork() * charge * speed;
    double[] pressure = Periodic.times(unitPressure, charge);
    double[][] temperatures = new double[table.spaces().size()][table.steps()];
    for (int space = 0; space < temperatures.length; space++) {
      Arrays.fill(temperatures[space], space < table.coldSpaces() ? cold : hot);
    }

    Cycle.Builder cycle =
        Cycle.builder().heatIn(heatIn).heatOut(heatOut).warning(Results.ideal(engine));
    Results.power(
        cycle, engine.mechanism(), heatIn - heatOut, speed, integrals.meanPressure() * charge);
    Results.gas(cycle, gas, point, mass, pressure);
    return cycle.trace(table.trace(pressure, temperatures).build()).build();
  }
}
