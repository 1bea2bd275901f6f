package org.stirlab.studies.scaling;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * One design, as the search sees it.
 *
 * @param size the drive's lengths over the prototype's
 * @param piston a separate power cylinder's lengths, as a further factor
 * @param lead what is added to the drive's phase, in rad
 * @param exchangers by the names of their sections
 */
record Proportions(
    double size,
    double pressure,
    double speed,
    double piston,
    double lead,
    Map<String, Channels> exchangers) {

  /**
   * The shape of an exchanger.
   *
   * @param section its flow area over that of one that has grown with the drive
   * @param length its length, likewise
   * @param width one channel's or wire's width over the prototype's, which the size leaves alone
   */
  record Channels(double section, double length, double width) {}

  Proportions resized(double factor) {
    return new Proportions(size * factor, pressure, speed, piston, lead, exchangers);
  }

  Channels channels(String exchanger) {
    return requireNonNull(exchangers.get(exchanger));
  }
}
