package org.stirlab.api.model;

import java.util.Locale;

/** How much of a real engine a model holds, from the least faithful to the most. */
public enum Fidelity {
  /** A cycle without losses: an upper bound. */
  IDEAL,
  /** A formula drawn from other engines. */
  RULE_OF_THUMB,
  /** An ideal cycle less losses that are each worked out alone. */
  SECOND_ORDER,
  /** Flow and heat transfer solved together along the gas path. */
  RESOLVED;

  /** As files and results spell it: {@code second-order}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
