package org.stirlab.fpse.internal;

import java.util.List;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.gasnetwork.ChamberFilm;
import org.stirlab.gasnetwork.Circuit;
import org.stirlab.gasnetwork.Lining;
import org.stirlab.gasnetwork.Part;
import org.stirlab.gasnetwork.Physics;
import org.stirlab.numerics.CoolerWall;

/**
 * An engine as de la Bat and Dobson lay it out: an adiabatic space at each end and three uniform
 * exchangers. Conduction and shuttle pass straight from the source to the coolant.
 */
final class PaperCircuit {
  private PaperCircuit() {}

  static Circuit of(Engine engine, int cells, boolean slopedFaces) throws NotApplicableException {
    Needs.transport(engine);
    Part.Channel heater = channel("heater", engine.heater(), cells, Lining.uniform(Circuit.SOURCE));
    Part.Channel regenerator =
        channel(
            "regenerator",
            engine.regenerator(),
            cells,
            Lining.matrix(Circuit.COOLANT, Circuit.SOURCE));
    Part.Channel cooler = channel("cooler", engine.cooler(), cells, Lining.WATER);
    CoolerWall.resistance(engine);
    if (regenerator.passage().matrix().isEmpty()) {
      throw new NotApplicableException(
          "regenerator", "has no solid to store heat; use screens, fibre, foil or annulus");
    }
    Circuit circuit =
        new Circuit(
            engine, new Physics(slopedFaces, false, false, false, ChamberFilm.LAMINAR, false));
    Part.Cylinder compression = space("compression", engine, End.COLD);
    circuit.add(compression);
    circuit.add(cooler);
    circuit.addRegenerator(regenerator);
    circuit.add(heater);
    circuit.add(space("expansion", engine, End.HOT));
    circuit.setPowerCylinder(compression, engine.sealGap(), "seal.gap");
    if (engine.displacerGap().isPresent()) {
      circuit.addShuttle(Circuit.COOLANT, Circuit.SOURCE, 0);
    }
    circuit.addWallConduction(Circuit.SOURCE, Circuit.COOLANT);
    return circuit;
  }

  private static Part.Channel channel(String key, HeatExchanger exchanger, int cells, Lining lining)
      throws NotApplicableException {
    return Part.Channel.whole(
        key, Needs.passage(exchanger, key), exchanger.volume(), cells, lining);
  }

  /** A crank's spaces at one end share one cell. */
  private static Part.Cylinder space(String name, Engine engine, End end) {
    List<MovingSpace> spaces =
        engine.drive() instanceof CrankDrive crank
            ? crank.spaces().stream().filter(space -> space.end() == end).toList()
            : List.of();
    return new Part.Cylinder(name, spaces, 0, 0, 0, Lining.ADIABATIC);
  }
}
