package org.stirlab.network.internal;

/** How finely each kind of part is cut, in proportion to the regenerator. */
record Cells(int regenerator) {
  /** In each half of the active length of a heater or a cooler. */
  int halfExchanger() {
    return share(3);
  }

  /** In a duct, or an exchanger's inactive end. */
  int duct() {
    return share(6);
  }

  int displacerGap() {
    return Math.max(2, share(2));
  }

  int pistonGap() {
    return share(6);
  }

  private int share(int divisor) {
    return Math.max(1, Math.round((float) regenerator / divisor));
  }
}
