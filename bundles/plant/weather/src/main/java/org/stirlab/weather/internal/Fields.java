package org.stirlab.weather.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stirlab.api.table.Grid;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;

/** Reads the places and numbers in the headers of weather files, and words their faults. */
final class Fields {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d++([.,]\\d++)?");
  private static final int LONGEST_QUOTE = 40;

  private Fields() {}

  /**
   * @param zone hours ahead of UTC; NaN for the zone of the longitude
   * @param elevation NaN for sea level
   */
  static Site site(int line, double latitude, double longitude, double zone, double elevation)
      throws WeatherException {
    if (Double.isNaN(latitude) || Double.isNaN(longitude)) {
      throw new WeatherException(
          line, "the header gives no latitude and longitude; restore them, in degrees");
    }
    try {
      Site site = Site.at(latitude, longitude);
      site = Double.isNaN(zone) ? site : site.withUtcOffset(Math.rint(3600 * zone));
      return Double.isNaN(elevation) ? site : site.withElevation(elevation);
    } catch (IllegalArgumentException e) {
      throw new WeatherException(line, String.valueOf(e.getMessage()));
    }
  }

  /** A header's numbers group no thousands, so either mark is the decimal one. NaN if blank. */
  static double number(String text, int line, String what) throws WeatherException {
    try {
      return text.matches("(?i)|-|nan|n/?a")
          ? Double.NaN
          : Numbers.parse(
              text.substring(0, Math.min(LONGEST_QUOTE, text.length())).replace(',', '.'));
    } catch (UnitException e) {
      throw new WeatherException(line, "the " + what + " " + e.getMessage() + "; correct it");
    }
  }

  /** The number in a cell; NaN if the cell is blank or its index is negative. */
  static double number(Grid grid, int row, int cell, String what) throws WeatherException {
    return cell < 0 ? Double.NaN : number(grid.cell(row, cell), grid.line(row), what);
  }

  /** The number in the row under one of names; NaN if none of the names is there. */
  static double under(Grid grid, int row, String... names) throws WeatherException {
    return number(grid, row + 1, grid.find(row, names), names[0]);
  }

  /** A row in lower case, for a header that is written in sentences. */
  static String sentence(Grid grid, int row) {
    return grid.text(row).toLowerCase(Locale.ROOT).replace('−', '-');
  }

  /** The first number after a label in a header; NaN if there is none. */
  static double after(Grid header, String label) throws WeatherException {
    for (int row = 0; row < header.size(); row++) {
      String sentence = sentence(header, row);
      int at = sentence.indexOf(label);
      Matcher number = NUMBER.matcher(sentence);
      if (at >= 0 && number.find(at + label.length())) {
        return number(number.group(), header.line(row), label);
      }
    }
    return Double.NaN;
  }

  /** Whether any line of a header holds a lower-case pattern. */
  static boolean mentions(Grid header, String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    return header.firstRow(row -> wanted.matcher(sentence(header, row)).find()) >= 0;
  }

  /** The row that a format cannot do without, which was there when the file was recognised. */
  static int found(int row, String what) throws WeatherException {
    if (row < 0) {
      throw new WeatherException(1, "has no " + what + "; export the file again");
    }
    return row;
  }
}
