package org.stirlab.weather.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Note;
import org.stirlab.api.table.Table;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.UnitException;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;

/** The lines beside a plain table of weather that say where and how it was measured. */
final class SiteNotes {
  private static final Parameter LATITUDE = Columns.column("latitude", WeatherKeys.DEGREES);
  private static final Parameter LONGITUDE = Columns.column("longitude", WeatherKeys.DEGREES);
  private static final Parameter ELEVATION =
      Columns.column("elevation", Dimension.LENGTH.shownIn("m"));
  private static final Parameter ZONE = Columns.column("utc-offset", Dimension.TIME.shownIn("h"));
  private static final Parameter WIND_HEIGHT =
      Columns.column("wind-height", Dimension.LENGTH.shownIn("m"));
  private static final Parameter STAMP = Parameter.text("stamp", "");

  private static final Pattern DEGREES = Pattern.compile("(.*?) ?(?:deg(?:rees)?|°)? ?([nsew])?");
  private static final Pattern HOURS =
      Pattern.compile("(?:utc|gmt)? ?([-+−]?)(.*?)(?::(\\d\\d))? ?(?:h|hours)?");
  private static final Pattern LENGTH =
      Pattern.compile("([^a-z]*?) ?([a-z]+)?(?: a\\.?s\\.?l\\.?)?");

  private final int headingLine;
  private final Map<String, Note> notes = new HashMap<>();

  SiteNotes(Table table) throws WeatherException {
    headingLine = table.headingLine();
    for (Note note :
        table.notes(List.of(LATITUDE, LONGITUDE, ELEVATION, ZONE, WIND_HEIGHT, STAMP))) {
      Note before = notes.put(note.key().name(), note);
      if (before != null && !before.value().equals(note.value())) {
        throw new WeatherException(
            note.line(),
            "line " + before.line() + " gives another " + note.key().name() + "; keep one");
      }
    }
  }

  Site site() throws WeatherException {
    if (!notes.containsKey(LATITUDE.name()) || !notes.containsKey(LONGITUDE.name())) {
      throw new WeatherException(
          headingLine,
          "the site is missing; above this header add \"# latitude: 8.98\" and"
              + " \"# longitude: 38.8\", in degrees north and east");
    }
    return Fields.site(
        headingLine, degrees(LATITUDE), degrees(LONGITUDE), hours(), metres(ELEVATION, Double.NaN));
  }

  boolean hasZone() {
    return notes.containsKey(ZONE.name());
  }

  double windHeight() throws WeatherException {
    return metres(WIND_HEIGHT, 10);
  }

  Optional<Stamp> stamp() throws WeatherException {
    Note note = notes.get(STAMP.name());
    if (note == null) {
      return Optional.empty();
    }
    for (Stamp stamp : Stamp.values()) {
      if (note.value().toUpperCase(Locale.ROOT).endsWith(stamp.name())) {
        return Optional.of(stamp);
      }
    }
    throw new WeatherException(note.line(), "the stamp must be start, end or instant");
  }

  private static Matcher parts(Note note, Pattern form) throws WeatherException {
    Matcher parts = form.matcher(note.value().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new WeatherException(
          note.line(), "the " + note.key().name() + " is not a number; correct it");
    }
    return parts;
  }

  private static double number(Note note, String text) throws WeatherException {
    return Fields.number(text, note.line(), note.key().name());
  }

  private double degrees(Parameter key) throws WeatherException {
    Note note = notes.get(key.name());
    if (note == null) {
      return Double.NaN;
    }
    Matcher parts = parts(note, DEGREES);
    double degrees = number(note, parts.group(1));
    String side =
        parts.group(2) == null ? note.key().unit().toLowerCase(Locale.ROOT) : parts.group(2);
    return side.matches("(.*[ °])?(s|w|south|west)") ? -Math.abs(degrees) : degrees;
  }

  private double hours() throws WeatherException {
    Note note = notes.get(ZONE.name());
    if (note == null) {
      return Double.NaN;
    }
    Matcher parts = parts(note, HOURS);
    double hours =
        (parts.group(2).isEmpty() ? 0 : number(note, parts.group(2)))
            + (parts.group(3) == null ? 0 : number(note, parts.group(3)) / 60);
    return parts.group(1).matches("[-−]") ? -hours : hours;
  }

  private double metres(Parameter key, double otherwise) throws WeatherException {
    Note note = notes.get(key.name());
    if (note == null) {
      return otherwise;
    }
    Matcher parts = parts(note, LENGTH);
    String unit = parts.group(2) == null ? note.key().unit() : parts.group(2);
    try {
      return Units.parse(parts.group(1) + " " + (unit.isEmpty() ? "m" : unit), key.dimension());
    } catch (UnitException e) {
      throw new WeatherException(
          note.line(), "the " + key.name() + " " + e.getMessage() + "; correct it");
    }
  }
}
