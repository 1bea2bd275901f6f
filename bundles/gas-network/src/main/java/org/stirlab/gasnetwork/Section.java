package org.stirlab.gasnetwork;

import java.util.Set;
import org.stirlab.api.engine.Passage;
import org.stirlab.numerics.ReynoldsTable;

/** A channel's run of cells in the grid, with the factors of its equations. Immutable. */
final class Section {
  final String name;
  final Passage passage;
  final Lining lining;
  final ReynoldsTable table;

  /** The first cell, and the one after the last. */
  final int first;

  final int end;

  /** The face through which gas enters the first cell; {@link Grid#NONE} if that end is closed. */
  final int entry;

  final double cellVolume;

  /** Half a cell's length over the flow area: its part in the inertia at each of its faces. */
  final double halfInertance;

  /** Times {@code |ṁ|/μ}, the Reynolds number. */
  final double reynoldsFactor;

  /** Times {@code f Re μ ṁ/ρ}, the pressure drop over half a cell. */
  final double frictionFactor;

  /** Times {@code ṁ²/ρ}, half a cell's share of the minor losses. */
  final double minorFactor;

  /** Times {@code Nu k}, a cell's conductance to its wall. */
  final double wallFactor;

  /** Times a conductivity, the conductance from cell to cell. */
  final double axialFactor;

  final double diameter;

  /** The volume flow that its walls drag along, over the growth of the expansion space. */
  final double dragShare;

  private final boolean sloped;

  Section(Part.Channel channel, int first, int entry, double dragShare, ReynoldsTable table) {
    this.dragShare = dragShare;
    this.first = first;
    this.entry = entry;
    this.table = table;
    name = channel.name();
    passage = channel.passage();
    lining = channel.lining();
    sloped =
        Set.of(Lining.Kind.MATRIX, Lining.Kind.GRADED, Lining.Kind.CHAIN).contains(lining.kind());
    int cells = channel.cells();
    end = first + cells;
    diameter = passage.hydraulicDiameter();
    double area = passage.flowArea();
    double length = channel.share() * passage.length() / cells;
    cellVolume = channel.volume() / cells;
    halfInertance = length / (2 * area);
    reynoldsFactor = diameter / area;
    frictionFactor = length / (4 * area * diameter * diameter);
    minorFactor = channel.share() * passage.minorLoss() / (4 * cells * area * area);
    wallFactor =
        lining.kind() == Lining.Kind.ADIABATIC ? 0 : channel.wettedArea() / (cells * diameter);
    axialFactor = area / length;
  }

  int count() {
    return end - first;
  }

  /** Whether its wall rises from one end to the other, as a regenerator's does. */
  boolean isSloped() {
    return sloped;
  }
}
