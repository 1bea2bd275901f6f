package org.stirlab.weather.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.table.Times;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;

/** NREL's TMY3: a line for the station, a line of names, and stamps that end each hour. */
@Component(service = WeatherReader.class)
public final class Tmy3Reader extends TableReader {
  static final String RAIN_LEFT_OUT =
      "The file's rain is not used: it comes from TMY3, whose rain is ten times too high at many"
          + " stations, and nothing in the file tells at which.";

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("tmy3", "NREL typical meteorological year 3").build();
  private static final String OF_NO_USE =
      "(?i).* (source|uncert|illum|lum)\\b.*|(ETRN?|TotCld|OpqCld|Pressure|Wdir|Hvis|CeilHgt|Pwat|AOD|Alb|Lprecip|PresWth)\\b.*";

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean recognises(Grid head) {
    return headingRow(head) > 0 && station(head.rows(0, headingRow(head))) >= 0;
  }

  private static int headingRow(Grid grid) {
    return grid.firstRow(row -> grid.cell(row, 0).equalsIgnoreCase("date (mm/dd/yyyy)"));
  }

  private static int station(Grid grid) {
    return grid.firstRow(row -> grid.width(row) > 5);
  }

  @Override
  Observations read(Grid grid) throws WeatherException, TableException {
    int headings = Fields.found(headingRow(grid), "row of headings");
    int station = Fields.found(station(grid.rows(0, headings)), "line for the station");
    Site site =
        Fields.site(
            grid.line(station),
            Fields.number(grid, station, 4, "latitude"),
            Fields.number(grid, station, 5, "longitude"),
            Fields.number(grid, station, 3, "time zone"),
            Fields.number(grid, station, 6, "elevation"));
    Observations.Builder rows = Observations.builder(site, Stamp.END).sunOffsetInDoubt();
    Table table = Table.of(grid.rows(headings, grid.size()), Columns.ALL);
    Columns.passOver(table, OF_NO_USE);
    if (table.headings().stream().anyMatch(each -> each.text().matches("(?i)Lprecip depth.*"))) {
      rows.warning(RAIN_LEFT_OUT);
    }
    Times times = Columns.times(table);
    // Some files write 24:00 as 00:00 and leave the date as it was.
    return new Columns(
            table,
            site,
            row ->
                row > 0 && times.at(row).equals(times.at(row - 1).minusHours(23))
                    ? times.at(row).plusDays(1)
                    : times.at(row))
        .into(rows);
  }
}
