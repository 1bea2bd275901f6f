package org.stirlab.network.internal;

import java.util.List;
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
import org.stirlab.gasnetwork.ChamberFilm;
import org.stirlab.gasnetwork.Circuit;
import org.stirlab.gasnetwork.GasNetwork;
import org.stirlab.gasnetwork.Options;
import org.stirlab.gasnetwork.Physics;

/** The gas network with every volume and wall of the engine in its place; see {@link Layout}. */
@Component
public final class NetworkModel implements EngineModel {
  private static final Parameter CELLS =
      Parameter.count("cells", "Cells in the regenerator; the other parts get theirs in proportion")
          .atLeast(4)
          .atMost(400)
          .byDefault(12);
  private static final Parameter FILM =
      Parameter.choice(
              "cylinder-heat-transfer",
              "In cylinders and plenums: as measured in gas springs, or the least that still gas gives",
              "kornhauser-smith",
              "laminar")
          .byDefault("kornhauser-smith");
  private static final Parameter GAS =
      Parameter.choice(
              "gas",
              "By its equation of state, if it has one; or ideal, with constant specific heats",
              "real",
              "ideal")
          .byDefault("real");
  private static final Parameter MULTIPLIER =
      Parameter.quantity(
              "cylinder-multiplier",
              Dimension.NUMBER,
              "Scales that heat transfer, which jets from the ports raise")
          .above(0)
          .byDefault(1);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("network", "Gas cells and walls, each in its place")
          .summary(
              "The model for an engine that has not been built. It solves flow and heat through exchangers, ducts, gaps and cylinder walls together, on a crank or with free pistons, and says how much work each part loses.")
          .reference("Kornhauser and Smith, J. Heat Transfer 116 (1994), for cylinder walls")
          .reference("Lee (1983), for the hysteresis of gas springs")
          .reference("Senft, for the mechanism's effectiveness")
          .parameters(
              List.of(
                  CELLS,
                  Options.STEPS.byDefault(120),
                  GAS,
                  FILM,
                  MULTIPLIER,
                  Options.TOLERANCE,
                  Options.MOST_CYCLES))
          .build();

  /** Named one by one, so that a feature of a later release is not claimed by accident. */
  private static final Set<Feature> READS =
      Set.of(
          Feature.FREE_PISTONS,
          Feature.REVERSED,
          Feature.MECHANISM,
          Feature.COOLANT,
          Feature.DISPLACER_GAP,
          Feature.SEAL_GAP,
          Feature.SEAL_ORIFICE,
          Feature.WALL_CONDUCTION,
          Feature.DUCTS,
          Feature.HEATER_ENDS,
          Feature.COOLER_ENDS,
          Feature.HEATER_FINS,
          Feature.COOLER_FINS,
          Feature.SOURCE,
          Feature.ROOM,
          Feature.JACKET,
          Feature.EXPANSION_WALL,
          Feature.COMPRESSION_WALL,
          Feature.POWER_WALL,
          Feature.OPEN_DISPLACER_GAP,
          Feature.PISTON_GAP,
          Feature.ROD_SEAL,
          Feature.CRANKCASE,
          Feature.CRANKCASE_WALL,
          Feature.SPRING_WALL,
          Feature.EFFECTIVENESS);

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
    return READS;
  }

  @Override
  public Solver prepare(Engine engine, Settings settings) throws NotApplicableException {
    ChamberFilm law =
        settings.choice(FILM).equals("laminar")
            ? ChamberFilm.LAMINAR
            : ChamberFilm.KORNHAUSER_SMITH;
    double multiplier = settings.quantity(MULTIPLIER);
    ChamberFilm film =
        (conductivity, depth, inverseSquare) ->
            multiplier * law.coefficient(conductivity, depth, inverseSquare);
    Circuit circuit =
        new Circuit(
            engine, new Physics(true, true, true, settings.choice(GAS).equals("real"), film, true));
    new Layout(engine, circuit, new Cells(settings.count(CELLS))).complete();
    return GasNetwork.solver(circuit, Options.periodic("models.network", settings));
  }
}
