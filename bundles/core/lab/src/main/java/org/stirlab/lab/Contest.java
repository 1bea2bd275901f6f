package org.stirlab.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stirlab.api.model.Fidelity;
import org.stirlab.api.plant.PlantKeys;
import org.stirlab.api.result.ResultKey;
import org.stirlab.composer.Plant;

/**
 * Ranks plants by the cost of their water, and words the outcome. One contest gives one verdict.
 */
final class Contest {
  /** A plant that meets this much less of its demand than the best does another job. */
  private static final double FAR_SHORT = 0.1;

  /**
   * A plant by the model that speaks for it, or a file's diesel baseline, which has no result.
   *
   * @param cost of the water; NaN if it has none
   */
  private record Entry(String name, double cost, double met, @Nullable Result result) {
    OptionalDouble value(ResultKey key) {
      return result == null ? OptionalDouble.empty() : result.findings().value(key);
    }

    boolean hasEngine() {
      return value(PlantKeys.DESIGN_POWER).isPresent();
    }

    String outcome() {
      return "meets "
          + Words.share(met)
          + " of the demand"
          + (Double.isNaN(cost) ? "" : " at " + Words.waterCost(cost));
    }
  }

  private final Map<Job, List<Result>> byPlant = new LinkedHashMap<>();
  private final boolean designed;
  private final List<String> sentences = new ArrayList<>();

  Contest(List<Result> results, boolean designed) {
    this.designed = designed;
    results.forEach(
        result ->
            byPlant.computeIfAbsent(result.run().job(), job -> new ArrayList<>()).add(result));
  }

  Verdict verdict() {
    List<Entry> entries = entries();
    double best = entries.stream().mapToDouble(Entry::met).max().orElse(0);
    List<Entry> ranked =
        entries.stream()
            .filter(
                entry ->
                    !Double.isNaN(entry.cost()) && (designed || entry.met() >= best - FAR_SHORT))
            .sorted(Comparator.comparingDouble(Entry::cost))
            .toList();
    boolean contested = ranked.size() > 1 && ranked.get(0).cost() > 0;
    OptionalDouble gap =
        contested
            ? OptionalDouble.of(ranked.get(1).cost() / ranked.get(0).cost() - 1)
            : OptionalDouble.empty();
    if (entries.isEmpty()) {
      sentences.add(designed ? "No candidate can meet this need." : "No plant has a result.");
    } else if (contested) {
      rank(ranked, gap.getAsDouble());
    }
    entries.stream()
        .filter(entry -> !(contested && ranked.contains(entry)))
        .sorted(Comparator.comparingDouble(entry -> -entry.met()))
        .forEach(
            entry ->
                sentences.add(
                    entry.name() + " " + entry.outcome() + standing(entry, entries, best) + "."));
    OptionalDouble tiePrice = tie(ranked);
    caveats(entries);
    return new Verdict(
        List.copyOf(sentences),
        ranked.isEmpty() || entries.size() < 2
            ? Optional.empty()
            : Optional.of(ranked.get(0).name()),
        gap,
        tiePrice);
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    byPlant.forEach(
        (job, results) ->
            spokesman(results)
                .ifPresent(
                    result ->
                        entries.add(
                            new Entry(
                                name(job)
                                    + (results.size() > 1
                                        ? " (by " + result.run().modelId() + ")"
                                        : ""),
                                result.findings().value(PlantKeys.WATER_COST).orElse(Double.NaN),
                                result.findings().value(PlantKeys.DEMAND_MET).orElseThrow(),
                                result))));
    if (byPlant.size() == 1 && entries.size() == 1 && !designed) {
      Entry plant = entries.get(0);
      plant
          .value(PlantKeys.DIESEL_WATER_COST)
          .ifPresent(cost -> entries.add(new Entry("diesel", cost, plant.met(), null)));
    }
    return entries;
  }

  /** The file's own model or, failing that, the most faithful. */
  private static Optional<Result> spokesman(List<Result> results) {
    return results.stream()
        .filter(Result::isOk)
        .max(
            Comparator.comparing((Result result) -> result.run().isFilesOwn())
                .thenComparing(result -> result.run().fidelity().orElse(Fidelity.RULE_OF_THUMB)));
  }

  private String name(Job job) {
    String stem = stem(job);
    boolean shared =
        byPlant.keySet().stream().filter(other -> stem(other).equals(stem)).count() > 1;
    return shared ? job.document().source().name() : stem;
  }

  private static String stem(Job job) {
    return job.document().source().name().replaceAll(".*[/\\\\]|\\.ya?ml$", "");
  }

  private void rank(List<Entry> ranked, double gap) {
    Entry first = ranked.get(0);
    boolean clear = gap > Verdict.UNCERTAINTY;
    sentences.add(
        first.name() + (clear ? " wins: it " : " wins narrowly: it ") + first.outcome() + ".");
    sentences.add(
        "Water costs "
            + Words.list(
                ranked.stream()
                    .skip(1)
                    .map(
                        entry ->
                            "%s more from %s (%s)"
                                .formatted(
                                    Words.share(entry.cost() / first.cost() - 1),
                                    entry.name(),
                                    Words.waterCost(entry.cost())))
                    .toList())
            + ".");
    sentences.add(
        (clear
                ? "The lead is beyond our uncertainty of about %s."
                : "The lead is within our uncertainty of about %s, so it decides nothing.")
            .formatted(Words.share(Verdict.UNCERTAINTY)));
  }

  /** Why an entry takes no place in the ranking, or holds it alone. */
  private String standing(Entry entry, List<Entry> entries, double best) {
    if (entries.size() < 2 || entry.met() == 0) {
      return "";
    }
    if (!designed && entry.met() < best - FAR_SHORT) {
      return ", too little for its cost to be compared";
    }
    return Double.isNaN(entry.cost()) ? ", and has no costs to compare" : ", and so wins";
  }

  private OptionalDouble tie(List<Entry> ranked) {
    Entry stirling = ranked.stream().filter(Entry::hasEngine).findFirst().orElse(null);
    Entry rival = ranked.stream().filter(entry -> !entry.hasEngine()).findFirst().orElse(null);
    if (stirling == null || rival == null || stirling.cost() == 0) {
      return OptionalDouble.empty();
    }
    if (stirling.value(PlantKeys.ENGINE_COST).isEmpty()) {
      sentences.add(
          "For the engine price at which %s would tie, give it an item of cost named engine."
              .formatted(stirling.name()));
      return OptionalDouble.empty();
    }
    double price = stirling.value(PlantKeys.ENGINE_COST).getAsDouble();
    double excess =
        stirling.value(PlantKeys.YEARLY_COST).orElseThrow() * (1 - rival.cost() / stirling.cost());
    double tie = price * (1 - excess / stirling.value(PlantKeys.ENGINE_YEARLY_COST).orElseThrow());
    sentences.add(
        tie > 0
            ? "%s would tie with %s at an engine price of %s, against the %s assumed."
                .formatted(stirling.name(), rival.name(), Words.money(tie), Words.money(price))
            : "%s would not tie with %s at any engine price: with a free engine it would still have to be %s cheaper."
                .formatted(stirling.name(), rival.name(), Words.money(-tie)));
    return OptionalDouble.of(tie);
  }

  private void caveats(List<Entry> entries) {
    DoubleSummaryStatistics demands =
        entries.stream()
            .flatMapToDouble(entry -> entry.value(PlantKeys.WATER_DEMAND).stream())
            .summaryStatistics();
    if (demands.getMax() > (1 + FAR_SHORT) * demands.getMin() && demands.getCount() > 1) {
      sentences.add("These plants do not serve the same demand.");
    }
    for (Entry entry : entries) {
      if (entry.result() != null
          && entry.result().findings().warnings().stream()
              .anyMatch(warning -> warning.startsWith(Plant.UNPRICED))) {
        sentences.add(
            "The cost of %s is too low, since not all of it has a price: see its warnings."
                .formatted(entry.name()));
      }
      if (entry.result() != null
          && entry.result().run().fidelity().equals(Optional.of(Fidelity.IDEAL))) {
        sentences.add(
            "%s rests on an ideal model, which no real engine comes near.".formatted(entry.name()));
      }
    }
    byPlant.forEach(
        (job, results) -> {
          String plant = byPlant.size() > 1 ? name(job) : "";
          if (designed) {
            results.stream()
                .filter(result -> !result.isOk())
                .forEach(
                    result ->
                        sentences.add(
                            "%s has no design: %s."
                                .formatted(name(job), result.reason().split("\\. ")[0])));
          } else {
            sentences.addAll(ModelRemarks.of(plant, results));
          }
        });
  }
}
