package org.stirlab.gasnetwork;

import org.stirlab.api.model.SolveException;

/** A way to step the equations through time. */
interface Scheme {
  /** The newest state. Whoever changes it calls {@link #restart()}. */
  State state();

  /** Forgets the steps so far, after a jump in the state or in what acts on it. */
  void restart();

  /** The step that it would take next, in a cycle of about this period. */
  double stepFor(double period);

  void advance(double step) throws SolveException;

  /** What to change when the solution has gone unstable. */
  String remedy();
}
