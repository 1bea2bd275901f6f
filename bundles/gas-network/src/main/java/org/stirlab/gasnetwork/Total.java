package org.stirlab.gasnetwork;

/** What is integrated over a cycle, by the same formula as the state, so that balances close. */
enum Total {

  /** Of the working gas, less that against the back pressure, which a whole cycle returns. */
  WORK,
  PRESSURE_DROP,
  /** Heat that passes the middle of the regenerator, toward the cold end. */
  REGENERATOR,
  /** Gas that passes there, either way. */
  THROUGHPUT,

  /** What has leaked since the cycle began, integrated again over time. */
  ABSENT_GAS,

  /** What the seals throttle away. */
  LEAK_WORK,
  /** The part of that which the pistons' backs supply. */
  BUFFER_LEAK_WORK,
  /**
   * What piston rings would throttle away as a nozzle, and the square of the pressure across them.
   */
  NOZZLE_WORK,
  SQUARED_DIFFERENCE,
  /** Lost to the walls behind the pistons. */
  GAS_SPRINGS,
  /** The power cylinder's pressure. */
  PRESSURE,
  /** The piston's work on its load. */
  LOAD,
  /** What the load hands on. */
  OUTPUT,
  DRAG,
  DISPLACER_STOPS,
  PISTON_STOPS,
  MOTOR;

  static final int COUNT = values().length;
}
