package org.stirlab.studies.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.files.InputException;
import org.stirlab.files.TableFile;
import org.stirlab.lab.EngineSubject;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Threads;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;

/** Reduces a logged pressure, or zones from CFD, to a p–V loop, and lays the models over it. */
public final class Indicator {
  private static final double DEGREE = Math.PI / 180;

  /** The mean loop's cosine must hold this share of the logged pressure's standard deviation. */
  private static final double LEAST_SWING = 0.7;

  private final EngineSubject engine;
  private final TraceOptions options;
  private final Sheet summary = new Sheet("trace", "From the trace");
  private final List<String> warnings = new ArrayList<>();

  private Indicator(EngineSubject engine, TraceOptions options) {
    this.engine = engine;
    this.options = options;
  }

  /**
   * @param runs of one engine file; the first that has a loop lends its phase to a log without one
   */
  public static Study study(
      Lab lab, List<Run> runs, String file, TraceOptions options, int threads, Progress progress)
      throws InputException {
    Job job = runs.get(0).job();
    TableFile source =
        TableFile.read(job.document().workspace().open(file), lab.catalog(), Samples.COLUMNS);
    Table table = source.table();
    if (!(job.subject() instanceof EngineSubject engine)
        || !(table.has(Samples.VOLUME) || engine.file().engine().drive() instanceof CrankDrive)) {
      throw new InputException(
          job.document().source().name(),
          "has no crank drive to give the volume at each angle; name a crank engine's file, or log the volume");
    }
    List<String> warnings = new ArrayList<>();
    Optional<Zones> zones;
    PressureLog log = null;
    try {
      zones = Zones.read(table);
      if (zones.isEmpty()) {
        log =
            PressureLog.cut(
                Samples.read(table, options.gauge(), options.ambient(), warnings::add),
                table,
                warnings::add);
      }
    } catch (TableException e) {
      throw new InputException(source.problem(e));
    }
    boolean timed = log != null && log.speeds().length > 0 && engine.point().speed().isPresent();
    EngineSubject logged =
        timed
            ? new EngineSubject(
                engine.file(), engine.point().withSpeed(meanSpeed(requireNonNull(log))))
            : engine;
    List<Result> models =
        Threads.map(runs, threads, progress, (run, part) -> run.execute(logged, part));
    Indicator indicator = new Indicator(logged, options);
    indicator.warnings.addAll(source.warnings());
    indicator.warnings.addAll(warnings);
    return indicator.overlay(
        log == null ? indicator.fromZones(zones.orElseThrow()) : indicator.fromLog(log, models),
        models);
  }

  private static double meanSpeed(PressureLog log) {
    return 1 / Arrays.stream(log.speeds()).map(speed -> 1 / speed).average().orElseThrow();
  }

  private void report(ResultKey key, double si) {
    report(key.name(), key.dimension(), si);
  }

  private void report(String name, Dimension dimension, double si) {
    if (Double.isFinite(si)) {
      summary.row().text("quantity", name).number("value", dimension, si);
    }
  }

  private Loop fromZones(Zones zones) {
    List<Double> charge = options.charge();
    Loop loop =
        charge.isEmpty()
            ? zones.at(engine.point(), engine.file().engine().gas())
            : zones.charged(charge.get(0), charge.get(1));
    report(CycleKeys.WORK, loop.work());
    return loop;
  }

  private Loop fromLog(PressureLog log, List<Result> models) throws InputException {
    double[] mean = PressureLog.mean(log.cycles());
    checkSwing(log, mean);
    boolean driven = log.volumes().isEmpty();
    double zero = driven ? zero(log, mean, models) : 0;
    double[] volume = driven ? volumes(zero) : PressureLog.mean(log.volumes());
    Loop loop = new Loop(volume, mean);
    double[] works =
        IntStream.range(0, log.cycles().size())
            .mapToDouble(
                i -> new Loop(driven ? volume : log.volumes().get(i), log.cycles().get(i)).work())
            .toArray();
    report("cycles", Dimension.NUMBER, works.length);
    report(CycleKeys.WORK, loop.work());
    report(
        "work-spread",
        Dimension.ENERGY,
        works.length > 1 ? Math.sqrt(StatUtils.variance(works)) : Double.NaN);
    double[] later =
        IntStream.rangeClosed(1, volume.length)
            .mapToDouble(i -> volume[i % volume.length])
            .toArray();
    report(
        "work-per-degree-of-phase",
        Dimension.ENERGY,
        Math.abs(new Loop(later, mean).work() - loop.work()));
    if (!driven && (options.lag().isPresent() || options.zero() != 0)) {
      warnings.add("--zero and --lag are not used, since the logged volume fixes the phase");
    }
    if (log.speeds().length > 0) {
      report(CycleKeys.INDICATED_POWER, loop.work() * meanSpeed(log));
      report("speed", Dimension.SPEED, meanSpeed(log));
      report("speed-min", Dimension.SPEED, StatUtils.min(log.speeds()));
      report("speed-max", Dimension.SPEED, StatUtils.max(log.speeds()));
    }
    return loop;
  }

  /** Cycles that are cut in the wrong places average away. */
  private void checkSwing(PressureLog log, double[] mean) {
    double logged =
        StatUtils.populationVariance(
            log.cycles().stream().flatMapToDouble(Arrays::stream).toArray());
    double share = Loop.Cosine.of(mean).amplitude() / Math.sqrt(2 * logged);
    if (share < LEAST_SWING) {
      warnings.add(
          "the mean loop holds only "
              + Units.format(share, Dimension.FRACTION)
              + " of the logged swing of pressure, so its work is not to be trusted; check the crank signal,"
              + " and cut the log to a steady stretch");
    }
  }

  /** The drive's angle where the log's is zero. */
  private double zero(PressureLog log, double[] mean, List<Result> models) throws InputException {
    if (log.marks().length == 1) {
      return options.zero();
    }
    Optional<Result> lender =
        models.stream().filter(model -> Loop.of(model.findings()).isPresent()).findFirst();
    String lack =
        log.marks().length == 0
            ? "there is no crank signal"
            : "the crank signal has " + log.marks().length + " marks a turn";
    if (options.lag().isEmpty() && lender.isEmpty()) {
      throw new InputException("--lag", "is needed, since " + lack + " and no model gives a phase");
    }
    double lag =
        options.lag().orElseGet(() -> Loop.of(lender.orElseThrow().findings()).orElseThrow().lag());
    warnings.add(
        lack
            + (log.marks().length == 0
                ? ", so the phase is assumed, and the work with it: the pressure is taken to peak "
                : ", so the one at --zero is assumed: that which brings the pressure's peak nearest to ")
            + Units.format(lag, Dimension.ANGLE)
            + " after the smallest volume, "
            + (options.lag().isPresent()
                ? "as given"
                : "as in " + lender.orElseThrow().label(models) + "; --lag sets another angle"));
    double assumed = lag - new Loop(volumes(0), mean).lag();
    return Arrays.stream(log.marks())
        .mapToObj(mark -> options.zero() - mark)
        .max(Comparator.comparingDouble(zero -> Math.cos(zero - assumed)))
        .orElse(assumed);
  }

  private double[] volumes(double zero) {
    Engine hardware = engine.file().engine();
    CrankDrive drive = (CrankDrive) hardware.drive();
    double dead =
        hardware.heater().volume() + hardware.regenerator().volume() + hardware.cooler().volume();
    return IntStream.range(0, PressureLog.DEGREES)
        .mapToDouble(
            degree ->
                dead
                    + drive.spaces().stream()
                        .mapToDouble(space -> space.volume(zero + degree * DEGREE))
                        .sum())
        .toArray();
  }

  /** Marks at every degree would hide the lines under them. */
  private static double[] thinned(double[] values) {
    int stride = Math.max(1, values.length / 36);
    return IntStream.range(0, values.length / stride)
        .mapToDouble(i -> values[i * stride])
        .toArray();
  }

  private void checkLoop(Loop loop, Loop.Cosine cosine) {
    if (loop.work() < 0) {
      warnings.add(
          "the work is negative: the gas expands while its pressure is low; check the phase and the sense of rotation");
    }
    double stated = engine.point().meanPressure().orElse(cosine.mean());
    if (Math.abs(cosine.mean() / stated - 1) > 0.05) {
      warnings.add(
          "the trace's mean pressure, "
              + Units.format(cosine.mean(), Dimension.PRESSURE)
              + ", is not the file's "
              + Units.format(stated, Dimension.PRESSURE)
              + "; add --gauge if the log is a gauge's, or --set operating.mean-pressure");
    }
  }

  /** A trace is of one cylinder, while a result's work is the whole machine's. */
  private double workOfOneCycle(Result model, Loop loop) {
    OptionalDouble total = model.findings().value(CycleKeys.WORK);
    return total.isPresent() ? total.getAsDouble() / engine.file().cylinders() : loop.work();
  }

  private Study overlay(Loop loop, List<Result> models) {
    Loop.Cosine cosine = Loop.Cosine.of(loop.pressure());
    report(CycleKeys.PRESSURE_MEAN, cosine.mean());
    report("pressure-amplitude", Dimension.PRESSURE_DIFFERENCE, cosine.amplitude());
    report("pressure-lag", Dimension.ANGLE, loop.lag());
    double[] angles =
        IntStream.range(0, loop.volume().length)
            .mapToDouble(i -> 2 * Math.PI * i / loop.volume().length)
            .toArray();
    double[] fitted =
        Arrays.stream(angles)
            .map(angle -> cosine.mean() + cosine.amplitude() * Math.cos(angle - cosine.peak()))
            .toArray();
    report(
        "cosine-fit-error",
        Dimension.PRESSURE_DIFFERENCE,
        Math.sqrt(
            IntStream.range(0, fitted.length)
                .mapToDouble(i -> Math.pow(fitted[i] - loop.pressure()[i], 2))
                .average()
                .orElseThrow()));
    checkLoop(loop, cosine);
    Plot.Scale pressure = new Plot.Scale("pressure", Dimension.PRESSURE);
    Plot loops =
        Plot.curves(
                "pressure against volume", new Plot.Scale("gas-volume", Dimension.VOLUME), pressure)
            .measured(thinned(loop.volume()), thinned(loop.pressure()));
    Sheet beside = new Sheet("models", "The models at the same speed");
    for (Result model : models) {
      Loop.of(model.findings())
          .ifPresent(
              own -> {
                loops.line(
                    model.label(models), Loop.closed(own.volume()), Loop.closed(own.pressure()));
                beside
                    .row()
                    .text("model", model.label(models))
                    .number(CycleKeys.WORK.name(), Dimension.ENERGY, workOfOneCycle(model, own))
                    .number(
                        "pressure-amplitude",
                        Dimension.PRESSURE_DIFFERENCE,
                        Loop.Cosine.of(own.pressure()).amplitude())
                    .number("pressure-lag", Dimension.ANGLE, own.lag());
              });
      if (model.status() == Result.Status.FAILED) {
        warnings.add(model.label(models) + " failed: " + model.reason());
      }
    }
    Plot wave =
        Plot.curves(
                "the mean cycle and its cosine",
                new Plot.Scale("angle from the trace's zero", Dimension.ANGLE),
                pressure)
            .measured(thinned(angles), thinned(loop.pressure()))
            .line("cosine fit", angles, fitted);
    Sheet points = new Sheet("loop", "The mean loop");
    IntStream.range(0, angles.length)
        .forEach(
            i ->
                points
                    .row()
                    .number("angle", Dimension.ANGLE, angles[i])
                    .number("volume", Dimension.VOLUME, loop.volume()[i])
                    .number("pressure", Dimension.PRESSURE, loop.pressure()[i]));
    return new Study(List.of(summary, beside, points), List.of(loops, wave), warnings);
  }
}
