package org.stirlab.demand.internal;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.weather.Conditions;
import org.stirlab.api.weather.Weather;

/** The hours of each day in which water is drawn, in s. It may span midnight. */
record Window(double start, double duration) {
  static final double DAY = 86_400;
  static final double HOUR = 3600;
  static final Dimension HOURS = Dimension.TIME.shownIn("h");
  private static final Parameter START =
      Parameter.quantity("start", HOURS, "Time of day at which drawing starts")
          .atLeast(0)
          .atMost(DAY);
  private static final Parameter DURATION =
      Parameter.quantity("duration", HOURS, "How long it lasts each day").atLeast(60).atMost(DAY);

  static List<Parameter> parameters(double startHour, double hours) {
    return List.of(START.byDefault(startHour * HOUR), DURATION.byDefault(hours * HOUR));
  }

  static Window of(Settings settings) {
    return new Window(settings.quantity(START), settings.quantity(DURATION));
  }

  /** The share of a whole day's water that is drawn in a step. */
  double share(Conditions weather, double step) {
    double from = weather.start().toLocalTime().toSecondOfDay();
    double open = 0;
    for (int day = -1; day <= 1; day++) {
      double opens = start + day * DAY;
      open += Math.max(0, Math.min(from + step, opens + duration) - Math.max(from, opens));
    }
    return open / duration;
  }

  /** The volume in each step, from a mean daily flow in m³/s that may change with the time. */
  double[] volumes(Weather weather, ToDoubleFunction<LocalDateTime> flow) {
    return weather.steps().stream()
        .mapToDouble(step -> flow.applyAsDouble(step.start()) * DAY * share(step, weather.step()))
        .toArray();
  }
}
