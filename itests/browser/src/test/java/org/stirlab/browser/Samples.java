package org.stirlab.browser;

import java.time.LocalDateTime;
import java.util.Locale;

/** Tables of the kinds that users bring. */
final class Samples {
  private Samples() {}

  /** Hourly weather, with a weak sun for seven hours a day. */
  static String dullYear() {
    StringBuilder csv =
        new StringBuilder(
            "# latitude: 8.98\n# longitude: 38.8\n# elevation: 2355 m\n# utc-offset: 3\ntime,global-horizontal [W/m2],air-temperature [°C]\n");
    for (int hour = 0; hour < 8760; hour++) {
      LocalDateTime time = LocalDateTime.of(2023, 1, 1, 0, 30).plusHours(hour);
      csv.append(time.toString().replace('T', ' '))
          .append(Math.abs(time.getHour() - 12) < 4 ? ",400,18\n" : ",0,12\n");
    }
    return csv.toString();
  }

  /** Three turns at 2400 rpm and a mean of 40 bar, in a phase that suits the GPU-3's drive. */
  static String pressureLog() {
    StringBuilder csv = new StringBuilder("time [s],angle [deg],pressure [bar]\n");
    for (int degree = 0; degree <= 3 * 360; degree += 5) {
      double pressure = 40 + 13 * Math.cos(Math.toRadians(degree - 140));
      csv.append(
          String.format(Locale.ROOT, "%.9f,%d,%.6f\n", degree / 14400.0, degree % 360, pressure));
    }
    return csv.toString();
  }
}
