package org.stirlab.cfd.internal.engine;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.result.Trace;
import org.stirlab.api.units.Dimension;
import org.stirlab.cfd.internal.engine.Surface.Part;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;

/** The last cycle of a run, as a result. */
final class CycleReport {
  static final ResultKey MASS_DRIFT = ResultKey.of("mass-drift", Dimension.NUMBER);
  static final ResultKey FIRST_LAW_ERROR = ResultKey.of("first-law-error", Dimension.FRACTION);
  static final ResultKey CYCLES = ResultKey.of("cycles", Dimension.NUMBER);

  private final Engine engine;
  private final Balance balance;
  private final History history;
  private final MovingCase setup;
  private final int last;

  CycleReport(Engine engine, Balance balance) {
    this.engine = engine;
    this.balance = balance;
    history = balance.history();
    setup = history.setup();
    last = history.cycles();
  }

  Cycle.Builder builder() {
    double speed = setup.speed();
    double[] pressure = history.through(last, history::pressure);
    Cycle.Builder cycle =
        Cycle.builder().heatIn(speed * balance.heatIn(last)).heatOut(speed * balance.heatOut(last));
    // The work is the loop's: the difference of the heats carries the error of each.
    Results.power(
        cycle, engine.mechanism(), speed * history.work(last), speed, Periodic.mean(pressure));
    Results.gas(cycle, engine.gas(), balance.walls().point(), setup.mass(), pressure);
    Trace.Builder loop =
        byAngle(Trace.CYCLE)
            .column(Trace.VOLUME, history.through(last, history::volume))
            .column(Trace.PRESSURE, pressure);
    for (Zone zone : setup.vessel().zones()) {
      ResultKey key = ResultKey.of(zone.name() + "-temperature", Dimension.TEMPERATURE);
      double[] temperature = history.through(last, step -> history.temperature(zone, step));
      cycle.value(
          zone.name() + "-gas-temperature", Dimension.TEMPERATURE, Periodic.mean(temperature));
      loop.column(key, temperature)
          .column(
              zone.name() + "-volume",
              Dimension.VOLUME,
              history.through(last, step -> zone.volume(setup.angle(step))));
    }
    Trace.Builder heats = byAngle("wall-heat");
    for (Part part :
        setup.heatedSurfaces().stream().map(Surface::part).distinct().sorted().toList()) {
      cycle.value(part.key + "-heat", Dimension.POWER, speed * history.heat(part, last));
      heats.column(
          part.key, Dimension.POWER, history.through(last, step -> history.heatFlow(part, step)));
    }
    return cycle
        .value(CYCLES, last)
        .value(MASS_DRIFT, history.massDrift())
        .value(FIRST_LAW_ERROR, history.imbalance(last) / balance.heatScale(last))
        .trace(loop.build())
        .trace(heats.build())
        .trace(convergence())
        .trace(Frames.trace(history));
  }

  private Trace.Builder byAngle(String name) {
    return Trace.builder(name).column(Trace.ANGLE, history.through(last, setup::angle));
  }

  private Trace convergence() {
    return Trace.builder("convergence")
        .column("cycle", Dimension.NUMBER, byCycle(cycle -> cycle))
        .column(CycleKeys.WORK, byCycle(history::work))
        .column(CycleKeys.HEAT_IN, byCycle(cycle -> setup.speed() * balance.heatIn(cycle)))
        .column(CycleKeys.HEAT_OUT, byCycle(cycle -> setup.speed() * balance.heatOut(cycle)))
        .build();
  }

  private double[] byCycle(IntToDoubleFunction quantity) {
    return IntStream.rangeClosed(1, last).mapToDouble(quantity).toArray();
  }
}
