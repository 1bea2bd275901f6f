package org.stirlab.api.drawing;

/**
 * Two ports between which Stirlab draws parts of the gas path. It goes up from the first port's
 * end, across, and down to the second's. If both end at one height, with room between them, it goes
 * straight across.
 */
public final class Connection {
  private final Port from;
  private final Port to;
  private final double lead;

  Connection(Port from, Port to, double lead) {
    this.from = from;
    this.to = to;
    this.lead = lead;
  }

  public Port from() {
    return from;
  }

  public Port to() {
    return to;
  }

  /** See {@link Sketch.Builder#cycle}. */
  public double lead() {
    return lead;
  }
}
