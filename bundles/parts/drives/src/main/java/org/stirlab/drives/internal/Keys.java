package org.stirlab.drives.internal;

import org.stirlab.api.engine.End;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/** The keys that several drives share. */
final class Keys {
  static final Parameter POWER_END =
      Parameter.choice(
              "power.end", "The end that a separate power cylinder opens into", "cold", "hot")
          .byDefault("cold");
  static final Parameter DISPLACER_ROD =
      Parameter.quantity(
              "displacer-rod",
              Dimension.LENGTH,
              "Diameter of the displacer's rod, which passes through the compression space")
          .atLeast(0)
          .byDefault(0);

  private Keys() {}

  static Parameter length(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).above(0).atMost(10).suchAs("30 mm");
  }

  static Parameter bore(String space) {
    return length("bore", "Diameter of the " + space + " cylinder").under(space);
  }

  static Parameter clearance(String space) {
    return Parameter.quantity(
            space + ".clearance", Dimension.VOLUME, "Least volume of the " + space + " space")
        .atLeast(0)
        .suchAs("10 cm3");
  }

  static End powerEnd(Settings settings) {
    return settings.choice(POWER_END).equals("hot") ? End.HOT : End.COLD;
  }

  static double area(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  /** The share of a bore's area that the displacer's rod leaves free. */
  static double shareBesideRod(Settings settings, double bore) throws SettingException {
    double rod = settings.quantity(DISPLACER_ROD);
    if (rod >= bore) {
      throw new SettingException(
          DISPLACER_ROD.name(),
          "fills the cylinder; make it thinner than the bore, "
              + Units.format(bore, Dimension.LENGTH));
    }
    return 1 - area(rod) / area(bore);
  }

  /** Refuses a link that is too short for the crank to go round. */
  static void requireLonger(Settings settings, Parameter key, double least, String leastInWords)
      throws SettingException {
    if (settings.quantity(key) <= least) {
      throw new SettingException(
          key.name(),
          "the crank cannot turn; make this longer than "
              + leastInWords
              + ", "
              + Units.format(least, Dimension.LENGTH));
    }
  }
}
