package org.stirlab.weather.internal;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** NASA POWER's hourly or daily CSV, whose header alone gives the units and the clock. */
@Component(service = WeatherReader.class)
public final class NasaPowerReader extends TableReader {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("nasa-power", "NASA POWER hourly or daily, CSV").build();
  private static final Pattern PARAMETER = Pattern.compile("(\\w++)\\s.*\\(([^()]*+)\\)");

  /** POWER leaves the area out of one unit, and has its own word for a kWh. */
  private static final Map<String, String> UNITS =
      Map.of(
          "mj/hr",
          "MJ/(m2 h)",
          "mj/m^2",
          "MJ/m2",
          "mj/m^2/day",
          "MJ/m2/d",
          "kw-hr/m^2",
          "kWh/m2",
          "kw-hr/m^2/day",
          "kWh/m2/d");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean recognises(Grid head) {
    return head.firstRow(row -> head.cell(row, 0).equalsIgnoreCase("-begin header-")) >= 0;
  }

  @Override
  Observations read(Grid grid) throws WeatherException, TableException {
    int headings =
        Fields.found(
            grid.firstRow(row -> grid.find(row, "year", "parameter") >= 0), "row of headings");
    if (grid.find(headings, "parameter") >= 0) {
      throw new WeatherException(
          grid.line(headings),
          "is NASA POWER's monthly means, which Stirlab does not read; download its hourly or daily data");
    }
    Grid header = grid.rows(0, headings);
    // POWER's solar time is that of the nearest meridian of 15°, as a site's default zone is.
    Site site =
        Fields.site(
            1,
            Fields.after(header, "latitude"),
            Fields.after(header, "longitude"),
            Double.NaN,
            Fields.after(header, "region ="));
    Table table = Table.of(grid.rows(headings, grid.size()), Columns.ALL);
    for (int row = 0; row < header.size(); row++) {
      Matcher parameter = PARAMETER.matcher(Fields.sentence(header, row));
      int column = parameter.matches() ? grid.find(headings, parameter.group(1)) : -1;
      if (column >= 0 && column < table.headings().size()) {
        table.setUnit(column, UNITS.getOrDefault(parameter.group(2), parameter.group(2)));
      }
    }
    Times times = Columns.times(table);
    Observations.Builder rows = Observations.builder(site, Stamp.START);
    if (times.hasTimesOfDay() && Fields.mentions(header, " in utc$")) {
      rows.clockOffset(0);
    } else if (times.hasTimesOfDay() && !Fields.mentions(header, " in lst$")) {
      // Older headers do not say which clock was asked for.
      rows.clockMayBe(0);
    }
    return new Columns(table, site, times::at).into(rows);
  }
}
