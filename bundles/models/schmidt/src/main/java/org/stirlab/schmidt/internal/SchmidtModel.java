package org.stirlab.schmidt.internal;

import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.numerics.VolumeTable;

/**
 * The isothermal cycle: in closed form for sinusoidal volumes, and by quadrature for any others.
 */
@Component
public final class SchmidtModel implements EngineModel {
  private static final Parameter REGENERATOR_TEMPERATURE =
      Parameter.choice(
              "regenerator-temperature",
              "Which mean of the walls' temperatures the regenerator's gas has",
              "logarithmic",
              "arithmetic")
          .byDefault("logarithmic");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("schmidt", "Schmidt's isothermal cycle")
          .summary(
              "Every space stays at its wall's temperature, so the efficiency is Carnot's. Needs only volumes.")
          .reference("G. Schmidt (1871), as in T. Diavatis's master's thesis")
          .parameter(REGENERATOR_TEMPERATURE)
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
    return new SchmidtSolver(
        engine,
        VolumeTable.of(engine, settings.count(VolumeTable.STEPS)),
        settings.choice(REGENERATOR_TEMPERATURE).equals("arithmetic"));
  }
}
