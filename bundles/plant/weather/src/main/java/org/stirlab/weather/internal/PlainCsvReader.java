package org.stirlab.weather.internal;

import java.util.List;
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

/**
 * A table of one's own: lines such as {@code # latitude: 8.98}, then headings with units, then rows
 * that each have a time or a date.
 */
@Component(service = WeatherReader.class)
public final class PlainCsvReader extends TableReader {
  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("csv", "Plain CSV with named columns")
          .summary(
              "Lines \"# latitude: 8.98\", \"# longitude: 38.8\" and \"# utc-offset: 3\", then the"
                  + " columns time, global-horizontal [W/m2] and air-temperature [°C].")
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean recognises(Grid head) {
    return head.firstRow(row -> head.width(row) > 1 && namesWeather(head.cells(row))) >= 0;
  }

  private static boolean namesWeather(List<String> cells) {
    if (cells.stream().anyMatch(cell -> cell.matches("[-\\d.,]+") && !cell.equals("-"))) {
      return false;
    }
    Table table = Table.headed(Grid.head(""), cells, Columns.ALL);
    return table.headings().stream().filter(Heading::isKnown).count() > 1
        && Columns.ALL.stream()
            .anyMatch(column -> !Times.COLUMNS.contains(column) && table.has(column));
  }

  @Override
  Observations read(Grid grid) throws WeatherException, TableException {
    Table table = Table.of(grid, Columns.ALL);
    Times times = Columns.times(table);
    SiteNotes notes = new SiteNotes(table);
    Site site = notes.site();
    boolean utc = isInUtc(table);
    boolean needsZones = times.hasTimesOfDay() && !notes.hasZone() && !utc;
    for (int row = 0; needsZones && row < table.size(); row++) {
      if (times.zone(row).isEmpty()) {
        throw new WeatherException(
            table.line(row),
            "the time has no zone; above the header add \"# utc-offset: 3\", in hours ahead of UTC");
      }
    }
    boolean ending = notes.stamp().isEmpty() && countsHoursFromOne(table, times);
    Observations.Builder rows =
        Observations.builder(site, notes.stamp().orElse(ending ? Stamp.END : Stamp.START))
            .windHeight(notes.windHeight());
    if (ending) {
      rows.warning("The hours run to 24, so each stamp is taken as the end of its step.");
    }
    return new Columns(
            table,
            site,
            row ->
                times
                    .at(row)
                    .plusSeconds(
                        Math.round(
                            site.utcOffset() - times.zone(row).orElse(utc ? 0 : site.utcOffset()))))
        .into(rows);
  }

  /** As under a heading such as "time (UTC)". */
  private static boolean isInUtc(Table table) {
    return Times.COLUMNS.stream()
        .filter(table::has)
        .map(column -> table.headings().get(table.column(column.name())).text())
        .anyMatch(heading -> heading.matches("(?i).*(utc|gmt)[\\])]?"));
  }

  private static boolean countsHoursFromOne(Table table, Times times) {
    return IntStream.range(0, table.size()).anyMatch(row -> times.timeOfDay(row) == Draft.DAY)
        && IntStream.range(0, table.size()).noneMatch(row -> times.timeOfDay(row) == 0);
  }
}
