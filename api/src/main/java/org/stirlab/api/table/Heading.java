package org.stirlab.api.table;

import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** A column's heading, such as {@code Mean pressure [MPa]}, {@code p_kPa} or {@code RPM}. */
public final class Heading {
  /** How a heading came to name one of the columns that were asked for, the surest first. */
  enum Match {
    NAME,
    SYNONYM,
    /** By a word that may also mean something else, as "power" may. */
    GUESS,
    UNIT_ALONE,
    NONE
  }

  private final String text;
  private final String name;
  private final String unit;
  private final Match match;

  Heading(String text, String name, String unit, Match match) {
    this.text = text;
    this.name = name;
    this.unit = unit;
    this.match = match;
  }

  /** As it was written. */
  public String text() {
    return text;
  }

  /** The name of the column that it stands for, or else its own words as a key. */
  public String name() {
    return name;
  }

  /** Empty if neither the heading nor a row of units gives one. */
  public String unit() {
    return unit;
  }

  /** Whether it stands for one of the columns that were asked for. */
  public boolean isKnown() {
    return match != Match.NONE;
  }

  /** Whether its unit is one of this dimension's. */
  public boolean measures(Dimension dimension) {
    return !unit.isEmpty() && Units.measures(unit, dimension);
  }

  Match match() {
    return match;
  }

  Heading withUnit(String other) {
    return new Heading(text, name, other, match);
  }
}
