package org.stirlab.exchangers.internal;

import java.util.List;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** A channel's length, in m: the part that is heated or cooled, and the idle part at each end. */
record Lengths(double coldEnd, double active, double hotEnd) {
  private static final Parameter ACTIVE =
      Exchanger.size(
              "active-length", "The heated or cooled part of the length; by default all of it")
          .optional();
  private static final Parameter COLD_END = inactive("cold-end", "compression");
  private static final Parameter HOT_END = inactive("hot-end", "expansion");

  static final List<Parameter> PARAMETERS = List.of(ACTIVE, COLD_END, HOT_END);

  /** Lengths that are rounded apart may miss their sum by this share. */
  private static final double ROUNDING = 0.002;

  private static Parameter inactive(String end, String space) {
    return Parameter.quantity(
            "inactive." + end,
            Dimension.LENGTH,
            "The part of the length toward the " + space + " space that is not heated or cooled")
        .atLeast(0)
        .optional();
  }

  /** What the file leaves of the inactive length goes to the ends that it does not state. */
  static Lengths read(Settings settings) throws SettingException {
    double length = settings.quantity(Exchanger.LENGTH);
    double cold = settings.optionalQuantity(COLD_END).orElse(0);
    double hot = settings.optionalQuantity(HOT_END).orElse(0);
    double active = settings.optionalQuantity(ACTIVE).orElse(length - cold - hot);
    String whole = Units.format(length, Dimension.LENGTH);
    if (active > length) {
      throw new SettingException(ACTIVE.name(), "cannot exceed the length, " + whole);
    }
    double rest = length - active - cold - hot;
    int unstated = (settings.has(COLD_END) ? 0 : 1) + (settings.has(HOT_END) ? 0 : 1);
    if (active <= 0 || rest < -ROUNDING * length || (unstated == 0 && rest > ROUNDING * length)) {
      throw new SettingException(
          "inactive",
          "these ends and an active length above zero must add up to the length, " + whole);
    }
    double share = Math.max(0, rest) / Math.max(1, unstated);
    return new Lengths(
        settings.has(COLD_END) ? cold : share, active, settings.has(HOT_END) ? hot : share);
  }
}
