package org.stirlab.gasnetwork;

import java.util.OptionalDouble;
import org.stirlab.api.model.SolveException;

/** What sets the volumes of the cylinders. */
interface Motion {
  /** Sets the state's volumes from its time or its positions. */
  void place(State state);

  /** The volume that the pistons have taken from a buffer, counted from their centres. */
  double squeeze(State state, int buffer);

  /**
   * Completes the step {@code next = base + step × rate(next)}, of which {@code next} holds a
   * placed prediction. The two may be the same state.
   *
   * @return whether a velocity jumped, so that no scheme may extrapolate across this step
   */
  boolean advance(State base, State next, double step, Response gas) throws SolveException;

  /** An estimate of the time until a velocity jumps. */
  double timeToImpact(State state);

  /** The period, where something other than the gas sets it. */
  OptionalDouble period();
}
