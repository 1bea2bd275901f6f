package org.stirlab.cfd.internal.exchanger;

import java.util.Map;
import org.stirlab.cfd.internal.foam.CaseFiles;

/**
 * Steady flow through a piece, as a case for {@code simpleFoam}. Lengths are in hydraulic diameters
 * and the mean velocity is 1. The temperature is passive, 1 at the inlet and 0 at the walls, so the
 * result depends on the Reynolds and Prandtl numbers alone.
 */
record SteadyCase(Geometry geometry, Geometry.Piece piece, double reynolds, double prandtl) {
  static final String SOLVER = "simpleFoam";
  static final int MOST_ITERATIONS = 4000;
  private static final int ITERATIONS_PER_ROW = 20;

  private static final double TURBULENT_PRANDTL = 0.85;

  /** Of the turbulence at the inlet, which the flow forgets before the first plane. */
  private static final double INTENSITY = 0.1;

  private static final double MIXING_LENGTH = 0.05;

  private static final String SCHEMES =
      """
      ddtSchemes { default steadyState; }
      gradSchemes { default Gauss linear; }
      interpolationSchemes { default linear; }
      snGradSchemes { default corrected; }
      laplacianSchemes { default Gauss linear corrected; }
      wallDist { method meshWave; }
      divSchemes {
        default Gauss linear;
        div(phi,U) bounded Gauss linearUpwind grad(U);
        div(phi,T) bounded Gauss linearUpwind grad(T);
        "div\\(phi,(k|omega)\\)" bounded Gauss upwind;
      }""";

  private static final String SOLUTION =
      """
      SIMPLE { consistent yes; nNonOrthogonalCorrectors %s; }
      relaxationFactors { equations { U 0.85; T 0.97; "(k|omega)" 0.8; } }
      solvers {
        p { solver GAMG; smoother GaussSeidel; tolerance 1e-9; relTol 0.1; maxIter 50; }
        "(U|T|k|omega)" { solver PBiCGStab; preconditioner DILU; tolerance 1e-14; relTol 0.1; }
      %s}""";

  /**
   * A slow flow cools by many powers of ten on its way. Sweeps settle each cell to its own size,
   * where a solver that watches the whole residual leaves the last ones to rounding.
   */
  private static final String SWEEPS =
      "  T { solver smoothSolver; smoother symGaussSeidel; tolerance 0; relTol 0; maxIter 8; }\n";

  static String pressureAt(int plane) {
    return "pressure" + plane;
  }

  static String temperatureAt(int plane) {
    return "temperature" + plane;
  }

  CaseFiles files() {
    CaseFiles files = new CaseFiles("steady 1");
    piece.mesh().writeTo(files);
    files.planes(1e-8, piece.planes().stream().mapToDouble(Double::doubleValue).toArray());
    String inflow = CaseFiles.vector(0, 0, geometry.porosity());
    files.field(
        "U",
        "volVectorField",
        "0 1 -1 0",
        inflow,
        conditions(CaseFiles.fixed(inflow), CaseFiles.NO_GRADIENT, "type noSlip;"));
    files.field(
        "p",
        "volScalarField",
        "0 2 -2 0",
        0,
        conditions(CaseFiles.NO_GRADIENT, CaseFiles.fixed(0), CaseFiles.NO_GRADIENT));
    // The gas starts at the walls' temperature, since warmth left in the wake would fade slowly.
    files.field(
        "T",
        "volScalarField",
        "0 0 0 0",
        0,
        conditions(CaseFiles.fixed(1), CaseFiles.NO_GRADIENT, CaseFiles.fixed(0)));
    boolean turbulent = geometry.isTurbulent(reynolds);
    if (turbulent) {
      addTurbulence(files);
    }
    files.dictionary(
        "constant/turbulenceProperties",
        turbulent
            ? "simulationType RAS; RAS { RASModel kOmegaSST; turbulence on; }"
            : "simulationType laminar;");
    files.dictionary(
        "constant/transportProperties", "transportModel Newtonian; nu " + 1 / reynolds + ";");
    files.dictionary("system/fvSchemes", SCHEMES);
    files.dictionary(
        "system/fvSolution", SOLUTION.formatted(piece.skewed() ? 2 : 0, turbulent ? "" : SWEEPS));
    files.dictionary(
        "system/controlDict",
        """
        application %1$s; runTimeModifiable false;
        startFrom startTime; startTime 0; stopAt endTime; endTime %2$s; deltaT 1;
        writeControl timeStep; writeInterval %2$s; writeFormat binary; writePrecision 12;
        functions {
        %3$s}"""
            .formatted(SOLVER, MOST_ITERATIONS, functions(turbulent)));
    return files;
  }

  private void addTurbulence(CaseFiles files) {
    double energy = 1.5 * Math.pow(INTENSITY * geometry.porosity(), 2);
    double rate = Math.sqrt(energy) / MIXING_LENGTH;
    String derived = "type calculated; value uniform 0;";
    carried(files, "k", "0 2 -2 0", energy, CaseFiles.fixed(1e-12));
    carried(
        files, "omega", "0 0 -1 0", rate, "type omegaWallFunction; value uniform " + rate + ";");
    files.field(
        "nut",
        "volScalarField",
        "0 2 -1 0",
        0,
        conditions(derived, derived, "type nutLowReWallFunction; value uniform 0;"));
  }

  /** A quantity that the flow brings in and takes out. */
  private void carried(
      CaseFiles files, String name, String dimensions, double inflow, String wall) {
    files.field(
        name,
        "volScalarField",
        dimensions,
        inflow,
        conditions(CaseFiles.fixed(inflow), CaseFiles.NO_GRADIENT, wall));
  }

  private Map<String, String> conditions(String inlet, String outlet, String wall) {
    return piece
        .mesh()
        .conditions(
            (patch, type) ->
                type.equals("wall") ? wall : patch.equals(Geometry.INLET.name()) ? inlet : outlet);
  }

  /** A plane inside the mesh can average only a field that has been taken to the faces. */
  private String functions(boolean turbulent) {
    String diffusion =
        turbulent
            ? "alphaD %s; alphaDt %s;".formatted(1 / prandtl, 1 / TURBULENT_PRANDTL)
            : "D %s;".formatted(1 / (reynolds * prandtl));
    StringBuilder text =
        new StringBuilder(
            "  heat { type scalarTransport; libs (\"libsolverFunctionObjects.so\"); field T; %s writeControl writeTime; }\n"
                .formatted(diffusion));
    text.append(
        CaseFiles.function(
            "faces",
            "surfaceInterpolate",
            "fields ((p pFaces) (T TFaces)); executeControl timeStep; executeInterval %s; writeControl writeTime;"
                .formatted(ITERATIONS_PER_ROW)));
    for (int plane = 0; plane < piece.planes().size(); plane++) {
      String place =
          "writeControl timeStep; writeInterval %s; regionType faceZone; name plane%s; "
              .formatted(ITERATIONS_PER_ROW, plane);
      text.append(
          CaseFiles.function(
              pressureAt(plane),
              "surfaceFieldValue",
              place + "operation areaAverage; fields (pFaces);"));
      text.append(
          CaseFiles.function(
              temperatureAt(plane),
              "surfaceFieldValue",
              place + "operation weightedAverage; weightField phi; fields (TFaces);"));
    }
    return text.toString();
  }
}
