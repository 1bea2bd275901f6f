package org.stirlab.studies.sizing;

import java.util.List;
import java.util.OptionalDouble;
import org.stirlab.api.plant.Need;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.plant.Water;
import org.stirlab.composer.PlantSize;
import org.stirlab.composer.Survey;
import org.stirlab.studies.Evaluation;

/**
 * Sizes by rule of thumb, from which a search starts. The search corrects whatever is wrong here.
 */
final class FirstGuess {
  /** From the shaft, or the electricity, to the water. */
  private static final double PUMP_EFFICIENCY = 0.55;

  /** The share of its design power at which an engine gives the pump its full output. */
  private static final double ENGINE_USE = 0.9;

  /** An engine stalls in weak sun, so its source is made larger than its full output needs. */
  private static final double SPARE_HEAT = 1.5;

  /** In s of each day: more than any sun gives. */
  private static final double STEADY_TIME = 18 * 3600;

  /** In m/s. */
  private static final double PIPE_VELOCITY = 1;

  /**
   * What may differ between guesses.
   *
   * @param output over what the design month seems to need
   * @param load the pump's torque over the engine's at its design point
   * @param days of the design month's demand that the tank holds
   */
  record Trim(double output, double load, double days) {}

  private record Duty(double flow, double head, double power, OptionalDouble speed)
      implements Need {}

  private final Survey survey;
  private final List<PlantSize> sizes;
  private final Evaluation given;
  private final OptionalDouble speed;
  private final boolean scalesEngine;

  /**
   * @param sizes those that may be changed
   * @param given a run of the plant at the sizes that its file has
   * @param speed the highest of an engine with a crank
   */
  FirstGuess(Survey survey, List<PlantSize> sizes, Evaluation given, OptionalDouble speed) {
    this.survey = survey;
    this.sizes = sizes;
    this.given = given;
    this.speed = speed;
    scalesEngine = sizes.stream().anyMatch(size -> size.key().equals(Sizing.ENGINE_SCALE));
  }

  boolean hasEngine() {
    return given.number(PlantKeys.DESIGN_POWER.name()) > 0;
  }

  /** Whether the source gives about the same at all hours. */
  boolean isSteady() {
    return survey.fullTime() > STEADY_TIME;
  }

  /** A value for each size. */
  double[] at(Trim trim) {
    double flow = Math.min(survey.wellYield(), trim.output() * survey.daily() / survey.fullTime());
    double head = survey.head() + survey.drawdown() * flow;
    double power = Water.hydraulicPower(flow, head) / PUMP_EFFICIENCY;
    double intake =
        trim.output()
            * Water.hydraulicPower(survey.daily() / survey.fullTime(), head)
            / PUMP_EFFICIENCY;
    double engineGrowth = 1;
    double pumpPower = power;
    double designPower = given.number(PlantKeys.DESIGN_POWER.name());
    if (hasEngine()) {
      engineGrowth = scalesEngine ? power / (ENGINE_USE * designPower) : 1;
      pumpPower = trim.load() * engineGrowth * designPower;
      intake =
          SPARE_HEAT
              * Math.max(intake, ENGINE_USE * engineGrowth * designPower)
              / given.number(PlantKeys.DESIGN_EFFICIENCY.name());
    }
    Need need = new Duty(flow * pumpPower / power, head, pumpPower, speed);
    double[] values = new double[sizes.size()];
    for (int i = 0; i < values.length; i++) {
      PlantSize size = sizes.get(i);
      values[i] =
          switch (size.section()) {
            case "source" ->
                size.value() * (survey.peakOffer() > 0 ? intake / survey.peakOffer() : 1);
            case "engine" -> size.value() * engineGrowth;
            case "pipe" -> Math.sqrt(4 * flow / (Math.PI * PIPE_VELOCITY));
            case "tank" -> size.value() * trim.days() * survey.daily() / survey.tankCapacity();
            default ->
                size.declared().guess(need).orElse(size.value() * trim.load() * trim.output());
          };
    }
    return values;
  }

  /** The power to which a pump's size grows with the engine that drives it. */
  double growth(PlantSize size) {
    Need single = new Duty(1, survey.head(), 1, speed);
    Need doubled = new Duty(2, survey.head(), 2, speed);
    return Math.log(
            size.declared().guess(doubled).orElse(1) / size.declared().guess(single).orElse(1))
        / Math.log(2);
  }
}
