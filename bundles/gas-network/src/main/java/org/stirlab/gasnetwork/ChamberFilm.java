package org.stirlab.gasnetwork;

/** The heat transfer between the mixed gas of a cylinder or a plenum and its wall. */
public interface ChamberFilm {
  /** {@code h = k √(1/δ² + 9/x²)}, which has the hysteresis of still gas in both limits. */
  ChamberFilm LAMINAR =
      (conductivity, depth, inverseSquare) ->
          conductivity * Math.sqrt(inverseSquare + 9 / (depth * depth));

  /**
   * Kornhauser and Smith (1994), from closed gas springs: {@code Nu = 0.56 Pe^0.69}, with {@code d
   * = 4x} and {@code Pe = ω d²/(4α)}. This is the part in phase with the temperature. Below its
   * range, which starts near Pe 100, the laminar value is the larger and is used.
   */
  ChamberFilm KORNHAUSER_SMITH =
      (conductivity, depth, inverseSquare) ->
          Math.max(
              LAMINAR.coefficient(conductivity, depth, inverseSquare),
              0.56
                  * Math.pow(8 * depth * depth * inverseSquare, 0.69)
                  * conductivity
                  / (4 * depth));

  /**
   * In W/(m² K).
   *
   * @param conductivity k, of the gas
   * @param depth x, the volume over the wall's area
   * @param inverseSquare 1/δ², for the thermal penetration depth {@code δ = √(2α/ω)}
   */
  double coefficient(double conductivity, double depth, double inverseSquare);
}
