package org.stirlab.fpse.internal;

import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Settings;
import org.stirlab.gasnetwork.Circuit;
import org.stirlab.gasnetwork.GasNetwork;

/** One-dimensional gas dynamics, with free pistons or a crank. */
@Component
public final class FpseModel implements EngineModel {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("fpse", "One-dimensional gas dynamics")
          .summary(
              "Mass, momentum and energy along the gas path, with a matrix that finds its own temperature. Free pistons find their own frequency, amplitudes and phase; a crank drive prescribes them.")
          .reference(
              "de la Bat and Dobson, Modelling, simulation and design of a testable 200 We dual generator free-piston Stirling engine")
          .parameters(FpseKeys.PARAMETERS)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<Fidelity> fidelity() {
    return Optional.of(Fidelity.RESOLVED);
  }

  @Override
  public Set<Feature> reads() {
    return Feature.FIRST_RELEASE;
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    Circuit circuit = FpseKeys.circuit(engine, settings);
    return GasNetwork.solver(
        circuit, FpseKeys.options(settings, engine.drive() instanceof CrankDrive));
  }
}
