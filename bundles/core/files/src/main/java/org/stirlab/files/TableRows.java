package org.stirlab.files;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Parameter.Shape;
import org.stirlab.api.plugin.Settings;
import org.stirlab.api.table.Table;
import org.stirlab.api.table.TableException;
import org.stirlab.api.table.Times;

/** Binds the rows of a table that a key names in place of a list of sections. */
final class TableRows {
  private static final Parameter DATE = Parameter.text("date", "");

  /** The columns that one of dates can stand for. */
  private static final Map<String, ToIntFunction<LocalDateTime>> OF_DATE =
      Map.of(
          "month", LocalDateTime::getMonthValue,
          "day", LocalDateTime::getDayOfMonth,
          "hour", LocalDateTime::getHour);

  private TableRows() {}

  /**
   * @param cells a binder of its own, which is left with the table's warnings
   * @throws InputException with the first fault of each column
   */
  static List<Settings> bind(Source source, List<Parameter> columns, Binder cells)
      throws InputException {
    boolean dated = columns.stream().anyMatch(column -> column.name().equals("month"));
    TableFile file =
        TableFile.read(
            source,
            cells.catalog(),
            dated ? Stream.concat(columns.stream(), Stream.of(DATE)).toList() : columns);
    Table table = file.table();
    Map<String, IntFunction<String>> texts = new HashMap<>();
    List<Problem> problems = new ArrayList<>();
    for (Parameter column : columns) {
      try {
        texts.put(column.name(), texts(table, column));
      } catch (TableException e) {
        problems.add(file.problem(e));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems.stream().distinct().toList());
    }
    List<Settings> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      Location location = new Location(source, table.line(row), 0, 0);
      Map<String, Node> section = new HashMap<>();
      for (Map.Entry<String, IntFunction<String>> column : texts.entrySet()) {
        section.put(column.getKey(), new Node.Scalar(location, column.getValue().apply(row)));
      }
      cells.bind(new Node.Mapping(location, section), "", columns).ifPresent(rows::add);
    }
    Set<String> named = new HashSet<>();
    problems.addAll(cells.problems().stream().filter(each -> named.add(each.key())).toList());
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    file.warnings().forEach(cells::warn);
    return List.copyOf(rows);
  }

  /** Each cell of a column as it would be typed in a file; empty where there is no value. */
  private static IntFunction<String> texts(Table table, Parameter parameter) throws TableException {
    ToIntFunction<LocalDateTime> ofDate = OF_DATE.get(parameter.name());
    if (!table.has(parameter) && ofDate != null && table.has(DATE)) {
      Times times = Times.of(table);
      return row -> String.valueOf(ofDate.applyAsInt(times.at(row)));
    }
    if (!table.has(parameter) && !parameter.isRequired()) {
      return row -> "";
    }
    int column = table.require(parameter);
    if (!Arrays.asList(Shape.QUANTITY, Shape.COUNT).contains(parameter.shape())) {
      table.use(column);
      return row -> table.text(row, column);
    }
    double[] numbers =
        parameter.isRequired() ? table.complete(parameter) : table.numbers(parameter);
    return row ->
        Double.isNaN(numbers[row]) ? "" : numbers[row] + " " + parameter.dimension().siUnit();
  }
}
