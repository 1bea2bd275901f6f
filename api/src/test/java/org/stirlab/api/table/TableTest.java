package org.stirlab.api.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;

/** Expected values follow from the units' definitions. In the samples, ~ ends a line. */
class TableTest {
  private static final Parameter SPEED = Parameter.quantity("speed", Dimension.SPEED, "");
  private static final Parameter POWER = Parameter.quantity("brake-power", Dimension.POWER, "");
  private static final List<Parameter> COLUMNS =
      List.of(
          SPEED,
          POWER,
          Parameter.quantity("hot", Dimension.TEMPERATURE, ""),
          Parameter.quantity("cold", Dimension.TEMPERATURE, ""),
          Parameter.quantity("mean-pressure", Dimension.PRESSURE, ""),
          Parameter.quantity("torque", Dimension.TORQUE, ""),
          Parameter.quantity("flow", Dimension.VOLUME_FLOW, ""),
          Parameter.quantity("head", Dimension.LENGTH, ""),
          Parameter.quantity("brake-efficiency", Dimension.FRACTION, ""),
          Parameter.quantity("kc-initial", Dimension.NUMBER, ""),
          Parameter.count("month", ""));

  private static Table table(String text) throws TableException {
    return Table.of(Grid.of(text.replace('~', '\n')), COLUMNS);
  }

  private static Times times(String text) throws TableException {
    return Times.of(Table.of(Grid.of(text.replace('~', '\n')), Times.COLUMNS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RPM~60                        | speed            | 1
          (rpm)~60                      | speed            | 1
          1/min,x~60,1                  | speed            | 1
          n / 1/min~60                  | speed            | 1
          Speed_rpm~60                  | speed            | 1
          speed in rpm,x~60,1           | speed            | 1
          %Speed (rpm)~60               | speed            | 1
          '# speed [rpm],x~60,1'        | speed            | 1
          Speed,x~n/rpm,-~60,1          | speed            | 1
          Speed,hot [K]~rpm,~60,1       | speed            | 1
          n    T hot~rpm    K~60    300 | speed            | 1
          p/hPa~10                      | mean-pressure    | 1000
          speed [SI]~60                 | speed            | 60
          rpm [SI]~60                   | speed            | 1
          p_kPa [SI]~1                  | mean-pressure    | 1000
          p_kPa~1                       | mean-pressure    | 1000
          P [kW]~1                      | brake-power      | 1000
          BrakePower (Watts)~5          | brake-power      | 5
          T hot (°C),x~20,1             | hot              | 293.15
          T_cold_K~300                  | cold             | 300
          T [N m],x~2,1                 | torque           | 2
          torque_N_m~2                  | torque           | 2
          flow_L_min~60                 | flow             | 0.001
          FLOW（L/H）,x~3600,1          | flow             | 0.001
          GPM~60                        | flow             | 0.003785411784
          TDH (feet),x~10,1             | head             | 3.048
          brake_efficiency_pct~20       | brake-efficiency | 0.2
          brake-efficiency,x~20%,1      | brake-efficiency | 0.2
          Kc ini,x~0.7,1                | kc-initial       | 0.7
          Month,x~Sept.,1               | month            | 9
          """)
  void readsHeadingsAsPeopleWriteThem(String text, String name, double si) throws TableException {
    Parameter column =
        COLUMNS.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    assertThat(table(text).numbers(column)).containsExactly(new double[] {si}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed [Hz],Tx [K]~1,2                   | "Tx [K]" (did you mean hot [K]?)
          speed [Hz],brake-powr [kW]~1,2          | did you mean brake-power [kW]?
          speed [Hz],load~1,2                     | not used: "load"
          ,speed [Hz]~0,1                         | column 1 (it has no heading)
          speed [Hz],RPM~1,60                     | another column gives speed
          speed [Hz],hot [K]~1,2                  | not used: "hot [K]"
          '# T hot: 900 K~speed [Hz],x~1,a'       | add a column headed hot
          Oil level,3~speed [Hz],x~1,a            | line 1, "Oil level: 3", is not used
          5,6~speed [Hz],x~1,a                    | the numbers above the headings
          speed [Hz],x~1,a~after lunch~2,b        | line 3, "after lunch", holds no number
          speed [Hz],run~1,1~#2,2                 | line 3, "#2,2", has # before
          run,speed [Hz]~a,1~b,3~Mean,2           | sums up the rows
          speed [Hz],x~1,a~-999,b                 | the mark -999, first on line 3
          speed [Hz],run~1,1~#DIV/0!,2              | the error #DIV/0!
          """)
  void namesAllThatWasNotRead(String text, String warning) throws TableException {
    Table table = table(text);
    table.numbers(SPEED);
    assertThat(table.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void saysNothingOfTitlesLabelsAndRepeatedHeadings() throws TableException {
    Table table =
        table(
            "Rig 2, March~# a remark, at length~run,speed [Hz],note~1,5,ok~run,speed [Hz],note~#2,6,~");
    assertThat(table.numbers(SPEED)).containsExactly(5, 6);
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void doubtsPercentagesThatLookLikeFractions() throws TableException {
    Table table = table("brake-efficiency [%]~0.22~0.19");
    table.numbers(Parameter.quantity("brake-efficiency", Dimension.FRACTION, ""));
    assertThat(table.warnings()).singleElement().asString().contains("if it holds fractions");
  }

  @Test
  void saysWhatItGuessed() throws TableException {
    Table table = table("Power [W]~5");
    table.numbers(POWER);
    assertThat(table.warnings()).singleElement().asString().contains("taken as brake-power");
  }

  @Test
  void aQuoteThatIsNeverClosedSwallowsNoRow() throws TableException {
    assertThat(table("note,speed [Hz]~\"a,1~b,2~c\",3~\"d,4~e,5").numbers(SPEED))
        .containsExactly(1, 2, 3, 4, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed [Hz],x~1.500,1             | 1.5
          speed [Hz];x~1.500;0.5           | 1.5
          speed [Hz];x~1.500;2,5~0.25;1    | 1.5
          speed [Hz];x~1.500;2,5~950;1     | 1500
          speed [Hz];x~1.500;1~2.000,5;1   | 1500
          speed [Hz];x~1,500;2,5           | 1.5
          speed [Hz],x~"1,500",2.5~950,1   | 1500
          speed [Hz];x~1 500;2,5           | 1500
          """)
  void theColumnSettlesAMarkBeforeThreeDigits(String text, double first) throws TableException {
    assertThat(table(text).numbers(SPEED)[0]).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.500;2,5", "1.500;2.760", "1,500;2.5", "1,500;2"})
  void refusesAMarkThatNothingSettles(String row) {
    assertThatThrownBy(() -> table("speed [Hz];x~" + row).numbers(SPEED))
        .hasMessageContaining("ambiguous");
  }

  @Test
  void ninesAreMissingOnlyFarFromTheOtherValues() throws TableException {
    assertThat(Arrays.toString(table("speed [Hz]~1~9999~n/a~-99.9").numbers(SPEED)))
        .isEqualTo("[1.0, NaN, NaN, NaN]");
    assertThat(table("speed [Hz]~500~999~-999~-900").numbers(SPEED))
        .containsExactly(500, 999, -999, -900);
  }

  @Test
  void refusesASecondTableUnderTheFirst() {
    assertThatThrownBy(() -> table("speed [Hz],hot [K]~1,300~hot [K],speed [Hz]~300,1"))
        .hasMessageContaining("second table");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,x~2023-03-04T13:30:00Z,1",
        "date,time~2023/03/04,13:30",
        "Date,Time~4 March 2023,1:30 PM",
        "timestamp,x~\"Mar 4, 2023 13:30\",1",
        "time,x~04-Mar-23 13:30,1",
        "time,x~04.03.2023 13:30,1",
        "time,x~04/03/2023 13:30,1~13/03/2023 00:00,1",
        "time,x~3/4/23 13:30,1~3/13/23 0:00,1",
        "Date (MM/DD/YYYY),Time (HH:MM)~03/04/2023,13:30",
        "time,x~20230304:1330,1",
        "date,time~20230304,1330",
        "time,x~44989.5625,1",
        "year,month,day,hour,minute~2023,Mar,4,13,30",
        "YEAR,DOY,HR,min~2023,63,13,30"
      })
  void readsDatesAsTheyAreSaved(String text) throws TableException {
    assertThat(times(text).at(0)).isEqualTo("2023-03-04T13:30");
  }

  @Test
  void refusesADateThatNoRowSettles() {
    assertThatThrownBy(() -> times("date,x~03/04/2023,1~04/04/2023,1"))
        .hasMessageContaining("day or the month first");
  }

  @Test
  void countsTheTimeOfALabViewFileThatHasNone() throws TableException {
    Parameter time = Parameter.quantity("time", Dimension.TIME, "");
    Parameter pressure = Parameter.quantity("pressure", Dimension.PRESSURE, "");
    String segment =
        "Y_Unit_Label\tkPa\nX0\t%s\nDelta_X\t0,001\n***End_of_Header***\nX_Value\tPressure\tComment\n\t1,5\n\t2,5\n";
    Table table =
        Table.of(
            Grid.of(
                "LabVIEW Measurement\t\n" + segment.formatted("1") + segment.formatted("1,002")),
            List.of(time, pressure));
    assertThat(table.numbers(time)).containsExactly(1, 1.001, 1.002, 1.003);
    assertThat(table.numbers(pressure)).containsExactly(1500, 2500, 1500, 2500);
    assertThat(table.line(2)).isEqualTo(14);
    assertThat(table.warnings()).isEmpty();
  }
}
