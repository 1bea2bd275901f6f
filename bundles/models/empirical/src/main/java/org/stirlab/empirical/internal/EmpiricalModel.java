package org.stirlab.empirical.internal;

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
import org.stirlab.api.units.Dimension;
import org.stirlab.numerics.VolumeTable;

/** Rules of thumb for the brake power and efficiency of a well-made engine. */
@Component
public final class EmpiricalModel implements EngineModel {
  static final Parameter POWER =
      Parameter.choice("power", "The rule that gives the brake power", "west", "beale")
          .byDefault("west");
  static final Parameter BEALE_NUMBER =
      Parameter.quantity(
              "beale-number", Dimension.NUMBER, "Power over mean pressure × swept volume × speed")
          .above(0)
          .atMost(1)
          .byDefault(0.15);
  static final Parameter WEST_NUMBER =
      Parameter.quantity(
              "west-number",
              Dimension.NUMBER,
              "The same over (hot - cold) / (hot + cold); 0.25 to 0.35")
          .above(0)
          .atMost(2)
          .byDefault(0.25);
  static final Parameter CARNOT_SHARE =
      Parameter.quantity(
              "carnot-share", Dimension.FRACTION, "Carlqvist's brake efficiency over Carnot's")
          .above(0)
          .atMost(1)
          .byDefault(0.512);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("empirical", "Beale, West and Carlqvist's rules")
          .summary(
              "Brake power and efficiency of a typical well-made engine of this size. They already allow for friction.")
          .reference("Beale, West and Carlqvist, as in T. Diavatis's master's thesis")
          .parameter(POWER)
          .parameter(BEALE_NUMBER)
          .parameter(WEST_NUMBER)
          .parameter(CARNOT_SHARE)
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
    return Set.of();
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    return new EmpiricalSolver(engine.gas(), VolumeTable.of(engine), settings);
  }
}
