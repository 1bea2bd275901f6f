package org.stirlab.api.engine;

/** What a machine is for. */
public enum Duty {
  ENGINE,
  /** It is driven, and lifts heat from its expansion end, which is the colder. */
  COOLER,
  /** The same machine, kept for the heat that it gives off. */
  HEAT_PUMP
}
