package org.stirlab.api.engine;

/** The thermal properties of a solid, in SI. Immutable. */
public final class Material {
  private final double density;
  private final double specificHeat;
  private final double conductivity;

  private Material(double density, double specificHeat, double conductivity) {
    this.density = density;
    this.specificHeat = specificHeat;
    this.conductivity = conductivity;
  }

  public static Material of(double density, double specificHeat, double conductivity) {
    return new Material(density, specificHeat, conductivity);
  }

  public double density() {
    return density;
  }

  public double specificHeat() {
    return specificHeat;
  }

  public double conductivity() {
    return conductivity;
  }

  /** {@code √(k ρ c)}: how firmly its surface holds its temperature under a swinging heat flow. */
  public double effusivity() {
    return Math.sqrt(conductivity * density * specificHeat);
  }
}
