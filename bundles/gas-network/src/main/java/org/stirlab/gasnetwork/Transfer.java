package org.stirlab.gasnetwork;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stirlab.numerics.GasTable;
import org.stirlab.numerics.ReynoldsTable;

/** The coefficients of friction and heat transfer at one state, which both schemes use. */
final class Transfer {
  /** Pressure drop over mass flow, at each face. */
  final double[] resistance;

  /** The slope of that pressure drop. */
  final double[] resistanceSlope;

  /**
   * The pressure that moving walls add at each face, for each m³/s that the expansion space grows.
   */
  final double[] drag;

  /** Each cell's part in the resistance at either of its faces. */
  final double[] halfResistance;

  /** From the wall to each cell's gas, in W/K. */
  final double[] conductance;

  /** The mean of the flows, either way, at each walled cell's two faces. */
  final double[] throughput;

  /** Through the gas across each face, in W/K. */
  final double[] axial;

  /** The temperature of the gas that crosses each face. */
  final double[] crossing;

  /** Its enthalpy, in J/kg. */
  final double[] enthalpy;

  /** The rise of the energy flow across each face with the upstream cell's temperature, in W/K. */
  final double[] advection;

  /** The highest in each section since {@link #forgetPeaks()}. */
  final double[] peakReynolds;

  /** The highest mass flow over density in each section since then. */
  final double[] peakVolumeFlow;

  private final Grid grid;
  private final Surroundings surroundings;
  private final @Nullable Section[] sectionOf;
  private final double[] row = new double[ReynoldsTable.COLUMNS];

  Transfer(Grid grid, Surroundings surroundings) {
    this.grid = grid;
    this.surroundings = surroundings;
    resistance = new double[grid.faces];
    resistanceSlope = new double[grid.faces];
    drag = new double[grid.faces];
    halfResistance = new double[grid.cells];
    conductance = new double[grid.cells];
    throughput = new double[grid.cells];
    axial = new double[grid.faces];
    crossing = new double[grid.faces];
    enthalpy = new double[grid.faces];
    advection = new double[grid.faces];
    peakReynolds = new double[grid.sections.length];
    peakVolumeFlow = new double[grid.sections.length];
    sectionOf = new Section[grid.cells];
    for (Section section : grid.sections) {
      Arrays.fill(sectionOf, section.first, section.end, section);
    }
  }

  void forgetPeaks() {
    Arrays.fill(peakReynolds, 0);
    Arrays.fill(peakVolumeFlow, 0);
  }

  void update(State state) {
    Arrays.fill(resistance, 0);
    Arrays.fill(resistanceSlope, 0);
    for (int index = 0; index < grid.sections.length; index++) {
      updateSection(state, index);
    }
    for (Grid.Chamber chamber : grid.chambers) {
      updateChamber(state, chamber);
    }
    for (int face = 0; face < grid.faces; face++) {
      cross(state, face);
    }
  }

  /** Carries the upstream cell's temperature over the half cell to the face. */
  private void cross(State state, int face) {
    boolean forward = state.flow[face] >= 0;
    int cell = forward ? grid.from[face] : grid.to[face];
    double carried = grid.gas.isobaric() * Math.abs(state.flow[face]);
    double temperature = state.temperature[cell];
    Section section = sectionOf[cell];
    if (section != null && section.isSloped()) {
      temperature += (forward ? 1 : -1) * grid.halfRise(state.wall, section, cell);
    } else if (section != null && grid.physics.slopedFaces() && carried > 0) {
      double kept = carried / (carried + conductance[cell] / 2);
      temperature = state.wall[cell] + kept * (temperature - state.wall[cell]);
      carried *= kept;
    }
    crossing[face] = temperature;
    enthalpy[face] = surroundings.law.enthalpy(state.pressure[cell], temperature);
    advection[face] = forward ? carried : -carried;
  }

  private void updateSection(State state, int index) {
    Section section = grid.sections[index];
    GasTable gas = grid.gas;
    boolean stokes = grid.physics.stokesLayers();
    double inertia =
        surroundings.tuning[Surroundings.RATE] * section.diameter * section.diameter / 2;
    double axialBelow = 0;
    int entry = section.entry;
    for (int cell = section.first; cell < section.end; entry = cell++) {
      double temperature = state.temperature[cell];
      double viscosity = gas.viscosity(temperature);
      double conductivity = gas.conductivity(temperature);
      double specificVolume = surroundings.law.specificVolume(state.pressure[cell], temperature);
      double inflow = entry == Grid.NONE ? 0 : state.flow[entry];
      double flow = (Math.abs(inflow) + Math.abs(state.flow[cell])) / 2;
      double reynolds = flow * section.reynoldsFactor / viscosity;
      section.table.read(reynolds, row);
      if (stokes) {
        raiseToStokesLayers(
            inertia, viscosity * specificVolume, conductivity * specificVolume / gas.isobaric());
      }
      double viscous = section.frictionFactor * viscosity * specificVolume;
      double minor = section.minorFactor * flow * specificVolume;
      double half = viscous * row[ReynoldsTable.FRICTION] + minor;
      double slope = viscous * row[ReynoldsTable.FRICTION_SLOPE] + 2 * minor;
      halfResistance[cell] = half;
      resistance[cell] += half;
      resistanceSlope[cell] += slope;
      if (entry != Grid.NONE) {
        resistance[entry] += half;
        resistanceSlope[entry] += slope;
      }
      if (section.dragShare > 0) {
        double dragged = section.dragShare * viscous * row[ReynoldsTable.FRICTION] / specificVolume;
        drag[entry] = (cell == section.first ? 0 : drag[entry]) + dragged;
        drag[cell] = dragged;
      }
      throughput[cell] = flow;
      conductance[cell] = section.wallFactor * conductivity * row[ReynoldsTable.NUSSELT];
      double axialHere = section.axialFactor * conductivity * row[ReynoldsTable.DISPERSION];
      if (cell > section.first) {
        axial[entry] = (axialBelow + axialHere) / 2;
      }
      axialBelow = axialHere;
      if (reynolds > peakReynolds[index]) {
        peakReynolds[index] = reynolds;
      }
      if (flow * specificVolume > peakVolumeFlow[index]) {
        peakVolumeFlow[index] = flow * specificVolume;
      }
    }
  }

  /**
   * In a wide channel an oscillating flow forms layers of depth {@code δ = √(2 × diffusivity / ω)},
   * thinner than a steady flow's. They give {@code f Re = 8 d/δ} and {@code Nu = d/δ}.
   *
   * @param inertia {@code ω d²/2}
   */
  private void raiseToStokesLayers(double inertia, double viscous, double thermal) {
    double friction = row[ReynoldsTable.FRICTION];
    if (64 * inertia > friction * friction * viscous) {
      row[ReynoldsTable.FRICTION] = 8 * Math.sqrt(inertia / viscous);
      row[ReynoldsTable.FRICTION_SLOPE] = row[ReynoldsTable.FRICTION];
    }
    double nusselt = row[ReynoldsTable.NUSSELT];
    if (inertia > nusselt * nusselt * thermal) {
      row[ReynoldsTable.NUSSELT] = Math.sqrt(inertia / thermal);
    }
  }

  private void updateChamber(State state, Grid.Chamber chamber) {
    GasTable gas = grid.gas;
    int cell = chamber.cell();
    double volume = grid.volume(state, cell);
    double area = chamber.endArea() + chamber.sideArea() * volume;
    double temperature = state.temperature[cell];
    double conductivity = gas.conductivity(temperature);
    double heatCapacity =
        gas.isobaric() / surroundings.law.specificVolume(state.pressure[cell], temperature);
    double inverseSquare =
        surroundings.tuning[Surroundings.RATE] * heatCapacity / (2 * conductivity);
    conductance[cell] =
        area * grid.physics.chamberFilm().coefficient(conductivity, volume / area, inverseSquare);
    double inflow = cell > grid.pathStart ? state.flow[cell - 1] : 0;
    double outflow = cell < grid.last ? state.flow[cell] : 0;
    throughput[cell] = (Math.abs(inflow) + Math.abs(outflow)) / 2;
  }
}
