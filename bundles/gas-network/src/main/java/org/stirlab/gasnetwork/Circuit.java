package org.stirlab.gasnetwork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.Gap;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.engine.RodSeal;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.numerics.losses.Gaps;

/**
 * An engine laid out for the solver: a path of parts from the cold end to the hot, channels that
 * branch from its cylinders, solid nodes with links between them, and leaks.
 */
public final class Circuit {
  /** The solid nodes whose temperatures are given. */
  public static final int COOLANT = 0;

  public static final int SOURCE = 1;
  public static final int ROOM = 2;
  static final int GIVEN_SOLIDS = 3;

  /**
   * A channel that opens into a cylinder. It starts in another, or else is closed.
   *
   * @param dragShare what its walls drag along, as a share of the expansion space's growth
   */
  record Branch(
      Part.Channel channel, Optional<Part.Cylinder> start, Part.Cylinder end, double dragShare) {}

  /**
   * A leak from a cylinder to a space behind the pistons.
   *
   * @param laminar {@code πDh³/12L} of a narrow gap, in m³
   * @param orifice the area of piston rings' openings, in m²
   */
  record Seal(Part.Cylinder cylinder, int buffer, double laminar, double orifice) {}

  final Engine engine;
  final Physics physics;
  final List<Part> path = new ArrayList<>();
  final List<Branch> branches = new ArrayList<>();
  final List<Double> solids = new ArrayList<>(List.of(0.0, 1.0, 0.0));
  final List<Link> links = new ArrayList<>();
  final List<Seal> seals = new ArrayList<>();
  final List<String> caveats = new ArrayList<>();
  int regenerator;
  Part.@Nullable Cylinder sensor;

  public Circuit(Engine engine, Physics physics) throws NotApplicableException {
    if (!(engine.drive() instanceof FreePistonDrive || engine.drive() instanceof CrankDrive)) {
      throw new NotApplicableException("drive", "this model needs free pistons or a crank");
    }
    this.engine = engine;
    this.physics = physics;
  }

  /** Adds the next part of the path. There must be a cylinder on each side of the regenerator. */
  public void add(Part part) {
    path.add(part);
  }

  /** Adds the regenerator, whose lining is a matrix or is graded between cooler and heater. */
  public void addRegenerator(Part.Channel channel) {
    regenerator = path.size();
    path.add(channel);
  }

  /** Adds a channel that is closed at its cold end. */
  public void addDeadEnd(Part.Channel channel, Part.Cylinder end) {
    branches.add(new Branch(channel, Optional.empty(), end, 0));
  }

  /**
   * Adds an open gap past the displacer, which closes a loop. Seen from the displacer, the cylinder
   * drags the gap's gas along at half its own speed. A circuit can have one.
   */
  public void addLoop(Part.Channel channel, Part.Cylinder start, Part.Cylinder end)
      throws NotApplicableException {
    double face = Math.PI / 4 * displacerBore() * displacerBore();
    branches.add(
        new Branch(channel, Optional.of(start), end, channel.passage().flowArea() / (2 * face)));
  }

  /** Adds a solid node that finds its own temperature, starting from that of an end. */
  public int solid(End end) {
    return solid(end == End.HOT ? 1 : 0);
  }

  private int solid(double share) {
    solids.add(share);
    return solids.size() - 1;
  }

  public void link(Link link) {
    links.add(link);
  }

  /** Adds a sentence to every result. */
  public void caveat(String sentence) {
    caveats.add(sentence);
  }

  /** Adds the engine's conduction from the hot end to the cold, if it has any. */
  public void addWallConduction(int hot, int cold) {
    double conductance = engine.wallConductance().orElse(0);
    if (conductance > 0) {
      link(
          new Link(
              "walls",
              Optional.of("wall-conduction"),
              hot,
              cold,
              (film, conductivity, stroke) -> conductance));
    }
  }

  /**
   * Adds the heat that the displacer shuttles along its gap, {@code πD k s² ΔT / (8hL)}, as
   * conduction along the gap's walls.
   *
   * @param cells into how many nodes those walls are cut; with none, the heat passes them by
   * @return the lining of those nodes
   */
  public Lining addShuttle(int cold, int hot, int cells) throws NotApplicableException {
    Gap gap = engine.displacerGap().orElseThrow();
    double bore = displacerBore();
    Optional<Piston> cranked =
        engine.drive() instanceof CrankDrive crank ? crank.displacer() : Optional.empty();
    int first = solids.size();
    int below = cold;
    for (int step = 0; step <= cells; step++) {
      int above = step < cells ? solid((step + 0.5) / cells) : hot;
      double share = cells == 0 ? 1 : (step == 0 || step == cells ? 0.5 : 1) / cells;
      Link.Conductance conductance =
          (film, conductivity, stroke) ->
              conductivity * Gaps.shuttle(cranked.orElse(Piston.of(bore, stroke)), gap) / share;
      link(
          new Link(
              "displacer-gap",
              step == cells / 2 ? Optional.of("shuttle") : Optional.empty(),
              above,
              below,
              conductance));
      below = above;
    }
    return Lining.chain(first, first + cells - 1);
  }

  /**
   * Names the power piston's cylinder, where the pressure is read, and adds the piston's leak.
   *
   * @param clearance the narrow gap that it leaks through, if any, beside its rings
   */
  public void setPowerCylinder(Part.Cylinder cylinder, Optional<Gap> clearance, String key)
      throws NotApplicableException {
    sensor = cylinder;
    double orifice = engine.sealOrifice().orElse(0);
    if (orifice > 0 && engine.drive() instanceof FreePistonDrive) {
      throw new NotApplicableException(
          "seal.orifice", "is for a crank engine's rings; give a free piston a seal.gap");
    }
    double laminar = clearance.isPresent() ? Gaps.leakage(pistonBore(key), clearance.get()) : 0;
    if (laminar > 0 || orifice > 0) {
      seals.add(new Seal(cylinder, 0, laminar, orifice));
    }
  }

  /** Adds the leak along the displacer's rod, into its gas spring or else behind the piston. */
  public void addRodSeal(Part.Cylinder cylinder, RodSeal seal) {
    boolean spring =
        engine.drive() instanceof FreePistonDrive free && free.displacerSpringVolume().isPresent();
    seals.add(new Seal(cylinder, spring ? 1 : 0, Gaps.leakage(seal.diameter(), seal.gap()), 0));
  }

  public double displacerBore() throws NotApplicableException {
    if (engine.drive() instanceof FreePistonDrive free) {
      return diameter(free.displacer().area());
    }
    return bore(((CrankDrive) engine.drive()).displacer(), "displacer.gap", "displacer");
  }

  /** The key is the one that needs the bore. */
  public double pistonBore(String key) throws NotApplicableException {
    if (engine.drive() instanceof FreePistonDrive free) {
      double hole = free.displacerSpringVolume().isPresent() ? 0 : free.rodArea();
      return diameter(free.piston().area() + hole);
    }
    return bore(((CrankDrive) engine.drive()).powerPiston(), key, "piston");
  }

  private static double bore(Optional<Piston> body, String key, String name)
      throws NotApplicableException {
    return body.orElseThrow(
            () ->
                new NotApplicableException(key, "needs a drive that gives the " + name + "'s bore"))
        .bore();
  }

  private static double diameter(double area) {
    return Math.sqrt(4 * area / Math.PI);
  }
}
