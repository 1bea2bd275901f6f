package org.stirlab.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stirlab.api.model.CycleKeys;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Dimension;
import org.stirlab.api.units.Units;
import org.stirlab.lab.Result;
import org.stirlab.lab.output.Digits;
import org.stirlab.lab.output.ResultCsv;

/** Results as a table with a column for each. */
final class ResultTable {
  private ResultTable() {}

  static String render(List<Result> results) {
    List<Result> computed = results.stream().filter(Result::isOk).toList();
    StringBuilder text = new StringBuilder();
    results.stream()
        .map(result -> result.run().job().subject().name())
        .distinct()
        .forEach(name -> text.append(name).append('\n'));

    Map<String, Map<Result, Value>> rows = new LinkedHashMap<>();
    computed.stream()
        .sorted(
            Comparator.comparing(
                (Result result) -> result.findings().value(CycleKeys.INDICATED_POWER).isEmpty()))
        .forEach(
            result ->
                ResultCsv.valuesAndLosses(result.findings())
                    .forEach(
                        value ->
                            rows.computeIfAbsent(value.name(), name -> new LinkedHashMap<>())
                                .put(result, value)));
    Map<Result, List<Value>> own = new HashMap<>();
    TextTable table = new TextTable(2);
    table.row(
        Stream.concat(Stream.of("", ""), computed.stream().map(result -> result.label(results)))
            .toList());
    rows.forEach(
        (name, cells) -> {
          // In a wide comparison, a row that one model alone fills would be mostly dashes.
          if (cells.size() == 1 && computed.size() > 2) {
            cells.forEach(
                (result, value) ->
                    own.computeIfAbsent(result, each -> new ArrayList<>()).add(value));
            return;
          }
          Dimension dimension = cells.values().iterator().next().dimension();
          List<String> row = new ArrayList<>(List.of(name, dimension.displayUnit()));
          computed.forEach(
              result ->
                  row.add(
                      cells.containsKey(result)
                          ? Digits.of(cells.get(result).si(), dimension)
                          : "-"));
          table.row(row);
        });
    if (!computed.isEmpty()) {
      text.append('\n').append(table);
    }
    for (Result result : results) {
      if (own.containsKey(result)) {
        String values =
            own.get(result).stream().map(ResultTable::unbroken).collect(Collectors.joining(", "));
        text.append('\n')
            .append(result.label(results))
            .append(" also gives\n")
            .append(TextTable.wrap(values, "  ").replace('\u00a0', ' '));
      }
    }
    String notes =
        results.stream()
            .filter(result -> !result.isOk())
            .map(
                result ->
                    result.label(results)
                        + " "
                        + result.status().word()
                        + ": "
                        + result.reason()
                        + "\n")
            .collect(Collectors.joining());
    return text + (notes.isEmpty() ? "" : "\n" + notes);
  }

  private static String unbroken(Value value) {
    return (value.name() + " " + Units.format(value.si(), value.dimension()))
        .replace(' ', '\u00a0');
  }
}
