package org.stirlab.adiabatic.internal;

import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.numerics.AdiabaticCycle;
import org.stirlab.numerics.Results;
import org.stirlab.numerics.VolumeTable;

/** The ideal adiabatic model; {@link AdiabaticCycle} holds its equations. */
@Component
public final class AdiabaticModel implements EngineModel {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("adiabatic", "Ideal adiabatic cycle")
          .summary(
              "Adiabatic cylinders, perfect heat exchangers and no friction: an upper bound on efficiency that needs only volumes.")
          .reference(
              "Finkelstein (1960); Urieli and Berchowitz, Stirling Cycle Engine Analysis (1984)")
          .parameter(VolumeTable.STEPS)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<Fidelity> fidelity() {
    return Optional.of(Fidelity.IDEAL);
  }

  @Override
  public Set<Feature> reads() {
    return Set.of(Feature.MECHANISM, Feature.REVERSED);
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    VolumeTable table = VolumeTable.of(engine, settings.count(VolumeTable.STEPS));
    return (point, progress) -> solve(engine, table, point, progress);
  }

  private static Cycle solve(
      Engine engine, VolumeTable table, OperatingPoint point, Progress progress)
      throws SolveException {
    double speed = Results.speed(point);
    Gas gas = engine.gas();
    AdiabaticCycle ideal = new AdiabaticCycle(table, gas.gamma());
    ideal.solve(point.hot(), point.cold(), progress);
    double mass = point.gasMassFor(ideal.meanPressure() * gas.gasConstant());
    double charge = mass * gas.gasConstant();
    double heatIn = ideal.work(End.HOT) * charge * speed;
    double heatOut = -ideal.work(End.COLD) * charge * speed;
    double[] pressure = ideal.pressure(charge);

    Cycle.Builder cycle =
        Cycle.builder().heatIn(heatIn).heatOut(heatOut).warning(Results.ideal(engine));
    Results.power(
        cycle, engine.mechanism(), heatIn - heatOut, speed, ideal.meanPressure() * charge);
    Results.gas(cycle, gas, point, mass, pressure);
    return cycle.trace(table.trace(pressure, ideal.temperatures()).build()).build();
  }
}
