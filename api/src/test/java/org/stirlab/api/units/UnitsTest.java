package org.stirlab.api.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the units' definitions (BIPM SI brochure; NIST SP 811). */
class UnitsTest {
  private static Dimension dimension(String constant) throws ReflectiveOperationException {
    return (Dimension) Dimension.class.getField(constant).get(null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      650 °C | TEMPERATURE | 923.15
      650 C | TEMPERATURE | 923.15
      650ºC | TEMPERATURE | 923.15
      923K | TEMPERATURE | 923
      923 SI | TEMPERATURE | 923
      25 SI | SPEED | 25
      212 °F | TEMPERATURE | 373.15
      −10 °C | TEMPERATURE | 263.15
      10 °C | TEMPERATURE_DIFFERENCE | 10
      4.14 MPa | PRESSURE | 4.14e6
      4,14 MPA | PRESSURE | 4.14e6
      600 psi | PRESSURE | 4136854.3759008
      1 barg | PRESSURE | 201325
      0 psig | PRESSURE | 101325
      61 cm3 | VOLUME | 61e-6
      61 cm³ | VOLUME | 61e-6
      61 CC | VOLUME | 61e-6
      2400 rpm | SPEED | 40
      1 200 RPM | SPEED | 20
      1.200,6 rpm | SPEED | 20.01
      1,200.6 rpm | SPEED | 20.01
      100 rad/s | SPEED | 15.915494309189533
      50 Hz | SPEED | 50
      1200 W/(m2 K) | HEAT_TRANSFER_COEFFICIENT | 1200
      1.2 kW/m²·K | HEAT_TRANSFER_COEFFICIENT | 1200
      5 L/s | VOLUME_FLOW | 0.005
      86.4 m3/day | VOLUME_FLOW | 0.001
      1 ha | AREA | 10000
      3.5 in | LENGTH | 0.0889
      0,125 m | LENGTH | 0.125
      40 µm | LENGTH | 40e-6
      70 % | FRACTION | 0.7
      0.7 | FRACTION | 0.7
      90° | ANGLE | 1.5707963267948966
      """)
  void readsWhatEngineersType(String typed, String constant, double si) throws Exception {
    assertThat(Units.parse(typed, dimension(constant))).isCloseTo(si, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3000 bar | SPEED | is a pressure
      3000 | SPEED | has no unit
      90 | ANGLE | has no unit
      1,200 rpm | SPEED | write 1200 or 1.200
      3 furlongs | LENGTH | unknown unit
      2 barg | PRESSURE_DIFFERENCE | gauge pressure
      2 1 mm | LENGTH | unknown unit
      10-20 mm | LENGTH | unknown unit
      1.2.3 mm | LENGTH | not a number
      NaN K | TEMPERATURE | does not start with a number
      1e999 K | TEMPERATURE | too large
      5 mj | ENERGY | unknown unit
      """)
  void namesTheCauseOfARefusal(String typed, String constant, String cause) {
    assertThatThrownBy(() -> Units.parse(typed, dimension(constant)))
        .isInstanceOf(UnitException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void seededNoiseGivesAFiniteNumberOrAnInputError() {
    String alphabet = "0123456789019.,,eE+- /()^%°µ³'mkKgsWPabrCFLh$\u00a0";
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 50_000; trial++) {
      StringBuilder text = new StringBuilder().append(random.nextInt(10));
      random
          .ints(random.nextInt(9), 0, alphabet.length())
          .forEach(index -> text.append(alphabet.charAt(index)));
      try {
        assertThat(
                Units.parse(
                    text.toString(), trial % 2 == 0 ? Dimension.LENGTH : Dimension.FRACTION))
            .isFinite();
        accepted++;
      } catch (UnitException e) {
        assertThat(e.getMessage()).isNotBlank();
      }
    }
    assertThat(accepted).isBetween(100, 49_000);
  }
}
