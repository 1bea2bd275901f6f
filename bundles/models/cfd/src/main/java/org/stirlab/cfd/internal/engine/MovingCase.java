package org.stirlab.cfd.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stirlab.cfd.internal.foam.CaseFiles;

/**
 * A vessel's gas through many cycles, from rest at a crank angle of zero, as a case for {@code
 * rhoPimpleFoam}.
 *
 * @param pressure at the start
 * @param temperature at the start
 * @param steps in a cycle; a multiple of {@link #FRAMES}
 * @param cycles the most that may be run
 */
record MovingCase(
    Vessel vessel,
    Fluid fluid,
    double speed,
    double pressure,
    double temperature,
    int steps,
    int cycles) {
  static final String SOLVER = "rhoPimpleFoam";

  /** How often in a cycle the fields are written. */
  static final int FRAMES = 16;

  /** Ends the name of the function that weights a wall's heat by its temperature. */
  static final String WEIGHTED = "Weighted";

  /** The last function to write in each step, so that its rows count the steps that are whole. */
  static final String CLOCK = "clock";

  private static final String AT_REST = CaseFiles.vector(0, 0, 0);

  /** Backward differences: Euler's lose most of a gas spring's loss to their own error. */
  private static final String SCHEMES =
      """
      ddtSchemes { default backward; }
      gradSchemes { default Gauss linear; }
      interpolationSchemes { default linear; }
      snGradSchemes { default uncorrected; }
      laplacianSchemes { default Gauss linear uncorrected; }
      divSchemes {
        default Gauss linear;
        div(phi,U) Gauss limitedLinearV 1;
        div(phi,e) Gauss limitedLinear 1;
      }""";

  /**
   * Without the consistent form the solution blows up as a space grows thin. A pressure that is
   * solved only to a relative tolerance loses mass, and fewer correctors lose energy.
   */
  private static final String SOLUTION =
      """
      PIMPLE {
        consistent yes; momentumPredictor yes; correctPhi no;
        nOuterCorrectors 6; nCorrectors 1; nNonOrthogonalCorrectors 0;
      }
      solvers {
        "rho.*" { solver diagonal; }
        "p.*" { solver PCG; preconditioner DIC; tolerance 1e-10; relTol 0; }
        "(U|e).*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-8; relTol 0; }
      }""";

  double timeStep() {
    return 1 / (speed * steps);
  }

  double angle(int step) {
    return 2 * Math.PI * (step % steps) / steps;
  }

  double mass() {
    return pressure * vessel.volume(0) / (fluid.gasConstant() * temperature);
  }

  List<Surface> heatedSurfaces() {
    return vessel.surfaces().values().stream().filter(Surface::passesHeat).toList();
  }

  CaseFiles files() {
    CaseFiles files = new CaseFiles("cycles 1");
    vessel.mesh().writeTo(files);
    files.field("T", "volScalarField", "0 0 0 1", temperature, onWalls(Surface::thermal));
    files.field(
        "p", "volScalarField", "1 -1 -2 0", pressure, onWalls(wall -> CaseFiles.NO_GRADIENT));
    files.field(
        "U",
        "volVectorField",
        "0 1 -1 0",
        AT_REST,
        onWalls(
            wall ->
                wall.carriesGas()
                    ? "type movingWallVelocity; value uniform " + AT_REST + ";"
                    : CaseFiles.fixed(AT_REST)));
    addMotion(files);
    files.dictionary("constant/thermophysicalProperties", fluid.dictionary());
    files.dictionary("constant/turbulenceProperties", "simulationType laminar;");
    files.dictionary("system/fvSchemes", SCHEMES);
    files.dictionary("system/fvSolution", SOLUTION);
    files.dictionary(
        "system/controlDict",
        """
        application %s; runTimeModifiable false;
        startFrom startTime; startTime 0; stopAt endTime; endTime %s; deltaT %s;
        writeControl timeStep; writeInterval %s; writeFormat binary; writePrecision 12;
        timeFormat general; timePrecision 10;
        functions {
        %s}"""
            .formatted(
                SOLVER, steps * cycles * timeStep(), timeStep(), steps / FRAMES, functions()));
    return files;
  }

  private Map<String, String> onWalls(Function<Surface, String> condition) {
    return vessel
        .mesh()
        .conditions((patch, type) -> condition.apply(requireNonNull(vessel.surfaces().get(patch))));
  }

  /** Each plane follows a table, so any drive fits, and no equation is solved for the mesh. */
  private void addMotion(CaseFiles files) {
    int planes = vessel.zones().size() + 1;
    files.planes(
        1e-9, IntStream.range(0, planes).mapToDouble(plane -> vessel.plane(plane, 0)).toArray());
    StringBuilder tables = new StringBuilder();
    for (int plane = 0; plane < planes; plane++) {
      StringBuilder rows = new StringBuilder("(\n");
      for (int step = 0; step <= steps * cycles + 1; step++) {
        double shift = vessel.plane(plane, angle(step)) - vessel.plane(plane, 0);
        rows.append("(" + step * timeStep() + " " + CaseFiles.vector(0, 0, shift) + ")\n");
      }
      files.file("constant/tables/motion" + plane, "scalarVectorTable", rows + ")");
      tables.append("(plane%1$s motion%1$s) ".formatted(plane));
    }
    files.field(
        "pointDisplacement",
        "pointVectorField",
        "0 1 0 0",
        AT_REST,
        onWalls(wall -> "type calculated; value uniform " + AT_REST + ";"));
    files.dictionary(
        "constant/dynamicMeshDict",
        """
        dynamicFvMesh dynamicMotionSolverFvMesh;
        motionSolverLibs ("libfvMotionSolvers.so");
        motionSolver displacementInterpolation;
        interpolationTables (%s);"""
            .formatted(tables));
  }

  private String functions() {
    StringBuilder text =
        new StringBuilder(
            CaseFiles.function(
                "flux", "wallHeatFlux", "executeControl timeStep; writeControl writeTime;"));
    for (Zone zone : vessel.zones()) {
      text.append(
          CaseFiles.function(
              zone.name(),
              "volFieldValue",
              "regionType cellZone; name %s; operation volIntegrate; fields (rho p);"
                  .formatted(zone.name())));
    }
    for (Surface wall : heatedSurfaces()) {
      text.append(heat(wall.patch(), wall, "areaIntegrate"));
      if (wall.isHeld()) {
        text.append(heat(wall.patch() + WEIGHTED, wall, "weightedAreaIntegrate; weightField T"));
      }
    }
    return text + CaseFiles.function(CLOCK, "volFieldValue", "operation max; fields (T);");
  }

  private static String heat(String name, Surface wall, String operation) {
    return CaseFiles.function(
        name,
        "surfaceFieldValue",
        "regionType patch; name %s; operation %s; fields (wallHeatFlux);"
            .formatted(wall.patch(), operation));
  }
}
