package org.stirlab.network.internal;

import java.util.Optional;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Walls;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.gasnetwork.Circuit;
import org.stirlab.gasnetwork.Link;
import org.stirlab.numerics.CoolerWall;

/** The walls of heater and cooler as solid nodes, with their links to source, coolant and room. */
final class Metal {
  private final Circuit circuit;
  private final int cooler;
  private final int heater;

  Metal(Engine engine, Circuit circuit) throws NotApplicableException {
    this.circuit = circuit;
    Walls walls = engine.walls();
    double source = 1 / walls.sourceConductance().orElse(Double.POSITIVE_INFINITY);
    cooler = behind("coolant-film", End.COLD, CoolerWall.resistance(engine), engine.cooler());
    heater = behind("source-film", End.HOT, source, engine.heater());
    circuit.addWallConduction(heater, walls.isJacketed() ? Circuit.COOLANT : cooler);
    double room = walls.roomConductance().orElse(0);
    if (room > 0) {
      circuit.link(
          new Link(
              "room",
              Optional.of("room"),
              heater,
              Circuit.ROOM,
              (film, conductivity, stroke) -> room));
    }
  }

  /** The node of the cooler's wall or the heater's. */
  int wall(End end) {
    return end == End.COLD ? cooler : heater;
  }

  /**
   * A wall behind a resistance and any fins. A fin's heat capacity holds it steady through a cycle,
   * so its resistance joins the other and does not weaken the film.
   */
  private int behind(String part, End end, double resistance, HeatExchanger exchanger) {
    int given = end == End.COLD ? Circuit.COOLANT : Circuit.SOURCE;
    Optional<Passage> finned = exchanger.passage().filter(Passage::hasFins);
    if (resistance == 0 && finned.isEmpty()) {
      return given;
    }
    int wall = circuit.solid(end);
    Link.Conductance conductance =
        (film, conductivity, stroke) ->
            1
                / (resistance
                    + finned.map(fins -> fins.finResistance(film / fins.wettedArea())).orElse(0.0));
    circuit.link(new Link(part, Optional.empty(), given, wall, conductance));
    return wall;
  }
}
