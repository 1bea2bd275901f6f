package org.stirlab.studies.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Progress;
import org.stirlab.api.result.ResultKey;
import org.stirlab.api.table.Heading;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.units.Dimension;
import org.stirlab.files.InputException;
import org.stirlab.files.Source;
import org.stirlab.files.Spelling;
import org.stirlab.files.TableFile;
import org.stirlab.lab.EngineSubject;
import org.stirlab.lab.Job;
import org.stirlab.lab.Lab;
import org.stirlab.lab.Result;
import org.stirlab.lab.Run;
import org.stirlab.lab.Threads;
import org.stirlab.studies.Evaluation;
import org.stirlab.studies.Key;
import org.stirlab.studies.Plot;
import org.stirlab.studies.StudyException;

/**
 * A table of measured points. A column named as a key of the file sets the conditions; one named as
 * a result holds what was measured, and torque with speed gives the brake power. Any other is a
 * label.
 */
public final class Measurements {
  private static final String OPERATING = "operating.";

  private static final Parameter TORQUE = Parameter.quantity("torque", Dimension.TORQUE, "");

  private final TableFile file;
  private final Table table;
  private final List<Key> keys = new ArrayList<>();
  private final List<List<Object>> conditions = new ArrayList<>();
  private final Map<Plot.Scale, double[]> measured = new LinkedHashMap<>();

  /**
   * @param runs of one job; what they give at the file's own point tells which results there are
   */
  public static Measurements read(
      Lab lab, String file, List<Run> runs, int threads, Progress progress) throws InputException {
    Job job = runs.get(0).job();
    Source source = job.document().workspace().open(file);
    Map<String, Plot.Scale> results = new LinkedHashMap<>();
    List<Result> own = Threads.map(runs, threads, progress.silent(), Run::execute);
    own.forEach(
        result ->
            Evaluation.of(result)
                .values()
                .forEach(
                    value ->
                        results.putIfAbsent(
                            value.name(), new Plot.Scale(value.name(), value.dimension()))));
    if (results.isEmpty()) {
      throw new StudyException(
          runs.get(0).modelId() + " " + own.get(0).status().word() + ": " + own.get(0).reason());
    }
    Map<String, Key> inputs = new LinkedHashMap<>();
    job.inspection().fields().stream()
        .filter(field -> field.key().startsWith(OPERATING))
        .forEach(field -> inputs.put(field.key().substring(OPERATING.length()), new Key(field)));
    job.inspection().fields().stream()
        .filter(field -> !Set.of("name", "format", "model").contains(field.key()))
        .forEach(field -> inputs.putIfAbsent(field.key(), new Key(field)));
    MeasuredMotion.addInputs(job.inspection().fields(), inputs);
    // Speed is set on a crank engine, and found by a free-piston one or under a load.
    if (job.subject() instanceof EngineSubject engine) {
      if (engine.point().speed().isEmpty()) {
        inputs.remove("speed");
        results.putIfAbsent("speed", results.get(CycleKeys.FREQUENCY.name()));
      } else {
        inputs.put(CycleKeys.FREQUENCY.name(), inputs.get("speed"));
      }
    }
    TableFile table = TableFile.read(source, lab.catalog(), columns(inputs, results));
    try {
      return new Measurements(table, inputs, results);
    } catch (TableException e) {
      throw new InputException(table.problem(e));
    }
  }

  /** The conditions come first, and then the results, as a message lists them. */
  private static List<Parameter> columns(Map<String, Key> inputs, Map<String, Plot.Scale> results) {
    List<Parameter> columns = new ArrayList<>();
    inputs.forEach(
        (name, key) ->
            columns.add(
                key.isNumeric()
                    ? Parameter.quantity(name, key.dimension(), "")
                    : Parameter.text(name, "")));
    columns.addAll(
        Math.min(4, columns.size()),
        results.entrySet().stream()
            .map(result -> Parameter.quantity(result.getKey(), result.getValue().dimension(), ""))
            .toList());
    columns.add(TORQUE);
    return columns;
  }

  private Measurements(TableFile file, Map<String, Key> inputs, Map<String, Plot.Scale> results)
      throws TableException {
    this.file = file;
    table = file.table();
    IntStream.range(0, table.size()).forEach(row -> conditions.add(new ArrayList<>()));
    List<Heading> headings = table.headings();
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      Key key = heading.isKnown() ? inputs.get(heading.name()) : null;
      Plot.Scale result = heading.isKnown() ? results.get(heading.name()) : null;
      if (key != null && keys.contains(key) && result == null) {
        throw table.fault(
            heading.name(), "sets " + key.name() + ", as another column does; keep one");
      } else if (key != null && !keys.contains(key)) {
        addCondition(column, key);
      } else if (result != null) {
        addMeasured(column, result);
      }
    }
    Plot.Scale power = results.get(CycleKeys.BRAKE_POWER.name());
    if (table.has(TORQUE) && power != null && !measured.containsKey(power)) {
      addPowerFromTorque(power);
    }
    if (measured.isEmpty()) {
      throw table.fault(
          "",
          "no column holds a measured result; head one with a result's key and unit, such as brake-power [W]"
              + table.warnings().stream().map(each -> "; " + each).collect(Collectors.joining()));
    }
  }

  private void addPowerFromTorque(Plot.Scale power) throws TableException {
    Parameter speed =
        Parameter.quantity("speed", Dimension.SPEED, "torque gives power only with it");
    int column =
        Stream.of(speed.name(), OPERATING + speed.name(), CycleKeys.FREQUENCY.name())
            .mapToInt(table::column)
            .filter(index -> index >= 0)
            .findFirst()
            .orElse(-1);
    double[] speeds = table.numbers(column < 0 ? table.require(speed) : column, speed);
    double[] powers = table.numbers(TORQUE);
    Arrays.setAll(powers, row -> 2 * Math.PI * speeds[row] * powers[row]);
    if (Arrays.stream(powers).anyMatch(Double::isFinite)) {
      measured.put(power, powers);
    }
  }

  private void addCondition(int column, Key key) throws TableException {
    keys.add(key);
    table.use(column);
    double[] numbers =
        key.isNumeric() ? table.complete(column, key.field().parameter()) : new double[0];
    for (int row = 0; row < size(); row++) {
      conditions.get(row).add(key.isNumeric() ? (Object) numbers[row] : table.text(row, column));
    }
  }

  private void addMeasured(int column, Plot.Scale result) throws TableException {
    Parameter parameter = Parameter.quantity(result.name(), result.dimension(), "");
    double[] numbers =
        table.numbers(
            column,
            result.dimension().sameAs(Dimension.FRACTION) ? parameter.atMost(1) : parameter);
    if (Arrays.stream(numbers).anyMatch(Double::isFinite)) {
      measured.put(result, numbers);
    }
  }

  /** Drops every measured result but those named; none named keeps them all. */
  public void keepOnly(List<String> results, String option) throws InputException {
    List<String> known = measured.keySet().stream().map(Plot.Scale::name).toList();
    for (String result : results) {
      if (!known.contains(result)) {
        throw new InputException(
            option, name() + " has no measured " + result + "; " + Spelling.suggest(result, known));
      }
    }
    measured.keySet().removeIf(scale -> !results.isEmpty() && !results.contains(scale.name()));
  }

  /** Adds the heat in as a measured result, where the table gives brake power and efficiency. */
  void deriveHeatIn() {
    double[] power = measured.get(scale(CycleKeys.BRAKE_POWER));
    double[] efficiency = measured.get(scale(CycleKeys.BRAKE_EFFICIENCY));
    if (power != null && efficiency != null) {
      measured.putIfAbsent(
          scale(CycleKeys.HEAT_IN),
          IntStream.range(0, size()).mapToDouble(row -> power[row] / efficiency[row]).toArray());
    }
  }

  private static Plot.Scale scale(ResultKey key) {
    return new Plot.Scale(key.name(), key.dimension());
  }

  public String name() {
    return file.name();
  }

  int size() {
    return table.size();
  }

  int line(int row) {
    return table.line(row);
  }

  List<Key> keys() {
    return keys;
  }

  /** One point for each row. */
  List<List<Object>> conditions() {
    return conditions;
  }

  /** Each measured result by row, with NaN where it was not measured. */
  Map<Plot.Scale, double[]> measured() {
    return measured;
  }

  List<String> warnings() {
    return file.warnings();
  }

  /** The rows that match {@code COLUMN=VALUE}. */
  Set<Integer> select(String selection, String option) throws InputException {
    String[] sides = selection.split("=", 2);
    int column = table.find(sides[0]);
    if (sides.length < 2 || column < 0) {
      throw new InputException(
          option,
          "\""
              + selection
              + "\" is not COLUMN=VALUE; the columns are "
              + table.headings().stream().map(Heading::name).collect(Collectors.joining(", ")));
    }
    table.use(column);
    String name = table.headings().get(column).name();
    Optional<Key> key =
        keys.stream()
            .filter(
                each ->
                    each.isNumeric()
                        && (each.name().equals(name) || each.name().equals(OPERATING + name)))
            .findFirst();
    double wanted = key.isPresent() ? key.get().number(sides[1].strip(), option) : Double.NaN;
    Set<Integer> rows = new TreeSet<>();
    for (int row = 0; row < size(); row++) {
      if (key.isPresent()
          ? Math.abs((Double) conditions.get(row).get(keys.indexOf(key.get())) - wanted)
              <= 1e-6 * Math.abs(wanted)
          : table.text(row, column).equalsIgnoreCase(sides[1].strip())) {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(
          option, "no row of " + name() + " has " + selection + "; check the value and its unit");
    }
    return rows;
  }

  /** The numeric condition with the most values, along which curves run; -1 if there is none. */
  int abscissa() {
    return IntStream.range(0, keys.size())
        .filter(key -> keys.get(key).isNumeric())
        .boxed()
        .max(Comparator.comparingLong(this::levels))
        .orElse(-1);
  }

  long levels(int key) {
    return conditions.stream().map(point -> point.get(key)).distinct().count();
  }

  /** The rows, grouped by all their conditions but the abscissa, and in order along it. */
  List<List<Integer>> curves() {
    int along = abscissa();
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < size(); row++) {
      List<Object> others = new ArrayList<>(conditions.get(row));
      if (along >= 0) {
        others.remove(along);
      }
      groups.computeIfAbsent(others, each -> new ArrayList<>()).add(row);
    }
    groups
        .values()
        .forEach(
            rows ->
                rows.sort(
                    Comparator.comparingDouble(
                        row -> along < 0 ? row : (Double) conditions.get(row).get(along))));
    return List.copyOf(groups.values());
  }
}
