package org.stirlab.similarity.internal;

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

/** Dimensionless correlations of the measured performance of many engines. */
@Component
public final class SimilarityModel implements EngineModel {
  static final Parameter HEAT =
      Parameter.choice(
              "heat", "The engine whose correlation gives the heat input", "solo-v160", "oviedo")
          .byDefault("solo-v160");
  static final Parameter BRAKE =
      Parameter.choice(
              "brake",
              "Brake power from the correlation, which includes friction, or from the mechanism section",
              "correlation",
              "mechanism")
          .byDefault("correlation");

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("similarity", "Similarity correlations")
          .summary(
              "Peak power and its speed from tests of many engines. Needs only volumes and the regenerator's channels.")
          .reference(
              "University of Oviedo and IK4-Tekniker: a non-tubular heater and the performance of its engine")
          .parameter(HEAT)
          .parameter(BRAKE)
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<Fidelity> fidelity() {
    return Optional.of(Fidelity.RULE_OF_THUMB);
  }

  @Override
  public Set<Feature> reads() {
    return Set.of(Feature.MECHANISM);
  }

  @Override
  public Set<Feature> reads(Settings settings) {
    return settings.choice(BRAKE).equals("correlation") ? Set.of() : reads();
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    return new SimilaritySolver(engine, settings);
  }
}
