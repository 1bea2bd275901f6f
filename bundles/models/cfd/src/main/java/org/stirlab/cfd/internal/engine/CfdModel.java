package org.stirlab.cfd.internal.engine;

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
import org.stirlab.cfd.internal.foam.OpenFoam;

/** The flow in an engine of two plates and a gap, solved by OpenFOAM on a moving mesh. */
@Component
public final class CfdModel implements EngineModel {
  static final String SOLID = "solid";
  static final String LINEAR = "linear";

  static final Parameter DISPLACER_WALL =
      Parameter.choice(
              "displacer-wall",
              "A skin of displacer.solid that finds its own temperature; or, as bounds, no heat, or faces at the plates' temperatures",
              SOLID,
              "adiabatic",
              LINEAR)
          .byDefault(SOLID);
  static final Parameter SIDE_WALL =
      Parameter.choice(
              "side-wall",
              "The cylinder's temperature falls evenly from plate to plate, or it passes no heat",
              LINEAR,
              "adiabatic")
          .byDefault(LINEAR);
  static final Parameter REFINEMENT =
      Parameter.quantity(
              "refinement",
              Dimension.NUMBER,
              "Multiplies the cells along the radius and the axis; 1 gives about 1100 in all")
          .atLeast(0.3)
          .atMost(3)
          .byDefault(1);
  static final Parameter STEPS =
      Parameter.count("steps", "Steps in a cycle; a multiple of 16")
          .atLeast(32)
          .atMost(1024)
          .byDefault(64);
  public static final Parameter CYCLES =
      Parameter.count("cycles", "The most cycles to run before giving up")
          .atLeast(Settling.FEWEST_CYCLES)
          .atMost(300)
          .byDefault(60);
  public static final Parameter KEEP_CASE =
      Parameter.flag("keep-case", "Keeps the solved case for ParaView, and says where")
          .byDefault(false);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("cfd", "Axisymmetric flow, by OpenFOAM")
          .summary(
              "Solves the laminar flow and the temperature between the plates of a low-temperature engine, around its moving displacer. It needs OpenFOAM, and about a minute for a point.")
          .reference("S. Mohammed Wazed's thesis, for Schmidt's equation over zones")
          .parameter(DISPLACER_WALL)
          .parameter(SIDE_WALL)
          .parameter(REFINEMENT)
          .parameter(STEPS)
          .parameter(CYCLES)
          .parameter(KEEP_CASE)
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
  public boolean isSlow() {
    return true;
  }

  @Override
  public Set<Feature> reads() {
    return Set.of(Feature.MECHANISM, Feature.DISPLACER_MATERIAL);
  }

  @Override
  public Set<Feature> reads(Settings settings) {
    return settings.choice(DISPLACER_WALL).equals(SOLID) ? reads() : Set.of(Feature.MECHANISM);
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    return prepare(engine, settings, OpenFoam.installed());
  }

  /** On a given installation and cache, for tests and benchmarks. */
  public Solver prepare(Engine engine, Settings settings, OpenFoam openFoam)
      throws NotApplicableException {
    return new CfdSolver(engine, settings, openFoam);
  }
}
