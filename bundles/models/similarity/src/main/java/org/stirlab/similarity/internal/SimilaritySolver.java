package org.stirlab.similarity.internal;

import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.Gas;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.engine.Transport;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.model.Solver;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.result.Loss;
import org.stirlab.api.units.Dimension;
import org.stirlab.numerics.Isothermal;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;
import org.stirlab.numerics.VolumeTable;

/** Power and heat from the correlations in {@link Groups}, for one engine. */
final class SimilaritySolver implements Solver {
  /**
   * Within these multiples of the peak's speed, the assumed shape of the brake curve matters
   * little.
   */
  private static final double SLOWEST = 0.5;

  private static final double FASTEST = 1.3;

  /** Less quasi-static work than this is rounding. */
  private static final double NO_WORK = 1e-12;

  private final Engine engine;
  private final Transport transport;
  private final VolumeTable table;
  private final double swept;
  private final double deadRatio;
  private final double slenderness;
  private final boolean oviedoHeat;
  private final boolean ownFriction;

  SimilaritySolver(Engine engine, Settings settings) throws NotApplicableException {
    this.engine = engine;
    table = VolumeTable.of(engine);
    Passage regenerator = Needs.passage(engine.regenerator(), "regenerator");
    transport = Needs.transport(engine);
    slenderness = regenerator.hydraulicDiameter() / 4 / regenerator.length();
    if (slenderness > Groups.LARGEST_SLENDERNESS) {
      throw new NotApplicableException(
          "regenerator",
          "is too coarse for these correlations; its length must be over 72 hydraulic radii");
    }
    swept = table.swept();
    double dead = table.cooler() + table.regenerator() + table.heater();
    for (int space = 0; space < table.spaces().size(); space++) {
      dead += table.clearance(space);
    }
    deadRatio = dead / swept;
    oviedoHeat = settings.choice(SimilarityModel.HEAT).equals("oviedo");
    ownFriction = settings.choice(SimilarityModel.BRAKE).equals("correlation");
  }

  @Override
  public Cycle solve(OperatingPoint point, Progress progress) throws SolveException {
    progress.checkpoint();
    double speed = Results.speed(point);
    Gas gas = engine.gas();
    double[] unitPressure = Isothermal.pressure(table, point.hot(), point.cold());
    double unitMean = Periodic.mean(unitPressure);
    double mass = point.gasMassFor(unitMean * gas.gasConstant());
    double meanPressure = unitMean * mass * gas.gasConstant();
    double idealHeat = table.work(End.HOT, unitPressure) / (unitMean * swept);
    if (!(idealHeat > 0 && idealHeat * point.carnotEfficiency() < 1)) {
      throw new SolveException(
          "the correlations are for engines, and this drive pumps heat or does no work; let the expansion space lead");
    }
    double sound = Math.sqrt(gas.gasConstant() * point.cold());
    double speedPerMach = sound / Math.cbrt(swept);
    double mach = speed / speedPerMach;
    Groups groups =
        new Groups(
            idealHeat * point.carnotEfficiency(),
            point.carnotEfficiency(),
            slenderness,
            deadRatio,
            gas.gamma(),
            meanPressure * Math.cbrt(swept) / (transport.viscosity(point.cold()) * sound));

    Cycle.Builder cycle = Cycle.builder();
    double scale = meanPressure * swept * speed;
    double indicated = 0;
    double brake = 0;
    if (groups.quasiStaticWork() > NO_WORK) {
      Peak top = groups.indicatedPeak();
      Peak brakeTop = groups.brakePeak();
      indicated = scale * top.workAt(mach / top.mach(), groups.quasiStaticWork());
      // Only the brake peak is published: its curve is assumed to have the indicated one's shape.
      brake =
          Math.min(
              indicated,
              scale
                  * brakeTop.work()
                  / top.work()
                  * top.workAt(mach / brakeTop.mach(), groups.quasiStaticWork()));
      addPeak(cycle, "indicated", top, meanPressure * swept, speedPerMach);
      addPeak(cycle, "brake", brakeTop, meanPressure * swept, speedPerMach);
    }
    double extraHeat =
        scale * (oviedoHeat ? groups.oviedoExtraHeat(mach) : groups.soloExtraHeat(mach));
    double heatIn = scale * idealHeat + extraHeat;
    cycle.heatIn(heatIn).heatOut(heatIn - indicated).loss(Loss.ofHeat("thermal", extraHeat));
    cycle.loss(
        Loss.ofPower("flow-and-heat-transfer", scale * groups.quasiStaticWork() - indicated));
    if (ownFriction) {
      cycle
          .frequency(speed)
          .indicatedPower(indicated)
          .brakePower(brake)
          .loss(Loss.ofPower("mechanical-friction", indicated - brake));
    } else {
      Results.power(cycle, engine.mechanism(), indicated, speed, meanPressure);
    }
    Results.gas(cycle, gas, point, mass, Periodic.times(unitPressure, mass * gas.gasConstant()));
    warn(cycle, groups, mach);
    return cycle
        .value("quasi-static-work", Dimension.NUMBER, groups.quasiStaticWork())
        .value("mach-number", Dimension.NUMBER, mach)
        .value("pressure-number", Dimension.NUMBER, groups.pressureNumber())
        .build();
  }

  private static void addPeak(
      Cycle.Builder cycle, String kind, Peak peak, double workScale, double speedPerMach) {
    double speed = peak.mach() * speedPerMach;
    cycle.value("peak-" + kind + "-power", Dimension.POWER, peak.work() * workScale * speed);
    cycle.value("peak-" + kind + "-speed", Dimension.SPEED, speed);
  }

  private void warn(Cycle.Builder cycle, Groups groups, double mach) {
    if (groups.quasiStaticWork() <= NO_WORK
        || !groups.indicatedPeak().fitsQuadratic(groups.quasiStaticWork())) {
      cycle.warning(
          "The regenerator or the temperatures are outside the range of the similarity correlations, so the power curve is extrapolated.");
    }
    double multiple = mach / groups.brakePeak().mach();
    if (multiple < SLOWEST || multiple > FASTEST) {
      cycle.warning(
          "The speed is outside 50 % to 130 % of that of peak power, the only point for which the similarity correlations were fitted.");
    }
    if (!oviedoHeat) {
      cycle.warning("Heat and efficiency come from a correlation for one engine, the SOLO V160.");
    } else if (!groups.oviedoHeatHolds(mach)) {
      cycle.warning(
          "The Oviedo heat correlation is outside its range: 600 to 1000 rpm and 4 to 6.9 bar in that engine.");
    }
  }
}
