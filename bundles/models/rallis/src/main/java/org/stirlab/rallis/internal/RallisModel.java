package org.stirlab.rallis.internal;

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
import org.stirlab.api.units.Numbers;
import org.stirlab.numerics.VolumeTable;

/** The polytropic four-process cycle; {@link RallisCycle} holds its equations. */
@Component
public final class RallisModel implements EngineModel {
  private static final Parameter POLYTROPIC_INDEX =
      Parameter.quantity(
              "polytropic-index",
              Dimension.NUMBER,
              "From 1 (isothermal) to the gas's gamma (adiabatic)")
          .atLeast(1)
          .atMost(1.7)
          .byDefault(1);
  private static final Parameter REGENERATOR_EFFECTIVENESS =
      Parameter.quantity(
              "regenerator-effectiveness",
              Dimension.FRACTION,
              "Share of the heat that the regenerator returns")
          .atLeast(0)
          .atMost(1)
          .byDefault(1);
  private static final Parameter VOLUME_RATIO =
      Parameter.quantity(
              "volume-ratio",
              Dimension.NUMBER,
              "Replaces the engine's greatest volume over its least; the greatest is kept")
          .above(1)
          .atMost(1000)
          .optional();

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("rallis", "Rallis's polytropic cycle")
          .summary(
              "All the gas goes through four ideal processes together. At its defaults this is the textbook Stirling cycle.")
          .reference("Rallis's cycle, as in chapter 4 of T. Diavatis's master's thesis")
          .parameter(POLYTROPIC_INDEX)
          .parameter(REGENERATOR_EFFECTIVENESS)
          .parameter(VOLUME_RATIO)
          .build();

  /** Lets a rounded gamma, such as 1.67 for helium, pass as adiabatic. */
  private static final double ROUNDING = 0.005;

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
    return Set.of(Feature.MECHANISM);
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    VolumeTable table = VolumeTable.of(engine);
    double gamma = engine.gas().gamma();
    double index = settings.quantity(POLYTROPIC_INDEX);
    if (index > gamma + ROUNDING) {
      throw new NotApplicableException(
          "models.rallis.polytropic-index",
          "is above this gas's gamma; make it at most " + Numbers.format(gamma));
    }
    double ratio = settings.optionalQuantity(VOLUME_RATIO).orElse(table.greatest() / table.least());
    RallisCycle ideal =
        new RallisCycle(ratio, index, settings.quantity(REGENERATOR_EFFECTIVENESS), gamma);
    return new RallisSolver(engine, ideal, table);
  }
}
