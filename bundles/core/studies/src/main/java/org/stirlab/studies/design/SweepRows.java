package org.stirlab.studies.design;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.InputException;
import org.stirlab.files.Spelling;
import org.stirlab.studies.Plot;
import org.stirlab.studies.Sheet;
import org.stirlab.studies.Study;

/** A finished sweep, read back from its CSV, so that a resumed one is summed up like any other. */
public final class SweepRows {
  /** More than this would make a table or a report that no one can read, or hold. */
  public static final int MOST_ROWS = 20_000;

  /** The most that are kept in memory for a program, which needs neither. */
  public static final int MOST_HELD = 100_000;

  private static final List<String> USUAL_OUTPUTS =
      List.of(
          PlantKeys.WATER_PUMPED.name(),
          PlantKeys.DEMAND_MET.name(),
          PlantKeys.WATER_COST.name(),
          CycleKeys.BRAKE_POWER.name(),
          CycleKeys.BRAKE_EFFICIENCY.name(),
          CycleKeys.SPEED.name(),
          CycleKeys.COOLING_POWER.name(),
          CycleKeys.COP.name());

  private final Sweep sweep;
  private final Map<String, double[]> numbers = new HashMap<>();
  private final List<String> reasons = new ArrayList<>();
  private final Map<String, Integer> warnings = new LinkedHashMap<>();

  private SweepRows(Sweep sweep, String csv) {
    this.sweep = sweep;
    List<String> outputs = List.copyOf(sweep.outputs().keySet());
    int first = sweep.design().keys().size() + 1;
    outputs.forEach(name -> numbers.put(name, new double[sweep.design().size()]));
    for (CsvRecord record : CsvReader.builder().ofCsvRecord(csv.substring(csv.indexOf('\n') + 1))) {
      for (int i = 0; i < outputs.size(); i++) {
        String cell = record.getField(first + i);
        output(outputs.get(i))[reasons.size()] =
            cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
      }
      reasons.add(record.getField(first + outputs.size()));
      for (String warning : record.getField(first + outputs.size() + 1).split(" \\| ")) {
        warnings.merge(warning, 1, Integer::sum);
      }
    }
    warnings.remove("");
  }

  public static SweepRows read(Sweep sweep, Path path) throws InputException {
    try {
      return new SweepRows(sweep, Files.readString(path));
    } catch (IOException e) {
      throw new InputException(path.toString(), "cannot be read back: " + e.getMessage());
    }
  }

  /** Runs a sweep that is small enough to keep in memory. */
  public static SweepRows collect(Sweep sweep, int threads, Progress progress) {
    StringWriter csv = new StringWriter();
    try {
      sweep.write(0, csv, threads, progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SweepRows(sweep, csv.toString());
  }

  /** The results that were named or, if none was, the usual ones for an engine or a plant. */
  public static List<Plot.Scale> choose(Sweep sweep, List<String> names) throws InputException {
    List<String> usual = USUAL_OUTPUTS.stream().filter(sweep.outputs()::containsKey).toList();
    List<Plot.Scale> chosen = new ArrayList<>();
    for (String name : names.isEmpty() ? usual.subList(0, Math.min(3, usual.size())) : names) {
      Dimension dimension = sweep.outputs().get(name);
      if (dimension == null) {
        throw new InputException(
            "--show",
            "\""
                + name
                + "\" is not a result of this model; "
                + Spelling.suggest(name, sweep.outputs().keySet()));
      }
      chosen.add(new Plot.Scale(name, dimension));
    }
    return chosen;
  }

  /** Every result that the sweep has. */
  public List<Plot.Scale> everything() {
    return sweep.outputs().entrySet().stream()
        .map(output -> new Plot.Scale(output.getKey(), output.getValue()))
        .toList();
  }

  Design design() {
    return sweep.design();
  }

  double[] output(String name) {
    return requireNonNull(numbers.get(name));
  }

  /** A key's values, row by row; NaN where they are text. */
  double[] input(int key) {
    return IntStream.range(0, design().size())
        .mapToDouble(
            row ->
                design().points().apply(row).get(key) instanceof Double number
                    ? number
                    : Double.NaN)
        .toArray();
  }

  /** The commonest warnings, each with the number of points that gave it. */
  public List<String> warnings() {
    int shown = 5;
    Stream<String> commonest =
        warnings.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(shown)
            .map(
                warning ->
                    "at "
                        + warning.getValue()
                        + " of "
                        + reasons.size()
                        + " points: "
                        + warning.getKey());
    return Stream.concat(
            commonest,
            warnings.size() > shown
                ? Stream.of((warnings.size() - shown) + " more warnings are in the CSV's rows")
                : Stream.empty())
        .toList();
  }

  public long failures() {
    return reasons.stream().filter(reason -> !reason.isEmpty()).count();
  }

  /** The points with some results, and plots of some. */
  public Study study(String model, List<Plot.Scale> listed, List<Plot.Scale> plotted) {
    return new Study(List.of(sheet(listed)), SweepPlots.of(this, model, plotted), warnings());
  }

  public Sheet sheet(List<Plot.Scale> outputs) {
    Sheet sheet = new Sheet("rows", "Points");
    for (int row = 0; row < design().size(); row++) {
      List<Object> point = design().points().apply(row);
      sheet.row();
      for (int i = 0; i < point.size(); i++) {
        design().keys().get(i).addTo(sheet, point.get(i));
      }
      for (Plot.Scale output : outputs) {
        sheet.number(output.name(), output.dimension(), output(output.name())[row]);
      }
      sheet.text("reason", reasons.get(row));
    }
    return sheet;
  }
}
