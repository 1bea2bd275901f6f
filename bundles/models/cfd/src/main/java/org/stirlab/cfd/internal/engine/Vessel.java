package org.stirlab.cfd.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stirlab.cfd.internal.foam.BlockMesh;
import org.stirlab.cfd.internal.foam.BlockMesh.Patch;
import org.stirlab.cfd.internal.foam.Span;

/** A closed body of revolution: zones that are stacked along the axis from z = 0, and its walls. */
final class Vessel {
  private final List<Zone> zones;
  private final BlockMesh mesh = new BlockMesh();
  private final Map<String, Surface> surfaces = new LinkedHashMap<>();
  private final List<Block> blocks = new ArrayList<>();

  /** In the order of {@link BlockMesh#ring}. */
  enum Side {
    INNER,
    OUTER,
    LOWER,
    UPPER
  }

  /** One ring of one band of a zone, each by its index. */
  record Block(int level, Zone zone, int ringIndex, int bandIndex) {
    Span ring() {
      return zone.rings().get(ringIndex);
    }

    Span band() {
      return zone.bands().get(bandIndex);
    }
  }

  /** A side of a block that no other block covers. */
  record Face(Block block, Side side) {}

  Vessel(List<Zone> zones, Function<Face, Surface> walls) {
    this.zones = zones;
    for (int level = 0; level < zones.size(); level++) {
      Zone zone = zones.get(level);
      for (int band = 0; band < zone.bands().size(); band++) {
        for (int ring = 0; ring < zone.rings().size(); ring++) {
          add(new Block(level, zone, ring, band), walls);
        }
      }
    }
  }

  private void add(Block block, Function<Face, Surface> walls) {
    List<Patch> faces = new ArrayList<>();
    for (Side side : Side.values()) {
      if (isCovered(block, side)) {
        faces.add(Patch.INSIDE);
      } else {
        Surface surface = walls.apply(new Face(block, side));
        surfaces.put(surface.patch(), surface);
        faces.add(Patch.wall(surface.patch()));
      }
    }
    mesh.ring(block.ring(), axial(block, 0), block.zone().name(), faces);
    blocks.add(block);
  }

  private boolean isCovered(Block block, Side side) {
    return switch (side) {
      case INNER -> block.ringIndex() > 0 || block.ring().from() == 0;
      case OUTER -> block.ringIndex() < block.zone().rings().size() - 1;
      case LOWER -> block.bandIndex() > 0 || has(block.level() - 1, block.ring());
      case UPPER ->
          block.bandIndex() < block.zone().bands().size() - 1
              || has(block.level() + 1, block.ring());
    };
  }

  private boolean has(int level, Span ring) {
    return level >= 0 && level < zones.size() && zones.get(level).rings().contains(ring);
  }

  /** A block's cells along the axis at a crank angle, in m. */
  Span axial(Block block, double angle) {
    double bottom = plane(block.level(), angle);
    double height = block.zone().height().applyAsDouble(angle);
    Span band = block.band();
    return new Span(
        bottom + height * band.from(), bottom + height * band.to(), band.cells(), band.growth());
  }

  /** The place of the plane that has this many zones below it. */
  double plane(int level, double angle) {
    double place = 0;
    for (Zone zone : zones.subList(0, level)) {
      place += zone.height().applyAsDouble(angle);
    }
    return place;
  }

  double volume(double angle) {
    return zones.stream().mapToDouble(zone -> zone.volume(angle)).sum();
  }

  List<Zone> zones() {
    return zones;
  }

  /** In the order of their cells. */
  List<Block> blocks() {
    return blocks;
  }

  BlockMesh mesh() {
    return mesh;
  }

  /** By patch. */
  Map<String, Surface> surfaces() {
    return surfaces;
  }
}
