package org.stirlab.exchangers.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;

/**
 * The wall and the fins between an exchanger's outer face and the gas's film. They are folded into
 * the Nusselt number, so that every model has them: {@code 1/Nu' = 1/(η Nu) + R A k/d}.
 */
final class MetalPath {
  private static final Parameter EFFICIENCY =
      Parameter.quantity(
              "fin.efficiency",
              Dimension.FRACTION,
              "Of the fins or pins, if it is not to follow from their sizes")
          .above(0)
          .atMost(1)
          .optional();
  private static final Parameter HEIGHT =
      Exchanger.size("fin.height", "From a fin's root to its tip").optional();
  private static final Parameter THICKNESS =
      Exchanger.size("fin.thickness", "Of a fin; for a round pin, half its diameter").optional();
  private static final Parameter CONDUCTIVITY =
      Parameter.quantity("fin.conductivity", Dimension.CONDUCTIVITY, "Of the fins' metal")
          .above(0)
          .optional()
          .suchAs("20 W/(m K)");
  private static final Parameter SHARE =
      Parameter.quantity(
              "fin.share",
              Dimension.FRACTION,
              "The fins' part of the wetted area; by default all of it")
          .above(0)
          .atMost(1)
          .optional();
  private static final Parameter WALL_RESISTANCE =
      Parameter.quantity(
              "wall-resistance",
              Dimension.of("thermal resistance", "K/W", "K/W"),
              "From the outer face to the fins' roots")
          .atLeast(0)
          .byDefault(0);
  private static final Parameter GAS_CONDUCTIVITY =
      Parameter.quantity(
              "gas-conductivity",
              Dimension.CONDUCTIVITY,
              "Of the gas at this exchanger's temperature, to weigh the metal against the film")
          .above(0)
          .optional()
          .suchAs("0.06 W/(m K)");

  static final List<Parameter> PARAMETERS =
      List.of(
          EFFICIENCY, HEIGHT, THICKNESS, CONDUCTIVITY, SHARE, WALL_RESISTANCE, GAS_CONDUCTIVITY);

  private final double share;
  private final double givenEfficiency;
  private final Optional<Fins> fins;
  private final double coefficientPerNusselt;

  /** {@code R A k/d}. */
  private final double wall;

  MetalPath(Settings settings, double wettedArea, double hydraulicDiameter)
      throws SettingException {
    boolean sized = check(settings);
    share = settings.optionalQuantity(SHARE).orElse(1);
    givenEfficiency = settings.optionalQuantity(EFFICIENCY).orElse(1);
    fins =
        sized
            ? Optional.of(
                new Fins(
                    settings.quantity(HEIGHT),
                    settings.quantity(THICKNESS),
                    settings.quantity(CONDUCTIVITY),
                    1))
            : Optional.empty();
    coefficientPerNusselt =
        settings.optionalQuantity(GAS_CONDUCTIVITY).orElse(0) / hydraulicDiameter;
    wall = settings.quantity(WALL_RESISTANCE) * wettedArea * coefficientPerNusselt;
  }

  /** Returns whether the fins are given by their sizes. */
  private static boolean check(Settings settings) throws SettingException {
    long sizes = Stream.of(HEIGHT, THICKNESS, CONDUCTIVITY).filter(settings::has).count();
    boolean sized = sizes == 3;
    boolean fitting =
        settings.has(EFFICIENCY) ? sizes == 0 : sized || (sizes == 0 && !settings.has(SHARE));
    if (!fitting) {
      throw new SettingException(
          "fin", "needs either an efficiency, or a height, a thickness and a conductivity");
    }
    if ((sized || settings.quantity(WALL_RESISTANCE) > 0) && !settings.has(GAS_CONDUCTIVITY)) {
      throw new SettingException(
          GAS_CONDUCTIVITY.name(),
          "is missing; a wall resistance and the fins' sizes need it. At 600 °C air has 0.061 W/(m K), helium 0.33 and hydrogen 0.42");
    }
    return sized;
  }

  double overallNusselt(double film) {
    double coefficient = film * coefficientPerNusselt;
    double efficiency =
        fins.map(each -> 1 / (1 + coefficient * each.resistance(coefficient)))
            .orElse(givenEfficiency);
    double finned = film * (1 - share * (1 - efficiency));
    return finned / (1 + wall * finned);
  }
}
