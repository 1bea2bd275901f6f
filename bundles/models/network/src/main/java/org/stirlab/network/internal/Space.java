package org.stirlab.network.internal;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.FreePistonDrive;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.numerics.VolumeTable;

/**
 * What the layout needs to know of a moving space, whichever drive moves it. In SI.
 *
 * @param motion its volume by crank angle; none for free pistons
 * @param least its volume at the piston's innermost
 * @param endArea with {@code sideArea × volume}, its wall; zero if it has no bore
 */
record Space(
    String name,
    End end,
    List<MovingSpace> motion,
    double least,
    double swept,
    OptionalDouble bore,
    double endArea,
    double sideArea) {
  /** From the cold end to the hot. */
  static List<Space> of(Engine engine) throws NotApplicableException {
    if (engine.drive() instanceof FreePistonDrive free) {
      double face = free.displacer().area();
      double travel = free.displacer().travel();
      double squeeze =
          Math.max((face - free.rodArea()) * travel, free.piston().area() * free.piston().travel());
      return List.of(
          free("compression", End.COLD, free.compressionVolume(), squeeze, face),
          free("expansion", End.HOT, free.expansionVolume(), face * travel, face));
    }
    VolumeTable table = VolumeTable.of(engine);
    if (engine.crankcaseVolume().orElse(Double.POSITIVE_INFINITY) <= table.swept()) {
      throw new NotApplicableException(
          "crankcase.volume",
          "must be more than the "
              + Units.format(table.swept(), Dimension.VOLUME)
              + " that the pistons sweep");
    }
    return IntStream.range(0, table.spaces().size())
        .mapToObj(index -> cranked(table, index))
        .toList();
  }

  private static Space free(String name, End end, double centred, double squeeze, double face) {
    double bore = Math.sqrt(4 * face / Math.PI);
    return new Space(
        name,
        end,
        List.of(),
        centred - squeeze,
        2 * squeeze,
        OptionalDouble.of(bore),
        2 * face,
        4 / bore);
  }

  /** The wall's area is taken to be linear in the volume, between the dead centres. */
  private static Space cranked(VolumeTable table, int index) {
    MovingSpace space = table.spaces().get(index);
    Comparator<Integer> byVolume = Comparator.comparingDouble(step -> table.volume(index, step));
    double inner =
        table.angle(IntStream.range(0, table.steps()).boxed().min(byVolume).orElseThrow());
    double outer =
        table.angle(IntStream.range(0, table.steps()).boxed().max(byVolume).orElseThrow());
    double swept = space.volume(outer) - space.volume(inner);
    double side = 0;
    double ends = 0;
    if (space.bore().isPresent()) {
      side = swept > 0 ? (space.wallArea(outer) - space.wallArea(inner)) / swept : 0;
      ends = space.wallArea(inner) - side * space.volume(inner);
    }
    return new Space(
        space.name(),
        space.end(),
        List.of(space),
        table.clearance(index),
        swept,
        space.bore(),
        ends,
        side);
  }

  /** Its name in results. */
  String title() {
    return name + "-space";
  }

  /** The end plate's share of the wall, in mid-stroke. */
  double headShare() {
    double diameter = bore.orElseThrow();
    return Math.PI / 4 * diameter * diameter / (endArea + sideArea * (least + swept / 2));
  }
}
