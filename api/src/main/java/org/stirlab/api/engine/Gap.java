package org.stirlab.api.engine;

/** The annular clearance around a displacer or along a piston's seal. */
public final class Gap {
  private final double width;
  private final double length;
  private final boolean open;

  private Gap(double width, double length, boolean open) {
    this.open = open;
    this.width = width;
    this.length = length;
  }

  /** The radial width and the axial length, in m, of a gap that ends at a seal. */
  public static Gap of(double width, double length) {
    return new Gap(width, length, false);
  }

  public double width() {
    return width;
  }

  public double length() {
    return length;
  }

  /** The same gap without a seal. */
  public Gap opened() {
    return new Gap(width, length, true);
  }

  public boolean isOpen() {
    return open;
  }
}
