package org.stirlab.exchangers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stirlab.api.engine.Passage;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;

/** The rows follow f = 64/Re and Nu = 0.2 √Re, so every expected value is worked by hand. */
class TableTypeTest {
  private static final List<Settings> ROWS =
      List.of(darcy(10_000, 0.0064, 20), darcy(400, 0.16, 4));

  private static Settings row(Map<String, Object> cells) {
    Settings.Builder row = Settings.builder(FlowTable.ROWS.columns());
    cells.forEach(row::set);
    return row.build();
  }

  private static Settings darcy(double reynolds, double friction, double nusselt) {
    return row(Map.of("reynolds", reynolds, "friction-factor", friction, "nusselt", nusselt));
  }

  /** Its wetted area is 0.1 m². */
  private static Passage make(List<Settings> rows, Map<String, Object> more)
      throws SettingException {
    TableType type = new TableType();
    Settings.Builder settings = Settings.builder(type.descriptor()).set("table", rows);
    Map.of("flow-area", 1e-3, "hydraulic-diameter", 4e-3, "length", 0.1).forEach(settings::set);
    more.forEach(settings::set);
    return type.create(settings.build()).passage().orElseThrow();
  }

  @Test
  void followsPowerLawsBetweenAndBeyondItsRows() throws SettingException {
    Passage passage = make(ROWS, Map.of("minor-loss", 3));
    for (double reynolds : new double[] {256, 400, 2500, 10_000, 40_000}) {
      assertThat(passage.frictionFactor(reynolds)).isCloseTo(64 / reynolds, withinPercentage(1e-9));
      assertThat(passage.nusselt(reynolds, 0.7))
          .isCloseTo(0.2 * Math.sqrt(reynolds), withinPercentage(1e-9));
    }
    assertThat(passage.nusselt(2500, 5.6)).isCloseTo(20, withinPercentage(1e-9));
    assertThat(passage.nusselt(0, 0.7)).isEqualTo(3);
    assertThat(passage.minorLoss()).isEqualTo(3);
  }

  @Test
  void takesFanningAndColburnFactors() throws SettingException {
    Passage passage =
        make(
            List.of(
                ROWS.get(0),
                row(Map.of("reynolds", 400, "fanning-factor", 0.04, "colburn-factor", 0.01))),
            Map.of());
    assertThat(passage.frictionFactor(400)).isCloseTo(0.16, withinPercentage(1e-9));
    assertThat(passage.nusselt(400, 1)).isCloseTo(4, withinPercentage(1e-9));
  }

  @Test
  void warnsOutsideItsRange() throws SettingException {
    Passage passage = make(ROWS, Map.of());
    assertThat(passage.rangeWarning(5000)).isEmpty();
    assertThat(passage.rangeWarning(10_001).orElseThrow()).contains("peak", "above");
    assertThat(passage.rangeWarning(600).orElseThrow()).contains("mean", "below 400");
  }

  @Test
  void finsAndWallAreInSeriesWithTheFilm() throws SettingException {
    // Nu = 10 gives 125 W/(m² K), or 12.5 W/K; the fins leave 60 % of it, and the wall is as much.
    Passage passage =
        make(
            ROWS,
            Map.of(
                "fin.efficiency",
                0.5,
                "fin.share",
                0.8,
                "wall-resistance",
                1 / 7.5,
                "gas-conductivity",
                0.05));
    assertThat(passage.nusselt(2500, 0.7)).isCloseTo(3, withinPercentage(1e-9));
    // These fins have m H = 1.
    Passage sized =
        make(
            ROWS,
            Map.of(
                "fin.height",
                0.01,
                "fin.thickness",
                1e-3,
                "fin.conductivity",
                25,
                "gas-conductivity",
                0.05));
    assertThat(sized.nusselt(2500, 0.7)).isCloseTo(10 * Math.tanh(1), withinPercentage(1e-9));
  }

  @Test
  void refusesWhatItCannotUse() {
    assertThatThrownBy(() -> make(ROWS.subList(0, 1), Map.of()))
        .hasMessageContaining("two Reynolds numbers");
    assertThatThrownBy(() -> make(List.of(ROWS.get(1), ROWS.get(1)), Map.of()))
        .hasMessageContaining("two rows at Reynolds number 400");
    assertThatThrownBy(
            () -> make(List.of(ROWS.get(0), row(Map.of("reynolds", 9, "nusselt", 4))), Map.of()))
        .hasMessageContaining("either friction-factor or fanning-factor");
    assertThatThrownBy(() -> make(ROWS, Map.of("fin.height", 0.01)))
        .hasMessageContaining("either an efficiency");
    assertThatThrownBy(() -> make(ROWS, Map.of("wall-resistance", 0.1)))
        .hasMessageContaining("is missing");
  }
}
