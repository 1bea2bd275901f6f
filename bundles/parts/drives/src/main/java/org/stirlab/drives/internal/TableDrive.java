package org.stirlab.drives.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.drawing.Scene;
import org.stirlab.api.drawing.Sketch;
import org.stirlab.api.engine.CrankDrive;
import org.stirlab.api.engine.DriveType;
import org.stirlab.api.engine.Piston;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** Volumes listed by crank angle and joined by a periodic cubic spline. */
@Component
public final class TableDrive implements DriveType {
  private static final double TURN = 2 * Math.PI;
  private static final int FEWEST_ROWS = 8;
  private static final double WIDEST_GAP = Math.toRadians(60.001);

  /** The share of its span by which a spline may dip below zero and be cut off there. */
  private static final double UNDERSHOOT = 1e-3;

  private static final Parameter ANGLE =
      Parameter.quantity("angle", Dimension.ANGLE, "Crank angle").suchAs("30 deg");
  private static final Parameter EXPANSION = volume("expansion");
  private static final Parameter COMPRESSION = volume("compression");
  private static final Parameter POWER = volume("power").optional();
  private static final Parameter VOLUMES =
      Parameter.rows(
          "volumes", "One turn, in order of rising angle", ANGLE, EXPANSION, COMPRESSION, POWER);
  private static final Parameter EXPANSION_BORE = Keys.bore("expansion").optional();
  private static final Parameter COMPRESSION_BORE = Keys.bore("compression").optional();
  private static final Parameter POWER_BORE = Keys.bore("power").optional();

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("table", "Table of volumes by crank angle")
          .summary("Any mechanism, from its volumes over one turn, clearances included.")
          .parameter(VOLUMES)
          .parameter(EXPANSION_BORE)
          .parameter(COMPRESSION_BORE)
          .parameter(POWER_BORE)
          .parameter(Keys.POWER_END)
          .build();

  private static Parameter volume(String space) {
    return Parameter.quantity(space, Dimension.VOLUME, "Volume of the " + space + " space")
        .atLeast(0)
        .suchAs("61 cm3");
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public CrankDrive create(Settings settings) throws SettingException {
    List<Settings> rows = oneTurn(settings.rows(VOLUMES));
    Space compression =
        Space.compression(spline(rows, COMPRESSION), settings.optionalQuantity(COMPRESSION_BORE));
    Space expansion =
        Space.expansion(spline(rows, EXPANSION), settings.optionalQuantity(EXPANSION_BORE));
    if (rows.stream().noneMatch(row -> row.has(POWER))) {
      return new Linkage(
          List.of(compression, expansion),
          piston(expansion),
          piston(compression),
          true,
          TableDrive::noSketch);
    }
    if (!rows.stream().allMatch(row -> row.has(POWER))) {
      throw new SettingException(
          "volumes", "some rows lack power; give it in every row, or in none");
    }
    Space power =
        new Space(
            "power",
            Keys.powerEnd(settings),
            spline(rows, POWER),
            settings.optionalQuantity(POWER_BORE));
    return new Linkage(
        Linkage.chain(compression, expansion, power),
        piston(expansion),
        piston(power),
        true,
        TableDrive::noSketch);
  }

  /** Volumes alone do not say what the mechanism looks like. */
  private static Optional<Sketch> noSketch(Scene scene) {
    return Optional.empty();
  }

  private static Optional<Piston> piston(Space space) {
    return new Layout.Sweep(
            space.curve(), space.curve().span(), space.bore(), OptionalDouble.empty())
        .piston();
  }

  /** Checks the angles, and drops a last row that repeats the first a turn later. */
  private static List<Settings> oneTurn(List<Settings> rows) throws SettingException {
    if (rows.size() < FEWEST_ROWS) {
      throw new SettingException(
          "volumes",
          "has " + rows.size() + " rows; give at least " + FEWEST_ROWS + " over one turn");
    }
    double end = rows.get(0).quantity(ANGLE) + TURN;
    boolean closed = Math.abs(rows.get(rows.size() - 1).quantity(ANGLE) - end) < 1e-4;
    List<Settings> turn = closed ? rows.subList(0, rows.size() - 1) : rows;
    for (int row = 0; row < turn.size(); row++) {
      double angle = turn.get(row).quantity(ANGLE);
      double gap = (row + 1 < turn.size() ? turn.get(row + 1).quantity(ANGLE) : end) - angle;
      if (gap <= 1e-9 || gap > WIDEST_GAP) {
        throw new SettingException(
            "volumes",
            "goes wrong after the row at "
                + Units.format(angle, Dimension.ANGLE)
                + "; let the angles rise through one turn, in steps of at most 60 deg");
      }
    }
    return turn;
  }

  private static Curve spline(List<Settings> rows, Parameter column) throws SettingException {
    // The middle of three turns is far enough from the spline's free ends to be periodic.
    int count = rows.size();
    double[] angles = new double[3 * count];
    double[] volumes = new double[3 * count];
    for (int point = 0; point < angles.length; point++) {
      int turns = point / count - 1;
      angles[point] = rows.get(point % count).quantity(ANGLE) + turns * TURN;
      volumes[point] = rows.get(point % count).quantity(column);
    }
    PolynomialSplineFunction spline = new SplineInterpolator().interpolate(angles, volumes);
    UnivariateFunction slope = spline.derivative();
    DoubleUnaryOperator wrap = angle -> angle - TURN * Math.floor((angle - angles[count]) / TURN);
    Curve curve = Curve.of(wrap.andThen(spline::value), wrap.andThen(slope::value));
    if (curve.lowest() < -UNDERSHOOT * curve.span()) {
      throw new SettingException(
          "volumes",
          "a smooth curve through the "
              + column.name()
              + " volumes dips below zero; add rows near the least one");
    }
    return curve;
  }
}
