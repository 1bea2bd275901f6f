package org.stirlab.cfd.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Engine;
import org.stirlab.api.engine.MovingSpace;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.model.Needs;
import org.stirlab.api.model.NotApplicableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.cfd.internal.foam.Span;

/**
 * An engine of plates and a gap, as zones from the hot plate up: the expansion space, the gap
 * around the displacer, the compression space and any power cylinder, which stands on the axis.
 * Heights are volumes over areas, so the cold plate is a piston wherever the volumes need one.
 */
final class Layout {
  static final int EXPANSION = 0;
  static final int GAP = 1;
  static final int COMPRESSION = 2;
  static final int POWER = 3;

  private static final String ONLY = "this model is for engines of two plates and a gap, ";

  /** By how much, as a share, sizes that were rounded apart may differ. */
  private static final double ROUNDING = 0.03;

  /** A space that closes to less than this share of its height would crush its cells. */
  private static final double THINNEST = 0.005;

  /** The widest power cylinder, over the displacer, that leaves room for the rings between them. */
  private static final double WIDEST_POWER = 0.9;

  /** Where the innermost ring ends, over the displacer's radius, without a power cylinder. */
  private static final double CORE = 0.2;

  private static final int SAMPLES = 720;

  private final List<Zone> zones = new ArrayList<>();
  private final Passage gap;
  private final double looseVolume;

  Layout(Engine engine, double refinement) throws NotApplicableException {
    CrankDrive drive = Needs.crankDrive(engine);
    checkParts(engine, drive);
    MovingSpace hot = drive.spaces().get(drive.spaces().size() - 1);
    MovingSpace cold = drive.spaces().get(drive.spaces().size() - 2);
    double bore = Needs.bore(hot);
    if (Math.abs(cold.bore().orElse(bore) / bore - 1) > ROUNDING) {
      throw new NotApplicableException(
          "drive." + cold.name() + ".bore", ONLY + "whose hot and cold spaces share a bore");
    }
    gap = gap(engine, bore);
    double displacer = (bore - gap.hydraulicDiameter()) / 2;
    double area = Math.PI * bore * bore / 4;
    double ends =
        engine.regenerator().volume() - (area - Math.PI * displacer * displacer) * gap.length();
    looseVolume = engine.heater().volume() + engine.cooler().volume() + ends;
    Optional<MovingSpace> power = drive.powerSpace();
    double core = power.isPresent() ? Needs.bore(power.get()) / 2 : CORE * displacer;
    if (core > WIDEST_POWER * displacer) {
      throw new NotApplicableException(
          "drive.power.bore",
          "must be at most nine tenths of the displacer's diameter in this model");
    }
    List<Span> rings = rings(core, displacer, bore / 2);
    List<Span> space = Span.fineAtEnds(0, 1, 6, 3);
    zones.add(
        new Zone(
            "expansion", height(hot, engine.heater().volume() + ends / 2, area), rings, space));
    zones.add(
        new Zone(
            "gap",
            angle -> gap.length(),
            rings.subList(rings.size() - 2, rings.size()),
            List.of(
                new Span(0, 0.2, 2, 1),
                new Span(0.2, 0.5, 4, 1),
                new Span(0.5, 0.8, 4, 1),
                new Span(0.8, 1, 2, 1))));
    zones.add(
        new Zone(
            "compression", height(cold, engine.cooler().volume() + ends / 2, area), rings, space));
    if (power.isPresent()) {
      zones.add(
          new Zone(
              "power",
              height(power.get(), 0, Math.PI * core * core),
              rings.subList(0, 1),
              List.of(new Span(0, 0.5, 5, 6), new Span(0.5, 1, 3, 0.5))));
    }
    zones.replaceAll(zone -> zone.refined(refinement));
  }

  private static void checkParts(Engine engine, CrankDrive drive) throws NotApplicableException {
    if (engine.heater().passage().isPresent() || engine.cooler().passage().isPresent()) {
      throw new NotApplicableException(
          engine.heater().passage().isPresent() ? "heater" : "cooler",
          ONLY + "and this one has channels");
    }
    if (!engine.ducts().isEmpty()) {
      throw new NotApplicableException("ducts", ONLY + "without ducts");
    }
    if (!drive.hasDisplacer()) {
      throw new NotApplicableException("drive", ONLY + "and an alpha engine has no displacer");
    }
    List<MovingSpace> spaces = drive.spaces();
    boolean coldPower = drive.powerSpace().isPresent() && spaces.get(0).name().equals("power");
    if (spaces.size() != (coldPower ? 3 : 2) || spaces.get(spaces.size() - 2).end() != End.COLD) {
      throw new NotApplicableException("drive", ONLY + "with any power cylinder on the cold plate");
    }
  }

  /** An annulus is known by its sizes: its hydraulic diameter is twice its width. */
  private static Passage gap(Engine engine, double bore) throws NotApplicableException {
    return engine
        .regenerator()
        .passage()
        .filter(
            passage -> {
              double width = passage.hydraulicDiameter() / 2;
              return width < bore / 2
                  && Math.abs(passage.flowArea() / (Math.PI * (bore - width) * width) - 1)
                      < ROUNDING;
            })
        .orElseThrow(
            () ->
                new NotApplicableException(
                    "regenerator",
                    ONLY
                        + "so it needs an annulus whose diameter is the bore, "
                        + Units.format(bore, Dimension.LENGTH)));
  }

  /** Finer toward the mouth of the power cylinder, the displacer's rim and the side wall. */
  private static List<Span> rings(double core, double displacer, double bore) {
    DoubleUnaryOperator across = share -> core + share * (displacer - core);
    List<Span> rings = new ArrayList<>();
    rings.add(new Span(0, core, 6, 0.5));
    rings.add(new Span(core, across.applyAsDouble(0.35), 8, 2));
    rings.add(new Span(across.applyAsDouble(0.35), across.applyAsDouble(0.65), 6, 1));
    rings.add(new Span(across.applyAsDouble(0.65), across.applyAsDouble(0.87), 6, 0.7));
    rings.add(new Span(across.applyAsDouble(0.87), displacer, 6, 0.35));
    rings.addAll(Span.fineAtEnds(displacer, bore, 4, 2));
    return rings;
  }

  private static DoubleUnaryOperator height(MovingSpace space, double more, double area)
      throws NotApplicableException {
    DoubleUnaryOperator height = angle -> (space.volume(angle) + more) / area;
    double[] sorted = sample(height).sorted().toArray();
    if (!(sorted[0] > THINNEST * sorted[SAMPLES - 1])) {
      throw new NotApplicableException(
          "drive." + space.name() + ".clearance",
          "must be above a 200th of the space's largest volume, or the mesh would be crushed");
    }
    return height;
  }

  static DoubleStream sample(DoubleUnaryOperator ofAngle) {
    return IntStream.range(0, SAMPLES)
        .mapToDouble(step -> ofAngle.applyAsDouble(2 * Math.PI * step / SAMPLES));
  }

  List<Zone> zones() {
    return zones;
  }

  Passage gap() {
    return gap;
  }

  /** The area of one of the displacer's faces. */
  double displacerArea() {
    double radius = zones.get(GAP).rings().get(0).from();
    return Math.PI * radius * radius;
  }

  /** The mean distance between the plates. */
  double height() {
    return zones.subList(0, POWER).stream()
        .mapToDouble(zone -> sample(zone.height()).average().orElseThrow())
        .sum();
  }

  /** Gas that the file gives no place for, and that was put into the clearances. */
  double looseVolume() {
    return looseVolume;
  }
}
