package org.stirlab.gasnetwork;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The solid nodes after a cycle, each at the temperature at which it would gain no heat. Metal is
 * taken to be so heavy that its temperature is steady through a cycle. Immutable.
 */
final class Solids {
  /** In W/K. It holds a node that touches nothing, as in an engine at rest. */
  private static final double LEAST_DRAIN = 1e-9;

  /** A heater or cooler gets back about half of what it gives to a stream. */
  private static final double EXCHANGER_SHARE = 0.5;

  final double[] temperature;
  final List<Link> links;

  /** Along each link, in W. */
  final double[] flow;

  /** The heat that the free nodes gained or lost in the cycle, all counted as positive, in W. */
  final double imbalance;

  private final double[] given;

  /**
   * @param given the mean heat from each node to gas and matrix, in W
   * @param stroke a free displacer's, in m
   */
  Solids(Machine machine, List<Link> links, double[] given, double stroke) {
    this.links = links;
    this.given = given;
    Grid grid = machine.grid;
    temperature = machine.surroundings.solid.clone();
    double[] film = new double[temperature.length];
    double[] drain = drains(machine, film);
    double[] conductance = new double[links.size()];
    for (int index = 0; index < conductance.length; index++) {
      Link link = links.get(index);
      double conductivity =
          grid.gas.conductivity((temperature[link.from()] + temperature[link.to()]) / 2);
      conductance[index] = link.conductance().at(film[link.to()], conductivity, stroke);
    }
    double sum = 0;
    if (grid.hasFreeSolids()) {
      double[] moves = moves(conductance, drain);
      for (int node = Circuit.GIVEN_SOLIDS; node < moves.length; node++) {
        temperature[node] += moves[node];
        sum += Math.abs(drain[node] * moves[node]);
      }
    }
    imbalance = sum;
    flow = new double[conductance.length];
    Arrays.setAll(flow, index -> conductance[index] * drop(links.get(index)));
  }

  double drop(Link link) {
    return temperature[link.from()] - temperature[link.to()];
  }

  /**
   * How much more heat each node would give its gas for each kelvin: its film in series with the
   * gas that passes. The estimate only sets the speed of the search. Also fills in the films.
   */
  private static double[] drains(Machine machine, double[] film) {
    Grid grid = machine.grid;
    double[] touch = new double[film.length];
    double[] stream = new double[film.length];
    for (Grid.Stretch stretch : grid.stretches) {
      Lining lining = stretch.lining();
      for (int cell = stretch.first(); cell < stretch.end(); cell++) {
        double conductance = machine.linings.meanFilm(cell);
        film[lining.cold()] += lining.kind() == Lining.Kind.UNIFORM ? conductance : 0;
        for (int node : new int[] {lining.cold(), lining.hot()}) {
          touch[node] += conductance / 2;
          stream[node] =
              Math.max(stream[node], grid.gas.isobaric() * machine.linings.meanThroughput(cell));
        }
      }
    }
    double[] drain = new double[film.length];
    Lining ends = grid.regenerator.lining;
    for (int node = 0; node < drain.length; node++) {
      boolean exchanger = node == ends.cold() || node == ends.hot();
      double carried = stream[node] * (exchanger ? EXCHANGER_SHARE : 1);
      drain[node] = LEAST_DRAIN + (carried > 0 ? 1 / (1 / touch[node] + 1 / carried) : 0);
    }
    return drain;
  }

  private double[] moves(double[] conductance, double[] drain) {
    RealMatrix losses = MatrixUtils.createRealMatrix(drain.length, drain.length);
    double[] gains = new double[drain.length];
    for (int node = 0; node < drain.length; node++) {
      boolean free = node >= Circuit.GIVEN_SOLIDS;
      losses.setEntry(node, node, free ? drain[node] : 1);
      gains[node] = free ? -given[node] : 0;
    }
    for (int index = 0; index < conductance.length; index++) {
      Link link = links.get(index);
      for (int node : new int[] {link.from(), link.to()}) {
        int other = link.from() + link.to() - node;
        if (node >= Circuit.GIVEN_SOLIDS) {
          losses.addToEntry(node, node, conductance[index]);
          losses.addToEntry(node, other, -conductance[index]);
          gains[node] += conductance[index] * (temperature[other] - temperature[node]);
        }
      }
    }
    return new LUDecomposition(losses, 0)
        .getSolver()
        .solve(new ArrayRealVector(gains, false))
        .toArray();
  }

  /** What the source, the coolant or the room gives the engine, in W. */
  double heatFrom(int node) {
    double heat = given[node];
    for (int index = 0; index < flow.length; index++) {
      Link link = links.get(index);
      heat += (link.from() == node ? flow[index] : 0) - (link.to() == node ? flow[index] : 0);
    }
    return heat;
  }

  /** What links carry straight from the source to the coolant, in W. */
  double straightThrough() {
    return IntStream.range(0, flow.length)
        .filter(
            index ->
                links.get(index).from() == Circuit.SOURCE
                    && links.get(index).to() == Circuit.COOLANT)
        .mapToDouble(index -> flow[index])
        .sum();
  }

  double heatIn() {
    return heatFrom(Circuit.SOURCE) + roomAsSource();
  }

  double heatOut() {
    return -heatFrom(Circuit.COOLANT) - heatFrom(Circuit.ROOM) + roomAsSource();
  }

  /** What an engine gains from the room drives it too. What a cooler gains is no useful load. */
  private double roomAsSource() {
    boolean engine = temperature[Circuit.SOURCE] >= temperature[Circuit.COOLANT];
    return engine ? Math.max(0, heatFrom(Circuit.ROOM)) : 0;
  }
}
