package org.stirlab.workbook.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.Catalog;
import org.stirlab.files.InputException;
import org.stirlab.files.Source;
import org.stirlab.files.TableFile;

class XlsxReaderTest {
  private static final Parameter POWER = Parameter.quantity("brake-power", Dimension.POWER, "");
  private static final Parameter EFFICIENCY =
      Parameter.quantity("brake-efficiency", Dimension.FRACTION, "");

  private static TableFile read(String name) throws IOException, InputException {
    try (InputStream stream = XlsxReaderTest.class.getResourceAsStream("/" + name)) {
      return TableFile.read(
          Source.of(name, stream.readAllBytes()),
          new Catalog(kind -> List.of(), new XlsxReader()),
          List.of(POWER, EFFICIENCY));
    }
  }

  @Test
  void aPercentageIsWhatItsCellShows() throws Exception {
    assertThat(read("runs-percent-cells.xlsx").table().numbers(EFFICIENCY)[0])
        .isCloseTo(0.224, within(1e-12));
  }

  @Test
  void readsTheVisibleSheetAndNamesTheOther() throws Exception {
    TableFile file = read("runs-hidden-sheet.xlsx");
    assertThat(file.table().numbers(POWER)).containsExactly(1790, 2420);
    assertThat(file.warnings()).anyMatch(warning -> warning.contains("not \"S1\" (hidden)"));
  }

  @Test
  void namesAFormulaWithNoStoredValue() {
    assertThatThrownBy(() -> read("runs-formula-unsaved.xlsx").table().numbers(POWER))
        .hasMessageContainingAll("cell B3", "spreadsheet program");
  }

  /** Day 45 000 of a workbook is 15 March 2023. */
  @ParameterizedTest
  @CsvSource({
    "45000, dd/mm/yy, 2023-03-15",
    "45000.5416666666, yyyy-mm-dd hh:mm, 2023-03-15T13:00:00",
    "0.5625, h:mm AM/PM, 13:30:00.000",
    "0.224, 0.0%, 22.4 %",
    "22.4, 0.0\\%, 22.4 %",
    "1.125, '0.00 \"days\"', 1.1250",
    "1500, '[Red]0.0E+00', 1500.0"
  })
  void writesACellAsTheKindOfValueThatItsFormatShows(double value, String format, String text)
      throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Runs");
      sheet.value(0, 0, value);
      sheet.style(0, 0).format(format).set();
    }
    assertThat(new XlsxReader().sheets(Source.of("t.xlsx", bytes.toByteArray())).get(0).text())
        .isEqualTo(text + "\t");
  }
}
