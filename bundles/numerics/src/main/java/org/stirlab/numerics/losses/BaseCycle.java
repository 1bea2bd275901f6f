package org.stirlab.numerics.losses;

import java.util.List;
import org.stirlab.api.engine.End;
import org.stirlab.api.engine.Mechanism;
import org.stirlab.api.engine.OperatingPoint;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.result.Loss;
import org.stirlab.numerics.Periodic;
import org.stirlab.numerics.Results;
import org.stirlab.numerics.VolumeTable;

/**
 * A cycle with one pressure throughout, from which the losses are then taken. Powers are in W. Not
 * thread-safe.
 */
public final class BaseCycle {
  final VolumeTable table;
  final OperatingPoint point;
  final double speed;
  final double[] pressure;
  final double[][] temperatures;
  final List<Stretch> stretches;
  final Cycle.Builder result = Cycle.builder();
  private double heatIn;
  private double heatOut;
  private double power;
  double coolerWall;

  /**
   * @param pressure at each step; leaks change it in place
   * @param temperatures of the moving spaces, by space and then by step
   * @param stretches the exchangers, from cold to hot
   */
  public BaseCycle(
      VolumeTable table,
      OperatingPoint point,
      double[] pressure,
      double[][] temperatures,
      List<Stretch> stretches) {
    this.table = table;
    this.point = point;
    this.speed = point.speed().orElseThrow();
    this.pressure = pressure;
    this.temperatures = temperatures;
    this.stretches = stretches;
    coolerWall = point.cold();
  }

  /** Sets the heats and the indicated power before any loss. */
  public void startFrom(double startingHeatIn, double startingHeatOut, double startingPower) {
    heatIn = startingHeatIn;
    heatOut = startingHeatOut;
    power = startingPower;
  }

  /** Reports a cooler wall that is warmer than its coolant, and lets conduction end there. */
  public void coolerWall(double temperature) {
    coolerWall = temperature;
    result.value(CycleKeys.COOLER_WALL_TEMPERATURE, temperature);
  }

  /** The mean temperature of the gas in the moving space next to the exchangers at one end. */
  double spaceTemperature(End end) {
    return Periodic.mean(temperatures[table.coldSpaces() - (end == End.COLD ? 1 : 0)]);
  }

  /** The result so far, for a model's own values, losses and warnings. */
  public Cycle.Builder result() {
    return result;
  }

  /** Books heat that passes from the hot end to the cold end. */
  public void loseHeat(String name, double heat) {
    heatIn += heat;
    heatOut += heat;
    result.loss(Loss.ofHeat(name, heat));
  }

  /**
   * Books gas that leaves at high pressure and returns at low, {@code dm/dt = -G (p - mean p)}.
   *
   * @param conductance G × R, in m³/(K s)
   */
  public void leak(String name, double conductance, double gamma) {
    Leak.apply(this, name, conductance, gamma);
  }

  /**
   * Books a change in the pressure at each end. No more enthalpy crosses the regenerator for it, so
   * the heat at each end changes by as much as the work there.
   */
  void losePower(String name, double[] coldChange, double[] hotChange) {
    double cold = table.work(End.COLD, coldChange) * speed;
    double hot = table.work(End.HOT, hotChange) * speed;
    heatIn += hot;
    heatOut -= cold;
    power += hot + cold;
    result.loss(Loss.ofPower(name, -(hot + cold)));
  }

  /** The gas, in kg × R, that one end's adiabatic spaces take up for each pascal more. */
  double compliance(End end, int step, double gamma) {
    double sum = 0;
    for (int space = 0; space < temperatures.length; space++) {
      if ((space < table.coldSpaces()) == (end == End.COLD)) {
        sum += table.volume(space, step) / temperatures[space][step];
      }
    }
    return sum / gamma;
  }

  /** Adds the heats, and the powers after the mechanism's friction. */
  void close(Mechanism mechanism) {
    result.heatIn(heatIn).heatOut(heatOut);
    Results.power(result, mechanism, power, speed, Periodic.mean(pressure));
  }
}
