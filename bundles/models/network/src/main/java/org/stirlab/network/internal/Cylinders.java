package org.stirlab.network.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.Wall;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.gasnetwork.Circuit;
import org.stirlab.gasnetwork.Lining;
import org.stirlab.gasnetwork.Link;
import org.stirlab.gasnetwork.Part;

/** The moving spaces as parts of a circuit, with their walls, their gaps and their seals. */
final class Cylinders {
  /** A space keeps this share of its swept volume when its gap takes the rest of the clearance. */
  private static final double LEAST_CLEARANCE = 0.006;

  private final Engine engine;
  private final Circuit circuit;
  private final Metal metal;
  private final Cells cells;
  private final Map<Space, Part.Cylinder> parts = new LinkedHashMap<>();
  private final Space compression;
  private final Space expansion;
  private final Space power;
  private final Optional<GapPassage> displacerGap;

  /** One that is open is a leak, and has no cells. */
  private final Optional<GapPassage> pistonGap;

  Cylinders(Engine engine, Circuit circuit, Metal metal, Cells cells)
      throws NotApplicableException {
    this.engine = engine;
    this.circuit = circuit;
    this.metal = metal;
    this.cells = cells;
    List<Space> spaces = Space.of(engine);
    int cold = (int) spaces.stream().filter(space -> space.end() == End.COLD).count();
    compression = spaces.get(cold - 1);
    expansion = spaces.get(cold);
    power =
        spaces.stream()
            .filter(space -> space.name().equals("power"))
            .findFirst()
            .orElse(compression);
    Optional<Gap> sealed = engine.pistonGap().filter(gap -> !gap.isOpen());
    displacerGap =
        engine.displacerGap().isPresent()
            ? Optional.of(new GapPassage(circuit.displacerBore(), engine.displacerGap().get()))
            : Optional.empty();
    pistonGap =
        sealed.isPresent()
            ? Optional.of(new GapPassage(circuit.pistonBore("piston.gap"), sealed.get()))
            : Optional.empty();
    for (Space space : spaces) {
      double withheld =
          (space.equals(expansion) ? withheld(space, displacerGap, "displacer") : 0)
              + (space.equals(power) ? withheld(space, pistonGap, "piston") : 0);
      parts.put(
          space,
          new Part.Cylinder(
              space.title(),
              space.motion(),
              withheld,
              space.endArea(),
              space.sideArea(),
              lining(space)));
    }
  }

  /** A gap's gas counts in its space's clearance, as far as that holds it. */
  private double withheld(Space space, Optional<GapPassage> gap, String body) {
    double volume = gap.map(GapPassage::volume).orElse(0.0);
    double room = Math.max(0, space.least() - LEAST_CLEARANCE * space.swept());
    if (volume > room) {
      circuit.caveat(
          "The gap around the "
              + body
              + " holds "
              + Units.format(volume, Dimension.VOLUME)
              + ", too much for the "
              + space.name()
              + " space's clearance, which should include it; the rest was added.");
    }
    return Math.min(volume, room);
  }

  private Lining lining(Space space) throws NotApplicableException {
    // Where an end has no exchanger, its end plate is the exchanger.
    boolean plate =
        engine.withoutDucts(space.end()).volume() == 0
            && (space.equals(compression) || space.equals(expansion));
    Optional<Wall> chosen = engine.walls().cylinder(space.name());
    Wall wall = chosen.orElse(plate ? Wall.DRIVEN_HEAD : Wall.FLOATING);
    if (wall == Wall.ADIABATIC) {
      return Lining.ADIABATIC;
    }
    if (space.bore().isEmpty()) {
      if (chosen.isPresent() || plate) {
        Needs.bore(space.motion().get(0));
      }
      circuit.caveat(
          "The "
              + space.name()
              + " space has no bore, so its wall is left out and the result is too high.");
      return Lining.ADIABATIC;
    }
    if (wall == Wall.DRIVEN) {
      return Lining.uniform(metal.wall(space.end()));
    }
    int node = circuit.solid(space.end());
    if (wall == Wall.DRIVEN_HEAD) {
      // One node at the mean of plate and floating wall passes the heat that the plate alone would.
      double ratio = space.headShare() / (1 - space.headShare());
      circuit.link(
          new Link(
              space.title(),
              Optional.empty(),
              metal.wall(space.end()),
              node,
              (film, conductivity, stroke) -> ratio * film));
    }
    return Lining.uniform(node);
  }

  /** From the cold end to the hot. */
  List<Part.Cylinder> at(End end) {
    return parts.keySet().stream().filter(space -> space.end() == end).map(this::part).toList();
  }

  boolean isSeparatePowerCylinder(Part.Cylinder cylinder) {
    return !power.equals(compression) && cylinder.equals(part(power));
  }

  void addGapsAndSeals() throws NotApplicableException {
    if (displacerGap.isPresent()) {
      addDisplacerGap(displacerGap.get());
    }
    if (pistonGap.isPresent()) {
      GapPassage gap = pistonGap.get();
      int node =
          part(power).lining().equals(Lining.ADIABATIC) ? circuit.solid(power.end()) : node(power);
      circuit.addDeadEnd(
          Part.Channel.whole(
              "piston-gap", gap, gap.volume(), cells.pistonGap(), Lining.graded(node, node)),
          part(power));
    }
    Optional<Gap> open = engine.pistonGap().filter(Gap::isOpen);
    circuit.setPowerCylinder(
        part(power), open.or(engine::sealGap), open.isPresent() ? "piston.gap" : "seal.gap");
    engine.rodSeal().ifPresent(seal -> circuit.addRodSeal(part(compression), seal));
  }

  /**
   * A sealed gap's walls follow a straight line between the cylinders'. Gas that flows through an
   * open one outweighs conduction, so there they find their own temperatures.
   */
  private void addDisplacerGap(GapPassage gap) throws NotApplicableException {
    boolean open = gap.gap().isOpen();
    int count = cells.displacerGap();
    Lining chain = circuit.addShuttle(node(compression), node(expansion), open ? count : 0);
    Lining walls = open ? chain : Lining.graded(node(compression), node(expansion));
    Part.Channel channel = Part.Channel.whole("displacer-gap", gap, gap.volume(), count, walls);
    if (open) {
      circuit.addLoop(channel, part(compression), part(expansion));
    } else {
      circuit.addDeadEnd(channel, part(expansion));
    }
  }

  private Part.Cylinder part(Space space) {
    return requireNonNull(parts.get(space));
  }

  /** The solid node of a space's wall; of the exchanger at its end, if it has no wall. */
  private int node(Space space) {
    Lining lining = part(space).lining();
    return lining.equals(Lining.ADIABATIC) ? metal.wall(space.end()) : lining.cold();
  }
}
