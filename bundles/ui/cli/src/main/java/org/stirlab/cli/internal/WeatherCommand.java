package org.stirlab.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.result.Findings;
import org.stirlab.api.result.Series;
import org.stirlab.api.result.Trace;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Numbers;
import org.stirlab.api.units.Units;
import org.stirlab.api.weather.WeatherService;
import org.stirlab.files.InputException;
import org.stirlab.files.OutputFile;
import org.stirlab.files.Source;
import org.stirlab.lab.WeatherFile;
import org.stirlab.lab.output.Csv;
import org.stirlab.lab.output.Digits;
import org.stirlab.lab.output.Json;
import org.stirlab.lab.output.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show what a weather file holds, and what is wrong with it.")
final class WeatherCommand extends LabCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "EPW (or its zip), PVGIS, TMY3, SAM or NSRDB, NASA POWER, Open-Meteo, or a table of your own.")
  String file = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  Format format = Format.TABLE;

  @Option(
      names = "--months",
      paramLabel = "F.csv",
      description = "Also write the monthly means, in the form that weather.months takes.")
  @Nullable Path months;

  @Option(
      names = "--clock-shift",
      paramLabel = "TIME",
      description = "Add this to each stamp, as weather.clock-shift does in a plant file.")
  @Nullable String clockShift;

  @Override
  int execute() throws InputException {
    Source source = lab().workspace().open(file);
    OutputFile output = months == null ? null : OutputFile.at(months, List.of(source));
    WeatherService service = lab().weather();
    Findings summary =
        service.summarise(WeatherFile.read(lab(), source, clockShift, terminal()::warn));
    Trace means = summary.traces().get(0);
    print(
        switch (format) {
          case TABLE -> totals(summary.values()) + "\n" + means(means);
          case CSV -> csv(summary.values());
          case JSON ->
              Json.indented(
                  Json.object(
                      "format",
                      ResultJson.FORMAT,
                      "values",
                      ResultJson.values(summary.values()),
                      "warnings",
                      summary.warnings()));
        });
    summary.warnings().forEach(terminal()::warn);
    if (output != null) {
      output.write(monthsCsv(means));
      terminal().note("wrote " + months);
    }
    return DONE;
  }

  private static TextTable totals(List<Value> values) {
    TextTable table = new TextTable(2);
    for (Value value : values) {
      Dimension dimension = value.dimension();
      table.row(
          value.name(),
          dimension.displayUnit(),
          dimension.equals(Dimension.NUMBER)
              ? Numbers.format(value.si(), 9)
              : Digits.of(value.si(), dimension));
    }
    return table;
  }

  private static TextTable means(Trace means) {
    List<Series> columns = means.columns();
    TextTable table =
        new TextTable(0)
            .row(columns.stream().map(Series::name).toList())
            .row(columns.stream().map(column -> column.dimension().displayUnit()).toList());
    for (int row = 0; row < means.size(); row++) {
      int month = row;
      table.row(
          columns.stream()
              .map(column -> Digits.of(column.get(month), column.dimension()))
              .toList());
    }
    return table;
  }

  /** In display units, since people edit this table. */
  private static String monthsCsv(Trace means) {
    Csv csv = new Csv();
    for (Series column : means.columns()) {
      String unit = column.dimension().displayUnit();
      csv.text(column.name() + (unit.isEmpty() ? "" : " [" + unit + "]"));
    }
    for (int row = 0; row < means.size(); row++) {
      csv.endRow();
      for (Series column : means.columns()) {
        double shown = Units.display(column.dimension()).fromSi(column.get(row));
        csv.number(Math.rint(100 * shown) / 100);
      }
    }
    return csv.endRow().toString();
  }

  private static String csv(List<Value> values) {
    Csv csv = new Csv();
    values.forEach(value -> csv.text(Csv.heading(value.name(), value.dimension())));
    csv.endRow();
    values.forEach(value -> csv.number(value.si()));
    return csv.endRow().toString();
  }
}
