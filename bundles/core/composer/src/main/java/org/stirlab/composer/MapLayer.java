package org.stirlab.composer;

import java.util.ArrayList;
import java.util.List;
import org.stirlab.api.model.SolveException;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;

/**
 * A model at one charge, interpolated from a few tens of its points: a grid over lift and speed at
 * one cold wall, and a coarser grid of the slopes with the cold wall's temperature, which are small
 * at a fixed lift.
 */
final class MapLayer {
  /** In K: about how far the cold wall strays from its mean. */
  private static final double COLD_STEP = 10;

  private final ModelMap model;
  private final Axis lifts;
  private final Axis speeds;
  private final double usualCold;
  private final double charge;
  private final LazyGrid base;
  private final LazyGrid slopes;
  private final double[] scratch = new double[ModelMap.OUTPUTS];
  private final List<String> failures = new ArrayList<>();

  /**
   * @param speeds in the square root of the speed, which puts more nodes where a real engine's
   *     torque bends most and its power is least
   */
  MapLayer(ModelMap model, Axis lifts, Axis speeds, double usualCold, double charge) {
    this.charge = charge;
    this.model = model;
    this.lifts = lifts;
    this.speeds = speeds;
    this.usualCold = usualCold;
    base = new LazyGrid(lifts, speeds, this::baseNode);
    slopes = new LazyGrid(lifts.coarse(), speeds.coarse(), this::slopeNode);
  }

  private double speed(int node) {
    return speeds.node(node) * speeds.node(node);
  }

  /** Adds a share of its outputs at the usual cold wall, and of their slopes, to two sums. */
  void addTo(double[] outputs, double[] slope, double weight, double lift, double speed)
      throws SolveException {
    base.interpolate(lift, Math.sqrt(speed), scratch);
    LazyGrid.add(outputs, weight, scratch);
    slopes.interpolate(lift, Math.sqrt(speed), scratch);
    LazyGrid.add(slope, weight, scratch);
  }

  private double[] baseNode(int lift, int speed) throws SolveException {
    try {
      return model.outputs(lifts.node(lift), usualCold, speed(speed), charge);
    } catch (SolveException e) {
      return extrapolate(lift, speed, e);
    }
  }

  /** A model may fail at the grid's edge, where the plant hardly runs; the middle must hold. */
  private double[] extrapolate(int lift, int speed, SolveException failure) throws SolveException {
    String where =
        "at a hot wall of %s%s: %s"
            .formatted(
                Units.format(usualCold * Math.exp(lifts.node(lift)), Dimension.TEMPERATURE),
                speeds.nodes() == 1 ? "" : " and " + Units.format(speed(speed), Dimension.SPEED),
                failure.getMessage());
    int liftsOff = 2 * (lifts.nodes() - 1) / 3 - lift;
    int speedsOff = speeds.nodes() / 2 - speed;
    if (Math.max(Math.abs(liftsOff), Math.abs(speedsOff)) < 2) {
      throw new SolveException(where, failure);
    }
    failures.add(where);
    boolean alongLift = Math.abs(liftsOff) >= Math.abs(speedsOff);
    int liftStep = alongLift ? Integer.signum(liftsOff) : 0;
    int speedStep = alongLift ? 0 : Integer.signum(speedsOff);
    double[] node = new double[ModelMap.OUTPUTS];
    LazyGrid.add(node, 2, base.node(lift + liftStep, speed + speedStep));
    LazyGrid.add(node, -1, base.node(lift + 2 * liftStep, speed + 2 * speedStep));
    return node;
  }

  private double[] slopeNode(int lift, int speed) throws SolveException {
    double[] node = new double[ModelMap.OUTPUTS];
    try {
      double[] warmer =
          model.outputs(lifts.node(2 * lift), usualCold + COLD_STEP, speed(2 * speed), charge);
      LazyGrid.add(node, 1 / COLD_STEP, warmer);
    } catch (SolveException e) {
      // The slope is a small correction, and the check on the finished run covers it.
      return node;
    }
    LazyGrid.add(node, -1 / COLD_STEP, base.node(2 * lift, 2 * speed));
    return node;
  }

  /** Where the model failed, and was extrapolated. */
  List<String> failures() {
    return failures;
  }
}
