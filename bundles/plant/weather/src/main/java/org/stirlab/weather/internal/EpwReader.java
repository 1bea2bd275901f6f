package org.stirlab.weather.internal;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.table.Grid;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.table.Times;
import org.stirlab.api.weather.Observations;
import org.stirlab.api.weather.Observations.Stamp;
import org.stirlab.api.weather.Site;
import org.stirlab.api.weather.WeatherException;
import org.stirlab.api.weather.WeatherReader;

/** EnergyPlus weather, in which hour 1 ends at 01:00 local standard time. */
@Component(service = WeatherReader.class)
public final class EpwReader extends TableReader {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("epw", "EnergyPlus weather (EPW)")
          .summary("Also zipped, and PVGIS's EPW files, whose rows are in UTC.")
          .build();
  private static final int SOURCE = 4;
  private static final int LATITUDE = 6;
  private static final int MINUTE = 4;
  private static final int RAIN = 33;
  private static final Map<Integer, String> HEADINGS =
      Map.ofEntries(
          Map.entry(0, "year"),
          Map.entry(1, "month"),
          Map.entry(2, "day"),
          Map.entry(3, "hour"),
          Map.entry(MINUTE, "minutes"),
          Map.entry(6, "air-temperature [°C]"),
          Map.entry(7, "dew-point [°C]"),
          Map.entry(8, "relative-humidity [%]"),
          Map.entry(13, "global-horizontal [W/m2]"),
          Map.entry(14, "direct-normal [W/m2]"),
          Map.entry(15, "diffuse-horizontal [W/m2]"),
          Map.entry(21, "wind-speed [m/s]"),
          Map.entry(RAIN, "rain [mm]"));

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean recognises(Grid head) {
    return location(head) >= 0;
  }

  private static int location(Grid grid) {
    return grid.firstRow(
        row -> grid.width(row) > LATITUDE && grid.cell(row, 0).equalsIgnoreCase("location"));
  }

  @Override
  Observations read(Grid file) throws WeatherException, TableException {
    Grid grid = file.rows(Fields.found(location(file), "LOCATION line"), file.size());
    int first =
        Fields.found(
            grid.firstRow(row -> grid.cell(row, 0).matches("\\d+([.,]0*)?")), "rows of weather");
    Grid header = grid.rows(0, first);
    Site site = site(header);
    Observations.Builder rows = Observations.builder(site, Stamp.END).sunOffsetInDoubt();
    double pvgisOffset = Fields.after(header, "irradiance time offset");
    if (!Double.isNaN(pvgisOffset)) {
      rows.clockOffset(0).sunOffset(3600 * pvgisOffset);
    } else if (header.find(0, "ecmwf/era") >= 0 && header.find(0, "unknown") >= 0) {
      rows.clockOffset(0).clockMayBe(site.utcOffset());
    }
    boolean fromTmy3 =
        header.cell(0, SOURCE).toLowerCase(Locale.ROOT).contains("tmy3")
            || Fields.mentions(header, "^comments.*(tmy3|nrel tmy data set)");
    if (fromTmy3) {
      rows.warning(Tmy3Reader.RAIN_LEFT_OUT);
    }
    Table table =
        Table.headed(
            grid.rows(first, grid.size()),
            IntStream.range(0, fromTmy3 ? RAIN : RAIN + 1)
                .mapToObj(cell -> HEADINGS.getOrDefault(cell, ""))
                .toList(),
            Columns.ALL);
    new Columns(table, site, time(header, table))
        .missingFrom(Columns.AIR, 273.15 + 99)
        .missingFrom(Humidity.DEW_POINT, 273.15 + 99)
        .missingFrom(Humidity.RELATIVE, 9.9)
        .missingFrom(Columns.GLOBAL, 9999)
        .missingFrom(Columns.DIRECT, 9999)
        .missingFrom(Columns.DIFFUSE, 9999)
        .missingFrom(Columns.WIND, 999)
        .missingFrom(Columns.RAIN, 0.9989)
        .fill(rows);
    return rows.build();
  }

  /** A comma in a place's name moves the numbers along, and some makers add fields after them. */
  private static Site site(Grid header) throws WeatherException {
    for (int cell = LATITUDE; cell + 3 < header.width(0); cell++) {
      try {
        Site site = site(header, cell);
        double hours = Math.IEEEremainder(site.utcOffset() / 3600 - site.longitude() / 15, 24);
        if (Math.abs(hours) < 4 || cell + 4 == header.width(0)) {
          return site;
        }
      } catch (WeatherException e) {
        // The last try, below, words the fault.
      }
    }
    return site(header, LATITUDE);
  }

  private static Site site(Grid header, int cell) throws WeatherException {
    return Fields.site(
        header.line(0),
        Fields.number(header, 0, cell, "latitude"),
        Fields.number(header, 0, cell + 1, "longitude"),
        Fields.number(header, 0, cell + 2, "time zone"),
        Fields.number(header, 0, cell + 3, "elevation"));
  }

  private static IntFunction<LocalDateTime> time(Grid header, Table table)
      throws WeatherException, TableException {
    Times times = Times.of(table);
    for (int row = 0; row < table.size(); row++) {
      if (times.timeOfDay(row) == 0) {
        throw new WeatherException(
            table.line(row), "the hour is 0; an EPW file counts hours from 1 to 24");
      }
    }
    int periods = header.firstRow(row -> header.cell(row, 0).equalsIgnoreCase("data periods"));
    // An hourly file writes 0 or 60 for the minute, and means the same by both.
    if (periods < 0 || Fields.number(header, periods, 2, "number of rows in an hour") == 1) {
      return times::at;
    }
    double[] minutes = table.complete(MINUTE, Parameter.count("minute", "").atLeast(0).atMost(60));
    return row -> times.at(row).minusMinutes(minutes[row] == 0 ? 0 : 60 - (long) minutes[row]);
  }
}
