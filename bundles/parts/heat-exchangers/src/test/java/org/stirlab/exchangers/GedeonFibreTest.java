package org.stirlab.exchangers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked by hand from Gedeon's forms, at Re 100 and Pr 0.7. */
class GedeonFibreTest {
  @ParameterizedTest
  @CsvSource({"0.70, 4.216, 5.490", "0.90, 6.308, 18.32", "0.96, 10.73, 47.19"})
  void followsThePorosity(double porosity, double friction, double nusselt) {
    GedeonFibre fibre = new GedeonFibre();
    assertThat(fibre.frictionFactor(100, porosity)).isCloseTo(friction, withinPercentage(0.05));
    assertThat(fibre.nusselt(70, porosity)).isCloseTo(nusselt, withinPercentage(0.05));
    assertThat(fibre.dispersion(70, porosity)).isCloseTo(11.35, withinPercentage(0.05));
    assertThat(fibre.rangeWarning(100, porosity)).isEmpty();
    assertThat(fibre.rangeWarning(2000, porosity)).isPresent();
  }
}
