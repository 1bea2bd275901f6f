package org.stirlab.weather.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.Heading;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.table.Times;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;

/** Open-Meteo's CSV: two lines about the site, then a table for each kind of step asked for. */
@Component(service = WeatherReader.class)
public final class OpenMeteoReader extends TableReader {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("open-meteo", "Open-Meteo hourly or daily, CSV").build();
  private static final String OFFSET = "utc_offset_seconds";
  private static final Map<String, String> UNITS = Map.of("kn", "knots", "mp/h", "mph");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean recognises(Grid head) {
    return siteRow(head) >= 0;
  }

  private static int siteRow(Grid grid) {
    return grid.firstRow(row -> grid.find(row, OFFSET) >= 0);
  }

  @Override
  Observations read(Grid grid) throws WeatherException, TableException {
    int[] tables = IntStream.range(0, grid.size()).filter(row -> startsTable(grid, row)).toArray();
    int names =
        Fields.found(
            tables.length == 0 ? -1 : siteRow(grid.rows(0, tables[0])), "table under its site");
    if (tables[0] < names + 2 || grid.cell(names + 2, 0).matches("[-\\d].*")) {
      throw new WeatherException(
          grid.line(names), "does not hold one site; download one at a time");
    }
    double clock = Fields.under(grid, names, OFFSET);
    Site site =
        Fields.site(
            grid.line(names + 1),
            Fields.under(grid, names, "latitude"),
            Fields.under(grid, names, "longitude"),
            // An offset of 0 is the stamps' clock, and says nothing of the site's.
            clock == 0 ? Double.NaN : clock / 3600,
            Fields.under(grid, names, "elevation"));
    Grid longest = grid.rows(0, 0);
    for (int i = 0; i < tables.length; i++) {
      Grid rows = grid.rows(tables[i], i + 1 < tables.length ? tables[i + 1] : grid.size());
      longest = rows.size() > longest.size() ? rows : longest;
    }
    Table table = Table.of(longest, Columns.ALL);
    List<Heading> headings = table.headings();
    for (int column = 0; column < headings.size(); column++) {
      String unit = headings.get(column).unit();
      table.setUnit(column, UNITS.getOrDefault(unit, unit));
    }
    Times times = Columns.times(table);
    Observations.Builder rows = Observations.builder(site, stamp(table, times));
    if (times.hasTimesOfDay()) {
      rows.clockOffset(clock);
    }
    if (tables.length > 1) {
      rows.warning(
          "Of the file's %s tables, only the longest, from line %s, is used."
              .formatted(tables.length, longest.line(0)));
    }
    return new Columns(table, site, times::at).into(rows);
  }

  private static boolean startsTable(Grid grid, int row) {
    return grid.cell(row, 0).equalsIgnoreCase("time") || grid.cell(row, 1).equalsIgnoreCase("time");
  }

  /** Light is the mean of the step before its stamp, unless its name says otherwise. */
  private static Stamp stamp(Table table, Times times) {
    if (!times.hasTimesOfDay()) {
      return Stamp.START;
    }
    int global = table.column(Columns.GLOBAL.name());
    return global >= 0 && table.headings().get(global).text().contains("_instant")
        ? Stamp.INSTANT
        : Stamp.END;
  }
}
