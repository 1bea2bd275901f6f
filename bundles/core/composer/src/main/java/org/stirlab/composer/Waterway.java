package org.stirlab.composer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Site;

/** The well and the pipe: the head that a flow needs. */
final class Waterway {
  private static final double LAMINAR = 2000;
  private static final double TURBULENT = 4000;
  private static final double GRAVITY = 9.80665;

  final double restLevel;
  private final double length;
  final double drawdown;
  final double wellYield;
  private final OptionalDouble pumpDepth;
  private final double diameter;
  private final double relativeRoughness;
  private final double fittings;

  Waterway(Settings settings) throws SettingException {
    restLevel = settings.quantity(PlantParameters.WELL_REST_LEVEL);
    drawdown = settings.quantity(PlantParameters.WELL_DRAWDOWN);
    wellYield =
        settings.optionalQuantity(PlantParameters.WELL_YIELD).orElse(Double.POSITIVE_INFINITY);
    pumpDepth = settings.optionalQuantity(PlantParameters.WELL_PUMP_DEPTH);
    length = settings.quantity(PlantParameters.PIPE_LENGTH);
    diameter = settings.quantity(PlantParameters.PIPE_DIAMETER);
    relativeRoughness = settings.quantity(PlantParameters.PIPE_ROUGHNESS) / diameter;
    fittings = settings.quantity(PlantParameters.PIPE_FITTINGS);
    if (relativeRoughness > 0.1) {
      throw new SettingException(
          "pipe.roughness", "is over a tenth of the diameter; plastic has about 0.007 mm");
    }
  }

  /**
   * Darcy's friction factor by Colebrook's equation, {@code 1/√f = −2 log(ε/3.7 + 2.51/(Re √f))},
   * for Re from 4000.
   */
  static double colebrook(double reynolds, double relativeRoughness) {
    double scale = 2 / Math.log(10);
    double inverseRoot = 7;
    double change;
    do {
      double inside = relativeRoughness / 3.7 + 2.51 * inverseRoot / reynolds;
      change = (inverseRoot + scale * Math.log(inside)) / (1 + scale * 2.51 / (reynolds * inside));
      inverseRoot -= change;
      // Newton's error after a step is about a hundredth of the square of that step.
    } while (Math.abs(change) > 1e-5);
    return 1 / (inverseRoot * inverseRoot);
  }

  /** The head lost in the pipe, in m. A straight line joins laminar to turbulent flow. */
  double friction(double flow) {
    if (flow <= 0) {
      return 0;
    }
    double velocity = flow / (Math.PI * diameter * diameter / 4);
    double reynolds = velocity * diameter / Water.KINEMATIC_VISCOSITY;
    double factor = 64 / Math.min(reynolds, LAMINAR);
    if (reynolds > LAMINAR) {
      double share = Math.min(1, (reynolds - LAMINAR) / (TURBULENT - LAMINAR));
      factor += share * (colebrook(Math.max(reynolds, TURBULENT), relativeRoughness) - factor);
    }
    return (factor * length / diameter + fittings) * velocity * velocity / (2 * GRAVITY);
  }

  private double head(double flow, double standingHead) {
    return standingHead + drawdown * flow + friction(flow);
  }

  /** A flow, and the total head that it needs. */
  record Crossing(double flow, double head) {}

  /** Where a pump's curve, its flow by the head, crosses the head that the flow needs. */
  Crossing cross(Root.Residual pump, double standingHead) throws SolveException {
    double most = pump.at(standingHead);
    if (!(most >= 0 && Double.isFinite(most))) {
      throw new SolveException(
          "the pump gives a flow of "
              + most
              + " at "
              + Units.format(standingHead, PlantParameters.METRES));
    }
    double head = head(most, standingHead);
    double least = most == 0 ? 0 : pump.at(head);
    if (least >= most) {
      return new Crossing(most, head);
    }
    double flow =
        Root.between(
            trial -> pump.at(head(trial, standingHead)) - trial,
            0,
            most,
            most,
            least - most,
            1e-11 * most);
    return new Crossing(flow, head(flow, standingHead));
  }

  /** The share of the well's yield that a flow leaves. */
  double headroom(double flow) {
    return 1 - flow / wellYield;
  }

  /** A warning if the pump stands too high above the water to draw it at this flow. */
  Optional<String> suctionWarning(Pump pump, Site site, double flow) {
    double lift = restLevel + drawdown * flow - pumpDepth.orElse(Double.POSITIVE_INFINITY);
    double limit =
        (site.airPressure() - Water.VAPOUR_PRESSURE) / Water.SPECIFIC_WEIGHT
            - pump.requiredSuctionHead();
    return lift <= limit
        ? Optional.empty()
        : Optional.of(
            ("The pump would have to suck water up %s, and at this site it can manage %s: it will"
                    + " not give this water. Lower it with well.pump-depth.")
                .formatted(
                    Units.format(lift, PlantParameters.METRES),
                    Units.format(limit, PlantParameters.METRES)));
  }
}
