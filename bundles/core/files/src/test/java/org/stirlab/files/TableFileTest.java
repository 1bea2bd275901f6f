package org.stirlab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.TableException;
import org.stirlab.api.units.Dimension;

class TableFileTest {
  private static final Parameter SPEED = Parameter.quantity("speed", Dimension.SPEED, "Speed");
  private static final Parameter POWER =
      Parameter.quantity("brake-power", Dimension.POWER, "Power");

  private static double[] column(String text, Parameter parameter) throws InputException {
    TableFile file = read(text.getBytes(StandardCharsets.UTF_8));
    try {
      return file.table().numbers(parameter);
    } catch (TableException e) {
      throw new InputException(file.problem(e));
    }
  }

  private static TableFile read(byte[] content) throws InputException {
    return TableFile.read(
        Source.of("t.csv", content), new Catalog(kind -> List.of()), List.of(SPEED, POWER));
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("speed [Hz]\n" + name.length()).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void takesTheOneTableOutOfAnArchive() throws Exception {
    assertThat(read(zip("readme.txt", "a.epw", "a.stat")).table().numbers(SPEED))
        .containsExactly(5);
    assertThatThrownBy(() -> read(zip("a.epw", "b.epw")))
        .hasMessageContaining("unzip it, and name one");
    assertThatThrownBy(() -> read(zip("a.stat"))).hasMessageContaining("no EPW or CSV");
  }

  @Test
  void namesAFormatThatItDoesNotRead() {
    assertThatThrownBy(() -> read(zip("mimetype"))).hasMessageContaining("OpenDocument");
    assertThatThrownBy(() -> read(new byte[] {'C', 'D', 'F', 1, 0})).hasMessageContaining("NetCDF");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed [Hz],brake-power [kW]\n25.5,1.200\n30,0.5\n",
        "# \"a comment\nRig 2, March\n\nSpeed (Hz);Brake power (kW);\n25,5;1,200;\n;;\n30;0,5;\n",
        "speed\tbrake_power\n[Hz]\t[W]\n25.5\t1200\r\n30\t500",
        "sep=;\nspeed / Hz;brake-power / W\n25,5;1.200\n30;500\n",
        "\"speed [rpm]\",\"brake-power [W]\"\n\"1,530.0\",\"1200\"\n1800,0.5 kW\n"
      })
  void readsATableAsLabsSaveIt(String text) throws InputException {
    assertThat(column(text, SPEED)).containsExactly(new double[] {25.5, 30}, within(1e-12));
    assertThat(column(text, POWER)).containsExactly(new double[] {1200, 500}, within(1e-12));
  }

  @Test
  void namesTheCauseWhereItCannotBeSure() {
    assertThatThrownBy(() -> column("speed [rpm];x\n1,200;1\n", SPEED))
        .hasMessageContaining("t.csv:2: speed: \"1,200\" is ambiguous");
    assertThatThrownBy(() -> column("speed,x\n25,1\n", SPEED)).hasMessageContaining("speed [rpm]");
    assertThatThrownBy(() -> column("speed [Hz],x\n25,5,1\n", SPEED))
        .hasMessageContaining("more cells than there are headings");
    assertThatThrownBy(() -> column("speed [Hz],speed [rpm]\n1,60\n", SPEED))
        .hasMessageContaining("heads two columns");
  }

  @Test
  void seededDamageGivesOnlyInputErrors() {
    assertThat(
            Fuzz.refusals(
                "Rig\nspeed [Hz];\"brake-power (W)\"\n25,5;1200\n30;500\n",
                text -> column(text, SPEED)))
        .isPositive();
  }
}
