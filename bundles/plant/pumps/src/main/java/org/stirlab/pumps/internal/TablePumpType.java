package org.stirlab.pumps.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plant.ElectricPump;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.Size;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.Units;
import org.stirlab.pumps.internal.PowerSurface.Point;

/** An electric pump fitted to its maker's table. */
@Component
public final class TablePumpType implements PumpType {
  private static final int FEWEST_POINTS = 6;
  private static final int MOST_POINTS = 5000;

  /** As a share of the peak flow; a table that misses by more has a slip in it. */
  private static final double WORST_FIT = 0.1;

  /** As a share of the peak flow: by how much the rows of one curve may be out of order. */
  private static final double ROUNDING = 0.02;

  private static final Parameter VOLTAGE =
      Parameter.quantity("voltage", Dimension.of("voltage", "V", "V"), "Supply")
          .above(0)
          .optional();
  private static final Parameter HEAD =
      Parameter.quantity("head", PumpKeys.HEAD, "Total head").atLeast(0).atMost(5000);
  private static final Parameter FLOW =
      Parameter.quantity("flow", Dimension.VOLUME_FLOW.shownIn("L/min"), "Delivered")
          .atLeast(0)
          .atMost(100);
  private static final Parameter POWER =
      Parameter.quantity("power", Dimension.POWER, "Electric power drawn")
          .above(0)
          .atMost(1e8)
          .optional();
  private static final Parameter RATED_POWER =
      Parameter.quantity("power", Dimension.POWER, "Drawn along a curve that gives no power")
          .above(0)
          .atMost(1e8)
          .optional();
  private static final Parameter POINTS =
      Parameter.rows("points", "The maker's table", VOLTAGE, HEAD, FLOW, POWER);
  private static final Parameter COUNT =
      Parameter.count("count", "Pumps side by side").atLeast(1).atMost(1000).byDefault(1);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("table", "Electric pump fitted to a maker's table")
          .summary("Give one curve or, better, several; the highest limits the power.")
          .parameters(List.of(POINTS, RATED_POWER, COUNT, PumpKeys.SUCTION_HEAD))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<Size> sizes(Settings settings) {
    return List.of(Size.of(COUNT));
  }

  @Override
  public Pump create(Settings settings) throws SettingException {
    List<Point> points = points(settings);
    double peakFlow = points.stream().mapToDouble(Point::flow).max().orElseThrow();
    List<Point> outermost = PumpCurve.outermost(points, ROUNDING * peakFlow);
    double voltage = points.stream().mapToDouble(Point::voltage).max().orElseThrow();
    boolean byVoltage = points.stream().anyMatch(point -> point.voltage() < voltage);
    PumpCurve top =
        new PumpCurve(
            byVoltage
                ? points.stream().filter(point -> point.voltage() == voltage).toList()
                : outermost);
    boolean oneCurve = !byVoltage && outermost.size() == points.size();
    if (!oneCurve && settings.has(RATED_POWER)) {
      throw new SettingException(POINTS.name(), "is more than one curve; give each row its power");
    }
    return new Fitted(
        oneCurve ? top::flow : fit(points)::flow,
        top,
        oneCurve,
        points.stream().mapToDouble(Point::head).max().orElseThrow(),
        settings.count(COUNT),
        settings.quantity(PumpKeys.SUCTION_HEAD));
  }

  private static List<Point> points(Settings settings) throws SettingException {
    List<Point> points = new ArrayList<>();
    for (Settings row : settings.rows(POINTS)) {
      if (row.has(POWER) == settings.has(RATED_POWER)) {
        throw new SettingException(
            POINTS.name(),
            row.has(POWER)
                ? "gives the power, and so does the pump's own key; keep one"
                : "lacks the power drawn; give it in each row or, for one curve, as the pump's power");
      }
      Point point =
          new Point(
              row.optionalQuantity(VOLTAGE).orElse(Double.NaN),
              row.quantity(HEAD),
              row.quantity(FLOW),
              row.has(POWER) ? row.quantity(POWER) : settings.quantity(RATED_POWER));
      if (Water.hydraulicPower(point.flow(), point.head()) > point.power()) {
        throw fault(point, "gives more power than it draws; check the units");
      }
      points.add(point);
    }
    if (points.size() < 2
        || points.size() > MOST_POINTS
        || points.stream().noneMatch(point -> point.flow() > 0 && point.head() > 0)) {
      throw new SettingException(
          POINTS.name(), "needs 2 to " + MOST_POINTS + " rows that lift water");
    }
    return points;
  }

  private static PowerSurface fit(List<Point> points) throws SettingException {
    if (points.size() < FEWEST_POINTS || points.stream().map(Point::power).distinct().count() < 2) {
      throw new SettingException(
          POINTS.name(),
          "is not one curve, whose flow falls as the head rises, and several need %s rows or more at different powers"
              .formatted(FEWEST_POINTS));
    }
    PowerSurface surface = new PowerSurface(points);
    ToDoubleFunction<Point> miss =
        point -> Math.abs(surface.flow(point.power(), point.head()) - point.flow());
    Point worst = Collections.max(points, Comparator.comparingDouble(miss));
    if (miss.applyAsDouble(worst) > WORST_FIT * surface.peakFlow()) {
      throw fault(worst, "lies over 10 % of the peak flow from a smooth fit; check or remove it");
    }
    return surface;
  }

  private static SettingException fault(Point point, String message) {
    return new SettingException(
        POINTS.name(),
        "the row at %s and %s m %s"
            .formatted(
                Double.isNaN(point.voltage())
                    ? Numbers.format(point.power()) + " W"
                    : Numbers.format(point.voltage()) + " V",
                Numbers.format(point.head()),
                message));
  }

  /**
   * @param single one pump's flow by its power and the head
   */
  private record Fitted(
      DoubleBinaryOperator single,
      PumpCurve top,
      boolean oneCurve,
      double highestHead,
      int count,
      double requiredSuctionHead)
      implements ElectricPump {
    @Override
    public double flow(double power, double head) {
      if (head > highestHead) {
        return 0;
      }
      double drawn = Math.min(power, highestPower(head));
      double flow = count * single.applyAsDouble(drawn / count, head);
      // Far below the table the fit knows nothing, and must still not create energy.
      return Water.hydraulicPower(flow, head) > drawn
          ? drawn / Water.hydraulicPower(1, head)
          : flow;
    }

    @Override
    public double highestPower(double head) {
      return count * top.power(head);
    }

    @Override
    public List<String> warnings(double head) {
      List<String> warnings = new ArrayList<>();
      // Friction can hold the head just under the limit, by throttling the flow.
      if (head >= highestHead * (1 - 1e-6)) {
        warnings.add(
            "The head reaches %s, and the pump's table ends at %s; beyond that it is given no flow."
                .formatted(
                    Units.format(head, PumpKeys.HEAD), Units.format(highestHead, PumpKeys.HEAD)));
      }
      if (oneCurve) {
        warnings.add(
            "The pump's table is one curve, so at less than its power the flow is assumed to follow "
                + (top.displaces()
                    ? "the power, as a displacement pump's does."
                    : "the affinity laws of an impeller."));
      }
      return warnings;
    }
  }
}
