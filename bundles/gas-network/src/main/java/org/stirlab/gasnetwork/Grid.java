package org.stirlab.gasnetwork;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.EquationOfState;
import org.stirlab.api.engine.Matrix;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.numerics.GasTable;
import org.stirlab.numerics.ReynoldsTable;

/**
 * A circuit's staggered grid. The branches' cells come first, then the path's from cold to hot.
 * Face j leads from cell j to a later one, so that these faces form a tree; one more face may close
 * a loop. Flow toward the later cell is positive. Immutable.
 */
final class Grid {
  static final int NONE = -1;

  /**
   * The matrix touches the cooler and the heater through this share of its own resistance. In
   * perfect contact its ends would act as their fins, the more so the finer the grid.
   */
  static final double CONTACT = 0.05;

  /** The Prandtl number of a gas hardly varies, so it is taken once, in mid-range. */
  private static final double PRANDTL_TEMPERATURE = 500;

  /** Length over area, in 1/m, between two mixed cells: too little to matter, but not zero. */
  private static final double LEAST_INERTANCE = 0.1;

  /** A mixed cell whose wall has {@code endArea + sideArea × volume}. */
  record Chamber(int cell, double endArea, double sideArea) {}

  /** A run of cells along a wall that is uniform, graded or water. */
  record Stretch(int first, int end, Lining lining) {
    /** How far along the wall a cell lies, from 0 at the cold end to 1 at the hot. */
    double place(int cell) {
      return (cell - first + 0.5) / (end - first);
    }
  }

  final Engine engine;
  final Circuit circuit;
  final Physics physics;
  final GasTable gas;
  final int cells;

  /** The last cell, which is also the number of faces in the tree. */
  final int last;

  final int faces;

  /** The first cell of the path. */
  final int pathStart;

  /** The two cells of each face. */
  final int[] from;

  final int[] to;

  /** Length over flow area, at each face. */
  final double[] inertance;

  /** The name of each cell's part. */
  final String[] names;

  final Section[] sections;
  final Chamber[] chambers;
  final Stretch[] stretches;
  final Section regenerator;

  /** The face halfway through the regenerator. */
  final int middle;

  /** Those next to the exchangers are {@link State#COLD} and {@link State#HOT}; others follow. */
  final List<Part.Cylinder> cylinders = new ArrayList<>();

  final int[] cylinderCell;

  /** The cell in which the pressure is read. */
  final int sensor;

  /** Where each solid node starts, from 0 at the cold temperature to 1 at the hot. */
  final List<Double> solids;

  /** Of the matrix in one cell, in J/K; zero if the regenerator has none. */
  final double matrixCapacity;

  /** Through the matrix from cell to cell, in W/K. */
  final double matrixConductance;

  /** From the matrix's end cells to the cooler and the heater, in W/K. */
  final double endConductance;

  /** Of all the cells but the cylinders. */
  final double fixedVolume;

  private final double[] volume;
  private final int[] cylinderOf;
  private final IdentityHashMap<Part, Integer> firstCell = new IdentityHashMap<>();

  Grid(Circuit circuit) throws NotApplicableException {
    this.circuit = circuit;
    engine = circuit.engine;
    physics = circuit.physics;
    Transport transport = Needs.transport(engine);
    gas = new GasTable(engine.gas(), transport);
    List<Part> parts = new ArrayList<>();
    circuit.branches.forEach(branch -> parts.add(branch.channel()));
    parts.addAll(circuit.path);
    int count = 0;
    for (Part part : parts) {
      firstCell.put(part, count);
      count += cellsIn(part);
    }
    cells = count;
    last = cells - 1;
    pathStart = cellOf(circuit.path.get(0));
    faces = circuit.branches.stream().anyMatch(branch -> branch.start().isPresent()) ? cells : last;
    from = IntStream.range(0, faces).toArray();
    to = IntStream.rangeClosed(1, faces).toArray();
    sections = join(transport.prandtl(PRANDTL_TEMPERATURE));
    int regeneratorStart = cellOf(circuit.path.get(circuit.regenerator));
    regenerator =
        Arrays.stream(sections)
            .filter(each -> each.first == regeneratorStart)
            .findFirst()
            .orElseThrow();
    middle = regenerator.first - 1 + regenerator.count() / 2;
    Optional<Matrix> matrix =
        regenerator
            .passage
            .matrix()
            .filter(solid -> regenerator.lining.kind() == Lining.Kind.MATRIX);
    double conductance = matrix.map(Matrix::axialConductance).orElse(0.0);
    matrixCapacity = matrix.map(Matrix::heatCapacity).orElse(0.0) / regenerator.count();
    matrixConductance = conductance * regenerator.count();
    endConductance = conductance / (0.5 / regenerator.count() + CONTACT);
    names = new String[cells];
    volume = new double[cells];
    inertance = new double[faces];
    cylinderOf = new int[cells];
    measure(parts);
    fixedVolume = Arrays.stream(volume).sum();
    cylinderCell = cylinders.stream().mapToInt(this::cellOf).toArray();
    sensor = cellOf(requireNonNull(circuit.sensor));
    solids = new ArrayList<>(circuit.solids);
    chambers = parts.stream().flatMap(this::chamber).toArray(Chamber[]::new);
    stretches = parts.stream().flatMap(this::stretches).toArray(Stretch[]::new);
  }

  private static int cellsIn(Part part) {
    return part instanceof Part.Channel channel ? channel.cells() : 1;
  }

  /** A part's first cell. */
  int cellOf(Part part) {
    return requireNonNull(firstCell.get(part));
  }

  /** Leads the branches' faces to their cylinders, and makes every channel's section. */
  private Section[] join(double prandtl) {
    IdentityHashMap<Passage, ReynoldsTable> tables = new IdentityHashMap<>();
    Function<Part.Channel, ReynoldsTable> table =
        channel ->
            tables.computeIfAbsent(channel.passage(), key -> new ReynoldsTable(key, prandtl));
    List<Section> all = new ArrayList<>();
    for (Circuit.Branch branch : circuit.branches) {
      Part.Channel channel = branch.channel();
      int first = cellOf(channel);
      to[first + channel.cells() - 1] = cellOf(branch.end());
      if (branch.start().isPresent()) {
        from[last] = cellOf(branch.start().get());
        to[last] = first;
      }
      all.add(
          new Section(
              channel,
              first,
              branch.start().isPresent() ? last : NONE,
              branch.dragShare(),
              table.apply(channel)));
    }
    for (Part part : circuit.path) {
      if (part instanceof Part.Channel channel) {
        all.add(new Section(channel, cellOf(part), cellOf(part) - 1, 0, table.apply(channel)));
      }
    }
    return all.toArray(Section[]::new);
  }

  private void measure(List<Part> parts) {
    for (Section section : sections) {
      for (int cell = section.first; cell < section.end; cell++) {
        volume[cell] = section.cellVolume;
        inertance[cell] += section.halfInertance;
        int entry = cell == section.first ? section.entry : cell - 1;
        if (entry != NONE) {
          inertance[entry] += section.halfInertance;
        }
      }
    }
    Arrays.setAll(inertance, face -> inertance[face] > 0 ? inertance[face] : LEAST_INERTANCE);
    List<Part.Cylinder> inOrder = new ArrayList<>();
    for (Part part : parts) {
      Arrays.fill(names, cellOf(part), cellOf(part) + cellsIn(part), part.name());
      if (part instanceof Part.Plenum plenum) {
        volume[cellOf(part)] = plenum.volume();
      } else if (part instanceof Part.Cylinder cylinder) {
        inOrder.add(cylinder);
      }
    }
    int cold = (int) inOrder.stream().filter(each -> cellOf(each) < regenerator.first).count();
    cylinders.add(inOrder.remove(cold - 1));
    cylinders.add(inOrder.remove(cold - 1));
    cylinders.addAll(inOrder);
    Arrays.fill(cylinderOf, NONE);
    for (int index = 0; index < cylinders.size(); index++) {
      cylinderOf[cellOf(cylinders.get(index))] = index;
    }
  }

  private Stream<Chamber> chamber(Part part) {
    if (part instanceof Part.Channel || part.lining().kind() == Lining.Kind.ADIABATIC) {
      return Stream.empty();
    }
    return Stream.of(
        part instanceof Part.Cylinder cylinder
            ? new Chamber(cellOf(part), cylinder.endArea(), cylinder.sideArea())
            : new Chamber(cellOf(part), ((Part.Plenum) part).wettedArea(), 0));
  }

  /** A floating wall gets a new solid node for each of its cells. */
  private Stream<Stretch> stretches(Part part) {
    int first = cellOf(part);
    int end = first + cellsIn(part);
    List<Stretch> runs = new ArrayList<>();
    switch (part.lining().kind()) {
      case UNIFORM, GRADED, WATER -> runs.add(new Stretch(first, end, part.lining()));
      case FLOATING -> {
        for (int cell = first; cell < end; cell++) {
          runs.add(new Stretch(cell, cell + 1, Lining.uniform(solids.size())));
          solids.add(cell < regenerator.first ? 0.0 : 1.0);
        }
      }
      case CHAIN -> {
        for (int cell = first; cell < end; cell++) {
          runs.add(
              new Stretch(cell, cell + 1, Lining.uniform(part.lining().cold() + cell - first)));
        }
      }
      case ADIABATIC, MATRIX -> {}
    }
    return runs.stream();
  }

  double volume(State state, int cell) {
    return cylinderOf[cell] == NONE ? volume[cell] : state.volume[cylinderOf[cell]];
  }

  boolean isWalled(int cell) {
    return (cell >= regenerator.first && cell < regenerator.end)
        || Arrays.stream(stretches)
            .anyMatch(stretch -> cell >= stretch.first() && cell < stretch.end());
  }

  /** The equation of state, if it is to be used. */
  Optional<EquationOfState> realGas() {
    return engine.gas().equationOfState().filter(given -> physics.realGas());
  }

  boolean hasMatrix() {
    return matrixCapacity > 0;
  }

  /** Whether any solid node finds its own temperature. */
  boolean hasFreeSolids() {
    return solids.size() > Circuit.GIVEN_SOLIDS;
  }

  /** The wall's temperature along the path of a stopped engine: linear along the regenerator. */
  double restingTemperature(double cell, double hot, double cold) {
    double share = (cell + 0.5 - regenerator.first) / regenerator.count();
    return cold + (hot - cold) * Math.max(0, Math.min(1, share));
  }

  /**
   * How much warmer a cell's gas is at its hot face than at its centre. Along a sloped wall the gas
   * follows the slope; leaving that out would carry one cell's temperature difference through the
   * regenerator, several times its true loss.
   */
  double halfRise(double[] wall, Section section, int cell) {
    if (!physics.slopedFaces()) {
      return 0;
    }
    int below = Math.max(cell - 1, section.first);
    int above = Math.min(cell + 1, section.end - 1);
    return (wall[above] - wall[below]) * (above - below == 2 ? 0.25 : 0.5);
  }
}
