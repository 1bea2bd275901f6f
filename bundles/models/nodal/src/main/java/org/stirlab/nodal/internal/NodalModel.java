package org.stirlab.nodal.internal;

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
import org.stirlab.numerics.losses.CommonLosses;

/**
 * Topgül's row of nodes at one pressure, for any crank engine; {@link Stepper} holds its equations.
 */
@Component
public final class NodalModel implements EngineModel {
  static final Parameter HEAT_TRANSFER =
      Parameter.choice(
              "heat-transfer",
              "Each exchanger's correlations, with a matrix that finds its own temperature; or fixed coefficients and walls",
              "correlations",
              "fixed")
          .byDefault("correlations");
  static final Parameter EXCHANGER_COEFFICIENT =
      coefficient(
          "exchanger-coefficient",
          "With fixed heat transfer, in the exchangers; 1200 W/(m2 K) if left out");
  static final Parameter CYLINDER_COEFFICIENT =
      coefficient(
          "cylinder-coefficient",
          "In the moving spaces; if left out, 70 W/(m2 K) with fixed heat transfer, else a laminar layer's");
  static final Parameter WETTED_AREA =
      Parameter.quantity(
              "wetted-area",
              Dimension.AREA,
              "With fixed heat transfer, replaces the three exchangers' areas, shared by volume")
          .above(0)
          .optional();
  static final Parameter PORT_TEMPERATURE =
      Parameter.choice(
              "port-temperature",
              "Of the gas that passes between two parts: the upstream node's, or the mean of both as Topgül has it",
              "upstream",
              "mean")
          .byDefault("upstream");

  static final Parameter COOLER_NODES = nodes("cooler", 6);
  static final Parameter REGENERATOR_NODES = nodes("regenerator", 12);
  static final Parameter HEATER_NODES = nodes("heater", 6);
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("nodal", "Nodes with finite heat transfer")
          .summary(
              "Follows the gas temperature along the engine and through the cycle, at one pressure. Flow friction, leakage and conduction are then taken from that cycle.")
          .reference("Topgül's nodal analysis of a gamma engine")
          .parameter(HEAT_TRANSFER)
          .parameter(EXCHANGER_COEFFICIENT)
          .parameter(CYLINDER_COEFFICIENT)
          .parameter(WETTED_AREA)
          .parameter(COOLER_NODES)
          .parameter(REGENERATOR_NODES)
          .parameter(HEATER_NODES)
          .parameter(PORT_TEMPERATURE)
          .parameter(VolumeTable.STEPS.atMost(3600).byDefault(72))
          .parameters(CommonLosses.SWITCHES)
          .build();

  private static Parameter coefficient(String name, String help) {
    return Parameter.quantity(name, Dimension.HEAT_TRANSFER_COEFFICIENT, help)
        .atLeast(0)
        .optional();
  }

  private static Parameter nodes(String exchanger, int usual) {
    return Parameter.count("nodes." + exchanger, "Nodes in the " + exchanger)
        .atLeast(2)
        .atMost(1000)
        .byDefault(usual);
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<Fidelity> fidelity() {
    return Optional.of(Fidelity.SECOND_ORDER);
  }

  @Override
  public Set<Feature> reads() {
    return CommonLosses.features(true);
  }

  @Override
  public Set<Feature> reads(Settings settings) {
    return CommonLosses.features(!settings.choice(HEAT_TRANSFER).equals("fixed"));
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    return new NodalSolver(engine, settings);
  }
}
