package org.stirlab.cfd.internal.exchanger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stirlab.cfd.internal.foam.BlockMesh;
import org.stirlab.cfd.internal.foam.BlockMesh.Patch;
import org.stirlab.cfd.internal.foam.Span;

/**
 * A straight channel, long enough for its flow to develop.
 *
 * @param aspect a slot's long side over its short one; zero for a round tube
 */
record Straight(double hydraulicDiameter, double aspect) implements Geometry {
  private static final double LAMINAR_END = 2300;
  private static final double TURBULENT_START = 10_000;

  /** In hydraulic diameters. A laminar flow's length grows with its Reynolds number. */
  private static final double TURBULENT_LENGTH = 120;

  private static final double LAMINAR_LENGTH = 0.25;

  static Straight tube(double diameter) {
    return new Straight(diameter, 0);
  }

  static Straight slot(double width, double height) {
    return new Straight(
        2 * width * height / (width + height), Math.max(width / height, height / width));
  }

  @Override
  public double porosity() {
    return 1;
  }

  @Override
  public boolean isTurbulent(double reynolds) {
    return reynolds > LAMINAR_END;
  }

  @Override
  public List<String> caveats(double[] reynolds) {
    List<String> caveats = new ArrayList<>();
    if (Arrays.stream(reynolds).anyMatch(each -> isTurbulent(each) && each < TURBULENT_START)) {
      caveats.add(
          "From Reynolds number 2300 to 10 000 the flow is solved as fully turbulent, though a real one is in transition.");
    }
    return caveats;
  }

  @Override
  public Piece piece(double reynolds, double refinement) {
    boolean turbulent = isTurbulent(reynolds);
    double length = turbulent ? TURBULENT_LENGTH : LAMINAR_LENGTH * reynolds;
    // A turbulent flow is resolved down to the wall, with a first cell of about one wall unit.
    double growth = turbulent ? 100 / reynolds : 0.5;
    int across = turbulent ? 32 : 16;
    // Its planes must be faces of the mesh, so the cells come in eights.
    Span along = new Span(0, length, 8 * (int) Math.max(2, Math.round(6 * refinement)), 1);
    BlockMesh mesh = new BlockMesh();
    if (aspect == 0) {
      mesh.ring(
          new Span(0, 0.5, across, growth).refined(1.5 * refinement),
          along,
          "",
          List.of(Patch.INSIDE, WALL, INLET, OUTLET));
    } else {
      double narrow = (1 + 1 / aspect) / 4;
      double wide = narrow * aspect;
      List<double[]> corners = new ArrayList<>();
      for (double end : new double[] {0, length}) {
        corners.addAll(
            List.of(
                new double[] {0, 0, end},
                new double[] {narrow, 0, end},
                new double[] {narrow, wide, end},
                new double[] {0, wide, end}));
      }
      mesh.block(
          corners,
          "",
          List.of(
              new Span(0, narrow, across, growth).refined(refinement),
              new Span(0, wide, across, growth / aspect).refined(refinement),
              along),
          List.of(MIRROR, WALL, MIRROR, WALL, INLET, OUTLET));
    }
    return new Piece(mesh, List.of(length * 5 / 8, length * 6 / 8, length * 7 / 8), false);
  }
}
