package org.stirlab.weather.internal;

import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;

/** SAM's and the NSRDB's CSV: two lines about the site, then named columns in any order. */
@Component(service = WeatherReader.class)
public final class SamReader extends TableReader {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("sam", "SAM and NSRDB weather, CSV").build();
  private static final String[] LATITUDE = {"latitude", "lat"};
  private static final String[] LONGITUDE = {"longitude", "lon", "long", "lng"};

  /** Where the satellite database's reanalysis wind is taken, in m. */
  private static final double NSRDB_WIND_HEIGHT = 2;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean recognises(Grid head) {
    return siteRow(head) >= 0 && headingRow(head) > siteRow(head) + 1;
  }

  private static int siteRow(Grid grid) {
    return grid.firstRow(row -> grid.find(row, LATITUDE) >= 0 && grid.find(row, LONGITUDE) >= 0);
  }

  private static int headingRow(Grid grid) {
    return grid.firstRow(
        row -> grid.find(row, "year", "yr") >= 0 && grid.find(row, "hour", "hr") >= 0);
  }

  @Override
  Observations read(Grid grid) throws WeatherException, TableException {
    int headings = Fields.found(headingRow(grid), "row of headings");
    int names = Fields.found(siteRow(grid.rows(0, headings)), "latitude and longitude");
    double clock = Fields.under(grid, names, "time zone", "timezone", "tz");
    if (Double.isNaN(clock)) {
      throw new WeatherException(
          grid.line(names + 1),
          "the time zone is missing; give the hours by which the stamps lead UTC");
    }
    double local = Fields.under(grid, names, "local time zone");
    Site site =
        Fields.site(
            grid.line(names + 1),
            Fields.under(grid, names, LATITUDE),
            Fields.under(grid, names, LONGITUDE),
            // A zone of 0 is the stamps' clock, and says nothing of the site's.
            Double.isNaN(local) && clock != 0 ? clock : local,
            Fields.under(grid, names, "elevation", "elev", "el", "altitude"));
    Table table = Columns.inUsualUnits(grid, headings);
    return new Columns(table, site, Columns.times(table)::at)
        .into(
            Observations.builder(site, table.column("minute") < 0 ? Stamp.START : Stamp.INSTANT)
                .clockOffset(3600 * clock)
                .sunOffsetInDoubt()
                .windHeight(grid.find(names + 1, "nsrdb") >= 0 ? NSRDB_WIND_HEIGHT : 10));
  }
}
