package org.stirlab.cfd.internal.foam;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The dictionary from which OpenFOAM's {@code blockMesh} makes a mesh of six-sided blocks. */
public final class BlockMesh {
  private static final double HALF_WEDGE = Math.toRadians(1);

  /**
   * A body of revolution over its wedge. The wedge's faces are flat, and this keeps volumes exact.
   */
  public static final double WEDGES = Math.PI / (Math.sin(HALF_WEDGE) * Math.cos(HALF_WEDGE));

  /** The corners of a block's faces: at the start and the end of each of its three directions. */
  private static final int[][] FACES = {
    {0, 4, 7, 3}, {1, 2, 6, 5}, {0, 1, 5, 4}, {3, 7, 6, 2}, {0, 3, 2, 1}, {4, 5, 6, 7}
  };

  /** Points that agree to this many metres are one vertex. */
  private static final double GRAIN = 1e-11;

  private final Map<List<Long>, Integer> numbers = new LinkedHashMap<>();
  private final List<String> vertices = new ArrayList<>();
  private final List<String> blocks = new ArrayList<>();
  private final Map<String, String> arcs = new LinkedHashMap<>();
  private final Map<Patch, List<String>> patches = new LinkedHashMap<>();

  /** A named part of the boundary, with its OpenFOAM type. */
  public record Patch(String name, String type) {
    /** Stands for a face that another block shares. */
    public static final Patch INSIDE = new Patch("", "");

    public static Patch wall(String name) {
      return new Patch(name, "wall");
    }
  }

  /**
   * Adds a block. Its cells are numbered after those of earlier blocks, the first direction
   * fastest.
   *
   * @param corners anticlockwise round the start of the third direction, then round its end
   * @param zone the name of its cell zone, or nothing
   * @param spans the cells in each direction
   * @param faces at the start and the end of each direction
   */
  public void block(List<double[]> corners, String zone, List<Span> spans, List<Patch> faces) {
    int[] ids = corners.stream().mapToInt(this::vertex).toArray();
    blocks.add(
        "hex %s %s %s simpleGrading %s"
            .formatted(
                list(IntStream.of(ids)),
                zone,
                list(spans.stream().mapToInt(Span::cells)),
                CaseFiles.vector(
                    spans.stream()
                        .mapToDouble(span -> span.cells() == 1 ? 1 : span.growth())
                        .toArray())));
    for (int face = 0; face < FACES.length; face++) {
      if (!faces.get(face).equals(Patch.INSIDE)) {
        patches
            .computeIfAbsent(faces.get(face), patch -> new ArrayList<>())
            .add(list(IntStream.of(FACES[face]).map(corner -> ids[corner])));
      }
    }
  }

  /**
   * Adds a ring about the z axis, as a wedge that is one cell thick and lies along x.
   *
   * @param faces inner, outer, lower and upper; a ring on the axis has its inner face inside
   */
  public void ring(Span radial, Span axial, String zone, List<Patch> faces) {
    List<double[]> corners = new ArrayList<>();
    for (double height : new double[] {axial.from(), axial.to()}) {
      corners.add(onWedge(radial.from(), -1, height));
      corners.add(onWedge(radial.to(), -1, height));
      corners.add(onWedge(radial.to(), 1, height));
      corners.add(onWedge(radial.from(), 1, height));
    }
    List<Patch> all = new ArrayList<>(faces);
    all.addAll(2, List.of(new Patch("back", "wedge"), new Patch("front", "wedge")));
    block(corners, zone, List.of(radial, new Span(0, 1, 1, 1), axial), all);
  }

  private static double[] onWedge(double radius, int side, double height) {
    return new double[] {
      radius * Math.cos(HALF_WEDGE), side * radius * Math.sin(HALF_WEDGE), height
    };
  }

  private int vertex(double[] point) {
    return numbers.computeIfAbsent(
        List.of(
            Math.round(point[0] / GRAIN),
            Math.round(point[1] / GRAIN),
            Math.round(point[2] / GRAIN)),
        place -> {
          vertices.add(CaseFiles.vector(point));
          return vertices.size() - 1;
        });
  }

  /** Bends a block's edge into a circular arc. */
  public void arc(double[] from, double[] through, double[] to) {
    arcs.put(vertex(from) + " " + vertex(to), CaseFiles.vector(through));
  }

  private static String list(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" ", "(", ")"));
  }

  /**
   * A field's condition on every patch. Wedges and planes of symmetry have their own.
   *
   * @param condition from the name and the type of a wall, an inlet or an outlet
   */
  public Map<String, String> conditions(BinaryOperator<String> condition) {
    Map<String, String> conditions = new LinkedHashMap<>();
    for (Patch patch : patches.keySet()) {
      boolean free = patch.type().equals("wall") || patch.type().equals("patch");
      conditions.put(
          patch.name(),
          free ? condition.apply(patch.name(), patch.type()) : "type " + patch.type() + ";");
    }
    return conditions;
  }

  public void writeTo(CaseFiles files) {
    List<String> edges = new ArrayList<>();
    arcs.forEach((ends, through) -> edges.add("arc " + ends + " " + through));
    List<String> boundary = new ArrayList<>();
    patches.forEach(
        (patch, faces) ->
            boundary.add(
                "%s { type %s; faces (%s); }"
                    .formatted(patch.name(), patch.type(), String.join(" ", faces))));
    files.dictionary(
        "system/blockMeshDict",
        section("vertices", vertices)
            + section("blocks", blocks)
            + section("edges", edges)
            + section("boundary", boundary));
  }

  private static String section(String name, List<String> lines) {
    return name + " (\n" + String.join("\n", lines) + "\n);\n";
  }
}
