package org.stirlab.pumps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plant.ElectricPump;
import org.stirlab.api.plant.PressurePump;
import org.stirlab.api.plant.Pump;
import org.stirlab.api.plant.PumpType;
import org.stirlab.api.plant.ShaftPump;
import org.stirlab.api.plant.Water;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.SettingException;
import org.stirlab.api.plugin.Settings;

class PumpsTest {
  private static Pump make(PumpType type, Map<String, Object> values) throws SettingException {
    Settings.Builder settings = Settings.builder(type.descriptor());
    values.forEach(settings::set);
    return type.create(settings.build());
  }

  private static double efficiency(ShaftPump pump, double speed, double head) {
    return Water.hydraulicPower(pump.flow(speed, head), head)
        / (2 * Math.PI * speed * pump.torque(speed, head));
  }

  private static ShaftPump piston() throws SettingException {
    return (ShaftPump) make(new PistonPumpType(), Map.of("displacement", 0.002, "gear-ratio", 10));
  }

  private static ShaftPump centrifugal() throws SettingException {
    return (ShaftPump)
        make(new CentrifugalPumpType(), Map.of("speed", 50, "flow", 0.005, "head", 20));
  }

  @Test
  void pistonSweepsItsVolumeAtItsEfficiency() throws SettingException {
    assertThat(piston().flow(20, 30)).isCloseTo(0.0036, within(1e-12));
    assertThat(efficiency(piston(), 20, 30)).isCloseTo(0.6, within(1e-12));
    assertThat(piston().startingTorque(30)).isEqualTo(1.5 * piston().torque(20, 30));
    assertThat(piston().highestSpeed(30)).isEqualTo(25);
  }

  @Test
  void diaphragmGivesLessAtAHigherHead() throws SettingException {
    ShaftPump pump = (ShaftPump) make(new DiaphragmPumpType(), Map.of("displacement", 1e-4));
    assertThat(pump.flow(10, 50)).isCloseTo(0.8 * pump.flow(10, 0), within(1e-12));
    assertThat(pump.flow(10, 300)).isZero();
  }

  @Test
  void centrifugalObeysTheAffinityLawsAndPeaksAtItsBestPoint() throws SettingException {
    ShaftPump pump = centrifugal();
    assertThat(pump.flow(50, 20)).isCloseTo(0.005, within(1e-12));
    assertThat(pump.flow(25, 4)).isCloseTo(pump.flow(50, 16) / 2, within(1e-12));
    assertThat(pump.torque(25, 4)).isCloseTo(pump.torque(50, 16) / 4, within(1e-12));
    assertThat(pump.flow(44, 20)).isZero();
    assertThat(efficiency(pump, 50, 20)).isCloseTo(0.6, within(1e-12));
    assertThat(efficiency(pump, 50, 19.8)).isLessThan(0.6);
    assertThat(efficiency(pump, 50, 20.2)).isLessThan(0.6);
  }

  @Test
  void motorAndGeneratorEachTakeTheirShare() throws SettingException {
    ElectricPump motor =
        (ElectricPump) make(new MotorPumpType(), Map.of("pump", piston(), "power", 800));
    assertThat(Water.hydraulicPower(motor.flow(500, 20), 20))
        .isCloseTo(500 * 0.85 * 0.6, within(1e-6));
    assertThat(motor.flow(5000, 20)).isEqualTo(motor.flow(800, 20));
    ShaftPump drive =
        (ShaftPump) make(new ElectricDriveType(), Map.of("pump", centrifugal(), "torque", 10));
    double speed = Water.hydraulicPower(0.005, 20) / (0.6 * 0.85 * 0.88 * 2 * Math.PI * 10);
    assertThat(drive.flow(speed, 20)).isCloseTo(0.005, within(1e-9));
    assertThatThrownBy(() -> make(new MotorPumpType(), Map.of("pump", motor)))
        .hasMessageContaining("no shaft");
  }

  @Test
  void liquidPistonMovesWhatTheSwingHasLeftAfterItsValves() throws SettingException {
    PressurePump pump = (PressurePump) make(new LiquidPistonPumpType(), Map.of("diameter", 0.1));
    double opening = Water.SPECIFIC_WEIGHT * 1.7;
    assertThat(pump.stroke(0, opening + 5000, 1e-8, 1.5)).isCloseTo(5e-5, within(1e-12));
    assertThat(pump.stroke(0, opening - 1, 1e-8, 1.5)).isZero();
    assertThat(pump.stroke(20, opening + 5000, 1e-8, 1.5)).isLessThan(5e-6);
    assertThat(pump.refusal(1e5, 1.5)).isEmpty();
    assertThat(pump.refusal(40e5, 20)).isPresent();
  }

  /** Each row is the voltage, the head, the flow and the power, in SI. */
  private static List<double[]> table(String name) throws IOException {
    try (InputStream stream = PumpsTest.class.getResourceAsStream("/" + name + ".csv")) {
      List<double[]> rows =
          new String(stream.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(2)
              .map(
                  line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
              .toList();
      rows.forEach(row -> row[2] /= 60_000);
      return rows;
    }
  }

  private static ElectricPump fit(List<double[]> rows) throws SettingException {
    TablePumpType type = new TablePumpType();
    List<Parameter> columns = type.descriptor().parameters().get(0).columns();
    List<Settings> points = new ArrayList<>();
    for (double[] row : rows) {
      Settings.Builder point = Settings.builder(columns);
      IntStream.range(0, 4)
          .filter(i -> !Double.isNaN(row[i]))
          .forEach(i -> point.set(columns.get(i).name(), row[i]));
      points.add(point.build());
    }
    return (ElectricPump) make(type, Map.of("points", points));
  }

  private static double worstMiss(ElectricPump pump, List<double[]> rows) {
    return rows.stream()
            .mapToDouble(row -> Math.abs(pump.flow(row[3], row[1]) - row[2]))
            .max()
            .orElseThrow()
        / rows.stream().mapToDouble(row -> row[2]).max().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"shurflo-9325", "sunpumps-scb-10-150-120bl", "sunpumps-scs-12-127-60bl"})
  void refitsAMakersTableWithinFivePercentOfItsPeakFlow(String name) throws Exception {
    List<double[]> rows = table(name);
    ElectricPump pump = fit(rows);
    assertThat(worstMiss(pump, rows)).isLessThan(0.05);
    for (double head = 1; head < 200; head *= 1.5) {
      for (double power = 0.1; power < 2000; power *= 1.5) {
        assertThat(Water.hydraulicPower(pump.flow(power, head), head))
            .isLessThan(power * (1 + 1e-9));
        assertThat(pump.flow(1.5 * power, head)).isGreaterThanOrEqualTo(pump.flow(power, head));
      }
    }
  }

  @Test
  void predictsACurveThatItWasNotGiven() throws Exception {
    List<double[]> rows = table("sunpumps-scb-10-150-120bl");
    ElectricPump pump = fit(rows.stream().filter(row -> row[0] != 90).toList());
    assertThat(worstMiss(pump, rows.stream().filter(row -> row[0] == 90).toList()))
        .isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shurflo-9325", "sunpumps-scb-10-150-120bl", "sunpumps-scs-12-127-60bl"})
  void needsNoVoltage(String name) throws Exception {
    List<double[]> rows = table(name);
    rows.forEach(row -> row[0] = Double.NaN);
    assertThat(worstMiss(fit(rows), rows)).isLessThan(0.05);
  }

  /** The laws are assumed, and no constant of theirs was fitted to the curves that are left out. */
  @ParameterizedTest
  @CsvSource({"shurflo-9325, 24", "sunpumps-scb-10-150-120bl, 120", "sunpumps-scs-12-127-60bl, 60"})
  void oneCurveIsMetAndGivesTheOthersRoughly(String name, double voltage) throws Exception {
    List<double[]> top = table(name).stream().filter(row -> row[0] == voltage).toList();
    ElectricPump pump = fit(top);
    assertThat(worstMiss(pump, top)).isLessThan(1e-6);
    assertThat(worstMiss(pump, table(name))).isLessThan(0.15);
    assertThat(pump.warnings(10)).singleElement().asString().contains("one curve");
  }

  @Test
  void givesNoFlowBeyondTheTable() throws Exception {
    ElectricPump pump = fit(table("shurflo-9325"));
    assertThat(pump.flow(100, 70)).isPositive();
    assertThat(pump.flow(100, 71)).isZero();
    assertThat(pump.warnings(70)).isEmpty();
    assertThat(pump.warnings(100)).singleElement().asString().contains("ends at 70.1 m");
  }

  @Test
  void refusesATableWithASlipInIt() throws IOException {
    List<double[]> rows = table("sunpumps-scb-10-150-120bl");
    rows.get(20)[2] /= 10;
    assertThatThrownBy(() -> fit(rows)).hasMessageContaining("90 V and 17.6 m");
    rows.forEach(row -> row[2] *= 60);
    assertThatThrownBy(() -> fit(rows)).hasMessageContaining("more power than it draws");
  }
}
