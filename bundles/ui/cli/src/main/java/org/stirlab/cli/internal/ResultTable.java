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
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.Value;
import org.stirlab.api.units.Units;
import org.stirlab.lab.Faithfulness;
import org.stirlab.lab.PlantSubject;
import org.stirlab.lab.Result;
import org.stirlab.lab.output.Digits;
import org.stirlab.lab.output.PlantRows;
import org.stirlab.lab.output.ResultCsv;

/** Results as a table with a column for each, the most faithful model first. */
final class ResultTable {
  private ResultTable() {}

  static String render(List<Result> unsorted, boolean withSizes) {
    List<Result> results = Faithfulness.sorted(unsorted);
    List<Result> computed = results.stream().filter(Result::isOk).toList();
    boolean ofPlants =
        computed.stream().allMatch(result -> result.run().job().subject() instanceof PlantSubject);
    StringBuilder text = new StringBuilder();
    results.stream()
        .map(result -> result.run().job().subject().name())
        .distinct()
        .forEach(name -> text.append(name).append('\n'));

    Map<Result, List<Value>> own = new HashMap<>();
    TextTable table = new TextTable(2);
    table.row(
        Stream.concat(Stream.of("", ""), computed.stream().map(result -> result.label(results)))
            .toList());
    if (computed.stream().map(Result::run).anyMatch(Faithfulness::isIdeal)) {
      table.row(
          Stream.concat(
                  Stream.of("", ""),
                  computed.stream().map(each -> Faithfulness.isIdeal(each.run()) ? "(ideal)" : ""))
              .toList());
    }
    PlantRows.Block block = PlantRows.Block.KEY_FIGURES;
    for (Map<Result, Value> cells : rows(computed, ofPlants, withSizes)) {
      Value first = first(cells);
      // In a wide comparison, a row that one model alone fills would be mostly dashes.
      if (cells.size() == 1 && computed.size() > 2 && !ofPlants) {
        cells.forEach(
            (result, value) -> own.computeIfAbsent(result, each -> new ArrayList<>()).add(value));
        continue;
      }
      if (ofPlants && PlantRows.block(first) != block) {
        block = PlantRows.block(first);
        table.row("");
      }
      List<String> row = new ArrayList<>(List.of(first.name(), first.dimension().displayUnit()));
      computed.forEach(
          result ->
              row.add(
                  cells.containsKey(result)
                      ? Digits.of(cells.get(result).si(), first.dimension())
                      : "-"));
      table.row(row);
    }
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

  /** The cells of each row, in the order of the rows. */
  private static List<Map<Result, Value>> rows(
      List<Result> computed, boolean ofPlants, boolean withSizes) {
    Map<String, Map<Result, Value>> rows = new LinkedHashMap<>();
    List<Result> fullestFirst =
        computed.stream()
            .sorted(
                Comparator.comparing(
                    (Result result) ->
                        result
                            .findings()
                            .value(ofPlants ? PlantKeys.MEAN_HOT : CycleKeys.INDICATED_POWER)
                            .isEmpty()))
            .toList();
    for (Result result : fullestFirst) {
      for (Value value :
          ofPlants
              ? PlantRows.of(result, withSizes)
              : ResultCsv.valuesAndLosses(result.findings())) {
        rows.computeIfAbsent(value.name(), name -> new LinkedHashMap<>()).put(result, value);
      }
    }
    List<Map<Result, Value>> ordered = new ArrayList<>(rows.values());
    if (ofPlants) {
      ordered.sort(Comparator.comparing(ResultTable::first, PlantRows.ORDER));
    }
    return ordered;
  }

  private static Value first(Map<Result, Value> cells) {
    return cells.values().iterator().next();
  }

  private static String unbroken(Value value) {
    return (value.name() + " " + Units.format(value.si(), value.dimension()))
        .replace(' ', '\u00a0');
  }
}
