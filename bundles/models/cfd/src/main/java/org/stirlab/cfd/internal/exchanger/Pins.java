package org.stirlab.cfd.internal.exchanger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stirlab.cfd.internal.foam.BlockMesh;
import org.stirlab.cfd.internal.foam.BlockMesh.Patch;
import org.stirlab.cfd.internal.foam.Span;

/**
 * An array of round pins, in m. Its piece is a strip, half a pitch wide and half the height high.
 *
 * @param across the pitch within a row
 * @param along the pitch of the rows
 * @param height between two plates at the pins' temperature; empty for pins without ends
 */
record Pins(boolean staggered, double diameter, double across, double along, OptionalDouble height)
    implements Geometry {
  private static final int ROWS = 10;
  private static final double LAMINAR_END = 200;
  private static final double SQUARE_ENOUGH = 1.2;
  private static final double HIGHEST_TRIED = 10_000;

  /** The free lengths before and behind the pins, in their diameters. */
  private static final double APPROACH = 3;

  private static final double WAKE = 12;

  /** The longer pitch over the shorter. */
  private double oblongness() {
    return Math.max(across / along, along / across);
  }

  @Override
  public double porosity() {
    return 1 - Math.PI * diameter * diameter / (4 * across * along);
  }

  @Override
  public double hydraulicDiameter() {
    double free = porosity() * across * along;
    return 4 * free / (Math.PI * diameter + 2 * free / height.orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  public boolean isTurbulent(double reynolds) {
    return reynolds > LAMINAR_END;
  }

  @Override
  public List<String> caveats(double[] reynolds) {
    List<String> caveats = new ArrayList<>();
    if (Arrays.stream(reynolds).anyMatch(this::isTurbulent)) {
      caveats.add(
          "The flow is steady and symmetric, so the pins shed no vortices. Errors of a third are possible.");
    }
    if (Arrays.stream(reynolds).anyMatch(each -> each > HIGHEST_TRIED)) {
      caveats.add("Above Reynolds number 10 000 the mesh does not resolve the layer on the pins.");
    }
    return caveats;
  }

  @Override
  public Piece piece(double reynolds, double refinement) {
    Strip strip = new Strip(this, refinement * (height.isPresent() ? 0.75 : 1.25));
    strip.addEnds();
    for (int row = 0; row < ROWS; row++) {
      strip.addQuarter(row, -1);
      strip.addQuarter(row, 1);
    }
    // The last rows feel the outlet, and a staggered array repeats every two.
    return new Piece(
        strip.mesh,
        Stream.of(ROWS - 6, ROWS - 4, ROWS - 2).map(row -> 2 * row * strip.half).toList(),
        oblongness() > SQUARE_ENOUGH);
  }

  /** A place in the plane of the plate. */
  private record Place(double along, double across) {
    double[] at(double up) {
      return new double[] {across, up, along};
    }
  }

  /** Meshes the pins, in hydraulic diameters, with the first row at zero. */
  private static final class Strip {
    private final BlockMesh mesh = new BlockMesh();
    private final Pins pins;
    private final double refinement;
    private final double radius;
    private final double width;
    private final double half;
    private final Span up;

    Strip(Pins pins, double refinement) {
      this.pins = pins;
      this.refinement = refinement;
      double unit = 2 * pins.hydraulicDiameter();
      radius = pins.diameter / unit;
      width = pins.across / unit;
      half = pins.along / unit;
      up =
          pins.height.isPresent()
              ? new Span(0, pins.height.getAsDouble() / unit, 11, 8).refined(refinement)
              : new Span(0, 1, 1, 1);
    }

    void addEnds() {
      double end = (2 * ROWS - 1) * half;
      rectangle(-half - 2 * APPROACH * radius, -half, new Span(0, 1, 10, 0.3), INLET, Patch.INSIDE);
      rectangle(end, end + 2 * WAKE * radius, new Span(0, 1, 24, 12), Patch.INSIDE, OUTLET);
    }

    private void rectangle(double from, double to, Span cells, Patch start, Patch end) {
      block(
          List.of(
              new Place(from, 0), new Place(to, 0), new Place(to, width), new Place(from, width)),
          cells,
          List.of(start, end, MIRROR, MIRROR));
    }

    /**
     * Two blocks fill the corner between a quarter of a pin and its cell of the array.
     *
     * @param side −1 upstream of the pin's centre, 1 downstream
     */
    void addQuarter(int row, int side) {
      double corner = Math.atan2(width, half);
      Span outward = new Span(0, 1, 14, 6);
      Place diagonal = place(row, side, width);
      block(
          List.of(onPin(row, side, 0), place(row, side, 0), diagonal, onPin(row, side, corner)),
          outward,
          List.of(WALL, Patch.INSIDE, MIRROR, Patch.INSIDE));
      block(
          List.of(
              onPin(row, side, corner),
              diagonal,
              place(row, 0, width),
              onPin(row, side, Math.PI / 2)),
          outward,
          List.of(WALL, MIRROR, Patch.INSIDE, Patch.INSIDE));
      for (double level : new double[] {0, up.to()}) {
        double[] between = onPin(row, side, corner).at(level);
        mesh.arc(onPin(row, side, 0).at(level), onPin(row, side, corner / 2).at(level), between);
        mesh.arc(
            between,
            onPin(row, side, corner / 2 + Math.PI / 4).at(level),
            onPin(row, side, Math.PI / 2).at(level));
      }
    }

    private Place onPin(int row, int side, double angle) {
      return place(row, side * radius * Math.cos(angle) / half, radius * Math.sin(angle));
    }

    /** From a pin's centre, in half pitches along the flow and in length across it. */
    private Place place(int row, double halves, double aside) {
      return new Place(
          (2 * row + halves) * half, pins.staggered && row % 2 == 1 ? width - aside : aside);
    }

    /**
     * @param first the cells from the first corner to the second
     * @param sides at the start and the end of that direction, then of the other
     */
    private void block(List<Place> corners, Span first, List<Patch> sides) {
      List<Place> round = new ArrayList<>(corners);
      List<Patch> faces = new ArrayList<>(sides);
      // A mirrored block would be inside out, so its second direction is turned round.
      if (isClockwise(corners)) {
        Collections.reverse(round);
        Collections.swap(faces, 2, 3);
      }
      Patch flat = new Patch("flat", "empty");
      faces.addAll(pins.height.isPresent() ? List.of(WALL, MIRROR) : List.of(flat, flat));
      mesh.block(
          Stream.of(0.0, up.to())
              .flatMap(level -> round.stream().map(place -> place.at(level)))
              .toList(),
          "",
          List.of(first.refined(refinement), new Span(0, 1, 12, 1).refined(refinement), up),
          faces);
    }

    private static boolean isClockwise(List<Place> corners) {
      double area = 0;
      for (int index = 0; index < corners.size(); index++) {
        Place next = corners.get((index + 1) % corners.size());
        area += corners.get(index).along * next.across - next.along * corners.get(index).across;
      }
      return area < 0;
    }
  }
}
