package org.stirlab.composer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stirlab.api.model.Cycle;
import org.stirlab.api.model.SolveException;

/**
 * A model interpolated in lift, speed and cold wall, and between charges if the charge is
 * controlled.
 */
final class InterpolatedMap implements EngineMap {
  /** A layer with less weight is left unsolved. */
  private static final double NO_WEIGHT = 1e-12;

  private final ModelMap model;
  private final Axis lifts;
  private final Axis speeds;
  private final Axis charges;
  private final double usualCold;
  private final List<MapLayer> layers;
  private final double[] weights = new double[4];
  private final double[] outputs = new double[ModelMap.OUTPUTS];
  private final double[] slope = new double[ModelMap.OUTPUTS];

  InterpolatedMap(ModelMap model, Axis lifts, Axis speeds, Axis charges, double usualCold) {
    this.model = model;
    this.lifts = lifts;
    this.speeds = speeds;
    this.charges = charges;
    this.usualCold = usualCold;
    layers =
        IntStream.range(0, charges.nodes())
            .mapToObj(node -> new MapLayer(model, lifts, speeds, usualCold, charges.node(node)))
            .toList();
  }

  private void interpolate(double lift, double speed, double charge) throws SolveException {
    Arrays.fill(outputs, 0);
    Arrays.fill(slope, 0);
    int first = charges.weigh(charge, weights);
    for (int i = 0; i < charges.order(); i++) {
      if (Math.abs(weights[i]) > NO_WEIGHT) {
        layers.get(first + i).addTo(outputs, slope, weights[i], lift, speed);
      }
    }
  }

  @Override
  public EnginePoint at(double lift, double speed, double sink, double charge)
      throws SolveException {
    interpolate(lift, speed, charge);
    // Solves cold = sink + (heat out + slope × (cold − usual cold)) / conductance.
    double feedback = Math.min(0.9, slope[ModelMap.HEAT_OUT] / model.sinkConductance);
    double unfed = sink + outputs[ModelMap.HEAT_OUT] / model.sinkConductance - usualCold;
    return at(lift, Math.max(sink, usualCold + unfed / (1 - feedback)), charge);
  }

  private EnginePoint at(double lift, double cold, double charge) {
    LazyGrid.add(outputs, cold - usualCold, slope);
    return ModelMap.point(lift, cold, charge, outputs);
  }

  /** The larger relative error, in brake power or heat, against the model's own cycle. */
  double error(Cycle exact, MeanPoint point) throws SolveException {
    double lift = Math.log(point.hot() / point.cold());
    interpolate(lift, point.speed(), point.charge());
    EnginePoint mapped = at(lift, point.cold(), point.charge());
    return Math.max(
        difference(mapped.brakePower(), exact.brakePower()),
        difference(mapped.heatIn(), exact.heatIn()));
  }

  private static double difference(double first, double second) {
    return first == second
        ? 0
        : Math.abs(first - second) / Math.max(Math.abs(first), Math.abs(second));
  }

  /** The same map with twice the nodes each way, about another cold wall. */
  InterpolatedMap finer(double cold) {
    return new InterpolatedMap(model, lifts.fine(), speeds.fine(), charges.fine(), cold);
  }

  Optional<String> warning() {
    List<String> failures = layers.stream().flatMap(layer -> layer.failures().stream()).toList();
    return failures.stream()
        .findFirst()
        .map(
            first ->
                "The model failed at %s of the engine map's outer points, which were extrapolated; first %s"
                    .formatted(failures.size(), first));
  }

  @Override
  public double tolerance() {
    return 1e-9;
  }
}
