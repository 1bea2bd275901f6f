package org.stirlab.composer;

/** A mean of an engine's points, weighted by the work done at each. */
final class MeanPoint {
  private double weight;
  private double hot;
  private double cold;
  private double speed;
  private double charge;

  void add(EnginePoint point, double work) {
    weight += work;
    hot += (point.hot() - hot) * work / weight;
    cold += (point.cold() - cold) * work / weight;
    speed += (point.speed() - speed) * work / weight;
    charge += (point.charge() - charge) * work / weight;
  }

  boolean exists() {
    return weight > 0;
  }

  double hot() {
    return hot;
  }

  double cold() {
    return cold;
  }

  double speed() {
    return speed;
  }

  double charge() {
    return charge;
  }
}
