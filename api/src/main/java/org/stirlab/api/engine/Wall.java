package org.stirlab.api.engine;

/** How the wall of a cylinder or a duct gets its temperature. */
public enum Wall {
  /** It settles where it gains no heat over a cycle. */
  FLOATING,
  /** It is one piece with the heater's wall or the cooler's, whichever is at its end. */
  DRIVEN,
  /** A cylinder's end plate is driven, and the rest of it floats. */
  DRIVEN_HEAD,
  /** It exchanges no heat with the gas. */
  ADIABATIC
}
