package org.stirlab.cfd.internal.engine;

import java.util.List;
import java.util.Optional;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Material;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Laws;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.cfd.internal.foam.CaseFiles;
import org.stirlab.cfd.internal.foam.OpenFoam;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;

/** The model for one engine: charges it, has the case run, and reports the last cycle. */
final class CfdSolver implements Solver {
  /** A mean pressure that misses by more than this share is worth a second run. */
  private static final double PRESSURE_TOLERANCE = 0.005;

  /**
   * The heaviest skin, over the gas's own {@code effusivity/√ω}. Its temperature then swings by a
   * twentieth of the gas's, and a heavier one would only take longer to settle.
   */
  private static final double HEAVIEST_SKIN = 20;

  private final Engine engine;
  private final Settings settings;
  private final OpenFoam openFoam;
  private final Layout layout;
  private final Transport transport;
  private final Optional<Material> material;

  CfdSolver(Engine engine, Settings settings, OpenFoam openFoam) throws NotApplicableException {
    this.engine = engine;
    this.settings = settings;
    this.openFoam = openFoam;
    layout = new Layout(engine, settings.quantity(CfdModel.REFINEMENT));
    transport = Needs.transport(engine);
    boolean solid = settings.choice(CfdModel.DISPLACER_WALL).equals(CfdModel.SOLID);
    material = solid ? engine.displacerMaterial() : Optional.empty();
    if (solid && material.isEmpty()) {
      throw new NotApplicableException(
          "displacer.solid",
          "decides this model's answer; give its density, specific-heat and conductivity, as the ltd-gamma example does");
    }
    if (settings.count(CfdModel.STEPS) % MovingCase.FRAMES != 0) {
      throw new NotApplicableException(
          "models.cfd.steps", "must be a multiple of " + MovingCase.FRAMES);
    }
  }

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    double mass = point.gasMassFor(isothermalPressurePerMass(point));
    Balance run = run(point, mass, progress);
    double reached =
        Periodic.mean(run.history().through(run.history().cycles(), run.history()::pressure));
    double miss = point.meanPressure().orElse(reached) / reached;
    if (Math.abs(miss - 1) > PRESSURE_TOLERANCE) {
      run = run(point, mass * miss, progress);
    }
    Cycle.Builder cycle = new CycleReport(engine, run).builder();
    Caveats.of(run, transport, material).forEach(cycle::warning);
    if (settings.flag(CfdModel.KEEP_CASE)) {
      cycle.warning(
          "The case is kept: open "
              + openFoam.keptCase(run.history().setup().files()).resolve("case.foam")
              + " in ParaView.");
    }
    Cycle result = cycle.build();
    Optional<String> breach = Laws.firstLawBreach(result);
    if (breach.isPresent()) {
      throw new SolveException(breach.get() + "; raise models.cfd.steps and models.cfd.refinement");
    }
    return result;
  }

  /** The charge cannot be changed during a run, so it is estimated from Schmidt's assumptions. */
  private double isothermalPressurePerMass(OperatingPoint point) {
    List<Double> temperatures =
        List.of(point.hot(), (point.hot() + point.cold()) / 2, point.cold(), point.cold());
    return Layout.sample(
            angle -> {
              double sum = 0;
              for (int level = 0; level < layout.zones().size(); level++) {
                sum += layout.zones().get(level).volume(angle) / temperatures.get(level);
              }
              return engine.gas().gasConstant() / sum;
            })
        .average()
        .orElseThrow();
  }

  private Balance run(OperatingPoint point, double mass, Progress progress) throws SolveException {
    double speed = Results.speed(point);
    double temperature = (point.hot() + point.cold()) / 2;
    Fluid fluid = Fluid.of(engine.gas(), transport, point.hot(), point.cold());
    double density = mass / layout.zones().stream().mapToDouble(zone -> zone.volume(0)).sum();
    double heaviest =
        HEAVIEST_SKIN
            * Math.sqrt(
                fluid.conductivity(temperature)
                    * density
                    * fluid.isobaricHeat()
                    / (2 * Math.PI * speed));
    ThermalWalls walls =
        new ThermalWalls(
            layout,
            point,
            material.map(
                solid ->
                    Math.min(heaviest, ThermalWalls.capacity(solid, layout.gap().length(), speed))),
            settings.choice(CfdModel.DISPLACER_WALL).equals(CfdModel.LINEAR),
            settings.choice(CfdModel.SIDE_WALL).equals(CfdModel.LINEAR));
    MovingCase setup =
        new MovingCase(
            new Vessel(layout.zones(), walls::at),
            fluid,
            speed,
            density * fluid.gasConstant() * temperature,
            temperature,
            settings.count(CfdModel.STEPS),
            settings.count(CfdModel.CYCLES));
    CaseFiles files = setup.files();
    Settling settling =
        new Settling(setup, history -> new Balance(history, walls).unrest(), progress);
    return new Balance(
        new History(
            setup, openFoam.solve(files, settings.flag(CfdModel.KEEP_CASE), progress, settling)),
        walls);
  }
}
