package org.stirlab.nodal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.HeatExchanger;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.numerics.VolumeTable;

/**
 * The row of nodes from cold to hot: one for each moving space, and a run for each exchanger that
 * holds gas. Face i is the cold side of node i. Immutable.
 */
final class Grid {
  /** A cylinder keeps this share of its mean volume, since an empty node has no temperature. */
  private static final double LEAST_SHARE = 1e-4;

  final VolumeTable table;
  final int size;
  final Section cooler;
  final Section regenerator;
  final Section heater;

  /** The exchangers that have nodes. */
  final List<Section> sections;

  /** By step, then by node. */
  final double[][] volumes;

  /**
   * Whether the gas that crosses a face has the upstream node's temperature, or the mean of two.
   */
  final boolean[] upstream;

  Grid(Engine engine, Settings settings) throws NotApplicableException {
    table = VolumeTable.of(engine, settings.count(VolumeTable.STEPS));
    if (engine.regenerator().volume() == 0) {
      throw new NotApplicableException(
          "regenerator", "holds no gas; give it the volume of the passage between the two ends");
    }
    boolean ports = settings.choice(NodalModel.PORT_TEMPERATURE).equals("upstream");
    cooler =
        section(
            "cooler",
            engine.cooler(),
            table.coldSpaces(),
            settings.count(NodalModel.COOLER_NODES),
            ports);
    regenerator =
        section(
            "regenerator",
            engine.regenerator(),
            cooler.end(),
            settings.count(NodalModel.REGENERATOR_NODES),
            ports);
    heater =
        section(
            "heater",
            engine.heater(),
            regenerator.end(),
            settings.count(NodalModel.HEATER_NODES),
            ports);
    sections =
        Stream.of(cooler, regenerator, heater).filter(section -> section.count() > 0).toList();
    size = heater.end() + table.spaces().size() - table.coldSpaces();

    upstream = new boolean[size + 1];
    Arrays.fill(upstream, ports);
    double[] fixed = new double[size];
    for (Section section : sections) {
      Arrays.fill(upstream, section.first() + 1, section.end(), false);
      for (int node = section.first(); node < section.end(); node++) {
        fixed[node] = section.share(node) * section.exchanger().volume();
      }
    }
    volumes = new double[table.steps()][];
    Arrays.setAll(volumes, step -> fixed.clone());
    for (int space = 0; space < table.spaces().size(); space++) {
      double least = LEAST_SHARE * table.meanVolume(space);
      for (int step = 0; step < table.steps(); step++) {
        volumes[step][nodeOf(space)] = Math.max(least, table.volume(space, step));
      }
    }
  }

  private static Section section(
      String key, HeatExchanger exchanger, int first, int nodes, boolean ports) {
    int count = exchanger.volume() > 0 ? nodes : 0;
    return new Section(key, exchanger, first, count, ports && count > 1);
  }

  int nodeOf(int space) {
    return space < table.coldSpaces() ? space : heater.end() + space - table.coldSpaces();
  }

  /** The walls' temperatures, linear along the regenerator. */
  double[] walls(OperatingPoint point) {
    double[] walls = new double[size];
    Arrays.fill(walls, 0, regenerator.first(), point.cold());
    Arrays.fill(walls, regenerator.end(), size, point.hot());
    for (int node = regenerator.first(); node < regenerator.end(); node++) {
      walls[node] = point.cold() + (point.hot() - point.cold()) * regenerator.position(node);
    }
    return walls;
  }
}
