package org.stirlab.cfd.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.cfd.internal.foam.Output;
import org.stirlab.cfd.internal.foam.Span;

/** The temperature and the flow in every cell, at equal angles through the last cycle. */
final class Frames {
  private static final String TEMPERATURE = "T at ";
  private static final String VELOCITY = "U at ";

  private record Cell(
      double angle,
      double inner,
      double outer,
      double bottom,
      double top,
      double temperature,
      double radial,
      double axial) {}

  private Frames() {}

  /** Adds the fields to the readings, from a folder that holds the start and one cycle. */
  static void read(History history, Path folder) throws IOException {
    MovingCase setup = history.setup();
    for (Map.Entry<Double, Path> time : Output.times(folder).tailMap(0.0, false).entrySet()) {
      long place = Math.round(time.getKey() / setup.timeStep()) % setup.steps();
      history
          .readings()
          .put(TEMPERATURE + place, Output.field(time.getValue().resolve("T")))
          .put(VELOCITY + place, Output.field(time.getValue().resolve("U")));
    }
  }

  /** A row for each cell of each frame. */
  static Trace trace(History history) {
    List<Cell> cells =
        IntStream.range(0, MovingCase.FRAMES)
            .mapToObj(frame -> cells(history, frame * history.setup().steps() / MovingCase.FRAMES))
            .flatMap(List::stream)
            .toList();
    return Trace.builder("field")
        .column(Trace.ANGLE, column(cells, Cell::angle))
        .column("inner-radius", Dimension.LENGTH, column(cells, Cell::inner))
        .column("outer-radius", Dimension.LENGTH, column(cells, Cell::outer))
        .column("bottom", Dimension.LENGTH, column(cells, Cell::bottom))
        .column("top", Dimension.LENGTH, column(cells, Cell::top))
        .column("temperature", Dimension.TEMPERATURE, column(cells, Cell::temperature))
        .column("radial-velocity", Dimension.VELOCITY, column(cells, Cell::radial))
        .column("axial-velocity", Dimension.VELOCITY, column(cells, Cell::axial))
        .build();
  }

  private static double[] column(List<Cell> cells, ToDoubleFunction<Cell> quantity) {
    return cells.stream().mapToDouble(quantity).toArray();
  }

  private static List<Cell> cells(History history, int place) {
    Vessel vessel = history.setup().vessel();
    double angle = history.setup().angle(place);
    double[] temperature = history.readings().get(TEMPERATURE + place);
    double[] velocity = history.readings().get(VELOCITY + place);
    List<Cell> cells = new ArrayList<>();
    for (Vessel.Block block : vessel.blocks()) {
      Span radial = block.ring();
      Span axial = vessel.axial(block, angle);
      for (int up = 0; up < axial.cells(); up++) {
        for (int out = 0; out < radial.cells(); out++) {
          int cell = cells.size();
          cells.add(
              new Cell(
                  angle,
                  radial.edge(out),
                  radial.edge(out + 1),
                  axial.edge(up),
                  axial.edge(up + 1),
                  temperature[cell],
                  velocity[3 * cell],
                  velocity[3 * cell + 2]));
        }
      }
    }
    return cells;
  }
}
