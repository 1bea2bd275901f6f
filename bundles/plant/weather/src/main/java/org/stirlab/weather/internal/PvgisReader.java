package org.stirlab.weather.internal;

import java.util.Arrays;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Quantity;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;

/**
 * PVGIS's typical year or hourly series as CSV: stamps in UTC, a header of any length and a legend
 * at the end.
 */
@Component(service = WeatherReader.class)
public final class PvgisReader extends TableReader {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("pvgis", "PVGIS typical year or hourly series, CSV")
          .summary("An hourly series must be for a slope of 0°.")
          .build();
  private static final String OF_NO_USE = "(?i)IR\\(h\\)|WD10m|SP|H_sun|Int|Gr\\(i\\)";

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean recognises(Grid head) {
    return headingRow(head) >= 0;
  }

  private static int headingRow(Grid grid) {
    return grid.firstRow(
        row ->
            grid.cell(row, 0).toLowerCase(Locale.ROOT).startsWith("time")
                && grid.find(row, "g(h)", "g(i)", "gb(i)") > 0);
  }

  @Override
  Observations read(Grid file) throws WeatherException, TableException {
    int headings = Fields.found(headingRow(file), "row of headings");
    int end = file.size();
    while (end > headings + 1 && file.cell(end - 1, 0).matches("(?s)\\p{L}.*")) {
      end--;
    }
    Grid header = file.rows(0, headings);
    Site site =
        Fields.site(
            1,
            Fields.after(header, "latitude"),
            Fields.after(header, "longitude"),
            Double.NaN,
            Fields.after(header, "elevation"));
    double offset = Fields.after(header, "irradiance time offset");
    Table table = Columns.inUsualUnits(file.rows(0, end), headings);
    Columns.passOver(table, OF_NO_USE);
    Columns columns = new Columns(table, site, Columns.times(table)::at);
    if (!table.has(Columns.GLOBAL)) {
      addLevelPlane(header, file.rows(headings, headings + 1), table, columns);
    }
    return columns.into(
        Observations.builder(site, Stamp.INSTANT)
            .clockOffset(0)
            .sunOffset(Double.isNaN(offset) ? 0 : 3600 * offset)
            .sunOffsetInDoubt());
  }

  /** An hourly series gives the light on the user's own plane, whole or in parts. */
  private static void addLevelPlane(Grid header, Grid names, Table table, Columns columns)
      throws WeatherException, TableException {
    if (Fields.after(header, "slope") != 0 || Fields.mentions(header, "tracking|axis")) {
      throw table.fault(
          "",
          "is a PVGIS hourly series of the light on a tilted or tracking plane; download it for a"
              + " fixed slope of 0°, or take the typical year");
    }
    int beam = names.find(0, "gb(i)");
    int diffuse = names.find(0, "gd(i)");
    if (beam >= 0 ? diffuse < 0 : names.find(0, "g(i)") < 0) {
      throw table.fault("", "has neither G(i), nor Gb(i) with Gd(i); download it again");
    }
    double[] global = light(table, beam < 0 ? names.find(0, "g(i)") : beam);
    if (beam >= 0) {
      double[] sky = light(table, diffuse);
      Arrays.setAll(global, row -> global[row] + sky[row]);
      columns.with(Quantity.DIFFUSE_HORIZONTAL, sky);
    }
    columns.with(Quantity.GLOBAL_HORIZONTAL, global);
  }

  private static double[] light(Table table, int column) throws TableException {
    table.setUnit(column, "W/m2");
    return table.numbers(column, Columns.GLOBAL);
  }
}
